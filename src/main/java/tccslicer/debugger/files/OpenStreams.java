package tccslicer.debugger.files;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;

/** Names such as /dev/fd/1, which stand for a stream that is already open. The file behind one must not be replaced. */
final class OpenStreams {
    private OpenStreams() {}

    /** Whether an absolute path is such a name. A link to one, such as /dev/stdout, does not count. */
    static boolean isStream(Path path) throws IOException {
        Path folder = path.getParent();
        return folder != null
                && Files.isDirectory(folder)
                && folder.toRealPath().toString().matches("/dev/fd|/proc/\\d+(/task/\\d+)?/fd");
    }

    static void checkWritable(Path stream) throws IOException {
        // The link's mode shows how it was opened. A number that the shell left free may be one of Java's own files.
        if (!Files.getPosixFilePermissions(stream, LinkOption.NOFOLLOW_LINKS)
                .contains(PosixFilePermission.OWNER_WRITE)) {
            throw new IOException("it is not open for writing");
        }
    }

    static void append(Path stream, AtomicFile.Content content) throws IOException {
        boolean isOut = stream.endsWith("1");
        if ((isOut || stream.endsWith("2")) && Files.isSameFile(stream.getParent(), Path.of("/dev/fd"))) {
            // Opening it again would not move the shell's position, so its next line would overwrite ours.
            AtomicFile.writeBuffered(content, new FileOutputStream(isOut ? FileDescriptor.out : FileDescriptor.err));
        } else {
            try (OutputStream out = Files.newOutputStream(stream, StandardOpenOption.APPEND)) {
                AtomicFile.writeBuffered(content, out);
            }
        }
    }
}
