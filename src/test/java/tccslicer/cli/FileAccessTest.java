package tccslicer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tccslicer.Runs;
import tccslicer.debugger.files.AtomicFile;

/** Replacing a file does not change who may use it. A test is skipped where its tool is missing. */
@EnabledOnOs(OS.LINUX)
class FileAccessTest {
    @TempDir
    Path folder;

    /** The second list is the folder's, which only files made later inherit. */
    @ParameterizedTest
    @ValueSource(strings = {"chmod 600 old && setfacl -m u:4321:rw old", "chmod 640 old && setfacl -dm u:4321:r ."})
    void theAccessListStays(String setUp) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("old"), "earlier");
        Runs.Result before = Shell.run(folder, setUp + " && getfacl old");
        assumeTrue(before.status() == 0);
        Runs.piped("run tell(a)", "run", "-", "-o", file);
        assertThat(file).hasContent("Unit 1: a");
        assertThat(Shell.run(folder, "getfacl old").out()).isEqualTo(before.out());
    }

    @Test
    void theGroupCannotReadTheDraftOfAFileThatItCannotRead() throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("old"), "earlier");
        assumeTrue(
                Shell.run(folder, "chmod 600 old && setfacl -m u:4321:rw old").status() == 0);
        AtomicFile.write(
                file,
                out -> assertThat(folder.toFile().list((in, name) -> name.endsWith(".tmp")))
                        .singleElement()
                        .satisfies(draft -> assertThat(Files.getPosixFilePermissions(folder.resolve(draft)))
                                .isEqualTo(PosixFilePermissions.fromString("rw-------"))));
    }

    @Test
    void aFileIsReplacedWhereModesCannotBeSet() throws IOException, InterruptedException {
        String withoutChmod = "strace -f --seccomp-bpf -o /dev/null -e trace=/chmod -e inject=/chmod:error=EOPNOTSUPP";
        Path file = Files.writeString(folder.resolve("old"), "earlier");
        assumeTrue(
                Shell.run(folder, "chmod 640 old && " + withoutChmod + " true").status() == 0);
        assertThat(Shell.run(folder, withoutChmod + " \"$JAVA\" tccslicer.Main run m.tcc -o old")
                        .err())
                .doesNotContain("cannot write");
        assertThat(file).hasContent("Unit 1: a");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
    }
}
