package tccslicer.verify.automaton;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tccslicer.language.Model;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Temporal;

/**
 * The atomic propositions of formulas: their largest parts with no temporal operator. A letter is the set of those that
 * hold in a unit.
 */
public final class Alphabet {
    private final List<Temporal> atoms = new ArrayList<>();
    private final Map<Temporal, Integer> numbers = new HashMap<>();

    /** The alphabet of a model's assertions and assumptions that speak of the future. */
    public Alphabet(Model model) {
        model.assertions().stream().filter(Item.Assertion::speaksOfFuture).forEach(each -> add(each.formula()));
    }

    private void add(Temporal formula) {
        if (!isAtom(formula)) {
            formula.operands().forEach(this::add);
        } else if (numbers.putIfAbsent(formula, atoms.size()) == null) {
            atoms.add(formula);
        }
    }

    static boolean isAtom(Temporal formula) {
        return !formula.is(Temporal.Connective.NOT)
                && !formula.speaksOf(Temporal.Tense.FUTURE)
                && !formula.speaksOf(Temporal.Tense.PAST);
    }

    public List<Temporal> atoms() {
        return atoms;
    }

    int number(Temporal atom) {
        return requireNonNull(numbers.get(atom));
    }
}
