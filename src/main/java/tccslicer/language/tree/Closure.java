package tccslicer.language.tree;

/** A running process: a node of the model's tree, with the values of the names around it. */
public record Closure(Proc node, Env env) {
    /** The process with its names substituted. */
    public Proc process() {
        return Substitution.BINDINGS.apply(node, env);
    }

    /** What it tells or asks. */
    public Constraint constraint() {
        return Substitution.BINDINGS.apply(Trees.constraint(node), env);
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
