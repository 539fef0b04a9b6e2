package tccslicer.engine.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.engine.Agent;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Source;

/** A closure with what has been worked out about it. The copies of a replication share one, so they work it out once. */
public final class Instance {
    private static final List<Branch> UNGUARDED = List.of(new Branch(Num.ONE, Num.ONE, Truth.TRUE));

    private final Closure closure;
    private @Nullable Constraint constraint;
    private Instance @Nullable [] body;
    private @Nullable Choice choice;

    public Instance(Closure closure) {
        this.closure = closure;
    }

    public static Instance[] of(Proc process, Env env, Source source) {
        if (process instanceof Proc.Tell) {
            return new Instance[] {new Instance(new Closure(process, env))};
        }
        List<Closure> components = Components.of(process, env, source);
        Instance[] instances = new Instance[components.size()];
        for (int i = 0; i < instances.length; i++) {
            instances[i] = new Instance(components.get(i));
            MemoryGuard.poll(i);
        }
        return instances;
    }

    public Closure closure() {
        return closure;
    }

    public Proc node() {
        return closure.node();
    }

    /** What it tells or asks. */
    public Constraint constraint() {
        if (constraint == null) {
            constraint = RunTimeChecks.check(closure.constraint());
        }
        return constraint;
    }

    /** The components of a prefix's body; for {@code !P}, those of {@code P || next !P}. */
    public Instance[] body(Source source) {
        if (body == null) {
            Instance[] components = of(((Proc.Prefix) node()).body(), closure.env(), source);
            if (node() instanceof Proc.Bang bang) {
                Instance later = new Instance(closure.with(new Proc.Next(bang.span(), Num.ONE, bang)));
                later.body = new Instance[] {this};
                components = Arrays.copyOf(components, components.length + 1);
                components[components.length - 1] = later;
            }
            body = components;
        }
        return body;
    }

    private Choice choice() {
        if (choice == null) {
            choice = new Choice(closure);
        }
        return choice;
    }

    /** The branches worth trying against the store. */
    public List<Branch> candidates(Store store) {
        if (Summands.isSum(node())) {
            return choice().candidates(store);
        }
        return node() instanceof Proc.Guarded ? List.of(new Branch(Num.ONE, Num.ONE, constraint())) : UNGUARDED;
    }

    /** The terms whose values the process reads, as far as the last look at the store found. */
    public List<Expr> reads() {
        return node() instanceof Proc.Assign assign
                ? List.of(closure.evaluate(assign.value()))
                : Summands.isSum(node()) ? choice().pinnedTerms() : List.of();
    }

    /** The first branch that can be taken, or null if the process cannot step. */
    public @Nullable Num firstEnabled(Store store) {
        Proc node = node();
        if (node instanceof Proc.Bang || node instanceof Proc.Tell || node instanceof Proc.Call) {
            return Num.ONE;
        } else if (node instanceof Proc.Ask || node instanceof Proc.Unless || node instanceof Proc.Whenever) {
            return store.entails(constraint()) ? Num.ONE : null;
        } else if (node instanceof Proc.Assign) {
            return !store.isConsistent() || store.valueOf(reads().get(0)) != null ? Num.ONE : null;
        } else if (node instanceof Proc.Next) {
            return null;
        }
        for (Branch branch : candidates(store)) {
            if (store.entails(branch.guard())) {
                return branch.number();
            }
        }
        return null;
    }

    /** Every branch that can be taken, in order. A star has any number, and is given as one. */
    public List<Branch> enabled(Store store) {
        if (!Summands.isSum(node())) {
            return firstEnabled(store) == null ? List.of() : UNGUARDED;
        }
        List<Branch> enabled = new ArrayList<>();
        for (Branch branch : candidates(store)) {
            if (store.entails(branch.guard())) {
                enabled.add(branch);
            }
        }
        return enabled;
    }

    /** Has this blocked process woken when it may step. Only a sum that reads the store changes what it waits for. */
    public void watch(Store store, Agent agent) {
        boolean sum = Summands.isSum(node());
        if (agent.watched != null && !(sum && choice().readsStore())) {
            return;
        }
        Constraint awaited = node() instanceof Proc.Assign
                ? new Constraint.Comparison(Constraint.Relation.EQ, reads().get(0), Num.ZERO)
                : sum ? Constraint.and(choice().awaited()) : constraint();
        if (!awaited.equals(agent.watched)) {
            store.watch(awaited, agent);
            agent.watched = awaited;
        }
    }
}
