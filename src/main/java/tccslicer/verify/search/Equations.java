package tccslicer.verify.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tccslicer.language.Model;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;

/** What some atoms may say of their variables, judged by how they are written. In doubt, it takes them to say more. */
final class Equations {
    private final List<Constraint> atoms;

    /** Joins the variables that an atom equates. */
    private final Partition aliases = new Partition();

    /** Also joins a variable with those that are written in a term that it is equated with. */
    private final Partition terms = new Partition();

    /** The atoms that equate a variable with another, or with a constructed term. */
    private final List<Constraint> definitions = new ArrayList<>();

    /** The representatives of the aliases that some atom other than a definition mentions. */
    private final Set<Expr.Var> constrained = new HashSet<>();

    private final Set<Named> mentioned = new HashSet<>();

    /** Whether an atom that is no such equation may give a variable a constructor, as an implication may. */
    private boolean definesIndirectly;

    /** Union-find. */
    private static final class Partition {
        private final Map<Expr.Var, Expr.Var> parents = new HashMap<>();

        Expr.Var find(Expr.Var variable) {
            Expr.Var root = variable;
            for (Expr.Var parent = parents.get(root); parent != null; parent = parents.get(root)) {
                parents.put(root, parents.getOrDefault(parent, parent));
                root = parent;
            }
            return root;
        }

        void join(Expr.Var one, Expr.Var other) {
            if (!find(one).equals(find(other))) {
                parents.put(find(other), find(one));
            }
        }
    }

    /** @param atoms in the order in which they were told; those of all spaces are taken together */
    Equations(List<Constraint> atoms, Model model, PlainTokens plain) {
        this.atoms = atoms;
        definesIndirectly = model.ranges().values().stream()
                .anyMatch(range -> range.parts().stream().anyMatch(Compound.class::isInstance));
        List<Expr.Var> inOthers = new ArrayList<>();
        for (Constraint located : atoms) {
            Constraint atom = Spaces.inner(located);
            if (plain.include(atom)) {
                continue;
            }
            List<Expr.Var> variables = variables(atom);
            mentioned.addAll(variables);
            Expr.Var defined = defined(atom);
            if (defined == null) {
                inOthers.addAll(variables);
                definesIndirectly |= Trees.anyTerm(atom, term -> term instanceof Compound || term instanceof Expr.Part)
                        && !(atom instanceof Constraint.Comparison c && c.relation() == Constraint.Relation.NE);
                continue;
            }
            definitions.add(located);
            variables.forEach(variable -> terms.join(defined, variable));
            if (definition(atom) instanceof Expr.Var alias) {
                aliases.join(defined, alias);
                // Two ranges may have just one value in common.
                variables.stream()
                        .filter(each -> model.ranges().containsKey(each.name()))
                        .forEach(inOthers::add);
            }
        }
        inOthers.forEach(variable -> constrained.add(aliases.find(variable)));
    }

    private static List<Expr.Var> variables(Constraint atom) {
        return Trees.names(atom).stream()
                .filter(Expr.Var.class::isInstance)
                .map(Expr.Var.class::cast)
                .toList();
    }

    /** The variable that an atom equates with another or with a constructed term; null if the atom does not. */
    static Expr.@Nullable Var defined(Constraint atom) {
        if (!(atom instanceof Constraint.Comparison c && c.relation() == Constraint.Relation.EQ)) {
            return null;
        }
        Expr other = definition(atom);
        return (c.left() instanceof Expr.Var ? c.left() : c.right()) instanceof Expr.Var variable
                        && (other instanceof Expr.Var || other instanceof Compound)
                ? variable
                : null;
    }

    /** The term or variable that such an atom equates its variable with. */
    private static Expr definition(Constraint atom) {
        Constraint.Comparison equation = (Constraint.Comparison) atom;
        return equation.left() instanceof Expr.Var ? equation.right() : equation.left();
    }

    /** Whether anything but a plain token has the variable in it. */
    boolean mention(Expr.Var variable) {
        return mentioned.contains(variable);
    }

    /** Whether the atoms may fix a variable to a number or a symbol, provided that no definitions {@link #compete}. */
    boolean mayFix(Expr.Var variable) {
        return constrained.contains(aliases.find(variable));
    }

    /**
     * The atoms whose order decides how a term is written for a match, in groups that have no bearing on each other. A
     * variable keeps the first constructed term that it is equated with, so there are none if each gets just one.
     */
    Set<List<Constraint>> compete() {
        if (definesIndirectly) {
            return Set.of(List.copyOf(atoms));
        }
        Map<Expr.Var, Expr> first = new HashMap<>();
        Set<Expr.Var> redefined = new HashSet<>();
        Map<Expr.Var, List<Constraint>> groups = new HashMap<>();
        for (Constraint located : definitions) {
            Expr.Var variable = requireNonNull(defined(Spaces.inner(located)));
            groups.computeIfAbsent(terms.find(variable), root -> new ArrayList<>())
                    .add(located);
            if (definition(Spaces.inner(located)) instanceof Compound term
                    && !first.computeIfAbsent(aliases.find(variable), root -> term)
                            .equals(term)) {
                redefined.add(terms.find(variable));
            }
        }
        return redefined.stream().map(root -> requireNonNull(groups.get(root))).collect(Collectors.toSet());
    }
}
