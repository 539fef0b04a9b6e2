package tccslicer.engine;

import java.util.List;
import java.util.Map;
import tccslicer.engine.clock.Cells;
import tccslicer.engine.rules.OpenDelay;
import tccslicer.engine.rules.Rule;
import tccslicer.language.Model;

/**
 * All that a run carries from one unit to the next: the paper's F(Γ), and the cells.
 *
 * @param locals how many fresh variables of each name have been made
 */
public record State(int nextUnit, List<Delayed> processes, List<Cells.Held> cells, Map<String, Integer> locals) {
    /** A process that has a future, and the unit in which that starts. */
    public record Delayed(Rule rule, int wakeUnit) {}

    public State with(List<Delayed> others) {
        return new State(nextUnit, others, cells, locals);
    }

    public static State initial(Model model) {
        return new State(1, List.of(new Delayed(Rule.startingNext(model.start()), 1)), Cells.declared(model), Map.of());
    }

    /** Whether some star waits that must end before the run counts as fair again. */
    public boolean hasOverdueStar() {
        for (int i = 0; i < processes.size(); i++) {
            if (processes.get(i).rule() instanceof OpenDelay star && star.isOverdue()) {
                return true;
            }
        }
        return false;
    }

    /** Makes all waiting stars overdue. If a run again and again has none left that is overdue, all its stars end. */
    public State withStarsOverdue() {
        return processes.stream().noneMatch(each -> each.rule() instanceof OpenDelay)
                ? this
                : with(processes.stream()
                        .map(each -> each.rule() instanceof OpenDelay star
                                ? new Delayed(star.asOverdue(), each.wakeUnit())
                                : each)
                        .toList());
    }
}
