package tccslicer.engine.clock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tccslicer.constraint.store.Trail;
import tccslicer.language.Model;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.text.Problem;

/** The values that the cells hold in this unit, and those assigned for the next. */
public final class Cells {
    /**
     * An atom that a unit starts with: the value of a cell, or any atom of a store that persists. A cell that was
     * assigned two values has two.
     *
     * @param cell its place among the declarations, or -1
     * @param assignment the step that assigned it, or -1
     */
    public record Held(int cell, Constraint atom, int assignment) {
        public static Held persisting(Constraint atom) {
            return new Held(-1, atom, -1);
        }
    }

    private static final Comparator<Held> BY_CELL = Comparator.comparingInt(Held::cell);

    private final Map<Expr.Var, Integer> numbers;
    private final Trail trail;
    private final List<Held> assigned = new ArrayList<>(0);

    private List<Held> held;

    Cells(Map<Expr.Var, Integer> numbers, List<Held> held, Trail trail) {
        this.numbers = numbers;
        this.held = held;
        this.trail = trail;
    }

    static Map<Expr.Var, Integer> numbers(Model model) {
        Map<Expr.Var, Integer> numbers = new HashMap<>();
        model.cells().keySet().forEach(cell -> numbers.put(cell, numbers.size()));
        return numbers;
    }

    public static List<Held> declared(Model model) {
        List<Held> held = new ArrayList<>();
        model.cells()
                .forEach((cell, declared) ->
                        held.add(new Held(held.size(), Constraint.equation(cell, declared.initial()), -1)));
        return held;
    }

    /** The number of a cell among the declarations. Throws a problem if the target is no cell. */
    int number(Expr target) {
        Integer number = target instanceof Expr.Var cell ? numbers.get(cell) : null;
        if (number != null) {
            return number;
        }
        boolean array = RunTimeChecks.check(target) instanceof Expr.Var element
                && numbers.keySet().stream()
                        .anyMatch(cell -> cell.name().equals(element.name()) && cell.serial() == element.serial());
        throw Problem.error(Printer.brief(target) + " is assigned, but is no cell"
                + (array ? "; it is outside the indices that were declared" : ""));
    }

    void assign(Held value) {
        assigned.add(value);
        if (trail.isOn()) {
            trail.log(() -> assigned.remove(assigned.size() - 1));
        }
    }

    /** The values that the cells hold in this unit, in the order of their declarations. */
    List<Held> held() {
        return held;
    }

    /** What is held once the assignments have taken effect. Of equal values for a cell, the first counts. */
    List<Held> next() {
        if (assigned.isEmpty()) {
            return held;
        }
        List<Held> changes = assigned;
        if (changes.size() > 1) {
            Set<Constraint> seen = new HashSet<>();
            changes = new ArrayList<>(assigned);
            changes.removeIf(change -> !seen.add(change.atom()));
            changes.sort(BY_CELL);
        }
        List<Held> next = new ArrayList<>(held.size());
        int change = 0;
        for (int i = 0; i < held.size(); i++) {
            int cell = held.get(i).cell();
            while (change < changes.size() && changes.get(change).cell() == cell) {
                next.add(changes.get(change++));
            }
            if (change == 0 || changes.get(change - 1).cell() != cell) {
                next.add(held.get(i));
            }
        }
        return next;
    }

    void startUnit(List<Held> values) {
        held = values;
        assigned.clear();
    }
}
