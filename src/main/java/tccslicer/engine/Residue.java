package tccslicer.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tccslicer.engine.clock.Cells;
import tccslicer.engine.rules.Instance;
import tccslicer.language.Model;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;

/**
 * What one unit leaves for the next: the paper's F(Γ), and the cells.
 *
 * @param locals how many fresh variables of each name have been made
 */
public record Residue(int nextUnit, List<Delayed> processes, List<Constraint> cells, Map<String, Integer> locals) {

    /** A {@code next}, {@code unless} or {@code whenever}, and the unit in which it acts. */
    public record Delayed(Instance instance, int wakeUnit) {}

    public static Residue initial(Model model) {
        Proc run = model.run();
        Instance start = new Instance(new Closure(new Proc.Next(run.span(), Num.ONE, run), Env.EMPTY));
        List<Constraint> cells = new ArrayList<>();
        model.cells().forEach((cell, declaration) -> cells.add(Cells.atom(cell, declaration.initial())));
        return new Residue(1, List.of(new Delayed(start, 1)), cells, Map.of());
    }
}
