package tccslicer.whynot;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import tccslicer.language.Model;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Proc;
import tccslicer.limits.Cancellation;

/** The tells and assignments of a model that could help a goal, found from the source alone. */
final class Places {
    private static final int MOST_CALLS = 50_000;

    private final Model model;
    private final Goal goal;
    private final Set<Proc> found = identitySet();
    private final Set<Proc> leading = identitySet();
    private final Set<List<Object>> calls = new HashSet<>();
    private final Deque<Closure> unread = new ArrayDeque<>();
    private final Set<String> reached = new HashSet<>();

    Places(Model model, Goal goal) {
        this.model = model;
        this.goal = goal;
        read(model.start());
        for (Item.Definition unused : model.definitions().values()) {
            if (!reached.contains(unused.name())) {
                read(new Closure(unused.body(), Env.of(model.calculus()).hiding(unused.parameters())));
            }
        }
        for (int known = -1; known != leading.size(); ) {
            known = leading.size();
            model.definitions().values().forEach(definition -> noteLeads(definition.body()));
        }
        noteLeads(model.run());
    }

    static Set<Proc> identitySet() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }

    /** In source order. */
    List<Proc> all() {
        return found.stream()
                .sorted(Comparator.comparingInt(place -> place.span().start()))
                .toList();
    }

    boolean contains(Proc node) {
        return found.contains(node);
    }

    /** Whether one of the places is inside the process, or inside what it calls. */
    boolean mayFollowFrom(Proc node) {
        // The engine makes a next of its own for a replication's future and for a star's delay.
        return leading.contains(node.form().isDelay() ? node.children().get(0) : node);
    }

    private void read(Closure start) {
        unread.add(start);
        while (!unread.isEmpty()) {
            Cancellation.check();
            visit(unread.remove());
        }
    }

    private void visit(Closure process) {
        Proc node = process.node();
        if (node.callee() != null) {
            call(node.callee(), process);
        } else if ((node.form().tells() || node.form().assigns()) && goal.mentions(Goal.told(process))) {
            found.add(node);
        }
        // What is written under a local may be about any variable that it has made.
        Function<String, Expr> bound =
                name -> node.makesVariables() ? new Expr.Var(name, Named.BOUND) : Matches.standIn(name);
        process.parts(set -> namesOnly(set.parts()).stream().distinct().toList(), bound)
                .forEach(this::visit);
    }

    private void call(String callee, Closure call) {
        List<Expr> arguments = namesOnly(call.terms());
        List<Expr> space = namesOnly(call.env().space());
        if (calls.size() < MOST_CALLS && calls.add(List.of(callee, arguments, space))) {
            reached.add(callee);
            unread.add(model.body(new Closure(call.node(), call.env().in(space)), Places::nameOnly));
        }
    }

    private static List<Expr> namesOnly(List<Expr> terms) {
        return terms.stream().map(Places::nameOnly).toList();
    }

    /** Only names decide what a tell speaks of; forgetting numbers makes recursion end. */
    private static Expr nameOnly(Expr argument) {
        if (argument instanceof Expr.Var variable) {
            List<Expr> indices =
                    Collections.nCopies(Math.min(8, variable.arguments().size()), Question.ANY);
            return new Expr.Var(variable.name(), variable.serial(), indices);
        }
        return argument instanceof Expr.Symbol ? argument : Goal.blurredArgument(argument, Places::nameOnly);
    }

    private boolean noteLeads(Proc node) {
        boolean leads = found.contains(node)
                || (node.callee() != null
                        && leading.contains(model.definition(node.callee()).body()));
        for (Proc child : node.children()) {
            leads |= noteLeads(child);
        }
        if (leads) {
            leading.add(node);
        }
        return leads;
    }
}
