package tccslicer.language.tree;

import java.util.List;
import tccslicer.text.Span;

/** A process. The short name keeps clear of {@link Process}. */
public sealed interface Proc {
    /** The index of the {@code par} or {@code sum} that a bounded {@code !} or {@code *} stands for. */
    String BOUNDED_INDEX = "";

    Span span();

    /** The processes directly inside this one. */
    default List<Proc> children() {
        return this instanceof Prefix prefix ? List.of(prefix.body()) : List.of();
    }

    /** A form with one process inside it. */
    sealed interface Prefix extends Proc {
        Proc body();
    }

    /** A prefix that looks at the store. */
    sealed interface Guarded extends Prefix {
        Constraint guard();
    }

    /** A prefix that repeats its body over a set. */
    sealed interface Indexed extends Prefix {
        String index();

        SetExpr set();
    }

    record Skip(Span span) implements Proc {}

    /** What the slicer puts in place of an irrelevant process. */
    record Hole(Span span) implements Proc {}

    record Tell(Span span, Constraint constraint) implements Proc {}

    record Call(Span span, String name, List<Expr> arguments) implements Proc {}

    record Assign(Span span, Expr cell, Expr value) implements Proc {}

    record Par(Span span, List<Proc> children) implements Proc {}

    record Sum(Span span, List<Proc> children) implements Proc {}

    record Ask(Span span, Constraint guard, Proc body) implements Guarded {}

    record Whenever(Span span, Constraint guard, Proc body) implements Guarded {}

    /** Its body is what starts in the next unit. */
    record Unless(Span span, Constraint guard, Proc body) implements Guarded {}

    record Local(Span span, List<String> names, Proc body) implements Prefix {}

    record Next(Span span, Expr delay, Proc body) implements Prefix {}

    record Bang(Span span, Proc body) implements Prefix {}

    record Star(Span span, Proc body) implements Prefix {}

    record IndexedPar(Span span, String index, SetExpr set, Proc body) implements Indexed {}

    record IndexedSum(Span span, String index, SetExpr set, Proc body) implements Indexed {}
}
