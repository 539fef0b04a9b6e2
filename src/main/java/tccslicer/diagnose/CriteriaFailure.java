package tccslicer.diagnose;

import java.util.List;
import tccslicer.debugger.Budget;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.Rerun;
import tccslicer.engine.Semantics;
import tccslicer.language.Setup;
import tccslicer.slice.Criterion;

/**
 * In one run, the marked atoms are all there, or a missing constraint is not.
 *
 * @param original at the end of that run; it is only read
 * @param marked the atoms that should not all be there
 */
record CriteriaFailure(Debugger original, List<Criterion> marked, List<Criterion> missing) implements Failure {
    @Override
    public Outcome test(Setup setup, Semantics edited) {
        Budget budget = original.budget().withMaxSteps(edited.maxSteps());
        Debugger debugger =
                Debugger.of(setup, edited.model(), original.stepper().schedule(), budget, edited.theory());
        Rerun.follow(original, debugger);
        int stillMissing =
                debugger.analyses().marking(debugger.run(), missing).missing().size();
        boolean stillThere = !marked.isEmpty()
                && marked.stream()
                        .noneMatch(mark -> debugger.analyses().markedBy(mark).isEmpty());
        int wrong = stillMissing + (stillThere ? 1 : 0);
        double mended = 1 - wrong / (missing.size() + (marked.isEmpty() ? 0.0 : 1.0));
        int work = debugger.run().steps() / 10;
        return new Outcome(wrong == 0 ? 1 : 0.9 * mended, "part of what is wrong is mended", false, work);
    }

    @Override
    public String effectOfFix() {
        if (marked.isEmpty()) {
            return "nothing is missing";
        }
        String gone = marked.size() == 1 ? "the marked atom is gone" : "the marked atoms are no longer all there";
        return missing.isEmpty() ? gone : gone + " and nothing is missing";
    }
}
