package tccslicer.language.print;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;

/**
 * Terms as files and marks hold them: written out, unless that would never end. A term such as {@code f(t, t)} holds
 * {@code t} once, so sixty steps can build one that no disk holds. Such a term is cut short as on the screen.
 */
public final class WrittenTerms {
    /** A term of up to so many parts is written out, however it was built. */
    private static final int ALWAYS_WRITTEN = 100_000;

    /** A larger one is written out if it has at most this many times the parts that it has in memory. */
    private static final int MOST_GROWTH = 1_000;

    private WrittenTerms() {}

    public static String of(Expr term) {
        return explodes(term) ? Printer.print(term) : Printer.whole(term);
    }

    public static String of(Constraint atom) {
        return explodes(atom) ? Printer.print(atom) : Printer.whole(atom);
    }

    /** What tells an atom from the others of its store. Two that are cut short may begin alike, so they get a hash. */
    public static String identify(Constraint atom) {
        return explodes(atom)
                ? Printer.print(atom) + " (term "
                        + Integer.toHexString(terms(atom).hashCode()) + ")"
                : Printer.whole(atom);
    }

    public static boolean explodes(Constraint atom) {
        return terms(atom).stream().anyMatch(WrittenTerms::explodes);
    }

    private static List<Expr> terms(Constraint atom) {
        return Trees.terms(Spaces.inner(atom));
    }

    private static boolean explodes(Expr term) {
        if (!(term instanceof Compound whole) || whole.size() <= ALWAYS_WRITTEN) {
            return false;
        }
        Set<Compound> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Compound> open = new ArrayDeque<>(List.of(whole));
        long parts = 0;
        while (!open.isEmpty() && parts * MOST_GROWTH < whole.size()) {
            for (Expr part : open.pop().arguments()) {
                parts++;
                if (part instanceof Compound inner && seen.add(inner)) {
                    open.push(inner);
                }
            }
        }
        return parts * MOST_GROWTH < whole.size();
    }
}
