package tccslicer.constraint.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.FreeNames;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Trees;
import tccslicer.text.Problem;

/** Reads off a store what {@code count} and {@code last} stand for. */
public final class Observations {
    private final Store store;
    private final TokenIndex index;

    private final Trail trail;

    /** The last cell that each stream had when it was read, so that reading it again costs only what it has gained. */
    private final Map<Expr, Compound> lastCells = new HashMap<>();

    Observations(Store store, TokenIndex index, Trail trail) {
        this.trail = trail;
        this.store = store;
        this.index = index;
    }

    public static boolean areIn(Constraint constraint) {
        return Trees.anyTerm(constraint, Expr.Observation.class::isInstance);
    }

    /** The observations of one kind in a constraint, each once. */
    public static List<Expr.Observation> of(Expr.Observation.Kind kind, Constraint constraint) {
        Set<Expr.Observation> found = new LinkedHashSet<>();
        Trees.anyTerm(constraint, term -> {
            if (term instanceof Expr.Observation observation && observation.kind() == kind) {
                found.add(observation);
            }
            return false;
        });
        return List.copyOf(found);
    }

    /**
     * A substitution that replaces each observation by its value in a space. A {@code last} of an empty stream stays.
     */
    public Substitution in(List<Expr> space) {
        return Substitution.observing(observation -> {
            if (observation.kind() == Expr.Observation.Kind.COUNT) {
                return Num.of(counted(observation, space).size());
            }
            Compound cell = lastCell(observation.subject());
            return cell == null ? observation : cell.arguments().get(0);
        });
    }

    /** The last list cell of a stream; null if no element is known, as in an inconsistent store. */
    public @Nullable Compound lastCell(Expr stream) {
        if (!store.isConsistent()) {
            return null;
        }
        Compound before = lastCells.get(stream);
        Compound last = before;
        for (Compound cell = cell(last == null ? stream : last.arguments().get(1));
                cell != null;
                cell = cell(cell.arguments().get(1))) {
            last = cell;
        }
        if (last != null) {
            lastCells.put(stream, last);
            if (trail.isOn()) {
                trail.log(() -> lastCells.compute(stream, (key, now) -> before));
            }
        }
        return last;
    }

    private @Nullable Compound cell(Expr term) {
        return store.isConsistent() && store.in(Spaces.TOP).head(term) instanceof Compound cell && cell.cells() > 0
                ? cell
                : null;
    }

    /** The equation of a stream with its known list cells, whose elements are as they were told. */
    public Constraint cellsOf(Expr stream) {
        List<Expr> elements = new ArrayList<>();
        Expr rest = stream;
        for (Compound cell = cell(rest); cell != null; cell = cell(rest)) {
            elements.add(cell.arguments().get(0));
            rest = cell.arguments().get(1);
        }
        return Constraint.equation(stream, Compound.list(elements, rest));
    }

    /** The occurrences that a count is of. A bare name stands for every token of that name. */
    public List<Store.Atom> counted(Expr.Observation count, List<Expr> space) {
        Constraint token = Spaces.in(space, ((Expr.Formula) count.subject()).constraint());
        if (!FreeNames.of(token).isEmpty()) {
            throw Problem.error(Printer.brief(count)
                    + " needs to know its token; write _ for any argument, or give the index a set");
        } else if (Spaces.inner(token) instanceof Constraint.Token name
                && name.arguments().isEmpty()) {
            return index.startingWith(Spaces.flat(token));
        }
        return Matcher.of(token, store.calculus()).matches(store, Integer.MAX_VALUE, new ArrayList<>()).stream()
                .flatMap(match -> store.occurrences(match.atoms().get(0).token()).stream())
                .toList();
    }
}
