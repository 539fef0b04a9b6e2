package tccslicer.language.tree;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.text.Span;

/** The values of the bound names around a process, and the preemptions. A running process is a node of the tree with one of these. */
public final class Env {
    public static final Env EMPTY = new Env("", Num.ZERO, null, Set.of(), List.of());

    private final String name;
    private final Expr value;
    private final @Nullable Env outer;

    /** The bound names that occur in the values. A binder of the same name would capture them. */
    private final Set<String> exposed;

    private final List<Proc.Watching> watches;

    private Env(String name, Expr value, @Nullable Env outer, Set<String> exposed, List<Proc.Watching> watches) {
        this.watches = watches;
        this.name = name;
        this.value = value;
        this.outer = outer;
        this.exposed = exposed;
    }

    public Env with(String name, Expr value) {
        return new Env(name, value, this, exposed, watches);
    }

    /** For a value that may have bound names in it. */
    public Env withOpen(String name, Expr value) {
        Set<String> all = new HashSet<>(exposed);
        all.addAll(FreeNames.of(value));
        return new Env(name, value, this, all, watches);
    }

    /** The preemptions that a process is under, outermost first. Each has its guard substituted, and a hole for a body. */
    public List<Proc.Watching> watches() {
        return watches;
    }

    /** Under one more. A guard counts once, so that a recursion inside a {@code watching} does not pile them up. */
    public Env watching(Span span, Constraint guard) {
        if (watches.stream().anyMatch(watch -> watch.guard().equals(guard))) {
            return this;
        }
        Proc.Watching added = new Proc.Watching(span, guard, new Proc.Hole(span));
        return new Env(
                name,
                value,
                outer,
                exposed,
                Stream.concat(watches.stream(), Stream.of(added)).toList());
    }

    /** What a definition's body starts from: no names, and the same preemptions. */
    public Env withoutNames() {
        return watches.isEmpty() ? EMPTY : new Env("", Num.ZERO, null, Set.of(), watches);
    }

    /** A process as it is shown under the preemptions, but for so many outer ones. */
    public Proc watched(Proc process, int outermost) {
        Proc shown = process;
        for (int i = watches.size() - 1; i >= outermost; i--) {
            shown = new Proc.Watching(watches.get(i).span(), watches.get(i).guard(), shown);
        }
        return shown;
    }

    /** What a binder of a name is called under this environment: primed, if it would capture another. */
    String binder(String written) {
        String free = written;
        while (exposed.contains(free)) {
            free += "'";
        }
        return free;
    }

    /** This environment under a binder whose names have no values yet. */
    public Env hiding(List<String> names) {
        Env inner = this;
        for (String hidden : names) {
            Expr renamed = new Expr.Var(binder(hidden), Named.BOUND);
            inner = exposed.contains(hidden) ? inner.withOpen(hidden, renamed) : inner.with(hidden, renamed);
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
}
