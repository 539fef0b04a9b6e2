package tccslicer.language.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Trees;
import tccslicer.text.Problem;
import tccslicer.text.Spelling;

/**
 * The names that a model's store can hold, local ones too.
 *
 * @param globals in order, those first that the model reads and only its environment can tell
 */
public record StoreNames(Set<String> tokens, Set<String> variables, List<String> globals) {
    /** Collects the names from the checker of a model, which comes first, and from those of its files of inputs. */
    public static StoreNames of(List<Checker> checkers) {
        Set<String> tokens = new HashSet<>();
        Set<String> variables = new HashSet<>();
        Set<String> untold = new TreeSet<>();
        Set<String> others = new TreeSet<>();
        for (Checker checker : checkers) {
            for (Binding binding : checker.scope.bindings) {
                if (binding.isInStore()) {
                    (binding.first(Binding.Role.TOKEN) != null ? tokens : variables).add(binding.name);
                }
                if (binding.kind == Binding.Kind.GLOBAL) {
                    (binding.first(Binding.Role.TOLD) == null || !checker.equals(checkers.get(0)) ? untold : others)
                            .add(binding.name);
                }
            }
        }
        untold.forEach(others::remove);
        return new StoreNames(tokens, variables, Trees.concat(List.copyOf(untold), List.copyOf(others)));
    }

    public boolean has(String name) {
        return tokens.contains(name) || variables.contains(name);
    }

    /** Throws a problem unless the model uses the name, and in the same way. */
    public void check(Named named) {
        boolean token = named instanceof Constraint.Token;
        if (named.serial() == Named.BOUND || (token ? tokens : variables).contains(named.name())) {
            return;
        } else if ((token ? variables : tokens).contains(named.name())) {
            throw Problem.error(named.name() + (token ? " is a variable, not a token" : " is a token, not a variable"));
        }
        throw Problem.error("the model has no " + named.name() + Spelling.hint(named.name(), globals));
    }
}
