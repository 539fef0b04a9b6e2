package tccslicer.constraint.store;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.LinearTerm;
import tccslicer.constraint.Values;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.FreeNames;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.Trees;

/** Finds what a consistent store fixes of a term: by what propagation has bound, and then by the solver. */
record TermReader(Store store, Theory theory, Facts facts) {
    /** See {@link Store#valueOf}. */
    @Nullable
    Expr valueOf(Expr term) {
        Expr value = resolve(term, leaf -> requireNonNullElse(value(RunTimeChecks.check(leaf)), leaf));
        return value.isValue() ? value : null;
    }

    /** See {@link Store#resolve}. */
    Expr resolve(Expr term) {
        return resolve(term, this::resolveLeaf);
    }

    private Expr resolve(Expr term, UnaryOperator<Expr> leaf) {
        Expr head = facts.simplifier().bindings.head(term);
        return head.isValue()
                ? head
                : head instanceof Compound ? facts.simplifier().bindings.resolve(head, leaf) : leaf.apply(head);
    }

    private Expr resolveLeaf(Expr leaf) {
        Expr value = value(RunTimeChecks.check(leaf));
        Compound constructed = value == null ? constructor(leaf) : null;
        if (constructed != null && !Trees.anyTerm(constructed, Expr.Part.class::isInstance)) {
            return resolve(constructed);
        }
        return requireNonNullElse(value, leaf);
    }

    /** See {@link Store#head}. A divisor that the store makes zero is no error here, as it is none in a guard. */
    @Nullable
    Expr head(Expr term) {
        Expr head = facts.simplifier().bindings.head(term);
        if (Compound.isRigid(head)) {
            return head;
        }
        RunTimeChecks.check(term);
        Expr value = value(head);
        return value != null ? value : constructor(head);
    }

    /**
     * The constructor that the store entails for a simplified term, though no atom equates the two. Nothing can be
     * entailed to have a constructor that is written nowhere, so only those around the term are tried.
     */
    private @Nullable Compound constructor(Expr simple) {
        if (!theory.sorts().hasTerms()
                || Trees.computes(simple)
                || (simple instanceof Expr.Var variable
                        && (theory.isNumber(variable)
                                || (!isConstrained(variable)
                                        && facts.domain(variable).hasNewSymbols())))) {
            return null;
        }
        Constraint reading = Constraint.equation(simple, Num.ZERO);
        List<Constraint> context = facts.withDomains(facts.context(reading), Trees.names(simple));
        if (simple instanceof Expr.Var
                && context.stream().allMatch(each -> each instanceof Constraint.Token || isDisequation(each))) {
            return null;
        }
        context.add(reading);
        for (List<Compound> alike : byConstructor(context)) {
            if (store.entails(hasConstructorOf(alike.get(0), simple))) {
                IntStream positions =
                        IntStream.range(0, alike.get(0).arguments().size());
                List<Expr> arguments = positions
                        .mapToObj(position -> argument(simple, position, alike))
                        .toList();
                return new Compound(alike.get(0).name(), arguments);
            }
        }
        return null;
    }

    /** The constructed terms that are written in some constraints, those within a value too. */
    private static Collection<List<Compound>> byConstructor(List<Constraint> constraints) {
        Deque<Expr> open = new ArrayDeque<>();
        constraints.forEach(constraint -> Trees.anyTerm(constraint, term -> !open.add(term)));
        Map<String, List<Compound>> found = new LinkedHashMap<>();
        Set<Expr> seen = new HashSet<>();
        while (!open.isEmpty()) {
            if (open.remove() instanceof Compound term && !term.arguments().isEmpty() && seen.add(term)) {
                found.computeIfAbsent(term.name() + "/" + term.arguments().size(), key -> new ArrayList<>())
                        .add(term);
                open.addAll(term.arguments());
            }
        }
        return found.values();
    }

    private static Constraint hasConstructorOf(Compound example, Expr term) {
        List<String> names = new ArrayList<>();
        List<Expr> parts = new ArrayList<>();
        for (int i = 0; i < example.arguments().size(); i++) {
            names.add(Named.ANONYMOUS + "part " + i);
            parts.add(new Expr.Var(names.get(i), Named.BOUND));
        }
        return new Constraint.Exists(names, Constraint.equation(term, new Compound(example.name(), parts)));
    }

    /**
     * An argument of a term whose constructor is entailed: a written argument that the store makes it equal to, or else
     * just "that part of the term".
     */
    private Expr argument(Expr whole, int position, List<Compound> written) {
        Expr part = new Expr.Part(whole, position);
        return written.stream()
                .map(term -> term.arguments().get(position))
                .distinct()
                .filter(argument -> FreeNames.of(argument).isEmpty() && entailsEqual(part, argument))
                .findFirst()
                .orElse(part);
    }

    /** The one value of a simplified term that propagation has not fixed. */
    private @Nullable Expr value(Expr simple) {
        if ((simple instanceof Expr.Var && !isConstrained(simple))
                || (isUndefined(simple) && !isConstrained(Expr.Operator.DIV))) {
            return null;
        }
        Constraint.Comparison reading = Constraint.equation(simple, Num.ZERO);
        LinearTerm linear = simple instanceof Expr.Var ? null : LinearTerm.difference(reading, theory::isNumber);
        Set<Expr.Var> variables = simple instanceof Expr.Var alone
                ? Set.of(alone)
                : linear == null ? Set.of() : linear.factors().keySet();
        if (variables.stream().anyMatch(variable -> !isConstrained(variable))
                || (simple instanceof Expr.Var && Slack.isFree(facts.node(simple), facts))) {
            return null;
        }
        List<Constraint> context = facts.context(reading);
        if (!variables.isEmpty() && context.stream().allMatch(Constraint.Token.class::isInstance)) {
            // A token says nothing of its arguments' values unless some token is denied.
            return null;
        } else if (simple instanceof Expr.Var variable
                && facts.domain(variable).isEverything()
                && context.stream().allMatch(TermReader::isDisequation)) {
            // A fresh integer satisfies all these disequations, so they fix no value.
            return null;
        }
        if (simple instanceof Expr.Var variable
                && (isUnbounded(variable, Constraint.Relation.GT, context)
                        || isUnbounded(variable, Constraint.Relation.LT, context))) {
            return null;
        }
        Expr candidate = theory.portfolio().someValue(facts.withDomains(context, Trees.names(simple)), simple);
        return candidate != null && entailsEqual(simple, candidate) ? candidate : null;
    }

    /**
     * Whether the constraints can be met with an integer variable as large, or as small, as one likes. Then it has no
     * one value, and the solver is not needed.
     */
    private boolean isUnbounded(Expr.Var variable, Constraint.Relation side, List<Constraint> context) {
        Values domain = facts.domain(variable);
        if (!theory.isNumber(variable)
                || !(side == Constraint.Relation.GT ? domain.isUnboundedAbove() : domain.isUnboundedBelow())) {
            return false;
        }
        List<Constraint> all = new ArrayList<>(context);
        all.add(new Constraint.Comparison(side, variable, Num.ZERO));
        return PureLiteralElimination.core(all, theory, facts::domain).isEmpty();
    }

    private boolean entailsEqual(Expr one, Expr other) {
        return store.entails(Constraint.equation(one, other));
    }

    private boolean isConstrained(Object key) {
        return facts.isConstrained(key, facts.find(key));
    }

    /**
     * Whether a term ends in a division by zero. Its value is an unknown integer, which only atoms about such divisions
     * can fix.
     */
    private static boolean isUndefined(Expr simple) {
        return simple instanceof Expr.Arithmetic chain
                && chain.operators().get(chain.operators().size() - 1).divides()
                && chain.operands().get(chain.operands().size() - 1).equals(Num.ZERO);
    }

    /** Whether it says that two terms without arithmetic differ. */
    private static boolean isDisequation(Constraint constraint) {
        return constraint instanceof Constraint.Comparison c
                && c.relation() == Constraint.Relation.NE
                && !Trees.anyTerm(c, term -> !(Compound.isRigid(term) || term instanceof Expr.Var));
    }
}
