package tccslicer.debugger.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tccslicer.cli.Cli;
import tccslicer.cli.Terminal;
import tccslicer.debugger.Failures;
import tccslicer.text.Problem;

class FaultLogTest {
    @TempDir
    Path folder;

    private Path log;

    @BeforeEach
    void logToAFolderThatIsNotThereYet() {
        log = folder.resolve("settings").resolve(FaultLog.NAME);
        FaultLog.keepIn(log.getParent());
    }

    @Test
    void aCommandNamesTheLogThatHasTheStackTrace() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(),
                new ByteArrayOutputStream(),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                false);
        int status = Cli.execute(terminal, file -> {
            throw new IllegalStateException("outer", new ArithmeticException("inner"));
        });
        assertThat(status).isEqualTo(3);
        assertThat(err.toString(StandardCharsets.UTF_8))
                .contains("a fault of TCC Slicer", log.toString())
                .doesNotContain("\tat ");
        assertThat(log).content().contains("outer", "inner", "\tat tccslicer.cli.Cli");
    }

    @Test
    void aProblemOfTheModelIsNotLogged() {
        Failures.explain(new IllegalStateException(Problem.error("division by zero")));
        assertThat(log).doesNotExist();
    }

    @Test
    void theLogStaysSmallAndKeepsTheLatestFault() {
        for (int i = 0; i < 40; i++) {
            Failures.explain(new IllegalStateException("fault " + i + " " + "x".repeat(300_000)));
        }
        assertThat(log).content().contains("fault 39 ");
        assertThat(log.getParent().toFile().listFiles())
                .hasSize(2)
                .allMatch(file -> file.length() <= FaultLog.MOST_BYTES);
    }

    @Test
    void withoutALogTheMessageSaysWhereTheFaultWas() throws IOException {
        Files.writeString(log.getParent(), "a file where the folder should be");
        assertThat(Failures.explain(new IllegalStateException()).message())
                .contains("FaultLogTest.java", "no log could be written");
    }
}
