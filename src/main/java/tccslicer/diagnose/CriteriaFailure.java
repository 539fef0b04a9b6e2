package tccslicer.diagnose;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        Debugger debugger = new Debugger(
                setup,
                edited.model(),
                original.schedule(),
                original.budget().withMaxSteps(edited.maxSteps()),
                edited.theory());
        Rerun.follow(original, debugger);
        int stillMissing =
                debugger.slices().marking(debugger.run(), missing).missing().size();
        boolean stillThere = !marked.isEmpty()
                && marked.stream().noneMatch(mark -> debugger.markedBy(mark).isEmpty());
        int wrong = stillMissing + (stillThere ? 1 : 0);
        double mended = 1 - wrong / (missing.size() + (marked.isEmpty() ? 0.0 : 1.0));
        return new Outcome(
                wrong == 0 ? 1 : 0.9 * mended,
                "part of what is wrong is mended",
                false,
                debugger.run().steps() / 10);
    }

    @Override
    public String cure() {
        return Stream.of(
                        marked.isEmpty()
                                ? ""
                                : marked.size() == 1
                                        ? "the marked atom is gone"
                                        : "the marked atoms are no longer all there",
                        missing.isEmpty() ? "" : "nothing is missing")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" and "));
    }
}
