package tccslicer.constraint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Relation;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.SetExpr;

/**
 * A set of values: intervals of integers, and finitely many symbols or all but finitely many. A constructed value
 * counts as a symbol.
 */
public final class Values {
    static final Values NONE = new Values(false, List.of(), false, Set.of());
    static final Values INTEGERS = new Values(true, List.of(), false, Set.of());
    static final Values ALL = NONE.complement();

    private final boolean unboundedBelow;

    /** The integers at which membership flips, ascending. */
    private final List<Num> flips;

    private final boolean allSymbolsBut;
    private final Set<Expr> symbols;

    private Values(boolean unboundedBelow, List<Num> flips, boolean allSymbolsBut, Set<Expr> symbols) {
        this.unboundedBelow = unboundedBelow;
        this.flips = flips;
        this.allSymbolsBut = allSymbolsBut;
        this.symbols = symbols;
    }

    static Values of(Expr value) {
        return value instanceof Num n ? between(n, n) : new Values(false, List.of(), false, Set.of(value));
    }

    /** The values of a set whose bounds or elements are all known. */
    public static Values of(SetExpr set) {
        if (set instanceof SetExpr.Range range) {
            return range.low() instanceof Num low && range.high() instanceof Num high ? between(low, high) : NONE;
        }
        NavigableSet<Num> flips = new TreeSet<>();
        Set<Expr> symbols = new LinkedHashSet<>();
        for (Expr element : new LinkedHashSet<>(set.parts())) {
            if (element instanceof Num n) {
                // Where one interval ends and the next begins, the two flips cancel.
                Stream.of(n, n.plus(Num.ONE)).filter(flip -> !flips.add(flip)).forEach(flips::remove);
            } else {
                symbols.add(element);
            }
        }
        return new Values(false, List.copyOf(flips), false, symbols);
    }

    private static Values between(Num low, Num high) {
        return low.compareTo(high) > 0 ? NONE : new Values(false, List.of(low, high.plus(Num.ONE)), false, Set.of());
    }

    /** The values x for which {@code factor * x + constant} stands in the relation to zero. */
    static Values solving(Num factor, Num constant, Relation relation) {
        Num step = factor.signum() < 0 ? factor.negate() : factor;
        Num target = factor.signum() < 0 ? constant : constant.negate();
        Num floor = target.div(step);
        boolean exact = target.mod(step).signum() == 0;
        if (!relation.isOrder()) {
            Values root = exact ? of(floor) : NONE;
            return relation == Relation.EQ ? root : root.complement();
        }
        boolean below = relation.holds(-factor.signum());
        boolean floorHolds = exact ? relation.holds(0) : below;
        return new Values(below, List.of(floorHolds == below ? floor.plus(Num.ONE) : floor), false, Set.of());
    }

    Values complement() {
        return new Values(!unboundedBelow, flips, !allSymbolsBut, symbols);
    }

    Values union(Values other) {
        return complement().intersect(other.complement()).complement();
    }

    public Values intersect(Values other) {
        List<Num> merged = new ArrayList<>(2);
        boolean inThis = unboundedBelow;
        boolean inOther = other.unboundedBelow;
        int i = 0;
        int j = 0;
        while (i < flips.size() || j < other.flips.size()) {
            int order = i == flips.size()
                    ? 1
                    : j == other.flips.size() ? -1 : flips.get(i).compareTo(other.flips.get(j));
            Num at = order <= 0 ? flips.get(i) : other.flips.get(j);
            boolean before = inThis && inOther;
            if (order <= 0) {
                inThis = !inThis;
                i++;
            }
            if (order >= 0) {
                inOther = !inOther;
                j++;
            }
            if (before != (inThis && inOther)) {
                merged.add(at);
            }
        }
        boolean allBut = allSymbolsBut && other.allSymbolsBut;
        Set<Expr> named = Set.of();
        if (!symbols.isEmpty() || !other.symbols.isEmpty()) {
            named = new LinkedHashSet<>(symbols);
            named.addAll(other.symbols);
            named.removeIf(symbol -> (contains(symbol) && other.contains(symbol)) == allBut);
        }
        return new Values(unboundedBelow && other.unboundedBelow, merged, allBut, named);
    }

    public boolean contains(Expr value) {
        if (!(value instanceof Num number)) {
            return symbols.contains(value) != allSymbolsBut;
        }
        int found = Collections.binarySearch(flips, number);
        int passed = found >= 0 ? found + 1 : -found - 1;
        return unboundedBelow == (passed % 2 == 0);
    }

    public boolean isEmpty() {
        return !unboundedBelow && flips.isEmpty() && !allSymbolsBut && symbols.isEmpty();
    }

    public boolean isWithin(Values other) {
        return intersect(other.complement()).isEmpty();
    }

    public boolean isUnboundedBelow() {
        return unboundedBelow;
    }

    public boolean isUnboundedAbove() {
        return unboundedBelow == (flips.size() % 2 == 0);
    }

    public boolean isEverything() {
        return hasEveryInteger() && allSymbolsBut && symbols.isEmpty();
    }

    /** Whether it has all symbols but finitely many, and so those that the model never writes. */
    public boolean hasNewSymbols() {
        return allSymbolsBut;
    }

    public boolean hasEveryInteger() {
        return unboundedBelow && flips.isEmpty();
    }

    /** The smallest range that holds these values; null unless they are finitely many integers, and at least one. */
    public SetExpr.@Nullable Range hull() {
        return unboundedBelow || isUnboundedAbove() || flips.isEmpty() || allSymbolsBut || !symbols.isEmpty()
                ? null
                : new SetExpr.Range(flips.get(0), flips.get(flips.size() - 1).minus(Num.ONE));
    }

    /** The values if they are finitely many symbols; else none. */
    public List<Expr> onlySymbols() {
        return unboundedBelow || !flips.isEmpty() || allSymbolsBut ? List.of() : List.copyOf(symbols);
    }

    /** The value, if there is exactly one. */
    public @Nullable Expr only() {
        if (unboundedBelow || allSymbolsBut) {
            return null;
        } else if (flips.isEmpty()) {
            return symbols.size() == 1 ? symbols.iterator().next() : null;
        }
        return symbols.isEmpty()
                        && flips.size() == 2
                        && flips.get(0).plus(Num.ONE).equals(flips.get(1))
                ? flips.get(0)
                : null;
    }

    /** The constraint that a variable has one of these values. */
    public Constraint describe(Expr.Var variable) {
        if (allSymbolsBut) {
            return new Constraint.Not(complement().describe(variable));
        }
        List<Constraint> ways = new ArrayList<>();
        symbols.forEach(symbol -> ways.add(Constraint.equation(variable, symbol)));
        // "Is an integer" is written as "below 0 or at least 0", since only a number can be ordered.
        List<Num> edges = hasEveryInteger() ? List.of(Num.ZERO, Num.ZERO) : flips;
        if (unboundedBelow) {
            ways.add(new Constraint.Comparison(Relation.LT, variable, edges.get(0)));
        }
        for (int i = unboundedBelow ? 1 : 0; i + 1 < edges.size(); i += 2) {
            Num last = edges.get(i + 1).minus(Num.ONE);
            ways.add(new Constraint.Member(variable, new SetExpr.Range(edges.get(i), last)));
        }
        if (isUnboundedAbove()) {
            ways.add(new Constraint.Comparison(Relation.GE, variable, edges.get(edges.size() - 1)));
        }
        return Constraint.or(ways);
    }
}
