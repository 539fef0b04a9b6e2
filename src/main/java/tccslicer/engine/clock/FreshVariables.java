package tccslicer.engine.clock;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tccslicer.constraint.store.Trail;
import tccslicer.language.check.Sorts;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;

/** Makes the variables of {@code local} and {@code exists}. Those of one name are numbered from 1. */
public final class FreshVariables {
    private final Sorts sorts;
    private final Trail trail;

    private Map<String, Integer> counts;

    /** Whether the counts are still those of the state that the run began in. */
    private boolean shared = true;

    public FreshVariables(Sorts sorts, Map<String, Integer> counts, Trail trail) {
        this.sorts = sorts;
        this.counts = counts;
        this.trail = trail;
    }

    public Expr create(String name, boolean integer) {
        if (shared) {
            counts = new HashMap<>(counts);
            shared = false;
        }
        int serial = counts.merge(name, 1, Integer::sum);
        if (trail.isOn()) {
            trail.log(() -> counts.put(name, serial - 1));
        }
        return new Expr.Var(name, serial, List.of(), integer);
    }

    Expr witness(Constraint.Exists exists, String name) {
        return create(Named.written(name), sorts.isInteger(exists, name));
    }

    /** How many of each name have been made. */
    public Map<String, Integer> counts() {
        return shared ? counts : Map.copyOf(counts);
    }
}
