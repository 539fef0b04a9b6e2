package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Observations;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.Trail;
import tccslicer.engine.rules.Rule;
import tccslicer.language.Model;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Temporal.Connective;
import tccslicer.language.tree.Timing;
import tccslicer.language.tree.Trees;

/**
 * Finds the steps whose order an invariant may depend on. A step that is no choice only adds to the store, so it may go
 * first if it can only make invariants false. Two kinds must be tried in every order: a step that can make an invariant
 * true, and a call that may recur for ever, since the other steps would never get their turn. For one thread.
 */
final class VisibleSteps {
    private final List<Temporal> invariants;
    private final boolean everyStep;

    /** The definitions that may call themselves within a unit. */
    private final Set<String> recursive = new HashSet<>();

    private final PlainTokens plain;
    private final ProcessKey.Factory keys;

    VisibleSteps(Model model, ProcessKey.Factory keys, PlainTokens plain) {
        this.keys = keys;
        this.plain = plain;
        invariants = model.assertions(Item.Assertion.Kind.INVARIANT).stream()
                .map(Item.Assertion::formula)
                .toList();
        everyStep = countSteps(model);
        if (!invariants.isEmpty()) {
            model.definitions().forEach((name, definition) -> {
                if (callsWithinUnit(model, definition.body(), name, new HashSet<>())) {
                    recursive.add(name);
                }
            });
        }
    }

    /** Whether an invariant may be false just because some step is left to take. */
    static boolean countSteps(Model model) {
        return model.assertions(Item.Assertion.Kind.INVARIANT).stream()
                .anyMatch(invariant -> helpsByResting(invariant.formula(), true));
    }

    private static boolean helpsByResting(Temporal part, boolean positive) {
        return (positive && part instanceof Temporal.Resting)
                || IntStream.range(0, part.operands().size())
                        .anyMatch(i -> helpsByResting(part.operands().get(i), positive != negates(part, i)));
    }

    private static boolean negates(Temporal part, int operand) {
        return part.is(Connective.NOT) || (part.is(Connective.IMPLIES) && operand == 0);
    }

    private static boolean callsWithinUnit(Model model, Proc process, String name, Set<String> followed) {
        String callee = process.callee();
        if (name.equals(callee)) {
            return true;
        }
        // An ask for a linear token is tried in every order, so a recursion through it cannot keep other steps from
        // their turn.
        boolean later = Timing.of(new Closure(process, Env.EMPTY)).delay() > 0
                || (process.form().reads() == Form.Reads.GUARD
                        && model.calculus().consumes(process.constraint()));
        return !later
                && (callee == null || followed.add(callee))
                && model.startedBy(process).stream().anyMatch(child -> callsWithinUnit(model, child, name, followed));
    }

    /** Whether a leaf is decided by matching, so that a store may cease to entail it. */
    static boolean isMatched(Constraint leaf, Calculus calculus) {
        return calculus.mentionsLinear(leaf) || leaf.conjuncts().stream().anyMatch(Spaces::isSpread);
    }

    /**
     * The test of whether a step is visible, for a unit that has just started; null if none is. It must be asked about
     * each step just before that is taken.
     */
    @Nullable
    Predicate<Rule> in(SearchMachine machine) {
        if (invariants.isEmpty()) {
            return null;
        }
        List<Constraint> helping = new ArrayList<>();
        invariants.forEach(invariant -> settled(invariant, true, machine.store(), helping));
        if (!everyStep && helping.isEmpty() && recursive.isEmpty()) {
            return null;
        }
        Set<String> named = new HashSet<>();
        helping.forEach(leaf -> Trees.names(leaf).forEach(name -> named.add(name.name())));
        Set<ProcessKey> called = new HashSet<>();
        return process -> everyStep
                || process.isChoice()
                || (process.form().tells() && !helping.isEmpty() && mayHelp(process, named))
                || (recursive.contains(process.node().callee())
                        && repeats(keys.of(process.closure()), called, machine.trail));
    }

    private boolean mayHelp(Rule tell, Set<String> named) {
        return tell.closure().constraint().conjuncts().stream()
                .anyMatch(piece -> !(piece instanceof Constraint.Token token)
                        || !plain.include(token)
                        || named.contains(token.name()));
    }

    private static boolean repeats(ProcessKey call, Set<ProcessKey> called, Trail trail) {
        boolean first = called.add(call);
        if (first && trail.isOn()) {
            trail.log(() -> called.remove(call));
        }
        return !first;
    }

    /**
     * The value that a part of an invariant keeps until the unit rests. If it may change, this returns null and adds to
     * {@code helping} the leaves whose entailment would help the invariant.
     */
    private static @Nullable Boolean settled(Temporal part, boolean positive, Store store, List<Constraint> helping) {
        if (part instanceof Temporal.Resting) {
            return false;
        } else if (part.operands().isEmpty()) {
            boolean entails = part instanceof Temporal.Entails;
            Constraint leaf = entails ? Trees.constraint(part) : new Constraint.Not(Trees.constraint(part));
            if (!isMatched(leaf, store.calculus()) && store.entails(leaf)) {
                return entails;
            } else if (entails == positive || Observations.areIn(leaf)) {
                helping.add(leaf);
            }
            return null;
        }
        int before = helping.size();
        boolean deciding = !part.is(Connective.AND);
        boolean open = false;
        for (int i = 0; i < part.operands().size(); i++) {
            Boolean value = settled(part.operands().get(i), positive != negates(part, i), store, helping);
            if (value != null && (value != negates(part, i)) == deciding) {
                helping.subList(before, helping.size()).clear();
                return deciding;
            }
            open |= value == null;
        }
        return open ? null : !deciding;
    }
}
