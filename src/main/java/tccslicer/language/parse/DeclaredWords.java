package tccslicer.language.parse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import tccslicer.language.tree.Named;

/**
 * All that the parser knows of names. No word is reserved, so that a new keyword breaks no older model, and the grammar
 * therefore depends on what is declared: {@code always} is a call if the model defines it, and the arguments of a let
 * may be constraints. A name may be used above its declaration, so a scan of the lexemes finds these before parsing.
 * It says only what a word is; which declaration a name means is found later.
 */
final class DeclaredWords {
    final Set<String> definitions = new HashSet<>();
    final Set<String> lets = new HashSet<>();
    /** The variables of the {@code var} items. */
    final Set<String> ranged = new HashSet<>();

    final Set<String> linear = new HashSet<>();
    /** For each name, how many binders of it are around the cursor. */
    final Map<String, Integer> bound = new HashMap<>();
    /** The names that the model uses as its own. The newer keywords of formulas give way to them. */
    Predicate<String> ownNames = name -> false;

    boolean tccp;

    /** Notes what the lexeme at the cursor declares. */
    void scan(Cursor in) {
        if (!in.peek().isName()) {
            return;
        }
        tccp |= in.is("calculus") && in.peek(1).is("tccp");
        if (in.is("def") || in.ahead.startsLet()) {
            (in.is("def") ? definitions : lets).add(in.peek(1).text());
        } else if (in.is("var") || (in.is("linear") && in.ahead.isOperand(1))) {
            for (int ahead = 1; ahead == 1 || in.peek(ahead - 1).is(","); ahead += 2) {
                (in.is("var") ? ranged : linear).add(in.peek(ahead).text());
            }
        }
    }

    boolean isBound(String name) {
        return bound.getOrDefault(name, 0) > 0;
    }

    boolean isOwnName(String word) {
        return isBound(word) || ownNames.test(word);
    }

    /** Whether a use of the name here is bound, a let or global, as {@link Named#serial} says it. */
    int serial(String name) {
        return isBound(name) ? Named.BOUND : lets.contains(name) ? Named.LET : Named.GLOBAL;
    }
}
