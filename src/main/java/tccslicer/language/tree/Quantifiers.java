package tccslicer.language.tree;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.print.Printer;
import tccslicer.limits.Limits;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Counts;
import tccslicer.text.Problem;

/** Expands the notations that range over a set, once that is known. */
final class Quantifiers {
    private Quantifiers() {}

    static Constraint expand(Constraint.Quantified over, Substitution by, Env env) {
        SetExpr set = by.apply(over.set(), env);
        List<Constraint> bodies = instances(over.index(), set, env, inner -> by.apply(over.body(), inner));
        if (bodies == null) {
            Env inner = env.hiding(List.of(over.index()));
            return new Constraint.Quantified(
                    over.quantifier(), inner.hidden(over.index()), set, by.apply(over.body(), inner));
        }
        return switch (over.quantifier()) {
            case FORALL -> Constraint.and(bodies);
            case EXISTS -> Constraint.or(bodies);
            case DISTINCT ->
                new Constraint.Distinct(
                        bodies.stream().map(body -> Trees.terms(body).get(0)).toList());
        };
    }

    static Expr expand(Expr.Total total, Substitution by, Env env) {
        SetExpr set = by.apply(total.set(), env);
        List<Expr> terms = instances(total.index(), set, env, inner -> by.apply(total.body(), inner));
        if (terms == null) {
            Env inner = env.hiding(List.of(total.index()));
            return new Expr.Total(inner.hidden(total.index()), set, by.apply(total.body(), inner));
        } else if (terms.size() < 2) {
            return terms.isEmpty() ? Num.ZERO : terms.get(0);
        }
        return Substitution.fold(
                new Expr.Arithmetic(terms, Collections.nCopies(terms.size() - 1, Expr.Operator.PLUS)), term -> term);
    }

    /** Throws a problem if the set is not known. */
    static Temporal expand(Temporal.Quantified over, Substitution by, Env env) {
        SetExpr set = by.apply(over.set(), env);
        List<Temporal> bodies = instances(over.index(), set, env, inner -> shortened(by.apply(over.body(), inner)));
        if (bodies == null) {
            throw unexpanded(set);
        } else if (bodies.isEmpty()) {
            // An inconsistent store entails false too.
            Temporal truth = new Temporal.Entails(Constraint.Truth.TRUE);
            return over.connective() == Temporal.Connective.AND ? truth : Temporal.not(truth);
        }
        return bodies.size() == 1 ? bodies.get(0) : new Temporal.Compound(over.connective(), bodies);
    }

    /** An instance such as {@code 0 > 0 -> T[-1] > 0} holds, and must not be evaluated. */
    private static Temporal shortened(Temporal instance) {
        boolean vacuous = instance.is(Temporal.Connective.IMPLIES)
                && instance.operands().get(0) instanceof Temporal.Entails premise
                && KnownTruth.decide(premise.constraint()).equals(Constraint.Truth.FALSE);
        return vacuous ? new Temporal.Entails(Constraint.Truth.TRUE) : instance;
    }

    /** Why a set has kept its notation from being expanded. */
    static Problem unexpanded(SetExpr set) {
        return Problem.limit(
                "the set " + Printer.print(set) + " has " + KnownSet.of(set).size() + " elements, past the limit of "
                        + Counts.of(Limits.QUANTIFIED) + " for a quantifier, sum or count");
    }

    /** The body for each element of the set; null if the set is not known, or too large. */
    private static <T> @Nullable List<T> instances(String index, SetExpr set, Env env, Function<Env, T> body) {
        KnownSet known = KnownSet.isKnown(set) ? KnownSet.of(set) : null;
        if (known == null || known.size().clamped() > Limits.QUANTIFIED) {
            return null;
        }
        // Nested sets multiply.
        MemoryGuard.check();
        return IntStream.range(0, known.size().clamped())
                .mapToObj(i -> body.apply(env.with(index, known.get(i))))
                .toList();
    }
}
