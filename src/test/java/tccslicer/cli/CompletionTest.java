package tccslicer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tccslicer.Runs;

@EnabledOnOs(OS.LINUX)
class CompletionTest {
    /** Bash offers file names where the function offers nothing, unless the function has called compopt. */
    private static final String PRESS_TAB = """
            . ./completion
            compopt() { files=no; }
            tab() {
              COMP_WORDS=(tccslicer "$@") COMP_CWORD=$# COMP_LINE="tccslicer $*" COMPREPLY=() files=files
              _complete_tccslicer
              echo "${COMPREPLY[*]:-$files}"
            }
            """;

    @Test
    void bashOffersFileNamesWhereAFileIsDue(@TempDir Path folder) throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
        Files.writeString(
                folder.resolve("completion"), Runs.command("completion").out());
        Files.writeString(folder.resolve("tabs"), PRESS_TAB + """
                tab run m
                tab check --all m
                tab slice m.tcc -o o
                tab find m.tcc --save o
                tab diagnose m.tcc --input i
                tab run m.tcc --units ''
                tab run m.tcc --format la
                tab run m.tcc --no-c
                tab wh
                """);
        assertThat(Shell.run(folder, "/bin/bash tabs").out().lines())
                .containsExactly(
                        "files", "files", "files", "files", "files", "no", "latex", "--no-causality", "why-not");
    }
}
