package tccslicer.diagnose;

import static java.util.Objects.requireNonNull;

import java.util.List;
import tccslicer.constraint.Theory;
import tccslicer.engine.Semantics;
import tccslicer.language.Model;
import tccslicer.language.Setup;
import tccslicer.language.tree.Item;
import tccslicer.text.Counts;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.Monitor;
import tccslicer.verify.search.Search;
import tccslicer.verify.search.Verdict;

/**
 * Some run of up to so many units violates an assertion, or meets an error.
 *
 * @param unit the first in which one does
 * @param assertion its position among the model's; -1 for an error
 */
record AssertionFailure(int units, int unit, int assertion, int maxStates) implements Failure {
    @Override
    public Outcome test(Setup setup, Semantics edited) {
        Verdict verdict = check(edited);
        if (verdict.kind() != Verdict.Kind.VIOLATED) {
            return new Outcome(
                    verdict.kind() == Verdict.Kind.HOLDS ? 1 : 0,
                    "",
                    verdict.kind() == Verdict.Kind.UNKNOWN && verdict.states() == maxStates,
                    verdict.states());
        }
        Model model = edited.model();
        Computation run = requireNonNull(verdict.counterexample());
        Item.Assertion violated = violated(run, edited.theory());
        String still = "line " + model.source().line(violated.span()) + " is violated in unit " + run.unit();
        if (assertion >= 0
                && run.unit() >= unit
                && !violated.equals(model.assertions().get(assertion))) {
            Verdict alone = check(new Semantics(
                    model.withAssertions(List.of(model.assertions().get(assertion))),
                    edited.theory(),
                    edited.environment(),
                    edited.maxSteps()));
            if (alone.kind() == Verdict.Kind.HOLDS) {
                return new Outcome(
                        PARTIAL + later(run),
                        "this assertion holds, though " + still,
                        false,
                        verdict.states() + alone.states());
            }
        }
        return new Outcome(later(run), "the failure comes later: " + still, false, verdict.states());
    }

    /** Up to 0.3, for a violation that comes later than it did. */
    private double later(Computation run) {
        return 0.3 * Math.max(0, run.unit() - unit) / (run.unit() - unit + 2.0 + (run.unit() < unit ? unit : 0));
    }

    private Verdict check(Semantics edited) {
        return new Search(edited, units, maxStates, progress -> {}).check(1, maxStates);
    }

    /** The assertion at which a counterexample ends. */
    private static Item.Assertion violated(Computation run, Theory theory) {
        Monitor monitor = new Monitor(run.model());
        for (int past = 1; past <= run.unit(); past++) {
            monitor.observe(theory.storeOf(run.store(past)));
        }
        return requireNonNull(monitor.violated(run.unit()));
    }

    @Override
    public String cure() {
        return "the assertions hold for " + Counts.of(units, "unit");
    }
}
