package tccslicer.language.tree;

/**
 * Which member of the family a model is written in.
 *
 * @param spatial whether it or its inputs name any space
 */
public record Calculus(boolean spatial) {
    public static final Calculus PLAIN = new Calculus(false);

    /** Whether it is tcc, with one store that only grows within a unit. */
    public boolean isPlain() {
        return !spatial;
    }
}
