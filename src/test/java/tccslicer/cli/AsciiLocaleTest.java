package tccslicer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tccslicer.Runs;

@EnabledOnOs(OS.LINUX)
class AsciiLocaleTest {
    @TempDir
    Path folder;

    @Test
    void criteriaAndFileNamesKeepTheirAccents() throws Exception {
        Runs.Result result = Shell.run(folder, """
                mkdir 'été 50%'
                echo 'run tell(señal)' >'été 50%/modèle.tcc'
                tccslicer slice 'été 50%/modèle.tcc' --mark señal -o 'été 50%/../résumé.txt' && cat résumé.txt
                """);
        assertThat(result.err()).isEmpty();
        assertThat(result.out()).contains("modèle.tcc: slice on señal", "[✓ señal]");
    }

    @Test
    void theWorkingFolderMayHaveAnAccent() throws Exception {
        Runs.Result result = Shell.run(folder, """
                mkdir été && cp m.tcc été && cd été && echo '1: b' >in
                tccslicer run m.tcc --input in --save r.tccrun -o s.txt && cat s.txt && ls -A
                """);
        assertThat(result).isEqualTo(new Runs.Result(0, "Unit 1: b, a\nin\nm.tcc\nr.tccrun\ns.txt\n", ""));
    }

    @Test
    void aPictureIsDrawnInSuchAFolderToo() throws Exception {
        assertThat(Shell.run(folder, "mkdir été && cd été && tccslicer run ../m.tcc -o s.png && ls"))
                .isEqualTo(new Runs.Result(0, "s.png\n", ""));
    }

    @Test
    void aMessageNamesTheFileAsItWasTyped() throws Exception {
        assertThat(Shell.run(folder, "tccslicer run m.tcc --input où; tccslicer run m.tcc -o là/s.txt")
                        .err())
                .contains("cannot read où: no such file", "cannot write là/s.txt: no such file");
    }

    @Test
    void whatCannotWorkIsBlamedOnTheLocale() throws Exception {
        assertThat(Shell.run(folder, "tccslicer slice m.tcc --mark \"$(printf 'caf\\351')\"")
                        .err())
                .contains("argument 4", "locale");
        assertThat(Shell.run(folder, "mkdir été && cp m.tcc été && cd été && tccslicer m.tcc")
                        .err())
                .contains("window", "LC_ALL=C.UTF-8");
    }
}
