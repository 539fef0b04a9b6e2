package tccslicer;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Ends the test run when one test, or the setup between two, takes too long. JUnit's own timeout covers neither
 * dynamic tests nor jqwik's properties, and cannot stop a loop that ignores interrupts.
 */
public final class TimeLimit implements TestExecutionListener {
    private final Timer timer = new Timer("time limit", true);
    private final Duration limit;
    private final Consumer<String> overrun;
    private TimerTask pending;

    public TimeLimit() {
        this(Duration.ofSeconds(Long.getLong("timeLimit", 180)), TimeLimit::halt);
    }

    TimeLimit(Duration limit, Consumer<String> overrun) {
        this.limit = limit;
        this.overrun = overrun;
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        restart(test.getUniqueId());
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        restart("what follows " + test.getUniqueId());
    }

    @Override
    public void testPlanExecutionFinished(TestPlan plan) {
        cancel();
    }

    private synchronized void restart(String name) {
        cancel();
        pending = new TimerTask() {
            @Override
            public void run() {
                overrun.accept(name + " has run past the limit of " + limit.toSeconds() + " s; -DtimeLimit raises it");
            }
        };
        timer.schedule(pending, limit.toMillis());
    }

    private synchronized void cancel() {
        if (pending != null) {
            pending.cancel();
        }
    }

    /** Surefire buffers System.err, so the report goes straight to the process's own stream. */
    private static void halt(String message) {
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        err.println(message);
        Thread.getAllStackTraces().forEach((thread, frames) -> {
            err.println(thread.getName());
            Arrays.stream(frames).limit(30).forEach(frame -> err.println("\tat " + frame));
        });
        Runtime.getRuntime().halt(1);
    }
}
