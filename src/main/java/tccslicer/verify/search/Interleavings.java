package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Trail;
import tccslicer.engine.Machine;
import tccslicer.engine.Move;
import tccslicer.engine.Semantics;
import tccslicer.engine.State;
import tccslicer.engine.rules.Branch;
import tccslicer.engine.rules.Rule;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;

/**
 * Every way in which one unit can come to rest. Steps without a choice commute, so they go first. A choice either takes
 * a branch that is enabled now, or holds back for one that another choice enables. The ways are tried depth first, on
 * one machine that goes back to the latest decision with an option left.
 */
final class Interleavings implements Ways {
    /** In a script: the choice holds back. Other entries are branches. */
    private static final Num HOLD_BACK = Num.ZERO;

    /** Shallower decisions are too few to be worth remembering. */
    private static final int MERGE_DEPTH = 4;

    /** Describing a point takes as long as the steps before it, which an endless recursion would make quadratic. */
    private static final int MERGE_STEPS = 3_000;

    private final Trail trail = new Trail();
    private final Machine machine;
    private final UnitPoints<Decision> points;
    private final int longestDelay;
    private final List<Decision> decisions = new ArrayList<>();

    /** The branches that each choice has passed over. */
    private final Map<Integer, List<Branch>> heldBack = new HashMap<>();

    private final IsolatedChoices isolation;

    /** Of the choices that were due at the first decision. */
    private Map<Integer, IsolatedChoices.Options> isolated = Map.of();

    /** Those of the decisions whose choices may gain branches. */
    private final List<Decision> gaining = new ArrayList<>();

    private @Nullable Proc loop;

    /** A choice that is due, and the options that are left for it. */
    private static final class Decision {
        final int process;
        final Rule choice;
        final Machine.Mark mark;
        final List<Branch> enabled;
        /** The branches to leave out. */
        final List<Branch> passed;

        final boolean mayGainBranches;
        boolean worthHoldingBack;
        Num taken = HOLD_BACK;
        private int range;

        Decision(
                int process,
                Rule choice,
                Machine.Mark mark,
                List<Branch> enabled,
                List<Branch> passed,
                boolean mayGainBranches) {
            this.process = process;
            this.choice = choice;
            this.mark = mark;
            this.enabled = enabled;
            this.passed = passed;
            this.mayGainBranches = mayGainBranches;
            advance();
        }

        Move move() {
            return taken.equals(HOLD_BACK)
                    ? new Move(process, HOLD_BACK)
                    : enabled.get(range).move(process, taken);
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

    /** @param longestDelay the last delay to try for a star: the first that ends past the bound */
    Interleavings(
            Semantics semantics,
            State state,
            int longestDelay,
            ProcessKey.Factory keys,
            Idempotence idempotence,
            IsolatedChoices isolation,
            MatchRaces races) {
        this.longestDelay = longestDelay;
        this.isolation = isolation;
        points = new UnitPoints<>(trail, keys, idempotence, races);
        machine = new Machine(semantics, state, points, trail);
    }

    @Override
    public Machine machine() {
        return machine;
    }

    @Override
    public boolean run() {
        if (decisions.isEmpty()) {
            machine.nextUnit();
        } else {
            Decision last = decisions.get(decisions.size() - 1);
            machine.undoTo(last.mark);
            decide(last);
        }
        for (int process = nextChoice(machine, heldBack); process != 0; process = nextChoice(machine, heldBack)) {
            Decision fresh = decision(process);
            Decision earlier = decisions.size() >= MERGE_DEPTH && machine.stepsInUnit() < MERGE_STEPS
                    ? points.putIfAbsent(machine, heldBack, fresh)
                    : null;
            if (earlier != null) {
                loop = decisions.contains(earlier) ? earlier.choice.node() : loop;
                assumeNewBranches();
                return false;
            }
            decisions.add(fresh);
            if (fresh.mayGainBranches) {
                gaining.add(fresh);
            }
            decide(fresh);
        }
        noteNewBranches();
        return machine.countEnabled() == 0;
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

    @Override
    public @Nullable Proc loop() {
        return loop;
    }

    @Override
    public Consumer<Machine> script() {
        List<Move> script = decisions.stream().map(Decision::move).toList();
        return other -> follow(other, script);
    }

    private static void follow(Machine machine, List<Move> script) {
        machine.nextUnit();
        Map<Integer, List<Branch>> heldBack = new HashMap<>();
        for (Move taken : script) {
            decide(machine, new Move(nextChoice(machine, heldBack), taken.branch(), taken.match()), heldBack);
        }
        machine.takeStepsWithoutChoice();
        // Finding that nothing can step is what records the resting point.
        machine.countEnabled();
    }

    private void decide(Decision decision) {
        if (decision.taken.equals(HOLD_BACK)) {
            trail.log(() -> heldBack.compute(
                    decision.process, (process, now) -> decision.passed.isEmpty() ? null : decision.passed));
        }
        decide(machine, decision.move(), heldBack);
    }

    private static void decide(Machine machine, Move move, Map<Integer, List<Branch>> heldBack) {
        if (move.branch().equals(HOLD_BACK)) {
            heldBack.put(move.process(), machine.enabledBranches(move.process()));
        } else {
            machine.take(move);
        }
    }

    /** The oldest choice with a branch that it has not passed over, or 0. */
    private static int nextChoice(Machine machine, Map<Integer, List<Branch>> heldBack) {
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
        Rule choice = machine.rule(process);
        if (decisions.isEmpty()) {
            isolated = isolation.find(machine, longestDelay == 1);
        }
        IsolatedChoices.Options options = isolated.isEmpty() ? null : isolated.get(process);
        if (options != null) {
            return new Decision(process, choice, machine.mark(), options.enabled(), options.redundant(), false);
        }
        List<Branch> enabled = choice.node() instanceof Proc.Star
                ? List.of(new Branch(Num.ONE, Num.of(longestDelay + 1L), Truth.TRUE))
                : machine.enabledBranches(process);
        return new Decision(
                process,
                choice,
                machine.mark(),
                enabled,
                heldBack.getOrDefault(process, List.of()),
                choice.hasOtherBranchesThan(count(enabled)));
    }

    private static Num count(List<Branch> branches) {
        Num count = Num.ZERO;
        for (int i = 0; i < branches.size(); i++) {
            count = count.plus(branches.get(i).count());
        }
        return count;
    }

    /** Whatever a choice could wait for is also told in some run in which it did not wait, since stores only grow. */
    private void noteNewBranches() {
        for (int i = 0; i < gaining.size(); i++) {
            Decision decision = gaining.get(i);
            if (!decision.worthHoldingBack) {
                decision.worthHoldingBack = !machine.store().isConsistent()
                        || !count(machine.enabledBranches(decision.choice)).equals(count(decision.enabled));
            }
        }
    }

    @Override
    public void assumeNewBranches() {
        gaining.forEach(decision -> decision.worthHoldingBack = true);
    }
}
