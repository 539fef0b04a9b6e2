package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FxThread.fx;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tccslicer.Runs;
import tccslicer.Thoroughness;
import tccslicer.debugger.Sample;
import tccslicer.diagram.View;
import tccslicer.export.StoresExport;
import tccslicer.report.ViolationText;
import tccslicer.slice.Criterion;
import tccslicer.text.Source;
import tccslicer.verify.monitor.Violation;

/** Every sample and every model of the manual gives in the window what the commands give. They share one fixture. */
class ModelsFlowsTest extends ViewModelFixture {
    private static final Pattern MODEL = Pattern.compile("(?s)```tcc\n(.*?)```");
    private static final int USUAL_UNITS = 6;

    @TestFactory
    Stream<DynamicTest> samples() {
        return some(Sample.all())
                .map(sample -> DynamicTest.dynamicTest(sample.name(), () -> {
                    openSample(sample.name());
                    compare(Path.of("samples", sample.name() + ".tcc"));
                }));
    }

    @TestFactory
    Stream<DynamicTest> modelsOfTheManual() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> pages = Files.list(Path.of("docs"))) {
            for (Path page : pages.filter(Files::isRegularFile).sorted().toList()) {
                MODEL.matcher(Files.readString(page))
                        .results()
                        .forEach(block -> tests.add(DynamicTest.dynamicTest(
                                page + " at " + block.start(), () -> compare(open(block.group(1))))));
            }
        }
        assertThat(tests).isNotEmpty();
        return some(tests);
    }

    /** The usual build tries every fifth, and the profile thorough all. */
    private static <T> Stream<T> some(List<T> all) {
        return IntStream.range(0, all.size())
                .filter(i -> Thoroughness.FULL || i % 5 == 0)
                .mapToObj(all::get);
    }

    private void compare(Path file) throws IOException {
        int units = Sample.unitToTry(new Source("model", editor.source())).orElse(USUAL_UNITS);
        setTarget(units);
        Runs.Result run = Runs.command("run", file, "--units", units);
        runAsTheCommandDoes(run);
        command("restart");
        assertThat(snapshot().isAtStart()).isTrue();
        runAsTheCommandDoes(run);
        markAsTheCommandDoes(file);
        checkAsTheCommandDoes(file, units);
    }

    private void runAsTheCommandDoes(Runs.Result command) throws IOException {
        // A first unit without steps is at rest from the start, and Run to would go on from its violation.
        if (snapshot().violation() == null) {
            command("run-to");
        }
        assertThat(fx(() -> workbench().failure.get())).isNull();
        StringWriter stores = new StringWriter();
        StoresExport.write(new View(snapshot().slice(), false), null, stores);
        assertThat(stores.toString()).isEqualTo(command.out());
        showsTheViolationOf(command);
    }

    private void showsTheViolationOf(Runs.Result command) {
        Violation violation = snapshot().violation();
        assertThat(violation != null).as("violated").isEqualTo(command.status() == 1);
        if (violation != null) {
            assertThat(command.err()).contains(ViolationText.sentence(violation));
            assertThat(problems.text()).containsIgnoringCase(ViolationText.sentence(violation));
            assertThat(snapshot().criteria()).containsAll(violation.marks());
        }
    }

    private void markAsTheCommandDoes(Path file) throws IOException {
        if (!snapshot().criteria().isEmpty()) {
            clearMarks();
        }
        int unit = snapshot().run().unit();
        if (store.atoms().isEmpty()) {
            store.ask("Why holds", "true");
        } else {
            store.tick(store.atoms().get(0));
        }
        assertThat(snapshot().criteria()).hasSize(1);
        Criterion mark = snapshot().criteria().get(0);
        // A violation has turned Absences on.
        assertThat(export("text"))
                .isEqualTo(Runs.command(
                                "slice",
                                file,
                                "--units",
                                unit,
                                "--" + mark.kind().word(),
                                mark.text() + "@" + mark.place(),
                                snapshot().slice().options().absences() ? "--absences" : "--")
                        .out());
    }

    private void checkAsTheCommandDoes(Path file, int units) throws IOException {
        Runs.Result command = Runs.command("check", file, "--units", units, "--absences");
        command("check-to");
        if (snapshot().run().model().assertions().isEmpty()) {
            assertThat(List.of(command.err(), problems.text())).allMatch(said -> said.contains("no assertions"));
            return;
        }
        assertThat(fx(() -> workbench().message.get()))
                .startsWith("Check · " + command.out().lines().findFirst().orElseThrow());
        showsTheViolationOf(command);
        if (snapshot().violation() != null) {
            assertThat(command.out()).contains(export("text"));
        }
    }
}
