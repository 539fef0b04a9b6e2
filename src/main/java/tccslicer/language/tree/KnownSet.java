package tccslicer.language.tree;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A set whose elements are known, in the order written. A range is never enumerated. */
public final class KnownSet {
    private final Num low;
    private final Num size;
    private final @Nullable List<Expr> listed;

    private KnownSet(Num low, Num size, @Nullable List<Expr> listed) {
        this.low = low;
        this.size = size;
        this.listed = listed;
    }

    /** Throws a problem unless the set, already substituted, is made of values. */
    public static KnownSet of(SetExpr set) {
        if (set instanceof SetExpr.Range range) {
            Num low = RunTimeChecks.number(range.low(), "the start of a range");
            Num size = RunTimeChecks.number(range.high(), "the end of a range")
                    .minus(low)
                    .plus(Num.ONE);
            return new KnownSet(low, size.signum() < 0 ? Num.ZERO : size, null);
        }
        Set<Expr> distinct = new LinkedHashSet<>();
        for (Expr element : set.parts()) {
            distinct.add(RunTimeChecks.value(element, "an element of this set"));
        }
        return new KnownSet(Num.ZERO, Num.of(distinct.size()), List.copyOf(distinct));
    }

    /** Whether {@link #of} can make it. */
    public static boolean isKnown(SetExpr set) {
        return !(set instanceof SetExpr.Constant)
                && set.parts().stream()
                        .allMatch(part -> set instanceof SetExpr.Range ? part instanceof Num : part.isValue());
    }

    public Num size() {
        return size;
    }

    /** The element at a position, from 0. */
    public Expr get(Num position) {
        return listed == null ? low.plus(position) : listed.get(position.clamped());
    }

    public Expr get(int position) {
        return get(Num.of(position));
    }

    /** Its first elements, up to so many. */
    public List<Expr> first(int most) {
        return IntStream.range(0, Math.min(most, size.clamped()))
                .mapToObj(this::get)
                .toList();
    }

    public @Nullable Num positionOf(Expr value) {
        Num position = listed != null ? Num.of(listed.indexOf(value)) : value instanceof Num n ? n.minus(low) : size;
        return position.signum() >= 0 && position.compareTo(size) < 0 ? position : null;
    }

    public SetExpr written() {
        return listed == null ? new SetExpr.Range(low, low.plus(size).minus(Num.ONE)) : new SetExpr.Listed(listed);
    }
}
