package tccslicer.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.recording.Recording;
import tccslicer.debugger.recording.RecordingReader;
import tccslicer.diagram.View;
import tccslicer.engine.clock.Inputs;
import tccslicer.export.Format;
import tccslicer.language.ModelReader;
import tccslicer.language.Reading;
import tccslicer.language.Setup;
import tccslicer.language.print.Printer;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.text.TextFile;

/** What Jazzer is aimed at. Whatever the bytes, each target must end with a result or a {@link Problem}. */
public final class Fuzz {
    private static final Source HOST =
            new Source("m.tcc", "const N = 2\nlinear coin\nvar d in {up, down}\nrun ! ask(go and x > N, tell(went))");

    private Fuzz() {}

    /** Runs one target for so many seconds; what it finds is left in target/fuzz. */
    public static void main(String[] arguments) throws Exception {
        Path corpus = Files.createDirectories(Path.of("target/fuzz", arguments[0]));
        Files.writeString(
                corpus.resolve("inputs"),
                "1: go\n2..N: x > 3 and d = up // comment\n{1, 4}: exists k. x = 2 * k\n3: [coin ⊗ [go]_up]_(N + 1)\n");
        String[] options = {
            "--target_class=" + Fuzz.class.getName() + "$" + arguments[0] + "Target",
            "--instrumentation_includes=tccslicer.**",
            "--reproducer_path=target/fuzz",
            "-artifact_prefix=target/fuzz/",
            "-max_total_time=" + arguments[1],
            "-max_len=1500",
            "-timeout=25",
            "-rss_limit_mb=0",
            corpus.toString(),
            arguments[0].equals("Recording") ? "src/test/resources/formats" : "src/test/resources/cases"
        };
        Class.forName("com.code_intelligence.jazzer.Jazzer")
                .getMethod("main", String[].class)
                .invoke(null, (Object) options);
    }

    private interface Work {
        void run() throws IOException;
    }

    private static void expectingOnlyProblems(Work work) throws IOException {
        try {
            work.run();
        } catch (Problem problem) {
            assertThat(problem.render()).isNotBlank();
        }
    }

    private static void read(Setup setup) {
        Reading reading = ModelReader.read(setup);
        reading.diagnostics()
                .forEach(diagnostic -> assertThat(diagnostic.render()).isNotBlank());
        assertThat(Printer.print(reading.orThrow().run())).isNotBlank();
        assertThat(new Inputs(reading.orThrow()).steadyFrom(1)).isPositive();
    }

    public static final class ModelTarget {
        private ModelTarget() {}

        public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
            expectingOnlyProblems(() -> read(new Setup(
                    new Source("m.tcc", TextFile.decode(bytes, "m.tcc").text()))));
        }
    }

    public static final class InputTarget {
        private InputTarget() {}

        public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
            expectingOnlyProblems(() -> read(new Setup(HOST)
                    .withInput(new Source(
                            "in.txt", TextFile.decode(bytes, "in.txt").text()))));
        }
    }

    public static final class RecordingTarget {
        private RecordingTarget() {}

        public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
            // Without its checksum an edited recording gets as far as being replayed.
            byte[] unchecked = new String(bytes, StandardCharsets.ISO_8859_1)
                    .replace("checksum", "ignored")
                    .getBytes(StandardCharsets.ISO_8859_1);
            expectingOnlyProblems(() -> {
                Recording recording = RecordingReader.read(new ByteArrayInputStream(unchecked), "r.tccrun");
                try (Debugger debugger = Debugger.of(recording.setup(), recording.schedule(), recording.budget())) {
                    // A long run is no hang: it can be stopped.
                    if (recording.end().unit() < 100 && recording.end().steps() < 1_000) {
                        recording.replay(debugger);
                        Format.TEXT.write(
                                View.ofSlice(debugger.analyses().slice(recording.marks(), true)),
                                debugger.analyses().violation(),
                                1,
                                OutputStream.nullOutputStream());
                    }
                }
            });
        }
    }
}
