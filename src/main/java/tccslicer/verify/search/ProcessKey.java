package tccslicer.verify.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.FreeNames;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Proc;

/** What a process will do, as a value: processes with equal keys behave alike. */
record ProcessKey(Object head, List<Expr> values) {
    /** A node of the model's tree, compared by identity. */
    private record Place(Proc node) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Place that && node == that.node;
        }

        @Override
        public int hashCode() {
            return node.span().start();
        }
    }

    /** Makes keys, and remembers the free names of each node. For one thread. */
    static final class Factory {
        private final IdentityHashMap<Proc, List<String>> freeNames = new IdentityHashMap<>();

        ProcessKey of(Closure process) {
            Proc node = process.node();
            if (node.form().isDelay()) {
                // Stars and replications make delays that are not in the tree.
                return new ProcessKey(of(process.body()), process.terms());
            } else if (node.callee() != null) {
                return new ProcessKey(node.callee(), Locals.withSorts(withGuards(process.terms(), process)));
            }
            List<Expr> values = values(process);
            return node.form().tells()
                            && Locals.in(values).isEmpty()
                            && process.env().watches().isEmpty()
                    ? new ProcessKey(process.constraint(), List.of())
                    : new ProcessKey(new Place(node), Locals.withSorts(values));
        }

        /**
         * The values of the names that are free in the process, then the guards that it is under, and its space unless
         * that is the top.
         */
        List<Expr> values(Closure process) {
            List<String> names = freeNames(process.node());
            List<Expr> values = new ArrayList<>(names.size());
            names.forEach(name -> values.add(requireNonNull(process.env().get(name))));
            return withGuards(values, process);
        }

        private static List<Expr> withGuards(List<Expr> values, Closure process) {
            List<Proc.Watching> watches = process.env().watches();
            List<Expr> space = process.env().space();
            if (watches.isEmpty() && space.isEmpty()) {
                return values;
            }
            List<Expr> all = new ArrayList<>(values);
            watches.forEach(watch -> all.add(new Expr.Formula(watch.guard())));
            if (!space.isEmpty()) {
                all.add(Compound.list(space, Compound.EMPTY_LIST));
            }
            return all;
        }

        /** The process with other values for its free names, in the order of {@link #values}. */
        Closure withValues(Closure process, List<Expr> values) {
            Env env = Env.of(process.env().calculus()).in(process.env().space());
            Iterator<Expr> value = values.iterator();
            for (String name : freeNames(process.node())) {
                env = env.with(name, value.next());
            }
            for (Proc.Watching watch : process.env().watches()) {
                env = env.watching(watch.span(), ((Expr.Formula) value.next()).constraint());
            }
            return new Closure(process.node(), env);
        }

        private List<String> freeNames(Proc node) {
            // The tells into which a conjunction is split are not in the tree, and must not fill the map.
            return node.told() instanceof Constraint.Token token && token.serial() == Named.GLOBAL && token.isGround()
                    ? List.of()
                    : freeNames.computeIfAbsent(node, key -> List.copyOf(FreeNames.of(key)));
        }
    }

    // By hand, because the generated ones are slow to link and to run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ProcessKey that && head.equals(that.head) && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return head.hashCode() * 92_821 + values.hashCode();
    }
}
