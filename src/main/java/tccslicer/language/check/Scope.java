package tccslicer.language.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tccslicer.language.check.Binding.Kind;
import tccslicer.language.tree.Named;

/** The names of a model, and which of them a walk through its tree can see. */
final class Scope {
    final Map<String, Binding> globals = new LinkedHashMap<>();
    final List<Binding> bindings = new ArrayList<>();
    private final Map<String, Deque<Binding>> visible = new HashMap<>();

    Binding binding(Named named) {
        return named.serial() == Named.BOUND ? bound(named.name()) : global(named.label());
    }

    Binding bound(String name) {
        return requireNonNull(visible.get(name)).element();
    }

    Binding global(String name) {
        return globals.computeIfAbsent(
                name, key -> bind(List.of(name), Kind.GLOBAL).get(0));
    }

    List<Binding> bind(List<String> names, Kind kind) {
        List<Binding> bound = new ArrayList<>();
        names.forEach(name -> bound.add(new Binding(name, kind)));
        bindings.addAll(bound);
        return bound;
    }

    void within(List<String> names, Kind kind, Runnable check) {
        within(names.isEmpty() ? List.of() : bind(names, kind), check);
    }

    void within(List<Binding> bound, Runnable check) {
        bound.forEach(binding ->
                visible.computeIfAbsent(binding.name, key -> new ArrayDeque<>()).push(binding));
        check.run();
        bound.forEach(binding -> requireNonNull(visible.get(binding.name)).pop());
    }
}
