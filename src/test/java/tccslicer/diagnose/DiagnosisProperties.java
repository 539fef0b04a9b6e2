package tccslicer.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tccslicer.Generator;
import tccslicer.Runs;
import tccslicer.debugger.Budget;
import tccslicer.debugger.Debugger;
import tccslicer.diagram.View;
import tccslicer.engine.schedule.Schedule;
import tccslicer.export.Format;
import tccslicer.slice.Criterion;
import tccslicer.slice.ProgramSlice;
import tccslicer.slice.Slice;
import tccslicer.slice.SliceOptions;
import tccslicer.trace.Computation;
import tccslicer.verify.search.SearchRequest;
import tccslicer.verify.search.Verdict;

class DiagnosisProperties {
    private static final SliceOptions EXPLAINING = SliceOptions.DEFAULT.following(true, true);

    private static List<Criterion> someAtoms(Computation run, Generator generator) {
        Assume.that(run.atoms() > 0);
        return Stream.generate(() -> Criterion.of(run, generator.below(run.atoms())))
                .limit(2)
                .toList();
    }

    @Property(seed = "41", tries = 200)
    void anExplanationContainsTheSliceAndANarrowedOneIsPartOfItInEveryFormat(@ForAll long seed) throws IOException {
        Generator generator = Generator.mixed(seed, true);
        String text = generator.model(4, 3);
        try (Debugger debugger = generator.run(text, 4)) {
            List<Criterion> criteria = new ArrayList<>(someAtoms(debugger.run(), generator));
            criteria.add(new Criterion(Criterion.Kind.MISSING, generator.constraint(0), 1 + generator.below(4)));
            criteria.add(new Criterion(Criterion.Kind.LINE, Integer.toString(1 + generator.below(12)), 1));
            Slice slice = debugger.analyses().slice(criteria, true);
            Slice explanation = debugger.analyses().slice(criteria, EXPLAINING);
            assertContains(explanation, slice, text);
            Slice narrowed = debugger.analyses()
                    .slice(
                            criteria,
                            EXPLAINING.showing(1 + generator.below(3), generator.below(3), generator.below(2) == 0));
            assertContains(explanation, narrowed, text);
            assertThat(rows(narrowed) + narrowed.hidden()).as(text).isEqualTo(rows(explanation));
            assertThat(debugger.analyses()
                            .slice(criteria, EXPLAINING.showing(1, 10_000, false))
                            .hidden())
                    .as(text)
                    .isZero();
            for (Format format :
                    List.of(Format.TEXT, Format.PAPER, Format.JSON, Format.DOT, Format.SVG, Format.LATEX, Format.CSV)) {
                for (Slice shown : List.of(explanation, narrowed)) {
                    format.write(new View(shown, generator.below(4) > 0), null, 1, OutputStream.nullOutputStream());
                    assertThat(ProgramSlice.of(shown).length()).isLessThanOrEqualTo(text.length());
                }
            }
        }
    }

    private static long rows(Slice slice) {
        return slice.keptSteps() + slice.timeouts().count() + slice.obstacles().count();
    }

    private static void assertContains(Slice whole, Slice part, String text) {
        assertThat(part.steps().filter(step -> !whole.keepsStep(step))).as(text).isEmpty();
        assertThat(part.atoms().filter(atom -> !whole.isRelevant(atom)))
                .as(text)
                .isEmpty();
        assertThat(part.timeouts().filter(unless -> !whole.keepsTimeout(unless)))
                .as(text)
                .isEmpty();
    }

    @Property(seed = "42", tries = 200)
    void aStepIsAnEffectOfAnAtomExactlyWhenItsOwnSliceHoldsThatAtom(@ForAll long seed) throws IOException {
        Generator generator = Generator.mixed(seed, true);
        String text = generator.model(4, 3);
        try (Debugger debugger = generator.run(text, 3)) {
            Computation run = debugger.run();
            Criterion mark = someAtoms(run, generator).get(0);
            int atom = debugger.analyses().markedBy(mark).nextSetBit(0);
            boolean causality = generator.below(4) > 0;
            Slice effects = debugger.analyses()
                    .slice(List.of(new Criterion(Criterion.Kind.EFFECTS, mark.text(), mark.unit())), causality);
            for (int step = 0; step < Math.min(run.steps(), 150); step++) {
                boolean holdsIt = debugger.analyses()
                        .slice(List.of(Criterion.ofStep(run, step)), causality)
                        .isRelevant(atom);
                assertThat(effects.keepsStep(step))
                        .as(text + mark + " step " + step)
                        .isEqualTo(holdsIt || step == run.origin(atom).step());
            }
            for (Format format : List.of(Format.TEXT, Format.PAPER, Format.SVG)) {
                format.write(View.ofSlice(effects), null, 1, OutputStream.nullOutputStream());
            }
        }
    }

    @Property(seed = "43", tries = 25, maxDiscardRatio = 30)
    void everyFixMakesCheckHoldAndTheDiagnosisRepeats(@ForAll long seed) {
        Generator generator = Generator.mixed(seed, true);
        String text =
                generator.model(2, 2) + "assert not (" + generator.formula(1) + " and " + generator.formula(0) + ")";
        try (Debugger debugger = Debugger.of(Runs.setup(text), Schedule.FIRST, new Budget(10_000, 0.02))) {
            Assume.that(
                    debugger.check(new SearchRequest(3, 1_000), progress -> {}).kind() == Verdict.Kind.VIOLATED);
            Diagnosis diagnosis = Diagnoser.ofCounterexample(debugger, 3, progress -> {});
            for (Suspect suspect : diagnosis.suspects()) {
                if (suspect.fix() != null) {
                    List<String> lines = new ArrayList<>(text.lines().toList());
                    assertThat(lines.set(suspect.line() - 1, suspect.fix().line(diagnosis.source())))
                            .doesNotStartWith("assert")
                            .doesNotStartWith("input");
                    try (Debugger fixed = Runs.debugger(String.join("\n", lines))) {
                        assertThat(fixed.check(new SearchRequest(3, 100_000), progress -> {})
                                        .kind())
                                .as(text + suspect)
                                .isEqualTo(Verdict.Kind.HOLDS);
                    }
                }
            }
            assertThat(Diagnoser.ofCounterexample(debugger, 3, progress -> {}))
                    .as(text)
                    .isEqualTo(diagnosis);
        }
    }
}
