package tccslicer.verify.search;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import tccslicer.constraint.match.Match;
import tccslicer.constraint.store.Store;
import tccslicer.engine.rules.Rule;
import tccslicer.language.Model;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;

/**
 * Notices a unit in which the steps without a choice may not commute. An index takes a variable or its value, by whether
 * a tell came first, and an inconsistent store takes matches away. Within the unit that makes no difference; it does if
 * the body starts something for a later one. For one thread.
 */
final class MatchRaces {
    private final Set<Proc> lasting = Collections.newSetFromMap(new IdentityHashMap<>());
    private boolean matched;
    private boolean variableIsWritten;
    private boolean variableIsConstrained;

    MatchRaces(Model model) {
        model.forEachProcess(process -> {
            // In tccp no step changes what another of its unit sees.
            if (!model.calculus().isTccp()
                    && process instanceof Proc.Matching matching
                    && model.anyReached(matching.body(), MatchRaces::dependsOnValues)) {
                lasting.add(process);
            }
        });
    }

    /** It outlives the unit, or has a set or an agent that a variable in the place of its value would make an error. */
    private static boolean dependsOnValues(Proc process) {
        return switch (process.form()) {
            case NEXT, UNLESS, WHENEVER, BANG, STAR -> true;
            case INDEXED_PAR, INDEXED_SUM, SPACE ->
                !Trees.terms(process).stream().allMatch(Expr::isValue);
            case SKIP, HOLE, TELL, CALL, ASSIGN, PAR, SUM, IF, ASK, LOCAL, MATCH, ABSTRACTION, WATCHING, EXTRUDE, NOW ->
                false;
        };
    }

    void startUnit() {
        matched = false;
        variableIsWritten = false;
        variableIsConstrained = false;
    }

    void matched(Match match) {
        matched |= lasting.contains(match.process());
    }

    /** An input is there before any step, so only its form matters. */
    void added(Constraint located, boolean told) {
        if (!lasting.isEmpty()) {
            Constraint atom = Spaces.inner(located);
            boolean token = atom instanceof Constraint.Token;
            variableIsWritten |= token
                    ? !((Constraint.Token) atom).isGround()
                    : Trees.anyTerm(atom, term -> term instanceof Compound && !term.isValue());
            variableIsConstrained |= told && !token;
        }
    }

    /** At a resting point. */
    boolean mayHaveHappened(Store store) {
        return !lasting.isEmpty()
                && (!store.conflicts().isEmpty() || (matched && variableIsWritten && variableIsConstrained));
    }

    /** Whether the order of a process's step among the others can matter in such a unit. */
    boolean takesPart(Rule process) {
        if (!(process.node() instanceof Proc.Tell)) {
            return process.isChoice() || lasting.contains(process.node());
        }
        // An abstraction takes its matches in the order of their tokens.
        return lasting.stream().anyMatch(Proc.Abstraction.class::isInstance)
                || !process.closure().constraint().conjuncts().stream().allMatch(Constraint.Token.class::isInstance);
    }
}
