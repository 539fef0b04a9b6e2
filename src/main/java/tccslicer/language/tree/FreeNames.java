package tccslicer.language.tree;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the names that a process uses and that something around it binds. */
public final class FreeNames {
    private final Set<String> found = new LinkedHashSet<>();
    private final List<String> bound = new ArrayList<>();

    private FreeNames() {}

    public static Set<String> of(Proc process) {
        return new FreeNames().add(process);
    }

    public static Set<String> of(Constraint constraint) {
        return new FreeNames().add(constraint);
    }

    public static Set<String> of(Expr term) {
        return new FreeNames().add(term);
    }

    private Set<String> add(Proc process) {
        under(process.binders(), () -> process.children().forEach(this::add));
        add(process.constraint());
        process.terms().forEach(this::add);
        return found;
    }

    private Set<String> add(Constraint constraint) {
        if (constraint instanceof Named token) {
            note(token);
        }
        Trees.terms(constraint).forEach(this::add);
        List<String> index = constraint instanceof Constraint.Quantified over ? List.of(over.index()) : List.of();
        List<String> names = constraint instanceof Constraint.Exists exists ? exists.names() : index;
        under(names, () -> Trees.operands(constraint).forEach(this::add));
        return found;
    }

    private Set<String> add(Expr term) {
        if (term instanceof Expr.Total total) {
            total.set().parts().forEach(this::add);
            under(List.of(total.index()), () -> add(total.body()));
            return found;
        } else if (term instanceof Named name) {
            note(name);
        }
        Optional.ofNullable(Trees.constraint(term)).ifPresent(this::add);
        Trees.operands(term).forEach(this::add);
        return found;
    }

    private void note(Named name) {
        if (name.serial() == Named.BOUND && !bound.contains(name.name())) {
            found.add(name.name());
        }
    }

    private void under(List<String> names, Runnable scope) {
        bound.addAll(names);
        scope.run();
        bound.subList(bound.size() - names.size(), bound.size()).clear();
    }
}
