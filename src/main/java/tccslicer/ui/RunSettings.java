package tccslicer.ui;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import tccslicer.debugger.Breakpoints;
import tccslicer.debugger.Budget;
import tccslicer.engine.schedule.Schedule;

/** How a run is scheduled, where it stops, and what it may spend. */
public final class RunSettings {
    public final ObjectProperty<Schedule> schedule = new SimpleObjectProperty<>(Schedule.FIRST);
    public final ObjectProperty<Breakpoints> breakpoints = new SimpleObjectProperty<>(Breakpoints.NONE);
    public final IntegerProperty targetUnit = new SimpleIntegerProperty(15);
    public final ObjectProperty<Budget> budget = new SimpleObjectProperty<>(Budget.DEFAULT);
    private final Draft draft;

    RunSettings(Draft draft) {
        this.draft = draft;
    }

    /** What a run that started now would be made from. */
    DebuggerHolder.Plan plan() {
        return new DebuggerHolder.Plan(draft.setup(), schedule.get(), budget.get());
    }

    public void addBreakpoint(String constraint) {
        Set<String> constraints = new LinkedHashSet<>(breakpoints.get().constraints());
        constraints.add(constraint);
        breakpoints.set(new Breakpoints(breakpoints.get().lines(), List.copyOf(constraints)));
    }

    public void setBreakpointLines(Set<Integer> lines) {
        breakpoints.set(new Breakpoints(Set.copyOf(lines), breakpoints.get().constraints()));
    }
}
