package tccslicer.language.tree;

import java.util.List;
import java.util.function.Function;
import tccslicer.limits.Limits;

/** A running process: a node of the model's tree, with the values of the names around it. */
public record Closure(Proc node, Env env) {
    public Form form() {
        return node.form();
    }

    /** The process with its names substituted. */
    public Proc process() {
        return Substitution.BINDINGS.apply(node, env);
    }

    /** The same, in the brackets of its space. */
    public Proc located() {
        return Spaces.in(env.space(), Spaces.TOP, process());
    }

    /** What it tells or asks, as it is written. */
    public Constraint written() {
        return Substitution.BINDINGS.apply(node.constraint(), env);
    }

    /** What it tells or asks, in its space. */
    public Constraint constraint() {
        return locate(written());
    }

    /** A constraint as this process would tell or ask it. */
    public Constraint locate(Constraint written) {
        return written == Constraint.Truth.TRUE ? written : Spaces.in(env.space(), written);
    }

    /** Its {@link #constraint}; throws a problem if that means nothing here. */
    public Constraint checked() {
        Constraint written = written();
        Calculus calculus = env.calculus();
        if (calculus.hasSimpleStore()) {
            return RunTimeChecks.check(written);
        }
        Placement.check(node, written, calculus);
        return RunTimeChecks.check(locate(written));
    }

    /** Throws a problem if an argument has put into its constraint something that the calculus does not allow there. */
    public void checkPlacement() {
        if (!env.calculus().hasSimpleStore()) {
            Placement.check(node, written(), env.calculus());
        }
    }

    /** What the body of a {@code [P]_a} or an {@code extrude} runs as. In epistemic CCP a copy stays outside. */
    public List<Closure> moved() {
        List<Expr> space = env.space();
        boolean inward = form().moves() == Form.Moves.INWARD;
        Env there = env.in(inward ? Spaces.inside(space, terms().get(0)) : space.subList(0, space.size() - 1));
        Closure moved = new Closure(node.children().get(0), there);
        return env.calculus().knowledgeIsTrue() ? List.of(moved, body()) : List.of(moved);
    }

    /**
     * The processes directly inside it, for an analysis that unfolds it without running it.
     *
     * @param indices the values with which to unfold a body that ranges over a set
     * @param standIn what to put for any other name that it binds
     */
    public List<Closure> parts(Function<SetExpr, List<Expr>> indices, Function<String, Expr> standIn) {
        SetExpr set = node.set();
        if (form().moves() != Form.Moves.NOWHERE) {
            int lastDepth = form().moves() == Form.Moves.INWARD ? Limits.SPACES : 0;
            return env.space().size() == lastDepth ? List.of() : moved();
        } else if (set != null) {
            return indices.apply(Substitution.BINDINGS.apply(set, env)).stream()
                    .map(this::bodyFor)
                    .toList();
        }
        Env inner = env;
        for (String name : node.binders()) {
            inner = inner.with(name, standIn.apply(name));
        }
        return node.children().stream().map(new Closure(node, inner)::with).toList();
    }

    /** The one process inside it, for a form that binds no name. */
    public Closure body() {
        return with(node.children().get(0));
    }

    /** The body of a form that ranges over a set, for one value of its index. */
    public Closure bodyFor(Expr index) {
        return new Closure(node.children().get(0), env.with(node.binders().get(0), index));
    }

    public Expr evaluate(Expr expr) {
        return Substitution.BINDINGS.apply(expr, env);
    }

    /** The terms of the node, with their names substituted. */
    public List<Expr> terms() {
        return Substitution.BINDINGS.apply(node.terms(), env);
    }

    /** The cell that it assigns. */
    public Expr cell() {
        return evaluate(node.terms().get(0));
    }

    /** The term whose value it waits for. */
    public Expr value() {
        return evaluate(node.terms().get(node.terms().size() - 1));
    }

    public Closure with(Proc other) {
        return new Closure(other, env);
    }

    /** The units for which its form delays its body. Throws a problem if its term is no number of units. */
    public Num delay() {
        return switch (form().starts()) {
            case AFTER_DELAY -> RunTimeChecks.delay(evaluate(node.terms().get(0)));
            case NEXT_UNIT -> Num.ONE;
            case AT_ONCE, EVERY_UNIT, NOTHING -> Num.ZERO;
        };
    }
}
