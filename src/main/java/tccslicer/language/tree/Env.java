package tccslicer.language.tree;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.text.Span;

/**
 * The values of the bound names around a process, and the preemptions that it is under. A running process is a node of
 * the tree with one of these.
 */
public sealed class Env {
    public static final Env EMPTY = new Env("", Num.ZERO, null);

    private final String name;
    private final Expr value;
    private final @Nullable Env outer;

    /** A link of the chain for what few environments have, so that the others stay small. The innermost counts. */
    private static final class Extras extends Env {
        static final Extras NONE = new Extras(null, Set.of(), List.of());

        /** The bound names that occur in the values. A binder of the same name would capture them. */
        final Set<String> exposed;

        final List<Proc.Watching> watches;

        Extras(@Nullable Env outer, Set<String> exposed, List<Proc.Watching> watches) {
            super("(no name)", Num.ZERO, outer);
            this.exposed = exposed;
            this.watches = watches;
        }
    }

    private Env(String name, Expr value, @Nullable Env outer) {
        this.name = name;
        this.value = value;
        this.outer = outer;
    }

    private Extras extras() {
        for (Env env = this; env.outer != null; env = env.outer) {
            if (env instanceof Extras extras) {
                return extras;
            }
        }
        return Extras.NONE;
    }

    public Env with(String name, Expr value) {
        return new Env(name, value, this);
    }

    /** For a value that may have bound names in it. */
    public Env withOpen(String name, Expr value) {
        Set<String> exposed = new HashSet<>(extras().exposed);
        exposed.addAll(FreeNames.of(value));
        return new Extras(with(name, value), exposed, watches());
    }

    /** What a binder of a name is called under this environment: primed, if it would capture another. */
    String binder(String written) {
        String free = written;
        while (extras().exposed.contains(free)) {
            free += "'";
        }
        return free;
    }

    /** This environment under a binder whose names have no values yet. */
    public Env hiding(List<String> names) {
        Env inner = this;
        for (String hidden : names) {
            Expr.Var renamed = new Expr.Var(binder(hidden), Named.BOUND);
            inner = renamed.name().equals(hidden) ? inner.with(hidden, renamed) : inner.withOpen(hidden, renamed);
        }
        return inner;
    }

    public @Nullable Expr get(String wanted) {
        for (Env env = this; env.outer != null; env = env.outer) {
            if (env.name.equals(wanted)) {
                return env.value;
            }
        }
        return null;
    }

    /** The preemptions, outermost first. Each has its guard substituted, and a hole for a body. */
    public List<Proc.Watching> watches() {
        return extras().watches;
    }

    /** Under one more. A guard counts once, so that a recursion inside a {@code watching} does not pile them up. */
    public Env watching(Span span, Constraint guard) {
        if (watches().stream().anyMatch(watch -> watch.guard().equals(guard))) {
            return this;
        }
        Proc.Watching added = new Proc.Watching(span, guard, new Proc.Hole(span));
        return new Extras(
                this,
                extras().exposed,
                Stream.concat(watches().stream(), Stream.of(added)).toList());
    }

    /** What a definition's body starts from: no names, and the same preemptions. */
    public Env withoutNames() {
        List<Proc.Watching> watches = watches();
        return watches.isEmpty() ? EMPTY : new Extras(EMPTY, Set.of(), watches);
    }

    /** A process as it is shown under the preemptions, but for so many outer ones. */
    public Proc watched(Proc process, int outermost) {
        Proc shown = process;
        for (int i = watches().size() - 1; i >= outermost; i--) {
            shown = new Proc.Watching(watches().get(i).span(), watches().get(i).guard(), shown);
        }
        return shown;
    }
}
