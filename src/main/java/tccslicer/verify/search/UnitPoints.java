package tccslicer.verify.search;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Match;
import tccslicer.constraint.store.Trail;
import tccslicer.engine.Machine;
import tccslicer.engine.rules.Branch;
import tccslicer.engine.rules.Rule;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Spaces;
import tccslicer.trace.Recorder;

/**
 * Recognises a point within a unit that another interleaving has reached before. Describing a point is costly, so a
 * cheap hash is tried first.
 */
final class UnitPoints implements Recorder {
    final Trail trail = new Trail();
    final Reductions reductions;

    /** Whether points differ by the order in which their atoms were told. */
    private final boolean ordersAtoms;

    /** The atoms told and the assignments made since the first choice; of a linear token, how many more there are. */
    private final Map<Object, Integer> effects = new HashMap<>();

    private final Set<Long> hashes = new HashSet<>();
    private final Map<Map<Object, Integer>, Object> described = new HashMap<>();
    private long hash;

    private record Assignment(Expr.Var cell, Expr value) {}

    UnitPoints(Reductions reductions, boolean ordersAtoms) {
        this.reductions = reductions;
        this.ordersAtoms = ordersAtoms;
    }

    @Override
    public void created(Closure process) {
        reductions.coverage.started(process.node(), trail);
    }

    @Override
    public void woke(Closure process, int delayed) {
        created(process);
    }

    @Override
    public void told(Constraint atom, int piece) {
        if (reductions.model.calculus().isLinear(atom)) {
            count(Spaces.flat(atom), 1);
        } else {
            note(atom);
        }
        reductions.commutation.told(atom);
    }

    @Override
    public void received(Constraint input) {
        reductions.commutation.received(input);
    }

    @Override
    public void matched(Num branch, Match match) {

        match.consumed().forEach(occurrence -> count(occurrence.token(), -1));
    }

    @Override
    public int assigned(Expr.Var cell, Expr value) {
        note(new Assignment(cell, value));
        return -1;
    }

    /** Notes an effect, so that the points from here on differ from those without it. */
    void note(Object effect) {
        if (trail.isOn() && !effects.containsKey(effect)) {
            count(effect, 1);
        }
    }

    private void count(Object effect, int more) {
        if (trail.isOn()) {
            change(effect, more);
            trail.log(() -> change(effect, -more));
        }
    }

    private void change(Object effect, int more) {
        effects.merge(effect, more, (before, added) -> before + added == 0 ? null : before + added);
        hash += more * StateKey.mix(effect.hashCode());
    }

    /** Whether this point may have been met. It misses those with more copies of a process that adds nothing. */
    boolean mayRepeat(Machine machine) {
        return !hashes.add(hash + machine.countEnabled());
    }

    /** Whether some processes have as many copies of each as others have. */
    boolean includes(List<Rule> processes, List<Rule> others) {
        Map<ProcessKey, Integer> spare = new HashMap<>();
        processes.forEach(rule -> spare.merge(reductions.keys.of(rule.closure()), 1, Integer::sum));
        return others.stream().allMatch(rule -> spare.merge(reductions.keys.of(rule.closure()), -1, Integer::sum) >= 0);
    }

    /** The size of a description of the present point. */
    int size(Machine machine) {
        return effects.size() + machine.processCount();
    }

    /** The value remembered for the present point. If there is none, it remembers this one and returns null. */
    @Nullable
    Object putIfAbsent(Machine machine, Map<Integer, List<Branch>> heldBack, Object value) {
        return described.putIfAbsent(describe(machine, heldBack), value);
    }

    /** All that the rest of the unit depends on, as a multiset. */
    private Map<Object, Integer> describe(Machine machine, Map<Integer, List<Branch>> heldBack) {
        Map<Object, Integer> counts = new HashMap<>(effects);
        if (ordersAtoms) {
            counts.put(reductions.commutation.order(machine.store()), 1);
        }
        machine.forEachProcess((rule, id) -> {
            ProcessKey key = reductions.keys.of(rule.closure());
            List<Branch> passed = heldBack.get(id);
            if (rule.stays()) {
                counts.merge(List.of(key, rule.progress()), 1, Integer::sum);
            } else if (reductions.idempotence.holdsOf(rule.node())) {
                counts.put(key, 1);
            } else {
                counts.merge(passed == null ? key : List.of(key, passed), 1, Integer::sum);
            }
        });
        return counts;
    }
}
