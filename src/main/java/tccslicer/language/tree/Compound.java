package tccslicer.language.tree;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A constructed term. A list is cells of a head and a tail. One may be a million deep, so what is asked of the whole is
 * worked out when it is built, and nothing recurses into one that is ground.
 */
public final class Compound implements Expr {
    public static final String CELL = "|";
    public static final Compound EMPTY_LIST = new Compound("[]", List.of());

    /** After this many pairs a comparison remembers those it has seen, since shared parts make it exponential. */
    private static final int REMEMBER_AFTER = 1_000;

    private final String name;
    private final List<Expr> arguments;
    private final int hash;
    private final int size;
    private final int cells;
    private final boolean ground;
    private @Nullable List<Expr> elements;

    public Compound(String name, List<Expr> arguments) {
        this.name = name;
        this.arguments = arguments;
        int mixed = name.hashCode();
        long nodes = 1;
        boolean values = true;
        for (int i = 0; i < arguments.size(); i++) {
            Expr argument = arguments.get(i);
            mixed = Integer.rotateLeft(mixed * 0x9E3779B9, 13) + argument.hashCode();
            nodes += argument instanceof Compound inner ? inner.size : 1;
            values &= argument.isValue();
        }
        hash = mixed;
        size = (int) Math.min(Integer.MAX_VALUE, nodes);
        ground = values;
        cells = !name.equals(CELL) ? 0 : arguments.get(1) instanceof Compound tail ? tail.cells + 1 : 1;
    }

    public static Expr list(List<Expr> elements, Expr tail) {
        Expr list = tail;
        for (int i = elements.size() - 1; i >= 0; i--) {
            list = new Compound(CELL, List.of(elements.get(i), list));
        }
        return list;
    }

    /** The elements of a list that ends in {@code []}; null for any other term. */
    public static @Nullable List<Expr> elements(Expr term) {
        if (!(term instanceof Compound list)) {
            return null;
        }
        if (list.elements == null) {
            List<Expr> found = new ArrayList<>();
            Expr rest = list;
            while (rest instanceof Compound cell && cell.cells > 0) {
                found.add(cell.arguments.get(0));
                rest = cell.arguments.get(1);
            }
            list.elements = rest.equals(EMPTY_LIST) ? List.copyOf(found) : null;
        }
        return list.elements;
    }

    /** Whether a term is a value or has a constructor, so that no store can change its top. */
    public static boolean isRigid(Expr term) {
        return term.isValue() || term instanceof Compound;
    }

    public String name() {
        return name;
    }

    public List<Expr> arguments() {
        return arguments;
    }

    /** How many terms it has when written out; at most the largest int. */
    public int size() {
        return size;
    }

    /** How many elements it has before its tail; 0 unless it is a cell of a list. */
    public int cells() {
        return cells;
    }

    public boolean isList() {
        return cells > 0 || name.equals(EMPTY_LIST.name);
    }

    /** Whether a term that is no value is inside it, under constructors alone. */
    public boolean hasPart(Expr part) {
        return openParts().stream()
                .anyMatch(each -> each.equals(part) || (each instanceof Compound inner && inner.hasPart(part)));
    }

    public boolean hasConstructorOf(Compound other) {
        return name.equals(other.name) && arguments.size() == other.arguments.size();
    }

    /** The parts that may hold a name: none if it is ground, and of a list its elements and then its tail. */
    List<Expr> openParts() {
        if (ground || cells < 2) {
            return ground ? List.of() : arguments;
        }
        List<Expr> parts = new ArrayList<>();
        Expr rest = this;
        while (rest instanceof Compound cell && cell.cells > 0 && !cell.ground) {
            parts.add(cell.arguments.get(0));
            rest = cell.arguments.get(1);
        }
        parts.add(rest);
        return parts;
    }

    /** The same term, with its {@link #openParts} replaced. */
    Expr withOpenParts(List<Expr> parts) {
        return cells < 2
                ? new Compound(name, parts)
                : list(parts.subList(0, parts.size() - 1), parts.get(parts.size() - 1));
    }

    @Override
    public boolean isValue() {
        return ground;
    }

    @Override
    public Form form() {
        return Form.COMPOUND;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Compound that
                        && hash == that.hash
                        && decompose(this, that, term -> term, (left, right) -> false));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /**
     * Takes two terms apart side by side, as far as both are constructed. Returns false if two constructors differ, or
     * a pair is refused.
     *
     * @param head gives what a part stands for
     * @param pair gets the parts that differ, of which at most one is constructed
     */
    @SuppressWarnings("ReferenceEquality") // only a shortcut
    public static boolean decompose(Expr one, Expr other, UnaryOperator<Expr> head, BiPredicate<Expr, Expr> pair) {
        List<Expr> open = new ArrayList<>(0);
        IdentityHashMap<Compound, Compound> seen = null;
        Expr left = one;
        Expr right = other;
        for (int pairs = 0; ; pairs++) {
            if (left != right) {
                left = head.apply(left);
                right = head.apply(right);
            }
            if (left != right && left instanceof Compound a && right instanceof Compound b) {
                seen = pairs > REMEMBER_AFTER && seen == null ? new IdentityHashMap<>() : seen;
                if (!a.hasConstructorOf(b)) {
                    return false;
                }
                for (int i = seen != null && seen.put(a, b) == b ? -1 : a.arguments.size() - 1; i >= 0; i--) {
                    open.add(b.arguments.get(i));
                    open.add(a.arguments.get(i));
                }
            } else if (!left.equals(right) && !pair.test(left, right)) {
                return false;
            }
            if (open.isEmpty()) {
                return true;
            }
            left = open.remove(open.size() - 1);
            right = open.remove(open.size() - 1);
        }
    }
}
