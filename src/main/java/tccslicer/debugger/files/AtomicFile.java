package tccslicer.debugger.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import tccslicer.limits.Cancellation;
import tccslicer.text.Problem;
import tccslicer.text.TextFile;

/** Writes a file whole or not at all: a failure leaves what was there. The file keeps its {@link FileIdentity}. */
public final class AtomicFile {
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The most symbolic links that are followed, as on Linux. */
    private static final int MOST_LINKS = 40;

    private AtomicFile() {}

    /** Throws a problem that gives the reason if the file cannot be written. */
    public static void write(Path path, Content content) {
        write(path, path.toString(), content);
    }

    /** Like {@link #write(Path, Content)}, with the name by which a message calls the file. */
    static void write(Path path, String name, Content content) {
        try {
            Path target = writableTarget(path);
            if (OpenStreams.isStream(target)) {
                OpenStreams.append(target, content);
            } else if (Files.exists(path) && !Files.isRegularFile(path)) {
                // A pipe or a device cannot be replaced.
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
                    content.writeTo(out);
                }
            } else {
                replace(target, content);
            }
        } catch (IOException e) {
            throw cannotWrite(name, e);
        }
    }

    /** Throws the problem that a write would meet at its start. It leaves the folder as it was. */
    static void check(Path path, String name) {
        try {
            Path target = writableTarget(path);
            // Only creating a file shows that the disk is writable and accepts the name.
            if (!Files.exists(target) && !OpenStreams.isStream(target)) {
                Files.delete(Files.createFile(target));
            } else if (Files.isRegularFile(target) && !OpenStreams.isStream(target)) {
                Files.delete(Files.createFile(draftOf(target)));
            }
        } catch (FileAlreadyExistsException madeMeanwhile) {
            // Another command is trying the same path.
        } catch (IOException e) {
            throw cannotWrite(name, e);
        }
    }

    private static Problem cannotWrite(String name, IOException cause) {
        Cancellation.check();
        return Problem.error("cannot write " + name + ": " + TextFile.reason(cause));
    }

    private static Path writableTarget(Path path) throws IOException {
        Path target = followLinks(path);
        if (Files.isDirectory(path)) {
            throw new IOException("it is a folder");
        } else if (OpenStreams.isStream(target)) {
            OpenStreams.checkWritable(target);
        } else if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        return target;
    }

    /** The open stream or the file that a path leads to. The file need not exist. */
    static Path followLinks(Path path) throws IOException {
        Path target = path.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target) && !OpenStreams.isStream(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static Path draftOf(Path target) {
        return target.resolveSibling(
                ".tccslicer-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = draftOf(target);
        // Ctrl+C during a long export skips the finally block, and would leave the draft behind.
        draft.toFile().deleteOnExit();
        try {
            boolean canRename;
            try (FileChannel channel = FileChannel.open(
                    draft,
                    Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
                    FileIdentity.ofDraft(target))) {
                canRename = !Files.exists(target) || FileIdentity.copy(target, draft);
                writeBuffered(content, Channels.newOutputStream(channel));
                channel.force(true);
            }
            if (canRename) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } else {
                overwrite(target, out -> Files.copy(draft, out));
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Writes content through a buffer, and leaves the stream open. */
    static void writeBuffered(Content content, OutputStream out) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
        content.writeTo(buffered);
        buffered.flush();
    }

    /** Writes into the file itself. That is not atomic, so a copy of the old content stays beside it meanwhile. */
    static void overwrite(Path target, Content content) throws IOException {
        Path backup = Files.createTempFile(target.toAbsolutePath().getParent(), "tccslicer-", ".backup");
        boolean whole = true;
        try {
            writeToDisk(backup, out -> Files.copy(target, out));
            whole = false;
            try {
                writeToDisk(target, content);
                whole = true;
            } catch (IOException failure) {
                restore(target, backup);
                whole = true;
                throw failure;
            }
        } finally {
            if (whole) {
                Files.delete(backup);
            }
        }
    }

    private static void restore(Path target, Path backup) {
        try {
            writeToDisk(target, out -> Files.copy(backup, out));
        } catch (IOException e) {
            throw Problem.error(
                    "cannot write " + target + ": " + TextFile.reason(e) + "; its old content is in " + backup);
        }
    }

    /** Writes through a stream, since the interrupt of Stop would close a channel half way. */
    private static void writeToDisk(Path file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(
                Files.newOutputStream(file, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.DSYNC), 1 << 20)) {
            content.writeTo(out);
        }
    }
}
