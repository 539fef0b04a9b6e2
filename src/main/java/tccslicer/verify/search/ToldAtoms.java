package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.Trail;
import tccslicer.engine.clock.Cells;
import tccslicer.language.Model;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;

/**
 * The atoms of the present interleaving of a unit, as far as their order can change what a match or an assignment
 * reads.
 */
final class ToldAtoms {
    private final Model model;
    private final PlainTokens plain;
    private final List<Cells.Held> held;
    private final Trail trail;
    private final List<Constraint> inputs = new ArrayList<>(0);
    private final List<Constraint> told = new ArrayList<>(0);
    private @Nullable Set<Named> fixed;

    /** Whether a token with a variable in it has been told, in this interleaving or an earlier one. */
    private boolean sawOpenToken;

    ToldAtoms(Model model, PlainTokens plain, List<Cells.Held> held, Trail trail) {
        this.model = model;
        this.plain = plain;
        this.held = held;
        this.trail = trail;
    }

    void received(Constraint input) {
        inputs.add(input);
        look(input);
    }

    private void look(Constraint atom) {
        sawOpenToken |= Spaces.inner(atom) instanceof Constraint.Token token && !token.isGround();
    }

    boolean tokensAreGround() {
        return !sawOpenToken;
    }

    int countTold() {
        return told.size();
    }

    void told(Constraint atom) {
        look(atom);
        // Ground linear tokens are left out: a loop may tell them without end, and equal ones cannot be told apart.
        if (!(model.calculus().isLinear(atom) && ((Constraint.Token) Spaces.inner(atom)).isGround())) {
            told.add(atom);
            if (trail.isOn()) {
                trail.log(() -> told.remove(told.size() - 1));
            }
        }
    }

    private Stream<Constraint> atStart() {
        return Stream.concat(held.stream().map(Cells.Held::atom), inputs.stream());
    }

    /** The axioms, the cells, the inputs and then the atoms that the steps told. */
    List<Constraint> all() {
        List<Constraint> all = new ArrayList<>();
        model.axioms().forEach(axiom -> all.addAll(axiom.constraint().conjuncts()));
        atStart().forEach(all::add);
        all.addAll(told);
        return all;
    }

    /** How many of the atoms that the steps told are not plain tokens. */
    long countNotPlain() {
        return told.stream().filter(atom -> !plain.include(atom)).count();
    }

    /** Whether every variable of a term has had a number or a symbol since the start of the unit, in the top space. */
    boolean fixAtStart(Expr term) {
        if (fixed == null) {
            fixed = new HashSet<>();
            for (Constraint atom : atStart().toList()) {
                if (atom instanceof Constraint.Comparison c
                        && c.relation() == Constraint.Relation.EQ
                        && c.left() instanceof Expr.Var variable
                        && (c.right() instanceof Num || c.right() instanceof Expr.Symbol)) {
                    fixed.add(variable);
                }
            }
        }
        Set<Named> known = fixed;
        return Trees.names(term).stream().allMatch(name -> name.serial() == Named.BOUND || known.contains(name));
    }

    Equations equations() {
        return new Equations(
                all().stream().filter(atom -> !model.calculus().isLinear(atom)).toList(), model, plain);
    }

    /**
     * What two stores with the same atoms must also share, for every match to go alike in them: which term each
     * variable got first, the order in which an abstraction meets its tokens, and which of the linear tokens that fit
     * is the oldest.
     *
     * @param isAbstracted says whether an abstraction may match the tokens of a name
     */
    Set<List<Constraint>> order(Store store, Predicate<String> isAbstracted) {
        Set<List<Constraint>> order =
                new HashSet<>(model.sorts().hasTerms() ? equations().compete() : Set.of());
        Map<String, List<Constraint>> byName = new HashMap<>();
        Set<Constraint.Token> linear = new HashSet<>();
        for (Constraint atom : all()) {
            if (Spaces.inner(atom) instanceof Constraint.Token token) {
                boolean isLinear = model.calculus().isLinear(token);
                if (!isLinear && isAbstracted.test(token.name())) {
                    byName.computeIfAbsent(token.name(), name -> new ArrayList<>())
                            .add(atom);
                } else if (isLinear && !token.isGround()) {
                    linear.add(withAnyArguments(Spaces.flat(atom)));
                }
            }
        }
        order.addAll(byName.values());
        linear.forEach(family -> order.add(store.atomsLike(family, 0).stream()
                .<Constraint>map(Store.Atom::token)
                .toList()));
        return order;
    }

    private static Constraint.Token withAnyArguments(Constraint.Token token) {
        List<Expr> any = Collections.nCopies(token.arguments().size(), new Expr.Var("?", Named.BOUND));
        return new Constraint.Token(token.name(), token.serial(), any);
    }
}
