package tccslicer.slice;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.language.Model;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.SpaceVariable;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Cancellation;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;

/**
 * What a store fixes of a global variable: a value, or a constructor with as much of its parts as is known.
 *
 * @param value null if the solver could not decide whether it has one
 * @param told whether an atom says just this
 */
public record FixedValue(SpaceVariable variable, @Nullable Expr value, boolean told) {
    /**
     * What the store of a unit fixes, in the order in which its atoms and axioms name the variables. An inconsistent
     * store fixes nothing.
     */
    public static List<FixedValue> of(Computation run, int unit, StoreQueries stores) {
        if (!run.isConsistent(unit)) {
            return List.of();
        }
        Model model = run.model();
        Map<SpaceVariable, Optional<Expr>> named = new LinkedHashMap<>();
        BiConsumer<List<Expr>, Named> note = (space, name) -> {
            if (name instanceof Expr.Var variable && name.serial() == Named.GLOBAL) {
                named.putIfAbsent(new SpaceVariable(space, variable), Optional.empty());
            }
        };
        List<Constraint> atoms = run.store(unit);
        for (int i = 0; i < atoms.size(); i++) {
            MemoryGuard.poll(i);
            List<Expr> space = Spaces.of(atoms.get(i));
            Constraint atom = Spaces.inner(atoms.get(i));
            for (List<Expr> reached : model.calculus().reachedFrom(space)) {
                Trees.forEachName(atom, name -> note.accept(reached, name));
            }
            for (int side = 0; side < 2 && atom instanceof Constraint.Comparison c && c.isEquation(); side++) {
                Expr other = side == 0 ? c.right() : c.left();
                if ((side == 0 ? c.left() : c.right()) instanceof Expr.Var variable
                        && variable.serial() == Named.GLOBAL
                        && Compound.isRigid(other)) {
                    SpaceVariable key = new SpaceVariable(space, variable);
                    named.merge(
                            key,
                            Optional.of(other),
                            (old, now) -> old.filter(Expr::isValue).or(() -> now));
                }
            }
        }
        model.axioms().forEach(axiom -> Trees.forEachName(axiom.constraint(), name -> note.accept(Spaces.TOP, name)));
        named.keySet()
                .removeIf(variable -> !variable.space().isEmpty()
                        && !stores.store(run, unit).in(variable.space()).isConsistent());
        List<FixedValue> found = new ArrayList<>();
        named.forEach((variable, said) -> {
            FixedValue fixed = said.filter(Expr::isValue).isPresent()
                    ? new FixedValue(variable, said.get(), true)
                    : of(variable, said.orElse(null), stores.store(run, unit));
            if (fixed != null) {
                found.add(fixed);
            }
        });
        return found;
    }

    /** What a store fixes of one variable; null if it fixes nothing, or is inconsistent. */
    public static @Nullable FixedValue of(SpaceVariable variable, @Nullable Expr said, Store store) {
        try {
            Cancellation.check();
            Store seen = store.in(variable.space());
            Expr value = seen.isConsistent() ? seen.resolve(variable.variable()) : variable.variable();
            return Compound.isRigid(value) ? new FixedValue(variable, value, value.equals(said)) : null;
        } catch (Problem undecided) {
            Cancellation.check();
            return new FixedValue(variable, null, false);
        }
    }

    /** The fixed values that follow from the store, although no one atom says them. */
    public static List<FixedValue> derived(Computation run, int unit, StoreQueries stores) {
        return of(run, unit, stores).stream().filter(fixed -> !fixed.told).toList();
    }

    public Constraint equation() {
        return variable.equalTo(requireNonNull(value));
    }

    /** The equation as text, with a long term cut short. */
    public String text() {
        return value == null ? variable.text() + " is not decided" : Printer.print(equation());
    }

    /** The criterion that marks the atoms from which this value follows. */
    public Criterion criterion(int unit) {
        return new Criterion(Criterion.Kind.ENTAILS, Printer.whole(equation()), unit);
    }
}
