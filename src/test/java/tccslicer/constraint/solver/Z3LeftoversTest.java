package tccslicer.constraint.solver;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.aqua.turnkey.support.TurnKeyMetadata;

class Z3LeftoversTest {
    private static final Instant NOW = Instant.parse("2024-05-01T12:00:00Z");

    @TempDir
    Path temporary;

    private Path leave(String name, int secondsAgo, String... files) throws IOException {
        Path folder = Files.createDirectory(temporary.resolve(name));
        for (String file : files) {
            Files.createFile(folder.resolve(file));
        }
        return Files.setLastModifiedTime(folder, FileTime.from(NOW.minusSeconds(secondsAgo)));
    }

    @Test
    void whatTheBundledZ3UnpacksOnWindowsIsRemovedByALaterStart() throws IOException {
        try (InputStream list = getClass().getResourceAsStream("/com/microsoft/z3/windows/amd64/turnkey.xml")) {
            leave(
                    "turnkey123",
                    100,
                    TurnKeyMetadata.loadFrom(requireNonNull(list))
                            .bundledLibraries
                            .toArray(String[]::new));
        }
        leave("turnkey456", 100, "libz3.dll");
        Z3Leftovers.remove(temporary.toString(), NOW);
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aFolderThatIsNewOrHoldsAnythingElseStays() throws IOException {
        Path fresh = leave("turnkey1", 5, "libz3.dll");
        Path mixed = leave("turnkey2", 100, "libz3.dll", "notes.txt");
        Path otherSolver = leave("turnkey3", 100, "vcruntime140.dll");
        Path otherName = leave("z3", 100, "libz3.dll");
        Z3Leftovers.remove(temporary.toString(), NOW);
        assertThat(new Path[] {fresh, mixed, otherName})
                .allSatisfy(folder -> assertThat(folder.resolve("libz3.dll")).exists());
        assertThat(otherSolver).isNotEmptyDirectory();
    }
}
