package tccslicer.engine.clock;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.Theory;
import tccslicer.language.Model;
import tccslicer.language.OpenInput;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;
import tccslicer.text.Problem;

/** What the environment tells, by unit. */
public final class Inputs {
    private final Map<Integer, List<Constraint>> single = new HashMap<>();
    private final List<Stretch> stretches = new ArrayList<>();

    /** The units in which the input may differ from that of the unit before. */
    private final NavigableSet<Integer> changes = new TreeSet<>();

    private record Stretch(int first, int last, Constraint told) {}

    private final List<OpenInput> open;
    private final Model model;

    /** For what the ordinary inputs tell in a unit, the open inputs that stay open. Any thread may ask. */
    private final Map<List<Constraint>, List<OpenInput>> leftOpen = new ConcurrentHashMap<>();

    public Inputs(Model model) {
        this.model = model;
        open = model.openInputs();
        for (Item.Input input : model.inputs()) {
            List<Integer> units = input.units().parts().stream()
                    .map(unit -> ((Num) unit).clamped())
                    .toList();
            if (input.units() instanceof SetExpr.Range) {
                add(units.get(0), units.get(1), input.constraint());
            } else {
                units.forEach(unit -> add(unit, unit, input.constraint()));
            }
        }
    }

    private void add(int first, int last, Constraint told) {
        if (first == last) {
            single.computeIfAbsent(first, unit -> new ArrayList<>(1)).add(told);
        } else {
            stretches.add(new Stretch(first, last, told));
        }
        changes.add(first);
        changes.add(last == Integer.MAX_VALUE ? last : last + 1);
    }

    public List<Constraint> of(int unit) {
        if (changes.isEmpty()) {
            return List.of();
        }
        List<Constraint> told = new ArrayList<>();
        stretches.stream().filter(s -> s.first() <= unit && unit <= s.last()).forEach(s -> told.add(s.told()));
        told.addAll(single.getOrDefault(unit, List.of()));
        return told;
    }

    /**
     * The open inputs that are the environment's to choose in a unit: all but those that an ordinary input tells then.
     */
    public List<OpenInput> openIn(int unit) {
        if (open.isEmpty() || changes.isEmpty()) {
            return open;
        }
        return leftOpen.computeIfAbsent(of(unit), inputs -> {
            List<Constraint> told =
                    inputs.stream().flatMap(input -> input.conjuncts().stream()).toList();
            return open.stream()
                    .filter(input -> !(input.range() == null ? told.contains(input.offer()) : giveValue(told, input)))
                    .toList();
        });
    }

    private boolean giveValue(List<Constraint> told, OpenInput input) {
        if (told.stream().anyMatch(atom -> equates(atom, input))) {
            return true;
        } else if (told.stream().noneMatch(atom -> Trees.names(atom).contains(input.name()))) {
            return false;
        }
        try (Theory theory = new Theory(model)) {
            Store seen = theory.storeOf(told).in(input.space());
            return seen.isConsistent() && seen.valueOf((Expr) input.name()) != null;
        } catch (Problem undecided) {
            // Leaving it open can only add runs.
            return false;
        }
    }

    /**
     * Whether an atom equates an open variable with a value or a term of cells. Of two open variables, the one on the
     * left takes its value from the other.
     */
    private boolean equates(Constraint atom, OpenInput input) {
        if (!(Spaces.inner(atom) instanceof Constraint.Comparison c
                && c.isEquation()
                && Spaces.of(atom).equals(input.space()))) {
            return false;
        }
        Predicate<Named> isCell =
                name -> name instanceof Expr.Var cell && model.cells().containsKey(cell);
        Predicate<Named> isOtherInput = name ->
                !name.equals(input.name()) && open.stream().map(OpenInput::name).anyMatch(name::equals);
        return c.left().equals(input.name())
                ? Trees.names(c.right()).stream().allMatch(isCell.or(isOtherInput))
                : c.right().equals(input.name())
                        && Trees.names(c.left()).stream().allMatch(isCell);
    }

    /** The first unit from which the input stays the same up to the given one. */
    public int steadyFrom(int lastUnit) {
        return Objects.requireNonNullElse(changes.floor(lastUnit), 1);
    }
}
