package tccslicer.language.tree;

import java.util.List;

/** In tccp an ask takes a unit, so {@code next P} is short for {@code ask(true, P)}. This puts in those asks. */
public final class TccpDelays {
    private TccpDelays() {}

    public static Item rewrite(Item item) {
        return item.withProcess(process -> rewrite(process, false));
    }

    private static Proc rewrite(Proc process, boolean summand) {
        boolean chooses = process.form().isSum() && !process.binders().contains(Proc.BOUNDED_INDEX);
        List<Proc> children = process.children().stream()
                .map(child -> rewrite(child, chooses))
                .toList();
        return asAsk(process.with(process.constraint(), process.terms(), process.set(), children), summand);
    }

    /** Rewrites one node. A longer delay stays, but as a summand its first unit is the choice, which is an ask. */
    public static Proc asAsk(Proc process, boolean summand) {
        if (!(process instanceof Proc.Next next)) {
            return process;
        }
        // A delay that has the place of its body is not written: it is a part of hence, or of a bounded ! or *.
        if (next.delay().equals(Num.ONE) && !next.span().equals(next.body().span())) {
            return new Proc.Ask(next.span(), Constraint.Truth.TRUE, next.body());
        }
        Expr fewer = new Expr.Arithmetic(List.of(next.delay(), Num.ONE), List.of(Expr.Operator.MINUS));
        Proc rest = new Proc.Next(next.span(), new Expr.Applied(Builtin.MAX, List.of(fewer, Num.ZERO)), next.body());
        return summand ? new Proc.Ask(next.span(), Constraint.Truth.TRUE, rest) : next;
    }
}
