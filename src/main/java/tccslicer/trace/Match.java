package tccslicer.trace;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Proc;

/**
 * Values for the indices of a guard. Two matches of one guard are equal if they take the same tokens.
 *
 * @param atoms one for each token that is a pattern
 * @param env that of the body
 * @param needed what the store must entail besides
 * @param rank how many matches of the same guard came before it when it was found
 */
public record Match(Proc.Matching process, List<Store.Atom> atoms, Env env, Constraint needed, int rank) {
    public List<Constraint> tokens() {
        return atoms.stream().<Constraint>map(Store.Atom::token).toList();
    }

    /** The ask that a process is under this match. */
    public Closure instance() {
        return new Closure(new Proc.Ask(process.span(), process.guard().body(), process.body()), env);
    }

    /** Each index with its value, as text. */
    public Map<String, String> describe() {
        Map<String, String> values = new LinkedHashMap<>();
        process.binders().forEach(name -> values.put(name, Printer.print(requireNonNull(env.get(name)))));
        return values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Match that && tokens().equals(that.tokens());
    }

    @Override
    public int hashCode() {
        return tokens().hashCode();
    }
}
