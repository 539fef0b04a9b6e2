package tccslicer.constraint.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tccslicer.constraint.Family;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Trees;

/**
 * What a consistent store says of its tokens and of the variables that can still be named. A store that persists grows
 * for ever, but this part of it may repeat, which lets a search end. It is exact: an atom that is left out either
 * shares no variable with the rest, or only binds a variable that is left out too.
 */
public final class Projection {
    private final Theory theory;
    private final Store store;
    private final Predicate<Expr.Var> named;
    private final boolean asWritten;
    private final Map<Expr.Var, Expr> values = new LinkedHashMap<>();
    private final Bindings bindings;

    /** The atoms that unification does not absorb. */
    private final Set<Constraint> others = new LinkedHashSet<>();

    /** For each such atom, and each variable that has a value, its position in the store. */
    private final Map<Object, Integer> positions = new HashMap<>();

    private int position;
    private final Set<Expr.Var> needed = new HashSet<>();

    /**
     * @param named the variables that may yet be told or asked about
     * @param asWritten whether a term keeps the variables that it was told with, as a match would take them
     */
    public Projection(Theory theory, Store store, Predicate<Expr.Var> named, boolean asWritten) {
        this.theory = theory;
        this.store = store;
        this.named = named;
        this.asWritten = asWritten;
        bindings = new Bindings(values::get, term -> term);
    }

    /**
     * Projects the store that has these atoms, and keeps their order. Of each stream it keeps only the last element.
     */
    public List<Constraint> of(List<Constraint> atoms, Set<Expr.Var> streams) {
        for (position = 0; position < atoms.size(); position++) {
            absorb(atoms.get(position));
        }
        List.copyOf(values.keySet()).stream().filter(named).forEach(this::need);
        Map<Expr.Var, Expr> ends = new LinkedHashMap<>();
        streams.stream().filter(values::containsKey).forEach(stream -> ends.put(stream, end(resolved(stream))));
        ends.values().forEach(end -> variables(end).forEach(this::need));
        Predicate<Expr.Var> wanted =
                variable -> needed.contains(variable) || named.test(variable) || streams.contains(variable);
        eliminateIntegers(wanted);
        List<Constraint> left = connectedTo(wanted);
        for (Expr.Var variable : values.keySet()) {
            Expr value = needed.contains(variable) ? kept(variable) : ends.get(variable);
            if (value != null) {
                left.add(Constraint.equation(variable, value));
                positions.putIfAbsent(left.get(left.size() - 1), requireNonNull(positions.get(variable)));
            }
        }
        left.sort(Comparator.comparing(atom -> positions.getOrDefault(atom, atoms.size())));
        return left;
    }

    /** Without this, a chain such as {@code x < y and y < z} would keep a link for each unit. */
    private void eliminateIntegers(Predicate<Expr.Var> wanted) {
        LinearElimination linear = new LinearElimination(theory);
        others.removeIf(atom -> linear.add(withValues(atom)));
        Set<Expr.Var> elsewhere = others.stream().flatMap(this::reached).collect(Collectors.toSet());
        others.addAll(linear.without(variable -> !wanted.test(variable) && !elsewhere.contains(variable)));
    }

    private Constraint withValues(Constraint atom) {
        return atom instanceof Constraint.Comparison c
                ? new Constraint.Comparison(c.relation(), withValues(c.left()), withValues(c.right()))
                : atom;
    }

    /** Puts the known values into a term, as far as the term is arithmetic. */
    private Expr withValues(Expr term) {
        if (term instanceof Expr.Arithmetic chain) {
            return Substitution.fold(chain, this::withValues);
        }
        return term instanceof Expr.Negation negation
                ? Substitution.negate(withValues(negation.operand()))
                : bindings.head(term);
    }

    /** The other atoms that have a token or a wanted variable, or share a variable with such an atom. */
    private List<Constraint> connectedTo(Predicate<Expr.Var> wanted) {
        Map<Expr.Var, List<Constraint>> mentions = new HashMap<>();
        Deque<Constraint> open = new ArrayDeque<>();
        for (Constraint atom : others) {
            reached(atom)
                    .forEach(variable -> mentions.computeIfAbsent(variable, key -> new ArrayList<>(2))
                            .add(atom));
            if (!Family.keys(atom).stream().allMatch(Expr.Var.class::isInstance)
                    || reached(atom).anyMatch(wanted)) {
                open.add(atom);
            }
        }
        Set<Constraint> kept = new HashSet<>();
        while (!open.isEmpty()) {
            Constraint atom = open.remove();
            if (kept.add(atom)) {
                variables(atom).forEach(this::need);
                reached(atom).map(mentions::remove).filter(Objects::nonNull).forEach(open::addAll);
            }
        }
        return others.stream().filter(kept::contains).collect(Collectors.toCollection(ArrayList::new));
    }

    /** An atom's variables, and those of the terms that they stand for. */
    private Stream<Expr.Var> reached(Constraint atom) {
        return variables(atom).flatMap(variable -> Stream.concat(Stream.of(variable), variables(resolved(variable))));
    }

    private void keep(Constraint other) {
        others.add(other);
        positions.putIfAbsent(other, position);
    }

    private void absorb(Constraint atom) {
        if (atom instanceof Constraint.Comparison c
                && c.isEquation()
                && !Trees.anyTerm(c, term -> !(Compound.isRigid(term) || term instanceof Expr.Var))) {
            bindings.decompose(c.left(), c.right(), this::equate);
        } else if (Trees.isOfVariables(atom)
                && Family.keys(atom).stream()
                        .allMatch(key -> key instanceof Expr.Var variable && store.valueOf(variable) != null)) {
            variables(atom)
                    .forEach(variable ->
                            bindings.decompose(variable, requireNonNull(store.valueOf(variable)), this::equate));
        } else {
            keep(atom);
        }
    }

    /**
     * Binds a variable, and of two keeps the one that can be named. Where a range or a sort would be lost with the
     * variable, the equation stays an atom.
     */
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
            positions.put(variable, position);
        } else {
            keep(Constraint.equation(variable, term));
        }
        return true;
    }

    private void need(Expr.Var first) {
        Deque<Expr.Var> open = new ArrayDeque<>(List.of(first));
        while (!open.isEmpty()) {
            Expr.Var variable = open.remove();
            if (needed.add(variable)) {
                variables(kept(variable)).forEach(open::add);
            }
        }
    }

    private Expr kept(Expr.Var variable) {
        return asWritten ? bindings.head(variable) : resolved(variable);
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
