package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tccslicer.constraint.store.Observations;
import tccslicer.constraint.store.Theory;
import tccslicer.language.Model;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Temporal.Connective;
import tccslicer.language.tree.Trees;
import tccslicer.text.Problem;

/**
 * Finds the claims that follow from the assumptions whatever the model does. It compares the formulas part by part, so
 * it may miss one, but what it finds does follow.
 */
final class RepeatedAssumptions {
    /** The most pairs of subformulas to compare for one claim. */
    private static final int MOST_PAIRS = 20_000;

    /** A part of a formula, or its negation. Every operator is monotone, so a negation can be pushed to the leaves. */
    private record Signed(Temporal formula, boolean positive) {
        static Signed of(Temporal formula, boolean positive) {
            return formula.is(Connective.NOT)
                    ? of(formula.operands().get(0), !positive)
                    : new Signed(formula, positive);
        }

        List<Signed> operands() {
            return IntStream.range(0, formula.operands().size())
                    .mapToObj(
                            i -> of(formula.operands().get(i), positive != (i == 0 && formula.is(Connective.IMPLIES))))
                    .toList();
        }

        /** Whether this has a connective at its top, once the negation is pushed inside. */
        boolean is(Connective connective, Connective dual) {
            Connective written = positive ? connective : dual;
            return formula.is(written) || (written == Connective.OR && formula.is(Connective.IMPLIES));
        }

        boolean isConjunction() {
            return is(Connective.AND, Connective.OR);
        }

        boolean isDisjunction() {
            return is(Connective.OR, Connective.AND);
        }

        /** Whether this implies its operand in the same unit, as {@code always} and {@code historically} do. */
        boolean isAboutEveryUnit() {
            return is(Connective.ALWAYS, Connective.EVENTUALLY) || is(Connective.HISTORICALLY, Connective.ONCE);
        }

        /** Whether its operand implies this in the same unit, as for {@code eventually} and {@code once}. */
        boolean isAboutSomeUnit() {
            return is(Connective.EVENTUALLY, Connective.ALWAYS) || is(Connective.ONCE, Connective.HISTORICALLY);
        }

        /** What two formulas must share, besides their operands, to say the same. */
        List<Object> operator() {
            Object kind = formula instanceof Temporal.Compound compound
                    ? compound.connective()
                    : formula instanceof Temporal.Within within ? within.every() : formula.form();
            return List.of(positive, formula.distances(), kind);
        }
    }

    private final Theory theory;
    private int pairs;

    private RepeatedAssumptions(Theory theory) {
        this.theory = theory;
    }

    static List<Note.Vacuity> in(Model model, Theory theory) {
        List<Item.Assertion> all = model.assertions(Item.Assertion.Kind.ASSUME);
        List<Note.Vacuity> notes = new ArrayList<>();
        for (Item.Assertion claim : all.isEmpty() ? List.<Item.Assertion>of() : model.claims()) {
            Predicate<List<Item.Assertion>> suffice = some -> new RepeatedAssumptions(theory).follows(claim, some);
            if (suffice.test(all)) {
                List<Item.Assertion> needed = new ArrayList<>(all);
                for (Item.Assertion each : all) {
                    List<Item.Assertion> others = new ArrayList<>(needed);
                    others.removeIf(each::equals);
                    if (needed.size() > 1 && suffice.test(others)) {
                        needed.remove(each);
                    }
                }
                BitSet lines = new BitSet();
                needed.forEach(each -> lines.set(model.source().line(each.span())));
                notes.add(new Note.RepeatsAssumptions(claim, model.source().line(claim.span()), needed.size(), lines));
            }
        }
        return notes;
    }

    private boolean follows(Item.Assertion claim, List<Item.Assertion> assumptions) {
        List<Signed> given = new ArrayList<>();
        assumptions.forEach(assumption -> addGiven(Signed.of(assumption.formula(), true), given));
        return holdsInEveryUnit(Signed.of(claim.formula(), true), given);
    }

    /** An assumption holds in every unit, and so do these parts of it. */
    private static void addGiven(Signed formula, List<Signed> given) {
        if (formula.isConjunction() || formula.isAboutEveryUnit()) {
            formula.operands().forEach(part -> addGiven(part, given));
        } else {
            given.add(formula);
        }
    }

    private boolean holdsInEveryUnit(Signed claim, List<Signed> given) {
        Predicate<Signed> holds = part -> holdsInEveryUnit(part, given);
        boolean byAllOperands = claim.isConjunction()
                || claim.isAboutEveryUnit()
                || claim.isAboutSomeUnit()
                || claim.formula().is(Connective.INITIALLY)
                || claim.formula() instanceof Temporal.Within;
        return (byAllOperands && claim.operands().stream().allMatch(holds))
                || (claim.isDisjunction() && claim.operands().stream().anyMatch(holds))
                || given.stream().anyMatch(each -> implies(each, claim));
    }

    /** Whether one formula implies the other in the same unit. */
    private boolean implies(Signed one, Signed other) {
        if (++pairs > MOST_PAIRS) {
            return false;
        } else if (one.equals(other)) {
            return true;
        } else if (other.isConjunction()) {
            return other.operands().stream().allMatch(part -> implies(one, part));
        } else if (one.isDisjunction()) {
            return one.operands().stream().allMatch(part -> implies(part, other));
        } else if (one.operands().isEmpty() && other.operands().isEmpty()) {
            return one.positive() == other.positive() && (one.positive() ? entails(one, other) : entails(other, one));
        }
        List<Signed> parts = one.operands();
        List<Signed> otherParts = other.operands();
        boolean alike = !one.isConjunction()
                && (one.operator().equals(other.operator())
                        || (one.is(Connective.EVENTUALLY, Connective.ALWAYS)
                                && other.is(Connective.EVENTUALLY, Connective.ALWAYS))
                        || (one.is(Connective.ALWAYS, Connective.EVENTUALLY)
                                && other.is(Connective.ALWAYS, Connective.EVENTUALLY)));
        return (alike && IntStream.range(0, parts.size()).allMatch(i -> implies(parts.get(i), otherParts.get(i))))
                || ((one.isConjunction() || one.isAboutEveryUnit())
                        && parts.stream().anyMatch(part -> implies(part, other)))
                || ((other.isDisjunction() || other.isAboutSomeUnit())
                        && otherParts.stream().anyMatch(part -> implies(one, part)));
    }

    /** Whether a store that entails one leaf entails the other. */
    private boolean entails(Signed one, Signed other) {
        if (!(one.formula() instanceof Temporal.Entails stronger
                && other.formula() instanceof Temporal.Entails weaker)) {
            return false;
        } else if (stronger.constraint().equals(weaker.constraint())) {
            return true;
        }
        try {
            return !Collections.disjoint(Trees.names(stronger.constraint()), Trees.names(weaker.constraint()))
                    && !Observations.areIn(stronger.constraint())
                    && !Observations.areIn(weaker.constraint())
                    && !VisibleSteps.isMatched(
                            Constraint.and(List.of(stronger.constraint(), weaker.constraint())), theory.calculus())
                    && theory.storeOf(stronger.constraint().conjuncts()).entails(weaker.constraint());
        } catch (Problem undecided) {
            return false;
        }
    }
}
