package tccslicer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
    @ParameterizedTest
    @CsvSource({
        "Windows 11, sun.stdout.encoding, cp437,          false, cp437, [* señal] <- \\u4fe1",
        "Windows 11, stdout.encoding,     cp437,          true,  cp437, [* señal] <- \\u4fe1",
        "Windows 11, stdout.encoding,     Cp1252,         false, UTF-8, [✓ señal] ← 信",
        "Windows 11, sun.stdout.encoding, cp65001,        true,  UTF-8, [✓ señal] ← 信",
        "Linux,      sun.stdout.encoding, ANSI_X3.4-1968, true,  UTF-8, [✓ señal] ← 信"
    })
    void onlyAWindowsConsoleGetsItsCodePage(
            String os, String property, String value, boolean interactive, String charset, String shown)
            throws IOException {
        Properties system = new Properties();
        system.setProperty("os.name", os);
        system.setProperty(property, value);
        ByteArrayOutputStream console = new ByteArrayOutputStream();
        OutputStream out = Terminal.encoded(console, "stdout", system, interactive);
        // So many that some character is split between two buffers.
        out.write("[✓ señal] ← 信".repeat(2_000).getBytes(UTF_8));
        out.flush();
        assertThat(console.toString(charset)).isEqualTo(shown.repeat(2_000));
    }
}
