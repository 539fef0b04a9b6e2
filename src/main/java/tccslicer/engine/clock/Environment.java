package tccslicer.engine.clock;

import java.util.Map;
import tccslicer.language.Model;
import tccslicer.language.tree.Expr;

/** What a model's clocks share; it is worked out once, and never changes. */
public record Environment(Inputs inputs, Map<Expr.Var, Integer> cellNumbers, Mentions mentions, Retention retention) {
    public static Environment of(Model model) {
        return new Environment(new Inputs(model), Cells.numbers(model), new Mentions(model), Retention.READABLE);
    }

    /** The environment of the same model with other assertions. */
    public Environment claiming(Model other) {
        return new Environment(inputs, cellNumbers, new Mentions(other), retention);
    }

    public Environment retaining(Retention other) {
        return new Environment(inputs, cellNumbers, mentions, other);
    }
}
