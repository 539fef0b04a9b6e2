package tccslicer.language.tree;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tccslicer.text.Span;

/**
 * The values of the bound names around a process, the preemptions that it is under, its space and its calculus.
 * A running process is a node of the tree with one of these.
 */
public sealed class Env {
    public static final Env EMPTY = new Env("", Num.ZERO, null);

    private final String name;
    private final Expr value;
    private final @Nullable Env outer;

    /** Holds what few environments need, so that the others stay small. Only the innermost such link counts. */
    private static final class Extras extends Env {
        static final Extras NONE = new Extras(null, Set.of(), List.of(), Spaces.TOP, Calculus.PLAIN);

        /** The bound names that occur in the values. A binder of the same name would capture them. */
        final Set<String> exposed;

        final List<Proc.Watching> watches;

        final List<Expr> space;
        final Calculus calculus;

        Extras(
                @Nullable Env outer,
                Set<String> exposed,
                List<Proc.Watching> watches,
                List<Expr> space,
                Calculus calculus) {
            super("(no name)", Num.ZERO, outer);
            this.exposed = exposed;
            this.watches = watches;
            this.space = space;
            this.calculus = calculus;
        }
    }

    /** A link with extras further out. Without it, every question would walk the chain of a plain environment. */
    private static final class UnderExtras extends Env {
        UnderExtras(String name, Expr value, Env outer) {
            super(name, value, outer);
        }
    }

    private Env(String name, Expr value, @Nullable Env outer) {
        this.name = name;
        this.value = value;
        this.outer = outer;
    }

    private boolean hasExtras() {
        return this instanceof Extras || this instanceof UnderExtras;
    }

    private Extras extras() {
        Env env = this;
        while (env instanceof UnderExtras) {
            env = requireNonNull(env.outer);
        }
        return env instanceof Extras extras ? extras : Extras.NONE;
    }

    /** The environment of the initial process: no names, and no space around it. */
    public static Env of(Calculus calculus) {
        return calculus.hasSimpleStore() ? EMPTY : new Extras(EMPTY, Set.of(), List.of(), Spaces.TOP, calculus);
    }

    public Calculus calculus() {
        return hasExtras() ? extras().calculus : Calculus.PLAIN;
    }

    public List<Expr> space() {
        return extras().space;
    }

    public Env in(List<Expr> space) {
        return space.equals(space()) ? this : new Extras(this, extras().exposed, watches(), space, calculus());
    }

    public Env with(String name, Expr value) {
        return hasExtras() ? new UnderExtras(name, value, this) : new Env(name, value, this);
    }

    /** Binds a name to a value that may itself have bound names, which inner binders must then not capture. */
    public Env withOpen(String name, Expr value) {
        return with(name, value).exposing(FreeNames.of(value));
    }

    private Env exposing(Set<String> names) {
        Set<String> exposed = new HashSet<>(extras().exposed);
        exposed.addAll(names);
        return new Extras(this, exposed, watches(), space(), calculus());
    }

    /** This environment under an existential. A name that it must change does not become one that its body uses. */
    Env hiding(Constraint.Exists exists) {
        return (extras().exposed.isEmpty() ? this : exposing(FreeNames.of(exists))).hiding(exists.names());
    }

    /** What one of a binder's names is called under this environment: renamed, if it would capture another. */
    private String binder(String written, List<String> siblings) {
        String free = written;
        while (extras().exposed.contains(free) || (!free.equals(written) && siblings.contains(free))) {
            free += Named.RENAMED;
        }
        return free;
    }

    /** What a name is called in an environment that is {@link #hiding} it. */
    String hidden(String written) {
        return ((Expr.Var) requireNonNull(get(written))).name();
    }

    /** This environment under a binder whose names have no values yet. */
    public Env hiding(List<String> names) {
        Env inner = this;
        for (String hidden : names) {
            Expr.Var renamed = new Expr.Var(binder(hidden, names), Named.BOUND);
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

    /** The preemptions, outermost first. Each has its guard substituted and in its space, and a hole for a body. */
    public List<Proc.Watching> watches() {
        return extras().watches;
    }

    /** Adds a preemption. A guard counts once, so that a recursion inside a {@code watching} does not pile them up. */
    public Env watching(Span span, Constraint guard) {
        if (watches().stream().anyMatch(watch -> watch.guard().equals(guard))) {
            return this;
        }
        Proc.Watching added = new Proc.Watching(span, guard, new Proc.Hole(span));
        return new Extras(this, extras().exposed, Trees.concat(watches(), List.of(added)), space(), calculus());
    }

    /** What a definition's body starts from: no names, and all else the same. */
    public Env withoutNames() {
        Extras extras = extras();
        if (!hasExtras() || (extras.watches.isEmpty() && extras.calculus.hasSimpleStore())) {
            return EMPTY;
        }
        return ((Env) extras).outer == EMPTY && extras.exposed.isEmpty()
                ? extras
                : new Extras(EMPTY, Set.of(), extras.watches, extras.space, extras.calculus);
    }

    /** A process as seen from an outer environment: with the spaces and preemptions that this one adds around it. */
    public Proc around(Proc process, Env from) {
        Proc shown = Spaces.in(space(), from.space(), process);
        for (int i = watches().size() - 1; i >= from.watches().size(); i--) {
            Constraint guard = watches().get(i).guard();
            shown = new Proc.Watching(
                    watches().get(i).span(), Spaces.inner(guard, Spaces.shared(Spaces.of(guard), from.space())), shown);
        }
        return shown;
    }
}
