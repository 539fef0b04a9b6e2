package tccslicer.language.tree;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Constraint.Truth;

/** Walks over terms, constraints and processes. */
public final class Trees {
    private Trees() {}

    static boolean same(List<Expr> left, List<Expr> right) {
        if (left.size() != right.size()) {
            return false;
        }
        for (int i = 0; i < left.size(); i++) {
            if (!left.get(i).equals(right.get(i))) {
                return false;
            }
        }
        return true;
    }

    public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return List.copyOf(both);
    }

    static int hash(Named named) {
        int hash = named.name().hashCode() * 31 + named.serial();
        List<Expr> arguments = named.arguments();
        for (int i = 0; i < arguments.size(); i++) {
            hash = hash * 92_821 + arguments.get(i).hashCode();
        }
        return hash;
    }

    /** The terms directly inside a term. A value counts as having none. */
    public static List<Expr> operands(Expr expr) {
        return switch (expr.form()) {
            case NUM, SYMBOL, FORMULA -> List.of();
            case VAR -> ((Expr.Var) expr).arguments();
            case NEGATION -> List.of(((Expr.Negation) expr).operand());
            case ARITHMETIC -> ((Expr.Arithmetic) expr).operands();
            case COMPOUND -> ((Compound) expr).openParts();
            case OBSERVATION -> List.of(((Expr.Observation) expr).subject());
            case PART -> List.of(((Expr.Part) expr).whole());
            case ELEMENT -> concat(List.of(((Expr.Element) expr).table()), ((Expr.Element) expr).indices());
            case APPLIED -> ((Expr.Applied) expr).arguments();
            case CONDITIONAL -> List.of(((Expr.Conditional) expr).then(), ((Expr.Conditional) expr).otherwise());
            case TOTAL -> concat(((Expr.Total) expr).set().parts(), List.of(((Expr.Total) expr).body()));
        };
    }

    public static List<Constraint> operands(Constraint constraint) {
        return switch (constraint.form()) {
            case TRUTH, HOLE, TOKEN, COMPARISON, MEMBER, DISTINCT -> List.of();
            case QUANTIFIED -> List.of(((Constraint.Quantified) constraint).body());
            case LOCATED -> List.of(((Constraint.Located) constraint).body());
            case NOT -> List.of(((Constraint.Not) constraint).operand());
            case AND -> ((Constraint.And) constraint).operands();
            case OR -> ((Constraint.Or) constraint).operands();
            case IMPLIES ->
                List.of(((Constraint.Implies) constraint).premise(), ((Constraint.Implies) constraint).conclusion());
            case EXISTS -> List.of(((Constraint.Exists) constraint).body());
        };
    }

    /** The terms directly inside a constraint. */
    public static List<Expr> terms(Constraint constraint) {
        return switch (constraint.form()) {
            case TRUTH, HOLE, NOT, AND, OR, IMPLIES, EXISTS -> List.of();
            case TOKEN -> ((Constraint.Token) constraint).arguments();
            case LOCATED -> List.of(((Constraint.Located) constraint).agent());
            case DISTINCT -> ((Constraint.Distinct) constraint).elements();
            case QUANTIFIED -> ((Constraint.Quantified) constraint).set().parts();
            case COMPARISON ->
                List.of(((Constraint.Comparison) constraint).left(), ((Constraint.Comparison) constraint).right());
            case MEMBER -> {
                Constraint.Member member = (Constraint.Member) constraint;
                yield concat(List.of(member.element()), member.set().parts());
            }
        };
    }

    /** The constraint directly inside a term; null if it has none. */
    public static @Nullable Constraint constraint(Expr expr) {
        return expr instanceof Expr.Conditional conditional
                ? conditional.condition()
                : expr instanceof Expr.Formula formula ? formula.constraint() : null;
    }

    /** An argument as the constraint that it means where its parameter stands as one; null if it can only be a term. */
    public static @Nullable Constraint asConstraint(Expr argument) {
        if (argument instanceof Expr.Formula formula) {
            return formula.constraint();
        } else if (argument instanceof Compound term && !term.isList()) {
            return new Constraint.Token(term.name(), Named.GLOBAL, term.arguments());
        } else if (argument instanceof Expr.Var name && name.arguments().isEmpty()) {
            return name.serial() != Named.GLOBAL
                            || !(name.name().equals("true") || name.name().equals("false"))
                    ? new Constraint.Token(name.name(), name.serial(), List.of())
                    : name.name().equals("true") ? Truth.TRUE : Truth.FALSE;
        }
        return argument instanceof Expr.Symbol symbol
                ? new Constraint.Token(symbol.name(), Named.GLOBAL, List.of())
                : null;
    }

    /** Whether the operands of a term must be numbers. */
    public static boolean computes(Expr expr) {
        return switch (expr.form()) {
            case NEGATION, ARITHMETIC, APPLIED, TOTAL -> true;
            case NUM, SYMBOL, VAR, CONDITIONAL, COMPOUND, ELEMENT, FORMULA, OBSERVATION, PART -> false;
        };
    }

    /** Whether a term, or one inside it, passes a test. */
    public static boolean anyTerm(Expr expr, Predicate<Expr> test) {
        if (test.test(expr)) {
            return true;
        } else if (expr.isValue()
                || (expr instanceof Expr.Var variable && variable.arguments().isEmpty())) {
            return false;
        }
        Constraint inside = constraint(expr);
        return (inside != null && anyTerm(inside, test)) || anyTerm(operands(expr), test);
    }

    public static boolean anyTerm(Constraint constraint, Predicate<Expr> test) {
        for (Constraint operand : operands(constraint)) {
            if (anyTerm(operand, test)) {
                return true;
            }
        }
        return anyTerm(terms(constraint), test);
    }

    /** Whether a term in it that passes one test has an operand that passes another. */
    public static boolean anyOperand(Constraint constraint, Predicate<Expr> whole, Predicate<Expr> operand) {
        return anyTerm(
                constraint, term -> whole.test(term) && operands(term).stream().anyMatch(operand));
    }

    private static boolean anyTerm(List<Expr> terms, Predicate<Expr> test) {
        for (int i = 0; i < terms.size(); i++) {
            if (anyTerm(terms.get(i), test)) {
                return true;
            }
        }
        return false;
    }

    /** Whether an atom speaks of variables alone, so that no token can follow from it. */
    public static boolean isOfVariables(Constraint atom) {
        return !(atom instanceof Constraint.Token)
                && !terms(atom).isEmpty()
                && !anyTerm(atom, term -> term instanceof Expr.Conditional);
    }

    /** The constraint of a leaf of an assertion; true for any other part. */
    public static Constraint constraint(Temporal formula) {
        return switch (formula.form()) {
            case ENTAILS -> ((Temporal.Entails) formula).constraint();
            case CONSISTENT -> ((Temporal.Consistent) formula).constraint();
            case RESTING, PREVIOUS, WITHIN, COMPOUND, QUANTIFIED -> Truth.TRUE;
        };
    }

    public static void forEachName(Temporal formula, Consumer<Named> action) {
        forEachName(constraint(formula), action);
        formula.operands().forEach(operand -> forEachName(operand, action));
    }

    public static void forEachName(Expr expr, Consumer<Named> action) {
        if (expr instanceof Expr.Var variable) {
            action.accept(variable);
        }
        Constraint inside = constraint(expr);
        if (inside != null) {
            forEachName(inside, action);
        }
        forEachName(operands(expr), action);
    }

    private static void forEachName(List<Expr> terms, Consumer<Named> action) {
        for (int i = 0; i < terms.size(); i++) {
            forEachName(terms.get(i), action);
        }
    }

    public static void forEachName(Constraint constraint, Consumer<Named> action) {
        if (constraint instanceof Constraint.Token token) {
            action.accept(token);
        }
        forEachName(terms(constraint), action);
        for (Constraint operand : operands(constraint)) {
            forEachName(operand, action);
        }
    }

    public static void forEachName(Proc process, Consumer<Named> action) {
        forEachProcess(process, part -> {
            forEachName(part.constraint(), action);
            forEachName(part.terms(), action);
        });
    }

    public static void forEachProcess(Proc process, Consumer<Proc> action) {
        action.accept(process);
        for (Proc child : process.children()) {
            forEachProcess(child, action);
        }
    }

    /** The variables and tokens of a constraint, in the order written. */
    public static Set<Named> names(Constraint constraint) {
        Set<Named> names = new LinkedHashSet<>();
        forEachName(constraint, names::add);
        return names;
    }

    /** Whether a variable or a token of a constraint passes a test. */
    public static boolean anyName(Constraint constraint, Predicate<Named> test) {
        return names(constraint).stream().anyMatch(test);
    }

    public static Set<Named> names(Expr expr) {
        Set<Named> names = new LinkedHashSet<>();
        forEachName(expr, names::add);
        return names;
    }

    /**
     * The paper's {@code atoms}: opens the outer existentials with the given variables, and splits at {@code and}.
     * Pieces that are {@code true} are kept, so that positions match the source.
     */
    public static List<Constraint> atoms(Constraint told, BiFunction<Constraint.Exists, String, Expr> fresh) {
        if (told instanceof Constraint.Exists exists) {
            Env opened = Env.EMPTY;
            for (String name : exists.names()) {
                opened = opened.with(name, fresh.apply(exists, name));
            }
            return atoms(Substitution.BINDINGS.apply(exists.body(), opened), fresh);
        } else if (!(told instanceof Constraint.And)) {
            return List.of(told);
        }
        List<Constraint> pieces = new ArrayList<>();
        for (Constraint operand : operands(told)) {
            pieces.addAll(atoms(operand, fresh));
        }
        return pieces;
    }
}
