package tccslicer.language.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values of the bound names around a process. A running process is a node of the tree with one of these. */
public final class Env {
    public static final Env EMPTY = new Env("", Num.ZERO, null);

    private final String name;
    private final Expr value;
    private final @Nullable Env outer;

    private Env(String name, Expr value, @Nullable Env outer) {
        this.name = name;
        this.value = value;
        this.outer = outer;
    }

    public Env with(String name, Expr value) {
        return new Env(name, value, this);
    }

    /** This environment under a binder whose names have no values yet. */
    public Env hiding(List<String> names) {
        Env inner = this;
        for (String hidden : names) {
            inner = inner.with(hidden, new Expr.Var(hidden, Named.BOUND));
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
