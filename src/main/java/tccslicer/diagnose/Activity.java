package tccslicer.diagnose;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Trail;
import tccslicer.engine.Machine;
import tccslicer.engine.Move;
import tccslicer.engine.Semantics;
import tccslicer.engine.State;
import tccslicer.engine.rules.Rule;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.Model;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Proc;
import tccslicer.limits.Cancellation;
import tccslicer.text.Problem;
import tccslicer.trace.Recorder;
import tccslicer.verify.monitor.Monitor;

/** What a model does in some runs, whatever its assertions say. An edit that only silences a model shows here. */
final class Activity {
    private static final int RUNS = 24;

    /** No more runs are begun after this many steps. */
    private static final int MOST_STEPS = 60_000;

    private final Model model;
    private final Set<Proc> stepped = Collections.newSetFromMap(new IdentityHashMap<>());
    private final BitSet lines = new BitSet();
    private final BitSet values = new BitSet();
    private final Set<Constraint> atoms = new HashSet<>();
    private final List<BitSet> failing = new ArrayList<>();
    private final List<BitSet> passing = new ArrayList<>();
    private final BitSet premises;
    private boolean chose;
    private int steps;
    private int tells;
    private int inconsistent;

    /** Runs the model under the first schedule, and then under some seeds if it has a choice. */
    Activity(Semantics semantics, int units) {
        model = semantics.model();
        premises = new Monitor(model).values().premises();
        chose = !model.openInputs().isEmpty();
        for (int seed = 0; seed == 0 || (chose && seed < RUNS && steps < MOST_STEPS); seed++) {
            run(semantics, seed == 0 ? Schedule.FIRST : new Schedule.Seeded(seed), units);
        }
    }

    private void run(Semantics semantics, Schedule schedule, int units) {
        Recorder recorder = new Recorder() {
            @Override
            public void told(Constraint atom, int piece) {
                atoms.add(atom);
                tells++;
            }

            @Override
            public void held(Constraint atom, int assignment) {
                atoms.add(atom);
            }
        };
        Machine machine = new Machine(semantics, State.initial(model), recorder, new Trail());
        Monitor monitor = new Monitor(model);
        BitSet linesOfRun = new BitSet();
        boolean failed = false;
        try {
            while (machine.unit() < units && steps < 2 * MOST_STEPS) {
                Cancellation.check();
                int unit = machine.unit() + 1;
                machine.nextUnit(
                        schedule.arrivals(semantics.environment().inputs().openIn(unit), unit));
                for (Move move = schedule.next(machine); move != null; move = schedule.next(machine)) {
                    Rule rule = machine.rule(move.process());
                    chose |= rule.isChoice();
                    if (stepped.add(rule.node()) || !failed) {
                        lines.set(model.line(rule.node()));
                        linesOfRun.set(failed ? 0 : model.line(rule.node()));
                    }
                    machine.take(move);
                    steps++;
                }
                failed |= monitor.observe(machine.store()) != null
                        || monitor.falseInvariant(machine.store(), unit, true) != null;
                inconsistent += machine.store().conflicts().isEmpty() ? 0 : 1;
            }
        } catch (Problem problem) {
            failed = true;
        }
        values.or(monitor.values().valuesSeen(monitor.units()));
        (failed ? failing : passing).add(linesOfRun);
    }

    /** How many tells, assignments and calls of the model never step. */
    int idle() {
        int[] idle = {0};
        model.forEachProcess(process -> idle[0] += process.isAction() && !stepped.contains(process) ? 1 : 0);
        return idle[0];
    }

    /** How many pairs of a subformula and a truth value were seen. */
    int values() {
        return values.cardinality();
    }

    /** How many atoms of the other model's runs are in no store of these runs. */
    int atomsLostFrom(Activity other) {
        return (int) other.atoms.stream().filter(atom -> !atoms.contains(atom)).count();
    }

    /** The mean number of tells in a run, plus one so that it can be divided by. */
    double tellsARun() {
        return 1 + tells / (double) (failing.size() + passing.size());
    }

    int atoms() {
        return atoms.size();
    }

    boolean hasInconsistentStore() {
        return inconsistent > 0;
    }

    /** Why this model only does less than the other, instead of fixing it; null if there is no such sign. */
    @Nullable
    String silences(Activity other) {
        BitSet lost = (BitSet) other.values.clone();
        lost.and(premises);
        lost.andNot(values);
        if (hasInconsistentStore() && !other.hasInconsistentStore()) {
            return "a store becomes inconsistent";
        } else if (!lost.isEmpty()) {
            return "the premise of an assertion no longer occurs";
        }
        return lines.cardinality() < other.lines.cardinality() ? "fewer lines ever step" : null;
    }

    /** Ochiai's measure, from 0 to 1, of how much more a line figures in failing runs than in passing ones. */
    double suspicion(int line) {
        long fails = failing.stream().filter(run -> run.get(line)).count();
        long passes = passing.stream().filter(run -> run.get(line)).count();
        return fails == 0 ? 0 : fails / Math.sqrt((double) failing.size() * (fails + passes));
    }
}
