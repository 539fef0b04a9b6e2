package tccslicer.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables that a symbol may reach. It goes by name alone and so finds too many, which only makes the
 * solver allow for a symbol where there is none.
 */
final class SymbolFlow {
    /** Stands for every symbol; no variable can have this name. */
    private static final String SYMBOL = "{}";

    private final Map<String, Set<String>> links = new HashMap<>();
    private final Map<String, Item.Definition> definitions;

    SymbolFlow(Map<String, Item.Definition> definitions) {
        this.definitions = definitions;
    }

    void item(Item item) {
        if (item instanceof Item.Definition definition) {
            Terms.forEachProcess(definition.body(), this::process);
        } else if (item instanceof Item.Run run) {
            Terms.forEachProcess(run.process(), this::process);
        } else if (item instanceof Item.Axiom axiom) {
            constraint(axiom.constraint());
        } else if (item instanceof Item.Input input) {
            constraint(input.constraint());
        } else if (item instanceof Item.Range range) {
            range.set().parts().forEach(value -> link(range.name(), value));
        } else if (item instanceof Item.Cell cell) {
            link(cell.name(), cell.initial());
        }
    }

    private void process(Proc process) {
        constraint(Terms.constraint(process));
        if (process instanceof Proc.Call call) {
            List<String> parameters =
                    requireNonNull(definitions.get(call.name())).parameters();
            for (int i = 0; i < parameters.size(); i++) {
                link(parameters.get(i), call.arguments().get(i));
            }
        } else if (process instanceof Proc.Assign assign) {
            link(nameOf(assign.cell()), assign.value());
        } else if (process instanceof Proc.Indexed indexed) {
            indexed.set().parts().forEach(value -> link(indexed.index(), value));
        }
    }

    private void constraint(Constraint constraint) {
        if (constraint instanceof Constraint.Comparison c && !c.relation().isOrder()) {
            link(nameOf(c.left()), c.right());
        } else if (constraint instanceof Constraint.Member member) {
            member.set().parts().forEach(value -> link(nameOf(member.element()), value));
        }
        Terms.operands(constraint).forEach(this::constraint);
    }

    private static @Nullable String nameOf(Expr expr) {
        return expr instanceof Expr.Var variable ? variable.name() : expr instanceof Expr.Symbol ? SYMBOL : null;
    }

    private void link(@Nullable String one, Expr value) {
        String other = nameOf(value);
        if (one != null && other != null) {
            links.computeIfAbsent(one, key -> new HashSet<>()).add(other);
            links.computeIfAbsent(other, key -> new HashSet<>()).add(one);
        }
    }

    Set<String> symbolic() {
        Set<String> reached = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(List.of(SYMBOL));
        while (!open.isEmpty()) {
            for (String next : links.getOrDefault(open.remove(), Set.of())) {
                if (reached.add(next)) {
                    open.add(next);
                }
            }
        }
        reached.remove(SYMBOL);
        return reached;
    }
}
