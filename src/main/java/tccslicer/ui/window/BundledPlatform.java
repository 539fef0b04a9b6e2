package tccslicer.ui.window;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import javafx.application.Application;
import org.jspecify.annotations.Nullable;

/** A build bundles JavaFX's native libraries for one system and processor only. This finds out which. */
final class BundledPlatform {
    private static final String INTEL = "x86-64";
    private static final String ARM = "ARM64";

    private BundledPlatform() {}

    /** The system and processor of the bundled JavaFX; null if unknown, as when JavaFX comes with the runtime. */
    static @Nullable String ofJavaFx() {
        byte[] linux = header("/libglass.so");
        byte[] mac = header("/libglass.dylib");
        // These bytes give the processor, in an ELF file and in a Mach-O file.
        if (linux != null) {
            return "Linux on " + (linux[18] == (byte) 0xB7 ? ARM : INTEL);
        } else if (mac != null) {
            return "macOS on " + (mac[4] == 12 ? ARM : INTEL);
        }
        return header("/glass.dll") == null ? null : "Windows on " + INTEL;
    }

    /** The system and processor that this Java runs on, in the words of {@link #ofJavaFx}. */
    static String ofThisJava() {
        String system = System.getProperty("os.name");
        String processor = System.getProperty("os.arch");
        return (system.startsWith("Mac") ? "macOS" : system.startsWith("Windows") ? "Windows" : system) + " on "
                + switch (processor) {
                    case "amd64", "x86_64" -> INTEL;
                    case "aarch64" -> ARM;
                    default -> processor;
                };
    }

    private static byte @Nullable [] header(String library) {
        try (InputStream in = Application.class.getResourceAsStream(library)) {
            return in == null ? null : in.readNBytes(20);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
