package tccslicer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tccslicer.Runs;

@EnabledOnOs(OS.LINUX)
class OpenStreamsTest {
    @TempDir
    Path folder;

    @Test
    void everyNameOfAnOpenStreamAddsToIt() throws Exception {
        Runs.Result result = Shell.run(folder, """
                echo before >log
                ln -s /proc/self/fd/7 link
                tccslicer run m.tcc -o /dev/stdout >>log
                tccslicer run m.tcc -o /dev/stderr 2>>log
                tccslicer run m.tcc -o link --save /dev/fd/8 7>>log 8>>log
                rm link
                cat log
                """);
        assertThat(result.out()).startsWith("before\nUnit 1: a\nUnit 1: a\n{").endsWith("}\nUnit 1: a\n");
    }

    @Test
    void whatTheShellWritesNextFollowsTheResult() throws Exception {
        assertThat(Shell.run(folder, "echo before; tccslicer run m.tcc -o /dev/fd/1; echo after"))
                .isEqualTo(new Runs.Result(0, "before\nUnit 1: a\nafter\n", ""));
    }

    @Test
    void aStreamThatIsOpenForReadingIsNotWritten() throws Exception {
        Runs.Result result = Shell.run(folder, "echo kept >notes; tccslicer run m.tcc -o /dev/fd/7 7<notes");
        assertThat(folder.resolve("notes")).hasContent("kept");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("not open for writing");
    }
}
