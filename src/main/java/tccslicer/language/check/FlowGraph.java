package tccslicer.language.check;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Named;

/** A graph with an edge wherever a symbol may flow from one name to another. A constructed term counts as a symbol. */
final class FlowGraph {
    /** Stand-ins for a token's name: UNKNOWN for a bound one, which may be any, and EVERY for all names together. */
    private static final String UNKNOWN = "?";

    private static final String EVERY = "*";

    /** A node of the graph: a value, or something that can hold one. */
    sealed interface Holder {}

    enum Value implements Holder {
        NUMBER,
        SYMBOL
    }

    record Global(String name) implements Holder {}

    record Parameter(String definition, String name) implements Holder {}

    /**
     * A local, an existential or an index that is matched, in one kind of call.
     *
     * @param relays whether it stands for one argument of a token at a time, and so does not link those arguments
     */
    record Fresh(Sorts.Binder binder, List<Holder> arguments, boolean relays) implements Holder {}

    /** An argument of all the terms of one constructor, since any two of them may be unified. */
    record Slot(String constructor, int arity, int position) implements Holder {}

    /** An argument of the atoms of one name, on its way to the patterns that match them. */
    private record Argument(String token, int arity, int position) implements Holder {}

    /** The reverse flow: from what is equated with an index, back to the variable that the index was matched with. */
    private record Back(Holder along) implements Holder {}

    private final Map<Holder, Set<Holder>> links = new HashMap<>();

    void link(Holder one, Holder other) {
        pass(one, other);
        pass(other, one);
    }

    void pass(Holder from, Holder to) {
        add(from, inlet(to));
    }

    private static Holder inlet(Holder holder) {
        return holder instanceof Fresh index && index.relays() ? new Back(index) : holder;
    }

    /** Notes the arguments of a token that may be told. */
    void offer(Constraint.Token token, List<Holder> given) {
        for (String name : List.of(token.serial() == Named.GLOBAL ? token.name() : UNKNOWN, EVERY)) {
            for (int i = 0; i < given.size(); i++) {
                Argument argument = new Argument(name, given.size(), i);
                pass(given.get(i), argument);
                pass(new Back(argument), given.get(i));
            }
        }
    }

    /** Notes the arguments of a token that is matched. */
    void match(Constraint.Token pattern, List<Holder> indices) {
        for (String name : pattern.serial() == Named.GLOBAL ? List.of(pattern.name(), UNKNOWN) : List.of(EVERY)) {
            for (int i = 0; i < indices.size(); i++) {
                Argument argument = new Argument(name, indices.size(), i);
                add(argument, indices.get(i));
                add(inlet(indices.get(i)), new Back(argument));
            }
        }
    }

    private void add(Holder from, Holder to) {
        if (from != Value.NUMBER && !(to instanceof Value)) {
            links.computeIfAbsent(from, key -> new HashSet<>()).add(to);
        }
    }

    /** The nodes that a symbol may reach. */
    Set<Holder> reached() {
        Set<Holder> reached = new HashSet<>(List.of(Value.SYMBOL));
        Deque<Holder> open = new ArrayDeque<>(List.of(Value.SYMBOL));
        while (!open.isEmpty()) {
            links.getOrDefault(open.remove(), Set.of()).stream()
                    .filter(reached::add)
                    .forEach(open::add);
        }
        return reached;
    }
}
