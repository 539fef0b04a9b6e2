package tccslicer.constraint.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import tccslicer.constraint.Bound;
import tccslicer.constraint.Family;
import tccslicer.constraint.LinearTerm;
import tccslicer.constraint.Values;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Relation;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Trees;

/**
 * Drops the constraints that can be satisfied whatever the others say: by a token that they all want true, a variable
 * that they all want large, or one that nothing else mentions. No such constraint is part of a contradiction.
 */
public final class PureLiteralElimination {
    private static final int UP = 1;
    private static final int DOWN = 2;
    private static final int ALONE = 4;

    /** By becoming a symbol that nothing else is. */
    private static final int NEW = 8;

    private final Theory theory;
    private final Function<Expr.Var, Values> domains;
    private final Set<Family> open = new HashSet<>();

    /** The constraints that mention one key, and how many of them moving it up or down would satisfy. */
    private static final class Mentions {
        final List<Integer> constraints = new ArrayList<>(2);
        int live;
        int up;
        int down;
        int alone;
        int novel;

        void count(int ways, int by) {
            live += by;
            up += (ways & UP) == 0 ? 0 : by;
            down += (ways & DOWN) == 0 ? 0 : by;
            alone += (ways & ALONE) == 0 ? 0 : by;
            novel += (ways & NEW) == 0 ? 0 : by;
        }

        boolean satisfiesAll() {
            return live > 0 && (up == live || down == live || novel == live || (live == 1 && alone == 1));
        }
    }

    private PureLiteralElimination(Theory theory, Function<Expr.Var, Values> domains) {
        this.theory = theory;
        this.domains = domains;
    }

    /** The positions of the simplified constraints that are left. */
    public static BitSet core(List<Constraint> constraints, Theory theory, Function<Expr.Var, Values> domains) {
        return new PureLiteralElimination(theory, domains).eliminate(constraints);
    }

    private BitSet eliminate(List<Constraint> constraints) {
        List<Set<Object>> keys = constraints.stream().map(Family::keys).toList();
        keys.forEach(
                some -> some.stream().filter(Family.class::isInstance).forEach(family -> open.add((Family) family)));
        Map<Object, Mentions> mentions = new LinkedHashMap<>();
        List<Map<Object, Integer>> ways = new ArrayList<>();
        for (int i = 0; i < constraints.size(); i++) {
            Map<Object, Integer> own = new HashMap<>(4);
            keys.get(i).forEach(key -> own.put(key instanceof Constraint.Token token ? key(token) : key, 0));
            addWays(constraints.get(i), own);
            ways.add(own);
            for (Map.Entry<Object, Integer> way : own.entrySet()) {
                Mentions of = mentions.computeIfAbsent(way.getKey(), key -> new Mentions());
                of.constraints.add(i);
                of.count(way.getValue(), 1);
            }
        }
        BitSet left = new BitSet();
        left.set(0, constraints.size());
        Deque<Mentions> candidates = new ArrayDeque<>(mentions.values());
        while (!candidates.isEmpty()) {
            Mentions of = candidates.remove();
            for (int i : of.satisfiesAll() ? of.constraints : List.<Integer>of()) {
                if (left.get(i)) {
                    left.clear(i);
                    ways.get(i).forEach((key, way) -> {
                        Mentions other = requireNonNull(mentions.get(key));
                        other.count(way, -1);
                        candidates.add(other);
                    });
                }
            }
        }
        return left;
    }

    private Object key(Constraint.Token token) {
        return !open.isEmpty() && open.contains(Family.of(token)) ? Family.of(token) : token;
    }

    private void addWays(Constraint constraint, Map<Object, Integer> ways) {
        if (constraint instanceof Constraint.Or or) {
            or.operands().forEach(operand -> addWays(operand, ways));
        } else if (constraint instanceof Constraint.Token token) {
            ways.merge(key(token), UP, (a, b) -> a | b);
        } else if (constraint instanceof Constraint.Not not && not.operand() instanceof Constraint.Token token) {
            ways.merge(key(token), DOWN, (a, b) -> a | b);
        } else {
            Bound bound = Bound.of(constraint, theory);
            if (bound != null) {
                Values possible = bound.values().intersect(domains.apply(bound.variable()));
                int way = (possible.isUnboundedAbove() ? UP : 0)
                        | (possible.isUnboundedBelow() ? DOWN : 0)
                        | (possible.hasNewSymbols() && theory.sorts().hasTerms() ? NEW : 0)
                        | (possible.isEmpty() ? 0 : ALONE);
                ways.merge(bound.variable(), way, (a, b) -> a | b);
            } else if (constraint instanceof Constraint.Comparison comparison) {
                addLinearWays(comparison, ways);
                addTermWays(comparison, ways);
            } else if (constraint instanceof Constraint.Not not && not.operand() instanceof Constraint.Exists exists) {
                for (Constraint conjunct : exists.body().conjuncts()) {
                    if (conjunct instanceof Constraint.Comparison c
                            && c.isEquation()
                            && c.right() instanceof Compound) {
                        addTermWays(new Constraint.Comparison(Relation.NE, c.left(), c.right()), ways);
                    }
                }
            }
        }
    }

    private void addTermWays(Constraint.Comparison comparison, Map<Object, Integer> ways) {
        boolean ofTerms = theory.sorts().hasTerms() && !comparison.relation().isOrder();
        for (int side = 0; side < 2 && ofTerms; side++) {
            Expr other = Trees.terms(comparison).get(1 - side);
            if (Trees.terms(comparison).get(side) instanceof Expr.Var variable
                    && variable.serial() != Named.BOUND
                    && (other instanceof Compound || other instanceof Expr.Var)
                    && !other.equals(variable)) {
                Values domain = domains.apply(variable);
                int way = comparison.relation() == Relation.NE
                        ? (domain.hasNewSymbols() ? NEW : 0)
                        : domain.isEverything() && !Trees.names(other).contains(variable) ? ALONE : 0;
                ways.merge(variable, way, (a, b) -> a | b);
            }
        }
    }

    private void addLinearWays(Constraint.Comparison comparison, Map<Object, Integer> ways) {
        LinearTerm linear = LinearTerm.difference(comparison, theory::isNumber);
        if (linear == null) {
            return;
        }
        Relation relation = comparison.relation();
        linear.factors().forEach((variable, factor) -> {
            Values domain = domains.apply(variable);
            boolean solvable =
                    relation == Relation.EQ && factor.times(factor).equals(Num.ONE) && domain.hasEveryInteger();
            int way = (relation.holds(factor.signum()) && domain.isUnboundedAbove() ? UP : 0)
                    | (relation.holds(-factor.signum()) && domain.isUnboundedBelow() ? DOWN : 0)
                    | (solvable ? ALONE : 0);
            ways.merge(variable, way, (a, b) -> a | b);
        });
    }
}
