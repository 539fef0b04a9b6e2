package tccslicer.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tccslicer.Runs;

class PngExportTest {
    @ParameterizedTest
    @CsvSource({"1, 2835", "2, 5669", "0.5, 1417"})
    void thePhysicalSizeIsTheSameAtEveryScale(double scale, int pixelsToAMetre, @TempDir Path folder)
            throws IOException {
        Path file = folder.resolve("s.png");
        Runs.piped("run tell(a)", "run", "-", "--scale", scale, "-o", file);
        byte[] png = Files.readAllBytes(file);
        int chunk = new String(png, ISO_8859_1).indexOf("pHYs");
        assertThat(chunk).isPositive();
        ByteBuffer size = ByteBuffer.wrap(png, chunk + 4, 9);
        assertThat(new int[] {size.getInt(), size.getInt(), size.get()})
                .containsExactly(pixelsToAMetre, pixelsToAMetre, 1);
    }
}
