package tccslicer.language.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Named;
import tccslicer.text.Span;

/** One global or bound name, with the ways in which a model uses it. */
final class Binding {
    enum Kind {
        GLOBAL,
        /** Bound by {@code local} or {@code exists}. */
        LOCAL,
        PARAMETER,
        /** Bound by {@code par} or {@code sum}. */
        INDEX
    }

    enum Role {
        TOKEN,
        VARIABLE,
        /** An operand of arithmetic or of an order. */
        NUMBER,
        /** Made equal to a symbol. */
        SYMBOL,
        /** Made equal to a constructed term. */
        TERM,
        ASSIGNED,
        /** Declared as an open token. */
        OPEN,
        TOLD,
        /** A token told under a negation. */
        DENIED,
        ASKED,
        /** A token asked under a {@code not}. */
        ASKED_NOT,
        /** A token asserted under a {@code not} that is inside the brackets of a space. */
        ASSERTED_NOT,
        /** A token in the condition of a term, which has a value only once that is decided. */
        TESTED,
        /** Named in an assertion. */
        ASSERTED,
        /** A variable that is told; the arity is the number of its indices. */
        TOLD_INDEXED,
        /** A variable that is asked or asserted; the arity is the number of its indices. */
        READ_INDEXED
    }

    /** A role, with the number of a token's arguments or, where the role counts them, of indices; else -1. */
    record Use(Role role, int arity) {
        // By hand, because the generated ones cost every command tens of milliseconds to link.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Use that && role == that.role && arity == that.arity;
        }

        @Override
        public int hashCode() {
            return role.name().hashCode() + arity;
        }
    }

    /** A name that is passed for a parameter, with the number of its indices and its place. */
    record Argument(Binding binding, int indices, Span span) {
        /** A use of the parameter as a use of this name. Indices are capped, since a recursion can keep adding one. */
        Use own(Use use) {
            boolean counted = use.role() == Role.TOLD_INDEXED || use.role() == Role.READ_INDEXED;
            return counted ? new Use(use.role(), Math.min(use.arity() + indices, MOST_INDICES)) : use;
        }
    }

    private static final int MOST_INDICES = 16;

    final String name;
    final Kind kind;

    /** The first place of each use. */
    final Map<Use, Span> uses = new LinkedHashMap<>();

    final List<Argument> arguments = new ArrayList<>();

    /** From its first mention to its last. */
    Span extent = Span.NONE;

    Binding(String name, Kind kind) {
        this.name = name;
        this.kind = kind;
    }

    void use(Role role, int arity, Span span) {
        uses.putIfAbsent(new Use(role, arity), span);
        mention(span);
    }

    /** Notes a use with as many arguments or indices as the name has there. */
    void use(Role role, Named name, Span span) {
        use(role, name.arguments().size(), span);
    }

    /** Whether the store holds it under this name, as it does not hold a parameter or an index. */
    boolean isInStore() {
        return kind == Kind.GLOBAL || kind == Kind.LOCAL;
    }

    void mention(Span span) {
        extent = extent.equals(Span.NONE)
                ? span
                : new Span(Math.min(extent.start(), span.start()), Math.max(extent.end(), span.end()));
    }

    @Nullable
    Span first(Role role) {
        for (Map.Entry<Use, Span> use : uses.entrySet()) {
            if (use.getKey().role() == role) {
                return use.getValue();
            }
        }
        return null;
    }

    boolean isToken(int arity) {
        return Stream.of(Role.TOLD, Role.DENIED, Role.ASKED, Role.ASKED_NOT, Role.ASSERTED)
                .anyMatch(role -> has(role, arity));
    }

    boolean has(Role role, int arity) {
        return uses.containsKey(new Use(role, arity));
    }

    /** What a definition does to a parameter, it does to every name passed for it. */
    static void passUsesToArguments(Collection<Binding> all) {
        Deque<Binding> changed = new ArrayDeque<>(all);
        while (!changed.isEmpty()) {
            Binding parameter = changed.remove();
            for (Argument argument : parameter.arguments) {
                boolean grew = false;
                for (Use use : List.copyOf(parameter.uses.keySet())) {
                    // That an element holds a term says nothing of its array.
                    grew |= (use.role() != Role.TERM || argument.indices() == 0)
                            && argument.binding().uses.putIfAbsent(argument.own(use), argument.span()) == null;
                }
                if (grew) {
                    changed.add(argument.binding());
                }
            }
        }
    }
}
