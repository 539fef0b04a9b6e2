package tccslicer.constraint;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tccslicer.language.Model;
import tccslicer.language.check.Sorts;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;

/** The sorts and the ranges of a model's variables. A solver needs no more of the model than this. */
public class Signature {
    private final Map<String, Values> ranges = new HashMap<>();
    private final Sorts sorts;

    protected Signature(Model model) {
        sorts = model.sorts();
        model.ranges().forEach((name, set) -> ranges.put(name, Values.of(set)));
    }

    public Sorts sorts() {
        return sorts;
    }

    public boolean isNumber(Expr.Var variable) {
        return sorts.isInteger(variable);
    }

    /** All the values of a variable's sort. The solver allows these unless it is also told the range. */
    public Values universe(Expr.Var variable) {
        return sorts.nameMayHoldSymbol(variable) ? Values.ALL : Values.INTEGERS;
    }

    /** The value of a variable whose range has just one. */
    public @Nullable Expr onlyValue(Expr.Var variable) {
        Values declared = ranges.isEmpty() ? null : ranges.get(Named.written(variable.name()));
        return declared == null ? null : declared.only();
    }

    public Values range(Expr.Var variable) {
        Values declared = ranges.isEmpty() ? null : ranges.get(Named.written(variable.name()));
        return declared != null ? declared : isNumber(variable) ? Values.INTEGERS : Values.ALL;
    }
}
