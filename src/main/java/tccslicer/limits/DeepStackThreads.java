package tccslicer.limits;

/** Makes threads whose stacks are large enough for the most deeply nested model that is allowed. */
public final class DeepStackThreads {
    /** Enough to walk a tree of the deepest nesting, many times over. */
    private static final long STACK_BYTES = 256L << 20;

    private DeepStackThreads() {}

    public static Thread create(Runnable work, String name) {
        Thread thread = new Thread(null, work, name, STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }
}
