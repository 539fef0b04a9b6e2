package tccslicer.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables that a symbol may reach; all others are integers. As with ranges, variables that share a name
 * count as one. Parameters, indices and the arguments of tokens only pass a symbol on, under keys that no variable has.
 */
final class SymbolFlow {
    /** Stands for every symbol. */
    private static final String SYMBOL = "{}";

    /** From each key, those that it passes a symbol to. */
    private final Map<String, Set<String>> links = new HashMap<>();

    private final Map<String, Item.Definition> definitions;
    /** The keys of the parameters and indices in scope. */
    private Map<String, String> scope = Map.of();

    private int indices;

    SymbolFlow(Map<String, Item.Definition> definitions) {
        this.definitions = definitions;
    }

    void item(Item item) {
        if (item instanceof Item.Definition definition) {
            within(definition.parameters(), name -> parameter(definition, name), () -> process(definition.body()));
        } else if (item instanceof Item.Run run) {
            process(run.process());
        } else if (item instanceof Item.Axiom axiom) {
            constraint(axiom.constraint(), Set.of());
        } else if (item instanceof Item.Input input) {
            constraint(input.constraint(), Set.of());
        } else if (item instanceof Item.Assertion assertion) {
            formula(assertion.formula());
        } else if (item instanceof Item.Range range) {
            range.set().parts().forEach(value -> link(range.name(), value));
        } else if (item instanceof Item.Cell cell) {
            link(cell.name(), cell.initial());
        }
    }

    private static String parameter(Item.Definition definition, String name) {
        return definition.name() + "/" + name;
    }

    private void within(List<String> names, UnaryOperator<String> key, Runnable body) {
        Map<String, String> outer = scope;
        Map<String, String> inner = new HashMap<>(outer);
        names.forEach(name -> inner.put(name, key.apply(name)));
        scope = inner;
        body.run();
        scope = outer;
    }

    private void process(Proc process) {
        constraint(Terms.constraint(process), Set.of());
        if (process instanceof Proc.Call call) {
            Item.Definition called = requireNonNull(definitions.get(call.name()));
            for (int i = 0; i < called.parameters().size(); i++) {
                link(
                        parameter(called, called.parameters().get(i)),
                        call.arguments().get(i));
            }
        } else if (process instanceof Proc.Assign assign) {
            link(keyOf(assign.cell()), assign.value());
        } else if (process instanceof Proc.Indexed indexed) {
            String key = "/" + indices++;
            indexed.set().parts().forEach(value -> link(key, value));
            within(List.of(indexed.index()), name -> key, () -> process(indexed.body()));
        } else if (process instanceof Proc.Local local) {
            within(local.names(), name -> name, () -> process(local.body()));
        } else {
            process.children().forEach(this::process);
        }
    }

    private void formula(Temporal formula) {
        if (formula instanceof Temporal.Entails leaf) {
            constraint(leaf.constraint(), Set.of());
        } else if (formula instanceof Temporal.Consistent leaf) {
            constraint(leaf.constraint(), Set.of());
        }
        formula.operands().forEach(this::formula);
    }

    private void constraint(Constraint constraint, Set<String> existential) {
        if (constraint instanceof Constraint.Comparison c && !c.relation().isOrder()) {
            link(keyOf(c.left()), c.right());
        } else if (constraint instanceof Constraint.Member member) {
            member.set().parts().forEach(value -> link(keyOf(member.element()), value));
        } else if (constraint instanceof Constraint.Token token) {
            for (int i = 0; i < token.arguments().size(); i++) {
                String place = token.name() + "(" + i;
                String argument = keyOf(token.arguments().get(i));
                pass(argument, place);
                // Only an existential takes its value from a token.
                pass(place, argument != null && existential.contains(argument) ? argument : null);
            }
        } else if (constraint instanceof Constraint.Exists exists) {
            Set<String> inner = new HashSet<>(existential);
            inner.addAll(exists.names());
            within(exists.names(), name -> name, () -> constraint(exists.body(), inner));
        } else {
            Terms.operands(constraint).forEach(operand -> constraint(operand, existential));
        }
    }

    private @Nullable String keyOf(Expr expr) {
        return expr instanceof Expr.Var variable
                ? scope.getOrDefault(variable.name(), variable.name())
                : expr instanceof Expr.Symbol ? SYMBOL : null;
    }

    private void link(@Nullable String key, Expr value) {
        pass(key, keyOf(value));
        pass(keyOf(value), key);
    }

    private void pass(@Nullable String from, @Nullable String to) {
        if (from != null && to != null) {
            links.computeIfAbsent(from, key -> new HashSet<>()).add(to);
        }
    }

    /** The existentials of a later constraint that a symbol would reach, but that the model takes for integers. */
    static List<String> missedBy(Model model, Constraint later) {
        SymbolFlow flow = new SymbolFlow(Map.of());
        model.symbolic().forEach(key -> flow.pass(SYMBOL, key));
        flow.constraint(later, Set.of());
        Set<String> reached = flow.symbolic();
        return Terms.names(later).stream()
                .filter(name -> name.serial() == Named.BOUND)
                .map(Named::name)
                .filter(name -> reached.contains(name) && !model.symbolic().contains(name))
                .toList();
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
