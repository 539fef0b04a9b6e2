package tccslicer.verify.search;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.engine.rules.OpenDelay;
import tccslicer.engine.rules.Rule;
import tccslicer.language.Model;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;

/**
 * Splits what a delayed process will start into pieces, so that a state does not depend on how they were grouped. For
 * one thread.
 */
final class Futures {
    /** Beyond this many processes, the cache starts afresh. */
    private static final int MOST = 1 << 16;

    /** One parallel part of a future. */
    static final class Piece {
        final Closure process;

        /** How many units after the delayed process wakes it starts. */
        final int delay;

        final List<Expr> values;
        final boolean hasLocals;
        final boolean idempotent;

        /** Its number among the {@link Parts} of states; -1 until that is needed. */
        int number = -1;

        private @Nullable String shape;

        private Piece(Closure process, int delay, List<Expr> values, boolean idempotent) {
            this.process = process;
            this.delay = delay;
            this.values = values;
            hasLocals = !Locals.in(values).isEmpty();
            this.idempotent = idempotent && !hasLocals;
        }

        /** A text to sort by, which does not depend on the numbers of its locals. */
        String shape() {
            if (shape == null) {
                shape = (process.node().callee() != null
                                ? process.node().callee()
                                : process.node().span().start()) + " "
                        + Locals.renumber(values, local -> 1).stream()
                                .map(Printer::print)
                                .toList();
            }
            return shape;
        }
    }

    private final ProcessKey.Factory keys;
    private final Idempotence idempotence;
    private final IdentityHashMap<Rule, Piece[]> known = new IdentityHashMap<>();

    /**
     * Whether a tell of several plain tokens is as good as a tell of each. An invariant or a match could step between
     * those, and each tell of a linear token counts.
     */
    private final boolean splitsTells;

    private final PlainTokens tokens;

    Futures(ProcessKey.Factory keys, Idempotence idempotence, PlainTokens tokens, Model model, boolean plain) {
        splitsTells = !plain
                && model.assertions(Item.Assertion.Kind.INVARIANT).isEmpty()
                && !model.hasMatches()
                && !model.calculus().asksConsume();
        this.tokens = tokens;
        this.keys = keys;
        this.idempotence = idempotence;
    }

    Piece[] of(Rule delayed) {
        Piece[] pieces = known.get(delayed);
        if (pieces == null) {
            if (known.size() == MOST) {
                known.clear();
            }
            List<Piece> found = new ArrayList<>();
            split(requireNonNullElse(delayed.future(), delayed.closure()), 0, found);
            pieces = found.toArray(new Piece[0]);
            known.put(delayed, pieces);
        }
        return pieces;
    }

    /** A star's body, which stays whole since it all starts at once. */
    Piece of(OpenDelay star) {
        return piece(star.closure().body(), 0);
    }

    private Piece piece(Closure process, int delay) {
        return new Piece(process, delay, keys.values(process), idempotence.holdsOf(process.node()));
    }

    /** Nothing is unfolded that could fail or be large: that waits until the process starts. */
    private void split(Closure process, int delay, List<Piece> found) {
        Proc node = process.node();
        if (node.onlyGroups()) {
            node.children().forEach(child -> split(process.with(child), delay, found));
        } else if (node.form().isDelay() && process.terms().get(0) instanceof Num more && more.signum() >= 0) {
            split(process.body(), more.plus(Num.of(delay)).clamped(), found);
        } else if (splitsTells
                && node.told() instanceof Constraint.And
                && process.env().watches().isEmpty()
                && isPlain(process.constraint())) {
            for (Constraint token : process.constraint().conjuncts()) {
                found.add(new Piece(new Closure(new Proc.Tell(node.span(), token), Env.EMPTY), delay, List.of(), true));
            }
        } else {
            found.add(piece(process, delay));
        }
    }

    private boolean isPlain(Constraint conjunction) {
        return conjunction.conjuncts().stream()
                .allMatch(part -> part instanceof Constraint.Token token
                        && token.isGround()
                        && token.serial() == Named.GLOBAL
                        && tokens.include(token));
    }
}
