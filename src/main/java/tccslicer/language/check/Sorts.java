package tccslicer.language.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tccslicer.language.parse.DeclaredName;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Trees;
import tccslicer.text.Span;

/**
 * Which variables are integers, and which may hold a symbol or a constructed term too. A variable's sort never changes
 * in a run, so what a store entails only grows. Each set holds those that may be a symbol: the names with such a range,
 * the globals, the names of fresh variables, and the locals and parameters.
 *
 * @param hasTerms whether the model has a list or a constructor; one that has none pays nothing for unification
 */
public record Sorts(
        boolean hasSymbols,
        boolean hasTerms,
        Set<String> ranged,
        Set<String> globals,
        Set<String> freshNames,
        Set<Binder> binders) {
    /** A bound name, with the place of the process or item that binds it. */
    record Binder(Span span, String name) {
        // By hand, because each local that starts is looked up, and the generated ones are slow.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Binder that
                    && span.start() == that.span.start()
                    && span.end() == that.span.end()
                    && name.equals(that.name);
        }

        @Override
        public int hashCode() {
            return span.start() * 31 + name.hashCode();
        }
    }

    public boolean isInteger(Expr.Var variable) {
        return variable.integer() || !nameMayHoldSymbol(variable);
    }

    /** Whether any variable of this name may hold a symbol. A criterion knows no more of {@code x#1} than its name. */
    public boolean nameMayHoldSymbol(Expr.Var variable) {
        Set<String> reached = variable.serial() == Named.GLOBAL ? globals : freshNames;
        return variable.serial() == Named.BOUND
                || (hasSymbols && (ranged.contains(variable.name()) || reached.contains(variable.name())));
    }

    public boolean isInteger(Proc local, String name) {
        return !hasSymbols || !(ranged.contains(name) || binders.contains(new Binder(local.span(), name)));
    }

    /** For a local or a parameter. Its process or definition is the one that ends where its scope does. */
    public boolean isInteger(DeclaredName declared) {
        int end = requireNonNull(declared.scope()).end();
        return binders.stream()
                .filter(each -> each.name().equals(declared.name()))
                .noneMatch(each ->
                        each.span().contains(declared.span()) && each.span().end() == end);
    }

    /** An existential is an integer if it is computed with, and never equated to a symbol or put in a term. */
    public boolean isInteger(Constraint.Exists exists, String name) {
        Predicate<Expr> isIt = term -> term instanceof Expr.Var v
                && v.serial() == Named.BOUND
                && v.name().equals(name);
        List<Constraint> leaves = new ArrayList<>();
        addLeaves(exists.body(), name, leaves);
        return !ranged.contains(Named.written(name))
                && (!hasSymbols || leaves.stream().anyMatch(leaf -> computesWith(leaf, isIt)))
                && leaves.stream()
                        .noneMatch(leaf -> equatesWithSymbol(leaf, isIt)
                                || Trees.anyOperand(leaf, Compound.class::isInstance, isIt));
    }

    private static void addLeaves(Constraint constraint, String name, List<Constraint> leaves) {
        if (Trees.operands(constraint).isEmpty()) {
            leaves.add(constraint);
        } else if (!(constraint instanceof Constraint.Exists inner
                && inner.names().contains(name))) {
            Trees.operands(constraint).forEach(operand -> addLeaves(operand, name, leaves));
        }
    }

    private static boolean computesWith(Constraint leaf, Predicate<Expr> isIt) {
        return (isOrder(leaf) && Trees.terms(leaf).stream().anyMatch(isIt))
                || Trees.anyOperand(leaf, Trees::computes, isIt);
    }

    private boolean equatesWithSymbol(Constraint leaf, Predicate<Expr> isIt) {
        return !(leaf instanceof Constraint.Token)
                && !isOrder(leaf)
                && Trees.terms(leaf).stream().anyMatch(isIt)
                && Trees.terms(leaf).stream().anyMatch(other -> !isIt.test(other) && mayBeSymbol(other));
    }

    public boolean mayBeSymbol(Expr term) {
        return switch (term.form()) {
            case NUM, NEGATION, ARITHMETIC, APPLIED, TOTAL, FORMULA -> false;
            case OBSERVATION -> ((Expr.Observation) term).kind() == Expr.Observation.Kind.LAST;
            case SYMBOL, COMPOUND, PART -> true;
            case VAR -> hasSymbols && !isInteger((Expr.Var) term);
            case ELEMENT -> ((Expr.Element) term).entries().anyMatch(this::mayBeSymbol);
            case CONDITIONAL -> Trees.operands(term).stream().anyMatch(this::mayBeSymbol);
        };
    }

    /** Whether it only orders numbers, so that no symbol passes between its terms. */
    static boolean isOrder(Constraint leaf) {
        return (leaf instanceof Constraint.Comparison comparison
                        && comparison.relation().isOrder())
                || (leaf instanceof Constraint.Member member && member.set() instanceof SetExpr.Range);
    }
}
