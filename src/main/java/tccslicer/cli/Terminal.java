package tccslicer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** The streams of a command. Text is UTF-8 in any locale. */
public record Terminal(InputStream in, OutputStream out, PrintStream err, boolean interactive) {
    public static Terminal system() {
        return new Terminal(
                System.in,
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                isTerminal());
    }

    @SuppressWarnings("SystemConsoleNull") // the newer meaning is handled below
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            // From Java 22 there can be a console without a terminal.
            return console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    void note(String text) {
        err.println("note: " + text);
    }

    /** Does some work, and on a terminal shows how far it is once it has taken a while. */
    <T> T withProgress(Supplier<String> status, Supplier<T> work) {
        if (!interactive) {
            return work.get();
        }
        CountDownLatch done = new CountDownLatch(1);
        CompletableFuture<Void> shown = CompletableFuture.runAsync(() -> {
            int width = 0;
            try {
                while (!done.await(500, TimeUnit.MILLISECONDS)) {
                    String line = status.get();
                    width = Math.max(width, line.length());
                    err.print("\r" + line);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            err.print(width == 0 ? "" : "\r" + " ".repeat(width) + "\r");
        });
        try {
            return work.get();
        } finally {
            done.countDown();
            shown.join();
        }
    }
}
