package tccslicer.debugger.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class AtomicFileTest {
    private static final AtomicFile.Content NEW = out -> out.write("new".getBytes(UTF_8));
    private static final AtomicFile.Content FAILING = out -> {
        out.write(new byte[3_000_000]);
        throw new IOException("No space left on device");
    };

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void makeTheFile() throws IOException {
        file = Files.writeString(folder.resolve("m.tcc"), "precious");
    }

    @Test
    void everyHardLinkGetsTheNewContent() throws IOException {
        Path other = Files.createLink(folder.resolve("other.tcc"), file);
        AtomicFile.write(file, NEW);
        assertThat(other).hasContent("new");
        assertThat(Files.isSameFile(file, other)).isTrue();
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aFailedWriteLeavesEveryHardLinkAsItWas() throws IOException {
        Path other = Files.createLink(folder.resolve("other.tcc"), file);
        assertThatThrownBy(() -> AtomicFile.write(file, FAILING)).hasMessageContaining("No space left");
        assertThat(other).hasContent("precious");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aFailureHalfWayThroughTheFileItselfIsUndone() {
        assertThatThrownBy(() -> AtomicFile.overwrite(file, FAILING)).hasMessageContaining("No space left");
        assertThat(file).hasContent("precious");
        assertThat(folder.toFile().list()).containsExactly("m.tcc");
    }

    @Test
    void whenItCannotBeUndoneTheMessageSaysWhereTheOldContentIs() {
        assertThatThrownBy(() -> AtomicFile.overwrite(file, out -> {
                    Files.delete(file);
                    throw new IOException("Stale file handle");
                }))
                .satisfies(problem -> assertThat(Path.of(problem.getMessage().split("old content is in ", -1)[1]))
                        .hasContent("precious"));
    }

    @Test
    void stopDoesNotCutTheFileShort() throws IOException {
        Thread.currentThread().interrupt();
        try {
            AtomicFile.overwrite(file, NEW);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(file).hasContent("new");
    }

    @Test
    void anOrdinaryFileIsReplacedInOneStepSoThatAReaderKeepsTheOldContent() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        try (InputStream reader = Files.newInputStream(file)) {
            AtomicFile.write(file, NEW);
            assertThat(reader).hasContent("precious");
        }
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
    }

    @Test
    void theOwnerAndGroupStay() throws IOException {
        try {
            Files.setAttribute(file, "unix:uid", 4321);
            Files.setAttribute(file, "unix:gid", 8765);
        } catch (FileSystemException notRoot) {
            Assumptions.abort("only root can give a file away");
        }
        AtomicFile.write(file, NEW);
        assertThat(file).hasContent("new");
        assertThat(Files.readAttributes(file, "unix:uid,gid"))
                .containsEntry("uid", 4321)
                .containsEntry("gid", 8765);
    }

    @Test
    void aLinkToAMissingFileMakesThatFile() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.tcc"), Path.of("missing.tcc"));
        AtomicFile.write(link, NEW);
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("missing.tcc")).hasContent("new");
    }
}
