package tccslicer.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tccslicer.Runs;
import tccslicer.diagram.Diagram;
import tccslicer.diagram.View;
import tccslicer.language.ModelReader;
import tccslicer.language.Setup;
import tccslicer.slice.Slice;
import tccslicer.trace.Computation;
import tccslicer.verify.search.SearchRequest;
import tccslicer.verify.search.Verdict;

class SamplesTest {
    private static Debugger checked(String text, Verdict.Kind expected) {
        Debugger debugger = Runs.debugger(text);
        assertThat(debugger.check(new SearchRequest(24, 100_000), progress -> {})
                        .kind())
                .isEqualTo(expected);
        return debugger;
    }

    private static String explanation(Debugger debugger) {
        Slice slice = debugger.analyses().slice(debugger.analyses().violation().marks(), true);
        Diagram diagram = Diagram.forExport(View.ofSlice(slice));
        return IntStream.range(0, diagram.rows().size())
                .mapToObj(row -> diagram.text(row).describe())
                .collect(Collectors.joining("\n"));
    }

    @Test
    void theMenuHasEveryFileOfTheFolder() {
        assertThat(Sample.all().stream().map(sample -> sample.name() + ".tcc"))
                .containsExactlyInAnyOrder(new File("samples").list());
    }

    @ParameterizedTest
    @MethodSource("tccslicer.debugger.Sample#all")
    void aSampleSaysWhatItIsRaisesNoWarningAndRuns(Sample sample) {
        assertThat(sample.source().text()).startsWith("// ").contains("// Source: ", "// Try: ");
        assertThat(ModelReader.read(new Setup(sample.source())).diagnostics()).isEmpty();
        Computation run = Runs.run(
                        sample.source().text(),
                        Sample.unitToTry(sample.source()).orElse(8))
                .run();
        assertThat(run.atoms()).isPositive();
        assertThat(IntStream.rangeClosed(1, run.unit())).allMatch(run::isConsistent);
        if (!run.model().assertions().isEmpty()) {
            checked(
                            sample.source().text(),
                            sample.name().matches(".*-(bug|unfair)") ? Verdict.Kind.VIOLATED : Verdict.Kind.HOLDS)
                    .close();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "microwave-bug | ask(start and door = shut, Cook(3)) + •",
                "traffic-light-bug | unless (amber)",
                "philosophers-bug | busy[4] = 0 and busy[3] = 0"
            })
    void aPlantedBugIsInASliceThatIsASmallPartOfItsTrace(String name, String culprit) {
        Debugger debugger = checked(Runs.sample(name), Verdict.Kind.VIOLATED);
        assertThat(explanation(debugger)).contains(culprit);
        assertThat(debugger.analyses()
                        .slice(debugger.analyses().violation().marks(), true)
                        .keptSteps())
                .isLessThan(debugger.run().steps() * 2 / 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"microwave", "lift", "peterson"})
    void isProvedForEveryInputAndLengthAndNotHollowly(String name) {
        Verdict verdict = Runs.debugger(Runs.sample(name))
                .check(new SearchRequest(SearchRequest.UNBOUNDED, 100_000), progress -> {});
        assertThat(verdict.complete()).isTrue();
        assertThat(verdict.notes()).isEmpty();
    }

    @Test
    void theUnfairLoopIsExplainedByTheChoiceWithinIt() {
        assertThat(Runs.command("check", "samples/peterson-unfair.tcc", "--all", "--absences")
                        .out())
                .containsSubsequence("loop starts", "Step(0)  [✗ branch 2 was taken]", "Back to unit");
    }

    @Test
    void lowesAttackIsTheSliceOfItsViolation() {
        assertThat(explanation(checked(Runs.sample("needham-schroeder-bug"), Verdict.Kind.VIOLATED)))
                .containsSubsequence(
                        "sent(enc(eve, [na, alice]))",
                        "net(enc(bob, [na, alice]))",
                        "sent(enc(alice, [na, nb]))",
                        "sent(enc(eve, [nb]))",
                        "trusts(alice)");
    }

    @Test
    void theRepairedProtocolStillLetsAliceAndBobFinish() {
        checked(Runs.sample("needham-schroeder") + "assert not trusts(alice)", Verdict.Kind.VIOLATED)
                .close();
    }

    @Test
    void theFactorOracleLearnsTheSuffixLinksOfItsMelody() {
        assertThat(Runs.store(Runs.run(Runs.sample("factor-oracle"), 8).run()).stream()
                        .filter(atom -> atom.startsWith("link"))
                        .map(atom -> atom.substring(10)))
                .containsExactly("-1", "0", "0", "2", "3", "1", "1", "2");
    }

    @Test
    void abroTellsOJustWhereBothHaveComeSinceTheLastReset() {
        Computation run = Runs.run(Runs.sample("abro"), 12).run();
        assertThat(IntStream.rangeClosed(1, 12)
                        .filter(unit ->
                                Runs.store(run.upTo(unit, Integer.MAX_VALUE)).contains("o")))
                .containsExactly(3, 10);
    }

    @Test
    void theMicrowavesRaceIsMissedByTheDefaultRun() {
        assertThat(Runs.run(Runs.sample("microwave-bug"), 12).analyses().firstViolation())
                .isNull();
    }

    @Test
    void checkFindsBothBugsOfP53OneAfterTheOther() {
        String both = Runs.sample("p53-bug");
        assertThat(explanation(checked(both, Verdict.Kind.VIOLATED))).contains("damage := 0 || p53 := 1");
        String one = both.replace("(damage := 0) || (p53 := 1)", "(damage := 0) || (p53 := 0)");
        assertThat(explanation(checked(one, Verdict.Kind.VIOLATED)))
                .containsPattern("ask\\(damage >= 0 and mdm2 = 1, mdm2 := 0\\).*because damage = 0");
        checked(one.replace("damage >= 0", "damage > 0"), Verdict.Kind.HOLDS);
    }

    @Test
    void p53OscillatesAndCanBeRepairedWithDamageAndStaysPutWithout() {
        String text = Runs.sample("p53");
        Computation run = Runs.run(text, 9).run();
        assertThat(run.store(5)).isEqualTo(run.store(1)).isEqualTo(run.store(9)).isNotEqualTo(run.store(3));
        checked(text + "assert damage = 1", Verdict.Kind.VIOLATED);
        checked(
                text.replace("const Damage = 1", "const Damage = 0") + "assert damage = 0 and p53 = 0 and mdm2 = 1",
                Verdict.Kind.HOLDS);
    }
}
