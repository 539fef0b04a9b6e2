package tccslicer.engine.clock;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.Trees;
import tccslicer.text.Problem;

/** The values that the cells hold in this unit, and those assigned for the next. */
public final class Cells {
    /** A cell's atom, with the step that assigned it or -1. */
    public record Held(Constraint atom, int assignment) {}

    private final Map<Expr.Var, List<Held>> held = new LinkedHashMap<>();
    private final Map<Expr.Var, List<Held>> assigned = new HashMap<>();

    /** @param atoms a cell that was given two values has two */
    public Cells(List<Constraint> atoms) {
        for (Constraint atom : atoms) {
            held.computeIfAbsent((Expr.Var) Trees.terms(atom).get(0), cell -> new ArrayList<>(1))
                    .add(new Held(atom, -1));
        }
    }

    public static Constraint atom(Expr.Var cell, Expr value) {
        return new Constraint.Comparison(Constraint.Relation.EQ, cell, value);
    }

    public Expr.Var require(Expr target) {
        if (RunTimeChecks.check(target) instanceof Expr.Var cell && held.containsKey(cell)) {
            return cell;
        }
        boolean array = target instanceof Expr.Var element
                && held.keySet().stream()
                        .anyMatch(cell -> cell.name().equals(element.name()) && cell.serial() == element.serial());
        throw Problem.error(Printer.brief(target) + " is assigned, but is no cell"
                + (array ? "; it is outside the indices that were declared" : ""));
    }

    public void assign(Expr.Var cell, Expr value, int step) {
        Constraint atom = atom(cell, value);
        List<Held> values = assigned.computeIfAbsent(cell, key -> new ArrayList<>(1));
        if (values.stream().noneMatch(earlier -> earlier.atom().equals(atom))) {
            values.add(new Held(atom, step));
        }
    }

    /** In a unit that ends inconsistent, no assignment takes effect. Doing this twice changes nothing more. */
    public void endUnit(boolean consistent) {
        if (!assigned.isEmpty()) {
            if (consistent) {
                held.putAll(assigned);
            }
            assigned.clear();
        }
    }

    public Collection<List<Held>> held() {
        return held.values();
    }
}
