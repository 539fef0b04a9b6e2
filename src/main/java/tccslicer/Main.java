package tccslicer;

import java.util.concurrent.atomic.AtomicInteger;
import tccslicer.cli.Cli;
import tccslicer.cli.Terminal;
import tccslicer.limits.DeepStackThreads;
import tccslicer.ui.window.Launcher;

/** Starts a command or the window. It does not extend JavaFX's Application, so commands load no JavaFX class. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws InterruptedException {
        System.setProperty("java.awt.headless", "true");
        AtomicInteger status = new AtomicInteger(3);
        // A method reference would load the window's classes for every command.
        Thread work = DeepStackThreads.create(
                () -> status.set(Cli.execute(Terminal.system(), file -> Launcher.open(file), arguments)), "tccslicer");
        work.start();
        work.join();
        System.exit(status.get());
    }
}
