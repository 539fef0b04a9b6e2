package tccslicer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import tccslicer.text.Diagnostic;

/** The streams of a command. Text is UTF-8 in any locale, but for a Windows console. */
public record Terminal(InputStream in, OutputStream out, PrintStream err, boolean interactive) {
    public static Terminal system() {
        boolean interactive = isTerminal();
        OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
        Properties system = System.getProperties();
        OutputStream err = encoded(new FileOutputStream(FileDescriptor.err), "stderr", system, interactive);
        OutputStream text = encoded(out, "stdout", system, interactive);
        return new Terminal(System.in, text, new PrintStream(err, true, UTF_8), interactive);
    }

    /** The stream as it is, unless it is a Windows console with a code page other than UTF-8. */
    static OutputStream encoded(OutputStream stream, String name, Properties system, boolean interactive) {
        // Up to Java 18 only a console has the first property. From 19 a file or a pipe has the second one too.
        String codePage = system.getProperty(
                "sun." + name + ".encoding", interactive ? system.getProperty(name + ".encoding", "UTF-8") : "UTF-8");
        if (!system.getProperty("os.name").startsWith("Windows") || !Charset.isSupported(codePage)) {
            return stream;
        }
        Charset charset = Charset.forName(codePage);
        return charset.equals(UTF_8) ? stream : new ConsoleStream(stream, charset);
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

    void print(Diagnostic diagnostic) {
        err.println(diagnostic.render());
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
                    err.print("\r" + line + " ".repeat(width - line.length()));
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
