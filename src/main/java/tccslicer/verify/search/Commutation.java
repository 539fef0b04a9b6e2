package tccslicer.verify.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tccslicer.constraint.store.Matcher;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.Trail;
import tccslicer.engine.Semantics;
import tccslicer.engine.State;
import tccslicer.engine.rules.Rule;
import tccslicer.language.Model;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;
import tccslicer.text.Problem;

/**
 * Confirms, for each interleaving, that the order of a unit's steps did not matter. For one thread.
 *
 * <p>The search first takes each step without a choice as soon as it can. That loses no run if every process is
 * <em>monotone</em>: what it can do in a store, it can do with the same effect in every larger one. Most forms always
 * are. The others are monotone among the stores below the one in which an interleaving ends, if that store meets the
 * conditions given here. Suppose that the search missed a run: up to its first step that is not monotone, that run is a
 * part of some interleaving, which then fails the conditions. Where one fails them, the unit is searched again in every
 * order.
 */
final class Commutation {
    /** Beyond this many sums, the cache starts afresh. */
    private static final int MOST = 1 << 12;

    private static final int SHORT_INTERLEAVING = 256;
    private static final int WORK_AN_INTERLEAVING = 8;

    private final Semantics semantics;
    private final Model model;
    private final ProcessKey.Factory keys;
    private final PlainTokens plain;
    private final Definedness definedness;
    private final IndexFlow flow;
    private final boolean matches;

    /** The names of the tokens in the guards of abstractions, and whether one of those is a parameter. */
    private final Set<String> abstracted = new HashSet<>();

    private boolean abstractsAny;

    /** Whether an invariant has a leaf that is decided by matching, which an inconsistency can make false. */
    private final boolean invariantMatches;

    /** Whether a formula or a guard that only looks may take a term from one space to another. */
    private final boolean looksAcrossSpaces;

    private final Map<ProcessKey, Boolean> plainSums = new HashMap<>();

    // The processes of the present interleaving that are not always monotone.
    private final List<Rule> assignments = new ArrayList<>();
    private final List<Rule> others = new ArrayList<>();

    /** How many processes and atoms had to be looked at for the latest interleaving. */
    private int work;

    private ToldAtoms atoms;
    private Trail trail = new Trail();

    Commutation(Semantics semantics, ProcessKey.Factory keys, PlainTokens plain, Idempotence idempotence) {
        this.semantics = semantics;
        this.keys = keys;
        this.plain = plain;
        model = semantics.model();
        definedness = new Definedness(model.sorts());
        flow = new IndexFlow(model, idempotence);
        looksAcrossSpaces = model.calculus().hasSpaces()
                && model.sorts().hasTerms()
                && (model.calculus().asksConsume() || hasMatchedLeaf(model.assertions()));
        matches = model.hasMatches() || model.calculus().asksConsume() || looksAcrossSpaces;
        model.forEachProcess(process -> {
            if (process.form().steps() == Form.Steps.FOR_EACH_MATCH) {
                requireNonNull(process.pattern()).tokens().stream()
                        .map(token -> (Named) Spaces.inner(token))
                        .forEach(token -> {
                            abstracted.add(token.name());
                            abstractsAny |= token.serial() == Named.BOUND;
                        });
            }
        });
        invariantMatches = hasMatchedLeaf(model.assertions(Item.Assertion.Kind.INVARIANT));
        atoms = new ToldAtoms(model, plain, List.of(), trail);
    }

    private boolean hasMatchedLeaf(List<Item.Assertion> assertions) {
        return assertions.stream()
                .flatMap(each -> each.formula().parts())
                .anyMatch(leaf -> VisibleSteps.isMatched(Trees.constraint(leaf), model.calculus()));
    }

    void startUnit(State start, Trail undo) {
        trail = undo;
        assignments.clear();
        others.clear();
        atoms = new ToldAtoms(model, plain, start.cells(), undo);
    }

    void received(Constraint input) {
        atoms.received(input);
    }

    void told(Constraint atom) {
        if (matches || model.sorts().hasTerms()) {
            atoms.told(atom);
        }
    }

    /** Notes a process that has started, and returns whether it matters to the conditions even after it has stepped. */
    boolean started(Rule process) {
        if (isAlwaysMonotone(process)) {
            return false;
        }
        List<Rule> readers = process.form().reads() == Form.Reads.VALUE ? assignments : others;
        readers.add(process);
        if (trail.isOn()) {
            trail.log(() -> readers.remove(readers.size() - 1));
        }
        // An assignment must be judged even if it has stepped. A sum or a match need not be, since some other
        // interleaving holds it back to the end, and is judged with it.
        return process.form().reads() == Form.Reads.VALUE;
    }

    private boolean isAlwaysMonotone(Rule process) {
        return switch (process.form().reads()) {
            // A sum reads the guards of its summands, and a larger store may enable others.
            case NOTHING -> !process.form().isSum();
            // Guards see the same store throughout a unit; see Reductions.areKnownFor.
            case TEST -> true;
            // What a store entails, a larger one does.
            case ABSENCE, GUARD -> !process.consumes();
            // A store fixes at most one value. In an inconsistent one the assignment can step, and has no effect.
            case VALUE -> definedness.isTotal(process.reads().get(0));
            case MATCH, PREEMPTION -> false;
        };
    }

    /**
     * Whether the store at the end of an interleaving meets the conditions.
     *
     * @param conflicted whether a step has made it, or a space in it, inconsistent
     */
    boolean holds(Store store, boolean conflicted) {
        work = 0;
        if (model.calculus().stepsTakeTime()) {
            // No step sees another of its unit, but a later match takes the term that was told first.
            return !matches
                    || atoms.countNotPlain() < 2
                    || atoms.equations().compete().isEmpty();
        } else if (looksAcrossSpaces && !atoms.equations().compete().isEmpty()) {
            return false;
        } else if (conflicted) {
            work = others.size();
            return !invariantMatches && assignments.isEmpty() && others.stream().allMatch(this::isPlainSum);
        }
        work = assignments.size();
        for (int i = 0; i < assignments.size(); i++) {
            if (!isSafeToRead(assignments.get(i).reads().get(0), store)) {
                return false;
            }
        }
        if (!matches || (!model.sorts().hasTerms() && atoms.tokensAreGround())) {
            // Every index takes a value.
            return true;
        }
        work += others.size() + atoms.countTold();
        List<Matcher> matchers =
                others.stream().flatMap(process -> process.matchers().stream()).toList();
        return matchers.isEmpty() || MatchStability.holds(matchers, atoms, store, flow, definedness);
    }

    /**
     * The cost of judging the latest interleaving, as a number of further ones. An endless recursion has as many
     * interleavings as steps, each longer than the last.
     */
    int costInInterleavings() {
        return work < SHORT_INTERLEAVING ? 0 : work / WORK_AN_INTERLEAVING;
    }

    /**
     * An inconsistency takes matches away, and hides the errors of what is read. But a sum that only tests its guards,
     * and meets no error in them, just gains branches.
     */
    private boolean isPlainSum(Rule process) {
        if (!process.form().isSum()) {
            return false;
        } else if (plainSums.size() > MOST) {
            plainSums.clear();
        }
        return plainSums.computeIfAbsent(keys.of(process.closure()), key -> {
            Rule fresh = Rule.of(process.closure());
            try {
                fresh.candidates(semantics.theory().storeOf(List.of()));
            } catch (Problem inSomeGuard) {
                return false;
            }
            return fresh.reads().isEmpty() && fresh.matchers().isEmpty();
        });
    }

    /** Whether the term of an assignment is an error in all the stores below this one, or in none. */
    private boolean isSafeToRead(Expr term, Store store) {
        if (atoms.fixAtStart(term) || !store.isConsistent()) {
            return true;
        } else if (!definedness.errorsPersist(term)
                || (model.sorts().hasTerms()
                        && !atoms.all().stream().allMatch(this::bindsOnlyTermsWhoseErrorsPersist))) {
            return false;
        }
        try {
            store.valueOf(term);
            return true;
        } catch (Problem problem) {
            return false;
        }
    }

    private boolean bindsOnlyTermsWhoseErrorsPersist(Constraint atom) {
        return !Trees.anyTerm(atom, term -> term instanceof Compound && !definedness.errorsPersist(term));
    }

    /**
     * Whether a step must be tried in every order, in a unit that failed the conditions. The others stay possible, and
     * only start processes or tell what can only add matches, so they may go first.
     */
    boolean takesPart(Rule process) {
        if (!process.form().tells()) {
            return process.isChoice() || !isAlwaysMonotone(process);
        }
        return !process.closure().constraint().conjuncts().stream()
                .allMatch(atom -> plain.include(atom)
                        && !model.calculus().isLinear(atom)
                        && !isAbstracted(((Named) Spaces.inner(atom)).name()));
    }

    private boolean isAbstracted(String token) {
        return abstractsAny || abstracted.contains(token);
    }

    /** See {@link ToldAtoms#order}. */
    Set<List<Constraint>> order(Store store) {
        return matches ? atoms.order(store, this::isAbstracted) : Set.of();
    }
}
