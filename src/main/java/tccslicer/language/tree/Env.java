package tccslicer.language.tree;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values of the bound names around a process. A running process is a node of the tree with one of these. */
public final class Env {
    public static final Env EMPTY = new Env("", Num.ZERO, null, Set.of());

    private final String name;
    private final Expr value;
    private final @Nullable Env outer;

    /** The bound names that occur in the values. A binder of the same name would capture them. */
    private final Set<String> exposed;

    private Env(String name, Expr value, @Nullable Env outer, Set<String> exposed) {
        this.name = name;
        this.value = value;
        this.outer = outer;
        this.exposed = exposed;
    }

    public Env with(String name, Expr value) {
        return new Env(name, value, this, exposed);
    }

    /** For a value that may have bound names in it. */
    public Env withOpen(String name, Expr value) {
        Set<String> all = new HashSet<>(exposed);
        all.addAll(FreeNames.of(value));
        return new Env(name, value, this, all);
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
