package tccslicer.constraint.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Relation;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Trees;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Problem;

/** Puts what is known into a constraint, and pushes its negations down to the leaves. */
public final class Simplifier {
    interface Knowledge {
        /** The value of a variable, or the term that unification has bound it to; null if it has neither. */
        @Nullable
        Expr value(Expr.Var variable);

        /** True or false if a ground token is known to be so, else the token. */
        Constraint truth(Constraint.Token token);
    }

    private final Theory theory;
    private final Knowledge known;
    final Bindings bindings;
    private final boolean hasTerms;
    private final UnaryOperator<Expr> term = this::term;

    Simplifier(Theory theory, Knowledge known) {
        this.theory = theory;
        this.known = known;
        bindings = new Bindings(known::value, term);
        hasTerms = theory.sorts().hasTerms();
    }

    /** Simplifies a constraint, or its negation if {@code positive} is false. */
    public Constraint simplify(Constraint constraint, boolean positive) {
        return switch (constraint.form()) {
            case TRUTH, HOLE -> signed(constraint, positive);
            case TOKEN -> signed(token((Constraint.Token) constraint), positive);
            case COMPARISON -> comparison((Constraint.Comparison) constraint, positive);
            case MEMBER -> member((Constraint.Member) constraint, positive);
            case DISTINCT -> distinct(terms(Trees.terms(constraint)), positive);
            case LOCATED -> throw new IllegalArgumentException("a logical store has no spaces");
            case QUANTIFIED -> RunTimeChecks.check(constraint);
            case NOT -> simplify(((Constraint.Not) constraint).operand(), !positive);
            case AND -> junction(Trees.operands(constraint), positive, positive);
            case OR -> junction(Trees.operands(constraint), !positive, positive);
            case IMPLIES -> {
                Constraint.Implies implies = (Constraint.Implies) constraint;
                yield junction(
                        List.of(new Constraint.Not(implies.premise()), implies.conclusion()), !positive, positive);
            }
            case EXISTS -> exists((Constraint.Exists) constraint, positive);
        };
    }

    private Constraint exists(Constraint.Exists exists, boolean positive) {
        // Eliminating the existential first avoids resolving the rest of a long list that a _ stands for.
        Constraint fewer = eliminate(exists);
        if (fewer == null) {
            Constraint body = simplify(exists.body(), true);
            Constraint simple = body instanceof Truth ? body : new Constraint.Exists(exists.names(), body);
            fewer = simple instanceof Constraint.Exists rest ? eliminate(rest) : null;
            if (fewer == null) {
                return signed(simple, positive);
            }
        }
        return simplify(fewer, positive);
    }

    private @Nullable Constraint eliminate(Constraint.Exists exists) {
        return hasTerms ? new ExistentialElimination(theory, bindings, this::isNumber).once(exists) : null;
    }

    private Constraint token(Constraint.Token token) {
        Constraint.Token filled =
                token.isGround() ? token : new Constraint.Token(token.name(), token.serial(), terms(token.arguments()));
        return filled.isGround() && filled.serial() != Named.BOUND ? known.truth(filled) : filled;
    }

    private static Constraint signed(Constraint constraint, boolean positive) {
        if (positive) {
            return constraint;
        }
        return constraint instanceof Truth ? truth(constraint.equals(Truth.FALSE)) : new Constraint.Not(constraint);
    }

    private static Constraint truth(boolean holds) {
        return holds ? Truth.TRUE : Truth.FALSE;
    }

    private Constraint junction(List<Constraint> operands, boolean all, boolean positive) {
        return junction(operands, all, operand -> simplify(operand, positive));
    }

    private static Constraint junction(
            List<Constraint> operands, boolean all, UnaryOperator<Constraint> simplification) {
        List<Constraint> open = new ArrayList<>();
        for (Constraint operand : operands) {
            Constraint simple = simplification.apply(operand);
            if (simple.equals(truth(!all))) {
                return simple;
            } else if (all ? simple instanceof Constraint.And : simple instanceof Constraint.Or) {
                open.addAll(Trees.operands(simple));
            } else if (!(simple instanceof Truth)) {
                open.add(simple);
            }
        }
        return all ? Constraint.and(open) : Constraint.or(open);
    }

    /** An equation of terms is the equations of their parts. */
    private Constraint comparison(Constraint.Comparison comparison, boolean positive) {
        if (!hasTerms || comparison.relation().isOrder()) {
            return ofParts(comparison, positive);
        }
        boolean equal = comparison.isEquation() == positive;
        List<Constraint> parts = new ArrayList<>(1);
        boolean unifiable = bindings.decompose(
                comparison.left(),
                comparison.right(),
                (left, right) -> mayBeEqual(left, right)
                        && mayBeEqual(right, left)
                        && parts.add(
                                right instanceof Expr.Var && !(left instanceof Expr.Var)
                                        ? Constraint.equation(right, left)
                                        : Constraint.equation(left, right)));
        return unifiable ? junction(parts, equal, part -> ofParts((Constraint.Comparison) part, equal)) : truth(!equal);
    }

    private boolean mayBeEqual(Expr one, Expr other) {
        return !(one instanceof Compound) || !(other.isValue() || Trees.computes(other) || isNumber(other));
    }

    private Constraint ofParts(Constraint.Comparison comparison, boolean positive) {
        Relation relation = comparison.relation();
        Expr left = term(comparison.left());
        Expr right = term(comparison.right());
        if (left instanceof Num a && right instanceof Num b) {
            return truth(relation.holds(a.compareTo(b)) == positive);
        } else if ((left.isValue() && right.isValue())
                || (relation.isOrder() && (left instanceof Compound || right instanceof Compound))) {
            return truth((!relation.isOrder() && relation.holds(left.equals(right) ? 0 : 1)) == positive);
        } else if (!relation.isOrder()
                && left instanceof Expr.Var
                && right instanceof Compound whole
                && whole.hasPart(left)) {
            return truth(relation.holds(1) == positive);
        } else if (!positive && relation.isOrder() && !(isNumber(left) && isNumber(right))) {
            // A symbol is neither below a number nor at or above it.
            return new Constraint.Not(new Constraint.Comparison(relation, left, right));
        }
        return new Constraint.Comparison(positive ? relation : relation.negated(), left, right);
    }

    private boolean isNumber(Expr expr) {
        if (expr instanceof Expr.Var variable) {
            return theory.isNumber(variable);
        } else if (expr instanceof Expr.Element element) {
            return element.entries().allMatch(Num.class::isInstance);
        }
        return !(expr instanceof Expr.Symbol || expr instanceof Compound || expr instanceof Expr.Part)
                && Trees.operands(expr).stream().allMatch(this::isNumber);
    }

    private Constraint distinct(List<Expr> elements, boolean positive) {
        List<Expr> values = elements.stream().filter(Expr::isValue).toList();
        if (Set.copyOf(values).size() < values.size()) {
            return truth(!positive);
        }
        List<Expr> open =
                elements.stream().filter(element -> !element.isValue()).toList();
        List<Constraint> pairs = new ArrayList<>();
        for (int i = 0; i < open.size(); i++) {
            MemoryGuard.check();
            for (Expr other : open.subList(i + 1, open.size())) {
                pairs.add(new Constraint.Comparison(Relation.NE, open.get(i), other));
            }
            pairs.add(new Constraint.Not(new Constraint.Member(open.get(i), new SetExpr.Listed(values))));
        }
        return junction(pairs, positive, positive);
    }

    private Constraint member(Constraint.Member member, boolean positive) {
        Expr element = term(member.element());
        List<Expr> parts = terms(member.set().parts());
        if (member.set() instanceof SetExpr.Range) {
            Constraint low = new Constraint.Comparison(Relation.GE, element, parts.get(0));
            Constraint high = new Constraint.Comparison(Relation.LE, element, parts.get(1));
            return junction(List.of(low, high), positive, positive);
        } else if (element instanceof Expr.Var
                && !parts.isEmpty()
                && parts.stream().allMatch(Expr::isValue)) {
            return signed(new Constraint.Member(element, new SetExpr.Listed(parts)), positive);
        }
        Function<Expr, Constraint> equation = part -> Constraint.equation(element, part);
        return junction(parts.stream().map(equation).toList(), !positive, positive);
    }

    private List<Expr> terms(List<Expr> terms) {
        return terms.stream().map(term).toList();
    }

    Expr term(Expr expr) {
        return switch (expr.form()) {
            case NUM, SYMBOL -> expr;
            case VAR -> {
                Expr.Var variable = (Expr.Var) expr;
                Expr value = variable.serial() == Named.BOUND ? null : known.value(variable);
                yield value == null ? variable : value.isValue() ? value : bindings.resolve(value, leaf -> leaf);
            }
            case COMPOUND -> expr.isValue() ? expr : bindings.resolve(expr, leaf -> leaf);
            case NEGATION -> Substitution.negate(term(((Expr.Negation) expr).operand()));
            case ARITHMETIC -> fold((Expr.Arithmetic) expr);
            case OBSERVATION -> throw Problem.error(Printer.brief(expr) + " can be looked at, but not told");
            case TOTAL, FORMULA -> RunTimeChecks.check(expr);
            case ELEMENT -> {
                Expr.Element element = (Expr.Element) expr;
                yield Expr.Element.of(element.name(), element.table(), terms(element.indices()));
            }
            case PART -> Expr.Part.of(term(((Expr.Part) expr).whole()), ((Expr.Part) expr).position());
            case APPLIED -> apply((Expr.Applied) expr);
            case CONDITIONAL -> conditional((Expr.Conditional) expr);
        };
    }

    private Expr apply(Expr.Applied applied) {
        Expr result = applied.function().apply(terms(applied.arguments()));
        return result instanceof Expr.Applied rest && rest.arguments().stream().allMatch(Num.class::isInstance)
                ? RunTimeChecks.check(rest)
                : result;
    }

    private Expr conditional(Expr.Conditional choice) {
        Constraint condition = simplify(choice.condition(), true);
        if (condition instanceof Truth truth) {
            return term(truth == Truth.TRUE ? choice.then() : choice.otherwise());
        }
        return new Expr.Conditional(condition, term(choice.then()), term(choice.otherwise()));
    }

    private Expr fold(Expr.Arithmetic chain) {
        Expr folded = Substitution.fold(chain, term);
        if (folded instanceof Expr.Arithmetic rest
                && rest.operands().get(0) instanceof Num
                && rest.operands().get(1) instanceof Num
                && !rest.operators().get(0).divides()) {
            throw RunTimeChecks.tooManyDigits();
        }
        return folded;
    }
}
