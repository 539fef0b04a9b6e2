package tccslicer.whynot;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tccslicer.language.Model;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;
import tccslicer.limits.MemoryGuard;
import tccslicer.trace.Computation;

/** The causes that are read from the source, where the run shows no obstacle. */
final class SourceCauses {
    private SourceCauses() {}

    /** The cause for a place to which no route leads in a unit. */
    static Cause neverStarted(Computation run, Supply supply, int unit) {
        StartCause.Unreached unreached = new StartCause.Unreached(supply, unit, null);
        Item.Definition home = run.model().definitionAt(supply.place().span()).orElse(null);
        if (home == null) {
            return unreached;
        }
        for (int step = run.endStep(unit) - 1; step >= 0; step--) {
            MemoryGuard.poll(step);
            if (home.name().equals(run.stepped(step).node().callee())) {
                return new StartCause.CalledInVain(unreached, run.stepped(step).process(), run.unitOfStep(step));
            }
        }
        return new StartCause.NotCalled(supply.place(), home.name(), unit, firstCall(run.model(), home));
    }

    /** The first line that calls a definition from outside it, or 0. */
    private static int firstCall(Model model, Item.Definition called) {
        IntStream.Builder lines = IntStream.builder();
        model.forEachProcess(process -> {
            if (called.name().equals(process.callee())
                    && !called.span().contains(process.span().start())) {
                lines.add(model.line(process));
            }
        });
        return lines.build().min().orElse(0);
    }

    /** The names in guards, assertions and axioms, and those passed to definitions, which may ask for them. */
    static Set<String> namesRead(Model model) {
        Set<String> read = new HashSet<>();
        Consumer<Named> add = name -> read.add(name.name());
        model.forEachProcess(process -> {
            Trees.forEachName(process.form().tells() ? Truth.TRUE : process.constraint(), add);
            process.terms().forEach(term -> Trees.forEachName(term, add));
        });
        model.axioms().forEach(axiom -> Trees.forEachName(axiom.constraint(), add));
        model.assertions().forEach(assertion -> Trees.forEachName(assertion.formula(), add));
        return read;
    }

    static Cause neverTold(Model model, Constraint wanted) {
        Set<Constraint> told = new LinkedHashSet<>();
        model.forEachProcess(process ->
                told.addAll(process.form().tells() ? process.constraint().conjuncts() : List.of()));
        model.fromEnvironment().forEach(input -> told.addAll(input.conjuncts()));
        Set<String> known = new HashSet<>();
        told.forEach(piece -> Trees.forEachName(piece, name -> known.add(name.name())));
        model.cells().keySet().forEach(cell -> known.add(cell.name()));
        boolean atTop =
                model.calculus().hasSpaces() && Spaces.split(wanted).keySet().equals(Set.of(Spaces.TOP));
        for (Named name : Trees.names(wanted)) {
            if (!known.contains(name.name()) && !Goal.isOpen(name)) {
                return new Cause.NeverTold(wanted, false, name.name(), known, List.of());
            }
            List<Constraint> near = told.stream()
                    .filter(piece -> Trees.anyName(piece, other -> other.name().equals(name.name())))
                    .toList();
            if (!near.isEmpty()) {
                return new Cause.NeverTold(wanted, atTop, null, known, near);
            }
        }
        return new Cause.NeverTold(wanted, atTop, null, known, List.of());
    }
}
