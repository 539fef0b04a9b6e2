package tccslicer.export;

import java.io.IOException;
import java.io.UncheckedIOException;

/** A write inside a callback that may throw no checked exception. Whoever starts the export unwraps the failure. */
interface Io {
    void run() throws IOException;

    static void unchecked(Io write) {
        try {
            write.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
