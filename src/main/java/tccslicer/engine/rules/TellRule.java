package tccslicer.engine.rules;

import org.jspecify.annotations.Nullable;
import tccslicer.engine.Move;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;

/** R_TELL: adds a constraint to the store. */
final class TellRule extends Rule {
    private @Nullable Constraint told;

    TellRule(Closure closure) {
        super(closure);
    }

    @Override
    public Rule[] step(Move move, Effects effects) {
        if (told == null) {
            told = closure.checked();
        }
        effects.tell(told);
        return NOTHING;
    }
}
