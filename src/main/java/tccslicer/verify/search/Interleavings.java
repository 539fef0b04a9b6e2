package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.engine.Move;
import tccslicer.engine.RecordingMachine;
import tccslicer.engine.rules.Branch;
import tccslicer.engine.rules.Rule;
import tccslicer.engine.rules.Summands;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.trace.Computation;

/**
 * Every way in which one unit can come to rest. Steps without a choice commute, so they go first. A choice either takes
 * a branch that is enabled now, or holds back for one that another choice enables. A machine cannot be copied, so each
 * way is run from the unit's start, following a script of decisions.
 */
public final class Interleavings {
    /** In a script: the choice holds back. Other entries are branches. */
    private static final Num HOLD_BACK = Num.ZERO;
    /** Shallower decisions are too few to be worth remembering. */
    private static final int MERGE_DEPTH = 4;

    /** Describing a point takes as long as the steps before it, which an endless recursion would make quadratic. */
    private static final int MERGE_STEPS = 3_000;

    private final int longestDelay;
    private final List<Decision> decisions = new ArrayList<>();
    private final Map<List<String>, Decision> met = new HashMap<>();
    private @Nullable Proc loop;

    /** The options at one point of the script. */
    private static final class Decision {
        final Rule choice;
        final List<Branch> enabled;
        final Iterator<Num> options;
        final boolean hasDisabledBranches;
        boolean worthHoldingBack;
        Num taken;

        Decision(Rule choice, List<Branch> enabled, Iterator<Num> options) {
            this.choice = choice;
            this.enabled = enabled;
            this.options = options;
            hasDisabledBranches =
                    Summands.isSum(choice.closure().node()) && !count(enabled).equals(Summands.width(choice.closure()));
            taken = options.next();
        }
    }

    /** @param longestDelay the last delay to try for a star */
    Interleavings(int longestDelay) {
        this.longestDelay = longestDelay;
    }

    /** Runs the machine's unit along the current script; false if that is no new way to come to rest. */
    boolean run(RecordingMachine machine) {
        Map<Integer, List<Branch>> heldBack = new HashMap<>();
        for (int depth = 0; ; depth++) {
            int process = nextChoice(machine, heldBack);
            if (process == 0) {
                noteNewBranches(machine);
                return machine.countEnabled() == 0;
            }
            if (depth == decisions.size()) {
                Decision fresh = decision(machine, process, heldBack.getOrDefault(process, List.of()));
                Decision earlier = depth >= MERGE_DEPTH && machine.stepsInUnit() < MERGE_STEPS
                        ? met.putIfAbsent(describe(machine, heldBack), fresh)
                        : null;
                if (earlier != null) {
                    loop = decisions.contains(earlier)
                            ? earlier.choice.closure().node()
                            : loop;
                    assumeNewBranches();
                    return false;
                }
                decisions.add(fresh);
            }
            decide(machine, process, decisions.get(depth).taken, heldBack);
        }
    }

    /** A choice to which some script came back with nothing changed, so that the unit can go on for ever. */
    @Nullable
    Proc loop() {
        return loop;
    }

    /** Moves on to the next script; false if there is none. */
    boolean advance() {
        for (; !decisions.isEmpty(); decisions.remove(decisions.size() - 1)) {
            Decision last = decisions.get(decisions.size() - 1);
            if (last.options.hasNext()) {
                last.taken = last.options.next();
                return true;
            } else if (last.worthHoldingBack && !last.taken.equals(HOLD_BACK)) {
                last.taken = HOLD_BACK;
                return true;
            }
        }
        return false;
    }

    List<Num> script() {
        return decisions.stream().map(decision -> decision.taken).toList();
    }

    /** Runs the machine's unit to rest along a script that was found before. */
    static void follow(RecordingMachine machine, List<Num> script) {
        Map<Integer, List<Branch>> heldBack = new HashMap<>();
        for (Num taken : script) {
            decide(machine, nextChoice(machine, heldBack), taken, heldBack);
        }
        machine.takeStepsWithoutChoice();
        // Finding that nothing can step is what records the resting point.
        machine.countEnabled();
    }

    private static void decide(RecordingMachine machine, int process, Num taken, Map<Integer, List<Branch>> heldBack) {
        if (taken.equals(HOLD_BACK)) {
            heldBack.put(process, machine.enabledBranches(process));
        } else {
            heldBack.remove(process);
            machine.take(new Move(process, taken));
        }
    }

    /** The oldest choice with a branch that it has not passed over, or 0. */
    private static int nextChoice(RecordingMachine machine, Map<Integer, List<Branch>> heldBack) {
        machine.takeStepsWithoutChoice();
        for (int rank = 0, count = machine.countEnabled(); rank < count; rank++) {
            int process = machine.enabled(rank);
            List<Branch> passed = heldBack.get(process);
            if (passed == null || !count(passed).equals(count(machine.enabledBranches(process)))) {
                return process;
            }
        }
        return 0;
    }

    private Decision decision(RecordingMachine machine, int process, List<Branch> passed) {
        Rule choice = machine.rule(process);
        List<Branch> enabled = choice.closure().node() instanceof Proc.Star
                ? List.of(new Branch(Num.ONE, Num.of(longestDelay + 1L), Truth.TRUE))
                : machine.enabledBranches(process);
        return new Decision(choice, enabled, numbers(enabled, passed));
    }

    /** One at a time: a sum may have billions of branches. */
    private static Iterator<Num> numbers(List<Branch> enabled, List<Branch> passed) {
        record Cursor(int index, Num offset) {}
        return Stream.iterate(
                        new Cursor(0, Num.ZERO),
                        at -> at.index() < enabled.size(),
                        at -> at.offset()
                                        .plus(Num.ONE)
                                        .equals(enabled.get(at.index()).count())
                                ? new Cursor(at.index() + 1, Num.ZERO)
                                : new Cursor(at.index(), at.offset().plus(Num.ONE)))
                .map(at -> enabled.get(at.index()).number().plus(at.offset()))
                .filter(number -> passed.stream().noneMatch(branch -> branch.covers(number)))
                .iterator();
    }

    private static Num count(List<Branch> branches) {
        return branches.stream().map(Branch::count).reduce(Num.ZERO, Num::plus);
    }

    /** Whatever a choice could wait for is also told in some run in which it did not wait, since stores only grow. */
    private void noteNewBranches(RecordingMachine machine) {
        for (Decision decision : decisions) {
            if (decision.hasDisabledBranches && !decision.worthHoldingBack) {
                decision.worthHoldingBack =
                        !count(machine.enabledBranches(decision.choice)).equals(count(decision.enabled));
            }
        }
    }

    /** For a run whose end is not seen. */
    void assumeNewBranches() {
        decisions.forEach(decision -> decision.worthHoldingBack |= decision.hasDisabledBranches);
    }

    /** All that the rest of the unit depends on. */
    private static List<String> describe(RecordingMachine machine, Map<Integer, List<Branch>> heldBack) {
        Computation run = machine.trace().whole();
        List<String> parts = new ArrayList<>();
        run.store(run.unit()).forEach(atom -> parts.add("told " + Printer.print(atom)));
        run.live()
                .forEach(process ->
                        parts.add(Printer.identify(run.closure(process).process())
                                + heldBack.getOrDefault(process, List.of()).stream()
                                        .map(branch -> " " + branch.number() + "+" + branch.count())
                                        .collect(Collectors.joining())));
        for (int step = 0; step < run.steps(); step++) {
            if (run.stepped(step).node() instanceof Proc.Assign assign) {
                parts.add("set " + Printer.print(run.stepped(step).evaluate(assign.cell())) + " "
                        + Printer.print(run.assigned(step)));
            }
        }
        parts.sort(null);
        return parts.stream().map(String::intern).toList();
    }
}
