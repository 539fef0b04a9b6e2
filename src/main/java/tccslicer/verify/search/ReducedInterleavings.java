package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tccslicer.engine.Machine;
import tccslicer.engine.Move;
import tccslicer.engine.rules.Branch;
import tccslicer.engine.rules.Rule;
import tccslicer.language.tree.Num;
import tccslicer.text.Problem;

/**
 * A partial-order reduction: enough interleavings to reach every resting point of a unit, provided that
 * {@link Commutation} confirms each. Steps without a choice then commute, so they go first. A choice either takes a
 * branch that is enabled now, or holds back for one that another choice enables. The machine goes back to the latest
 * decision that has an option left.
 */
final class ReducedInterleavings implements Interleavings {
    /** Stands for a branch where the choice holds back. */
    private static final Num HOLD_BACK = Num.ZERO;

    /** Points are remembered only after this many decisions; before that there are too few to repeat. */
    private static final int MERGE_DEPTH = 4;

    /** Describing a point takes as long as the steps before it, which an endless recursion would make quadratic. */
    private static final int MERGE_STEPS = 3_000;

    private final SearchMachine machine;
    private final boolean lastUnit;
    private final List<Decision> decisions = new ArrayList<>();

    /** The branches that each choice has passed over. */
    private final Map<Integer, List<Branch>> heldBack = new HashMap<>();

    private final IsolatedChoices isolation;

    /** The options of the isolated choices among those that could step at the first decision. */
    private Map<Integer, IsolatedChoices.Options> isolated = Map.of();

    /** The decisions whose choices may yet gain branches. */
    private final List<Decision> gaining = new ArrayList<>();

    /** A choice that is due, and the options that are left for it. */
    private final class Decision {
        final int process;
        final Rule choice;
        final Machine.Mark mark = machine.mark();
        final List<Branch> enabled;
        /** The branches to leave out. */
        final List<Branch> passed;

        final boolean mayGainBranches;
        boolean worthHoldingBack;
        Num taken = HOLD_BACK;
        private int range;

        Decision(int process, List<Branch> enabled, List<Branch> passed, boolean mayGainBranches) {
            this.process = process;
            choice = machine.rule(process);
            this.enabled = enabled;
            this.passed = passed;
            this.mayGainBranches = mayGainBranches;
            advance();
        }

        Move move() {
            return enabled.get(range).move(process, taken);
        }

        /** Moves on to the next option, if there is one. They come one at a time: a sum may have billions. */
        boolean advance() {
            if (range > enabled.size()) {
                return false;
            }
            while (range < enabled.size()) {
                Branch branches = enabled.get(range);
                taken = taken.compareTo(branches.number()) < 0 ? branches.number() : taken.plus(Num.ONE);
                if (!branches.covers(taken)) {
                    taken = HOLD_BACK;
                    range++;
                } else if (!branches.isAmong(passed, taken)) {
                    return true;
                }
            }
            range++;
            return worthHoldingBack;
        }
    }

    /** In the last unit, what is left for the next one does not matter. */
    ReducedInterleavings(SearchMachine machine, boolean lastUnit, IsolatedChoices isolation) {
        this.machine = machine;
        this.lastUnit = lastUnit;
        this.isolation = isolation;
    }

    @Override
    public End run() {
        if (!decisions.isEmpty()) {
            Decision last = decisions.get(decisions.size() - 1);
            machine.undoTo(last.mark);
            decide(last);
        }
        for (int process = nextChoice(); process != 0; process = nextChoice()) {
            Decision fresh = decision(process);
            Object earlier = decisions.size() >= MERGE_DEPTH
                            && machine.stepsInUnit() < MERGE_STEPS
                            && machine.points.mayRepeat(machine)
                    ? machine.points.putIfAbsent(machine, heldBack, fresh)
                    : null;
            if (earlier instanceof Decision same) {
                assumeNewBranches();
                return decisions.contains(same) ? End.LOOPS : End.STOPS;
            }
            decisions.add(fresh);
            if (fresh.mayGainBranches) {
                gaining.add(fresh);
            }
            decide(fresh);
        }
        noteNewBranches();
        return machine.countEnabled() == 0 ? End.RESTS : End.STOPS;
    }

    @Override
    public boolean advance() {
        while (!decisions.isEmpty() && !decisions.get(decisions.size() - 1).advance()) {
            if (decisions.remove(decisions.size() - 1).mayGainBranches) {
                gaining.remove(gaining.size() - 1);
            }
        }
        return !decisions.isEmpty();
    }

    private void decide(Decision decision) {
        if (decision.taken.equals(HOLD_BACK)) {
            machine.trail.log(() -> heldBack.compute(
                    decision.process, (process, now) -> decision.passed.isEmpty() ? null : decision.passed));
            heldBack.put(decision.process, machine.enabledBranches(decision.process));
        } else {
            machine.take(decision.move());
        }
    }

    /** The oldest choice with a branch that it has not passed over, or 0. */
    private int nextChoice() {
        machine.takeStepsWithoutChoice();
        for (int rank = 0, count = machine.countEnabled(); rank < count; rank++) {
            int process = machine.enabled(rank);
            List<Branch> passed = heldBack.isEmpty() ? null : heldBack.get(process);
            if (passed == null || !count(passed).equals(count(machine.enabledBranches(process)))) {
                return process;
            }
        }
        return 0;
    }

    private Decision decision(int process) {
        if (decisions.isEmpty()) {
            isolated = isolation.find(machine, lastUnit);
        }
        IsolatedChoices.Options options = isolated.isEmpty() ? null : isolated.get(process);
        if (options != null) {
            return new Decision(process, options.enabled(), options.redundant(), false);
        }
        List<Branch> enabled = machine.branches(process);
        boolean mayGain = machine.rule(process).hasOtherBranchesThan(count(enabled));
        return new Decision(process, enabled, heldBack.getOrDefault(process, List.of()), mayGain);
    }

    private static Num count(List<Branch> branches) {
        Num count = Num.ZERO;
        for (int i = 0; i < branches.size(); i++) {
            count = count.plus(branches.get(i).count());
        }
        return count;
    }

    /**
     * Notes which choices would have gained a branch by waiting. Stores only grow, so what a choice could wait for is
     * also told in some run in which it did not wait.
     */
    private void noteNewBranches() {
        for (int i = 0; i < gaining.size(); i++) {
            Decision decision = gaining.get(i);
            decision.worthHoldingBack =
                    decision.worthHoldingBack || !machine.store().conflicts().isEmpty() || hasGained(decision);
        }
    }

    /** An error in a guard counts as a gain, so that holding back shows whether a run can meet it. */
    private boolean hasGained(Decision decision) {
        try {
            return !count(machine.enabledBranches(decision.choice)).equals(count(decision.enabled));
        } catch (Problem problem) {
            return true;
        }
    }

    @Override
    public void assumeNewBranches() {
        gaining.forEach(decision -> decision.worthHoldingBack = true);
    }
}
