package tccslicer.verify.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tccslicer.verify.search.SearchRequest.UNBOUNDED;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;
import tccslicer.debugger.Debugger;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.text.Problem;
import tccslicer.verify.Machines;

class StateGraphProperties {
    private static final String COUNTER = "cell n = 0\nrun ! (n := (n + 1) mod 4)\n";

    private static StateGraph graph(String text, SearchRequest request) {
        try (Debugger debugger = Runs.debugger(text)) {
            return ModelChecker.of(debugger.semantics(), request).stateGraph().orElseThrow();
        }
    }

    private static StateGraph graph(String text) {
        return graph(text, new SearchRequest(UNBOUNDED, 1_000));
    }

    private static String text(List<Constraint> atoms) {
        return atoms.stream().map(Printer::print).toList().toString();
    }

    private static List<String> edges(StateGraph graph) {
        return graph.transitions().stream()
                .map(it -> text(graph.cells(it.from())) + text(it.inputs()) + text(graph.cells(it.to())))
                .toList();
    }

    @Property(seed = "61", tries = 150)
    void theGraphOfAStateMachineIsItsReachablePart(@ForAll long seed) {
        Machines machine = new Machines(seed);
        Set<String> expected = new HashSet<>();
        List<Integer> reached = new ArrayList<>(List.of(0));
        for (int i = 0; i < reached.size(); i++) {
            for (boolean came : machine.open ? List.of(false, true) : List.of(false)) {
                for (int next : machine.moves(reached.get(i), came)) {
                    expected.add("[s = " + reached.get(i) + (came ? "][c]" : "][]") + "[s = " + next + "]");
                    if (!reached.contains(next)) {
                        reached.add(next);
                    }
                }
            }
        }
        String text = machine.model() + "assert " + machine.formula(2);
        for (boolean plain : new boolean[] {false, true}) {
            StateGraph graph = graph(text, new SearchRequest(UNBOUNDED, 1_000, plain));
            assertThat(edges(graph)).as(text).containsExactlyInAnyOrderElementsOf(expected);
            assertThat(graph.states()).as(text).hasSameSizeAs(reached);
            assertThat(graph.initial()).map(state -> text(graph.cells(state))).containsExactly("[s = 0]");
            assertThat(graph.complete()).as(text).isTrue();
        }
    }

    @Test
    void aViolatedClaimHidesNoState() {
        assertThat(edges(graph(COUNTER + "invariant n < 2")))
                .containsExactly("[n = 0][][n = 1]", "[n = 1][][n = 2]", "[n = 2][][n = 3]", "[n = 3][][n = 0]");
    }

    @Test
    void statesWithEqualCellsDifferByTheirProcesses() {
        StateGraph graph = graph("run next next tell(a)");
        assertThat(graph.transitions())
                .map(it -> it.from() + ">" + it.to())
                .containsExactly("0>1", "1>2", "2>3", "3>3");
    }

    @Test
    void anAssumptionLeavesOutItsInputs() {
        String text =
                "input any up\ninput any down\ncell n = 0\nrun ! (ask(up, n := 1) || ask(down, n := 0))\nassume not (up and down)";
        assertThat(edges(graph(text)))
                .containsExactlyInAnyOrder(
                        "[n = 0][][n = 0]",
                        "[n = 0][up][n = 1]",
                        "[n = 0][down][n = 0]",
                        "[n = 1][][n = 1]",
                        "[n = 1][up][n = 1]",
                        "[n = 1][down][n = 0]");
    }

    @Test
    void aBoundOrALimitLeavesItIncomplete() {
        StateGraph bounded = graph(COUNTER, new SearchRequest(2, 1_000));
        assertThat(edges(bounded)).containsExactly("[n = 0][][n = 1]", "[n = 1][][n = 2]");
        assertThat(bounded.complete()).isFalse();
        StateGraph limited = graph(COUNTER, new SearchRequest(UNBOUNDED, 3));
        assertThat(limited.states()).hasSize(3);
        assertThat(limited.complete()).isFalse();
        assertThat(graph(COUNTER, new SearchRequest(4, 4)).complete()).isTrue();
    }

    @Test
    void anErrorOfSomeRunIsThrown() {
        assertThatThrownBy(() -> graph("cell n = 2\nrun ! (n := 2 / n - 1)"))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("zero");
    }

    @Test
    void randomRunsKeepNoGraph() {
        try (Debugger debugger = Runs.debugger(COUNTER)) {
            assertThat(ModelChecker.random(debugger.semantics(), 1, 1, 1, progress -> {})
                            .stateGraph())
                    .isEmpty();
        }
    }
}
