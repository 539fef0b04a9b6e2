package tccslicer.constraint.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tccslicer.constraint.Family;
import tccslicer.constraint.Theory;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Relation;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Trees;

/**
 * What a consistent store says of some variables and of its tokens, without the variables that nobody can name any more.
 * A store that lasts grows for ever, but this part of it may repeat, which lets a search end.
 */
public final class Projection {
    private final Theory theory;
    private final Store store;
    private final Predicate<Expr.Var> named;
    private final Map<Expr.Var, Expr> values = new LinkedHashMap<>();
    private final Bindings bindings;

    /** The atoms that unification does not absorb. */
    private final Set<Constraint> others = new LinkedHashSet<>();

    private final Set<Expr.Var> needed = new HashSet<>();

    /** @param named the variables that may yet be told or asked about */
    public Projection(Theory theory, Store store, Predicate<Expr.Var> named) {
        this.theory = theory;
        this.store = store;
        this.named = named;
        bindings = new Bindings(values::get, term -> term);
    }

    /** Of a store with these atoms. Of the streams, only the last element matters. */
    public List<Constraint> of(List<Constraint> atoms, Set<Expr.Var> streams) {
        atoms.forEach(this::absorb);
        List.copyOf(values.keySet()).stream().filter(named).forEach(this::need);
        Map<Expr.Var, Expr> ends = new LinkedHashMap<>();
        streams.stream().filter(values::containsKey).forEach(stream -> ends.put(stream, end(resolved(stream))));
        ends.values().forEach(end -> variables(end).forEach(this::need));
        Set<Constraint> kept = new HashSet<>();
        for (int known = -1; known != kept.size(); ) {
            known = kept.size();
            for (Constraint atom : others) {
                if (!kept.contains(atom) && matters(atom, streams)) {
                    kept.add(atom);
                    variables(atom).forEach(this::need);
                }
            }
        }
        List<Constraint> left =
                new ArrayList<>(others.stream().filter(kept::contains).toList());
        for (Expr.Var variable : values.keySet()) {
            Expr value = needed.contains(variable) ? resolved(variable) : ends.get(variable);
            if (value != null) {
                left.add(new Constraint.Comparison(Relation.EQ, variable, value));
            }
        }
        return left;
    }

    private void absorb(Constraint atom) {
        if (atom instanceof Constraint.Comparison c
                && c.relation() == Relation.EQ
                && !Trees.anyTerm(c, term -> !(Compound.isRigid(term) || term instanceof Expr.Var))) {
            bindings.decompose(c.left(), c.right(), this::equate);
        } else if (Trees.isOfVariables(atom)
                && Family.keys(atom).stream()
                        .allMatch(key -> key instanceof Expr.Var variable && store.valueOf(variable) != null)) {
            variables(atom)
                    .forEach(variable ->
                            bindings.decompose(variable, requireNonNull(store.valueOf(variable)), this::equate));
        } else {
            others.add(atom);
        }
    }

    /** Of two variables, the one that can be named stays. A range or a sort would be lost with its variable. */
    private boolean equate(Expr one, Expr other) {
        boolean swaps = other instanceof Expr.Var second
                && (!(one instanceof Expr.Var first) || (named.test(first) && !named.test(second)));
        Expr.Var variable = (Expr.Var) (swaps ? other : one);
        Expr term = swaps ? one : other;
        if (term.isValue()
                || (term instanceof Expr.Var alias
                        ? theory.range(alias).isWithin(theory.range(variable))
                        : theory.range(variable).isEverything())) {
            values.put(variable, term);
        } else {
            others.add(new Constraint.Comparison(Relation.EQ, variable, term));
        }
        return true;
    }

    private boolean matters(Constraint atom, Set<Expr.Var> streams) {
        return !Family.keys(atom).stream().allMatch(Expr.Var.class::isInstance)
                || variables(atom)
                        .flatMap(variable -> Stream.concat(Stream.of(variable), variables(resolved(variable))))
                        .anyMatch(variable ->
                                needed.contains(variable) || named.test(variable) || streams.contains(variable));
    }

    private void need(Expr.Var variable) {
        if (needed.add(variable)) {
            variables(resolved(variable)).forEach(needed::add);
        }
    }

    private Expr resolved(Expr.Var variable) {
        return bindings.resolve(variable, leaf -> leaf);
    }

    private static Expr end(Expr stream) {
        Expr end = stream;
        while (end instanceof Compound cell && cell.cells() > 1) {
            end = cell.arguments().get(1);
        }
        return end;
    }

    private static Stream<Expr.Var> variables(Constraint atom) {
        return variables(new Expr.Formula(atom));
    }

    private static Stream<Expr.Var> variables(Expr term) {
        return Trees.names(term).stream()
                .filter(name -> name instanceof Expr.Var && name.serial() != Named.BOUND)
                .map(Expr.Var.class::cast);
    }
}
