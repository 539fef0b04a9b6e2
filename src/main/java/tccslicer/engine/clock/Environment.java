package tccslicer.engine.clock;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import tccslicer.language.Model;
import tccslicer.language.tree.Expr;

/**
 * What a model's clocks share; it is worked out once, and never changes.
 *
 * @param mentions says what a state keeps of a tccp store; null if it keeps all
 */
public record Environment(
        Inputs inputs,
        Map<Expr.Var, Integer> cellNumbers,
        @Nullable Mentions mentions) {
    public static Environment of(Model model) {
        return new Environment(new Inputs(model), Cells.numbers(model), new Mentions(model));
    }

    /** For the same model with other claims. */
    public Environment claiming(Model other) {
        return new Environment(inputs, cellNumbers, mentions == null ? null : new Mentions(other));
    }

    public Environment keepingWholeStore() {
        return new Environment(inputs, cellNumbers, null);
    }
}
