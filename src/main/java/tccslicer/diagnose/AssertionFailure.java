package tccslicer.diagnose;

import static java.util.Objects.requireNonNull;

import java.util.List;
import tccslicer.engine.Semantics;
import tccslicer.language.Model;
import tccslicer.language.Setup;
import tccslicer.language.tree.Item;
import tccslicer.text.Counts;
import tccslicer.trace.Computation;
import tccslicer.verify.search.ModelChecker;
import tccslicer.verify.search.SearchRequest;
import tccslicer.verify.search.Verdict;

/**
 * Some run within the bound {@code units} violates an assertion, or meets an error.
 *
 * @param unit the first unit in which a run fails
 * @param assertion the position of the violated assertion among the model's; -1 for an error
 */
record AssertionFailure(int units, int unit, int assertion, int maxStates) implements Failure {
    /** Without a bound, an edit that lets processes pile up would take ages to meet the limit on states. */
    private static final long STEPS_A_STATE = 20;

    @Override
    public Outcome test(Setup setup, Semantics edited) {
        Verdict verdict = check(edited);
        if (verdict.kind() != Verdict.Kind.VIOLATED) {
            boolean undecided =
                    verdict.kind() == Verdict.Kind.UNKNOWN && (verdict.states() == maxStates || !isBounded());
            double nearness = verdict.kind() == Verdict.Kind.HOLDS ? 1 : 0;
            return new Outcome(nearness, "", undecided, undecided ? maxStates : verdict.states());
        }
        Model model = edited.model();
        Computation run = requireNonNull(verdict.counterexample());
        Item.Assertion violated = requireNonNull(verdict.violated());
        String still = "line " + model.source().line(violated.span())
                + (run.loop() == null ? " is violated in unit " + run.unit() : " is violated by a loop");
        if (assertion >= 0
                && run.unit() >= unit
                && !violated.equals(model.assertions().get(assertion))) {
            Verdict alone = check(edited.claiming(List.of(model.assertions().get(assertion))));
            if (alone.kind() == Verdict.Kind.HOLDS) {
                int work = verdict.states() + alone.states();
                return new Outcome(PARTIAL + later(run), "this assertion holds, though " + still, false, work);
            }
        }
        return new Outcome(later(run), "the failure comes later: " + still, false, verdict.states());
    }

    /** Up to 0.3, for a violation that comes later than it did. */
    private double later(Computation run) {
        return 0.3 * Math.max(0, run.unit() - unit) / (run.unit() - unit + 2.0 + (run.unit() < unit ? unit : 0));
    }

    private Verdict check(Semantics edited) {
        long steps = isBounded() ? Long.MAX_VALUE : STEPS_A_STATE * maxStates;
        return ModelChecker.of(edited, new SearchRequest(units, maxStates).withEffort(1, maxStates, steps))
                .check();
    }

    private boolean isBounded() {
        return units != SearchRequest.UNBOUNDED;
    }

    @Override
    public String effectOfFix() {
        return "the assertions hold for " + (isBounded() ? Counts.of(units, "unit") : "runs of every length");
    }
}
