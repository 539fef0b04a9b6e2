package tccslicer.engine.rules;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.KnownTruth;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Limits;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Counts;
import tccslicer.text.Problem;

/**
 * Counts and finds the summands of a choice, with nested sums flattened, and never enumerates a range if it can help
 * it.
 */
public final class Summands {
    private Summands() {}

    public static Num width(Closure choice) {
        Num width = Num.ZERO;
        if (choice.form().isSum() && choice.node().set() == null) {
            for (Proc summand : choice.node().children()) {
                width = width.plus(width(choice.with(summand)));
            }
        } else if (choice.node() instanceof Proc.Indexed sum && sum.form() == Form.INDEXED_SUM) {
            KnownSet set = set(sum, choice);
            if (isUniform(sum)) {
                return set.size().signum() == 0 ? width : set.size().times(width(choice.bodyFor(set.get(0))));
            }
            for (int i = 0; i < enumerable(set); i++) {
                MemoryGuard.poll(i);
                width = width.plus(width(choice.bodyFor(set.get(i))));
            }
        } else {
            return Num.ONE;
        }
        return width;
    }

    /** The summand with this number, from 1. */
    public static Closure at(Closure choice, Num number) {
        if (!choice.form().isSum()) {
            return choice;
        }
        IntFunction<Closure> part = i -> choice.with(choice.node().children().get(i));
        if (choice.node() instanceof Proc.Indexed sum) {
            KnownSet set = set(sum, choice);
            if (isUniform(sum)) {
                Num each = width(choice.bodyFor(set.get(0)));
                Num before = number.minus(Num.ONE);
                return at(
                        choice.bodyFor(set.get(before.div(each))),
                        before.mod(each).plus(Num.ONE));
            }
            part = i -> choice.bodyFor(set.get(i));
        }
        Num rest = number;
        for (int i = 0; ; i++) {
            Num width = width(part.apply(i));
            if (rest.compareTo(width) <= 0) {
                return at(part.apply(i), rest);
            }
            rest = rest.minus(width);
        }
    }

    /** A summand that is no ask has the guard true. */
    public static Constraint guard(Closure summand) {
        return summand.form().guardsSummand() ? summand.constraint() : Truth.TRUE;
    }

    public static Proc body(Closure summand) {
        return summand.node() instanceof Proc.Ask ask ? ask.body() : summand.node();
    }

    /** The summands as written, each standing for all its instances. */
    static List<Proc> written(Proc choice) {
        return choice.form().isSum()
                ? choice.children().stream()
                        .flatMap(child -> written(child).stream())
                        .toList()
                : List.of(choice);
    }

    /** Whether an inconsistent store enables every branch. */
    static boolean hasOnlyPlainGuards(Proc choice) {
        return written(choice).stream().noneMatch(summand -> isOfIf(summand) || summand.form() == Form.MATCH);
    }

    static boolean hasPattern(Proc choice) {
        if (!choice.form().isSum()) {
            return choice.form() == Form.MATCH;
        }
        for (Proc summand : choice.children()) {
            if (hasPattern(summand)) {
                return true;
            }
        }
        return false;
    }

    /** Whether any guard of a choice may have a linear token. A token that an index names may turn out to be one. */
    static boolean consumes(Closure choice) {
        Calculus calculus = choice.env().calculus();
        if (!calculus.asksConsume() || !choice.form().isSum()) {
            return calculus.asksConsume() && choice.form().guardsSummand() && calculus.consumes(choice.written());
        }
        Closure inside = new Closure(choice.node(), Substitution.inside(choice.node(), choice.env()));
        Predicate<Named> isIndex = name -> name instanceof Constraint.Token && name.serial() == Named.BOUND;
        return choice.node().children().stream()
                .map(inside::with)
                .anyMatch(summand -> consumes(summand)
                        || (summand.form().guardsSummand() && Trees.anyName(summand.written(), isIndex)));
    }

    /** Whether a summand is enabled by its matches. */
    static boolean isMatched(Closure summand) {
        return summand.form() == Form.MATCH || consumes(summand);
    }

    public static boolean isOfIf(Proc summand) {
        return summand instanceof Proc.Ask ask && ask.ofIf();
    }

    /** What a summand needs of the store. If the condition of an {@code if} is known, that is just true or false. */
    public static Constraint needed(Closure summand) {
        return isOfIf(summand.node()) && KnownTruth.decide(summand.written()) instanceof Truth known
                ? known
                : guard(summand);
    }

    static KnownSet set(Proc.Indexed sum, Closure choice) {
        return KnownSet.of(Substitution.BINDINGS.apply(sum.set(), choice.env()));
    }

    static int enumerable(KnownSet set) {
        if (set.size().clamped() > Limits.BRANCHES) {
            throw tooWide();
        }
        return set.size().clamped();
    }

    static Problem tooWide() {
        return Problem.limit("this sum has more guards to try than the limit of " + Counts.of(Limits.BRANCHES)
                + "; a guard such as 'x = v' reads the index v without trying each");
    }

    /** Whether every value of the index gives as many summands. */
    static boolean isUniform(Proc.Indexed sum) {
        return !setsMention(sum.body(), sum.index());
    }

    private static boolean setsMention(Proc choice, String index) {
        if (choice instanceof Proc.Indexed inner
                && inner.form() == Form.INDEXED_SUM
                && inner.set().parts().stream()
                        .anyMatch(part -> Trees.names(part).stream()
                                .anyMatch(name -> name.name().equals(index)))) {
            return true;
        }
        return choice.form().isSum() && choice.children().stream().anyMatch(child -> setsMention(child, index));
    }
}
