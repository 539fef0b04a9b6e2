package tccslicer.constraint.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Pattern;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Substitution;

/**
 * Values for the indices of a guard, and occurrences for its linear tokens. Two matches of one guard are equal if they
 * take the same tokens.
 *
 * @param pattern the guard of the process, as it was matched
 * @param atoms one for each token that is a pattern
 * @param env the environment of the body, with the values of the indices
 * @param rank how many matches of the same guard came before it when it was found
 */
public record Match(Proc process, Pattern pattern, List<Store.Atom> atoms, Env env, int rank) {
    /** An equation for each argument in which an atom and its pattern are not written alike. */
    public List<Constraint> agreements() {
        List<Constraint> agreements = new ArrayList<>(0);
        for (int place = 0; place < atoms.size(); place++) {
            List<Expr> written = atoms.get(place).token().arguments();
            List<Expr> wanted = Substitution.BINDINGS.apply(
                    Spaces.flat(pattern.tokens().get(place)).arguments(), env);
            for (int i = 0; i < written.size(); i++) {
                if (!wanted.get(i).equals(written.get(i))) {
                    agreements.add(Spaces.in(space(place), Constraint.equation(written.get(i), wanted.get(i))));
                }
            }
        }
        return agreements;
    }

    /** The space in which one of the atoms was matched. Its agents are the first arguments of the flat token. */
    private List<Expr> space(int place) {
        int depth = Spaces.of(pattern.tokens().get(place)).size();
        return atoms.get(place).token().arguments().subList(0, depth);
    }

    /** What the store must entail, besides having the atoms. The tests come first, since one may guard a division. */
    public Constraint needed() {
        List<Constraint> needed = new ArrayList<>();
        pattern.tests().forEach(test -> needed.add(Substitution.BINDINGS.apply(test, env)));
        needed.addAll(agreements());
        pattern.equations().forEach(equation -> needed.add(Substitution.BINDINGS.apply(equation, env)));
        return pattern.unbound().isEmpty()
                ? Constraint.and(needed)
                : new Constraint.Exists(pattern.unbound(), Constraint.and(needed));
    }

    /** The occurrences that a step with this match takes out of the store. */
    public List<Store.Atom> consumed() {
        Calculus calculus = env.calculus();
        List<Store.Atom> consumed = new ArrayList<>(0);
        for (int place = 0; place < atoms.size() && calculus.asksConsume(); place++) {
            if (calculus.isLinear(pattern.tokens().get(place))) {
                consumed.add(atoms.get(place));
            }
        }
        return consumed;
    }

    public List<Constraint> tokens() {
        return atoms.stream().<Constraint>map(Store.Atom::token).toList();
    }

    /** The process as a plain ask, with the values that this match gives its indices. */
    public Closure instance() {
        Constraint guard = process.pattern() != null ? process.pattern().guard().body() : process.constraint();
        return new Closure(new Proc.Ask(process.span(), guard, body().node()), env);
    }

    /** What the process goes on as under this match. */
    public Closure body() {
        return new Closure(process.children().get(0), env);
    }

    /** Whether it gives values to indices, and does not only take linear tokens. */
    public boolean hasIndices() {
        return process.pattern() != null;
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
