package tccslicer.language.tree;

import java.util.List;

/** A running process: a node of the model's tree, with the values of the names around it. */
public record Closure(Proc node, Env env) {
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
        return Substitution.BINDINGS.apply(Trees.constraint(node), env);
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

    /** An argument may have brought in what the calculus does not allow there. */
    public void checkPlacement() {
        if (!env.calculus().hasSimpleStore()) {
            Placement.check(node, written(), env.calculus());
        }
    }

    /** What the body of a {@code [P]_a} or an {@code extrude} runs as. In epistemic CCP a copy stays outside. */
    public List<Closure> moved() {
        List<Expr> space = env.space();
        Proc body = ((Proc.Prefix) node).body();
        Closure moved = new Closure(
                body,
                env.in(
                        node instanceof Proc.Space entered
                                ? Spaces.inside(space, evaluate(entered.agent()))
                                : space.subList(0, space.size() - 1)));
        return env.calculus().knowledgeIsTrue() ? List.of(moved, with(body)) : List.of(moved);
    }

    public Expr evaluate(Expr expr) {
        return Substitution.BINDINGS.apply(expr, env);
    }

    public Closure with(Proc other) {
        return new Closure(other, env);
    }

    /** The units until the body of a {@code next} or {@code unless} starts. */
    public Num delay() {
        return node instanceof Proc.Next next ? RunTimeChecks.delay(evaluate(next.delay())) : Num.ONE;
    }
}
