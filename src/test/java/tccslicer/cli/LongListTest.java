package tccslicer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;
import tccslicer.debugger.Debugger;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Compound;
import tccslicer.slice.Criterion;
import tccslicer.slice.FixedValue;
import tccslicer.slice.Slice;
import tccslicer.slice.StoreQueries;

/** Lists and terms far deeper than any stack. */
class LongListTest {
    @Test
    void aListOfAMillionCellsIsComparedInFullAndShownCutShort() {
        String model = """
                def Build(n, one, other, deep) = if n = 0 then (tell(a = one, b = other, d = deep) || ask(a = b, tell(same)))
                  else Build(n - 4, [n - 3, n - 2, n - 1, n | one], [n - 3, n - 2, n - 1, n | other], s(deep, 0))
                run Build(1000000, [], [], s(0, 0))
                """;
        try (Debugger debugger = Runs.run(model, 1)) {
            assertThat(Runs.store(debugger.run())).contains("same").allMatch(atom -> atom.length() < 1_000);
            assertThat(Runs.store(debugger.run()).get(0))
                    .startsWith("a = [1, 2, 3, ")
                    .endsWith(", 99, … 999,901 more]");
            assertThat(Printer.whole(debugger.run().atom(0))).endsWith(", 999999, 1000000]");
            assertThat(Printer.whole(debugger.run().atom(2))).hasSizeGreaterThan(1_500_000);
        }
    }

    @Test
    void aStreamIsCopiedWithoutTheSolverAndSlicedExactly() {
        try (Debugger debugger = Runs.run(Runs.workload("append").replace("100000", "20000"), 1)) {
            Slice all = debugger.analyses().slice(Runs.marks("copied"), true);
            Slice first =
                    debugger.analyses().slice(List.of(Criterion.parse(Criterion.Kind.ENTAILS, "b = [0, 1 | _]")), true);
            assertThat(List.of(
                            all.isExact(),
                            first.isExact(),
                            debugger.theory().portfolio().usedSolver()))
                    .containsExactly(true, true, false);
            assertThat(first.atoms().mapToObj(debugger.run()::atom).map(Printer::print))
                    .containsExactly("a = [0 | t#1]", "b = [0 | r#1]", "t#1 = [1 | t#2]", "r#1 = [1 | r#2]");
            assertThat(FixedValue.of(debugger.run(), 1, new StoreQueries(debugger.theory())))
                    .extracting(fixed -> ((Compound) fixed.value()).cells())
                    .containsExactly(20_000, 20_000);
        }
    }
}
