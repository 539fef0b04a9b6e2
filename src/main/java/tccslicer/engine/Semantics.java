package tccslicer.engine;

import java.util.List;
import tccslicer.constraint.store.Theory;
import tccslicer.engine.clock.Environment;
import tccslicer.engine.clock.Retention;
import tccslicer.language.Model;
import tccslicer.language.tree.Item;

/**
 * All that the machines of one model have in common. Its theory is for one thread at a time.
 *
 * @param maxSteps the most steps in one unit
 */
public record Semantics(Model model, Theory theory, Environment environment, int maxSteps) {
    public Semantics(Model model, Theory theory, int maxSteps) {
        this(model, theory, Environment.of(model), maxSteps);
    }

    /** See {@link Model#claiming}. */
    public Semantics claiming(List<Item.Assertion> claims) {
        return new Semantics(model.claiming(claims), theory, environment.claiming(model.claiming(claims)), maxSteps);
    }

    public Semantics retaining(Retention retention) {
        return new Semantics(model, theory, environment.retaining(retention), maxSteps);
    }

    public Semantics with(Theory other) {
        return new Semantics(model, other, environment, maxSteps);
    }
}
