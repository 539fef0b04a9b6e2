package tccslicer.bench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import tccslicer.Runs;
import tccslicer.debugger.Budget;
import tccslicer.debugger.Debugger;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.Setup;
import tccslicer.text.Source;

/** The benchmark models, each at a size: units, or the constant N of those that have one. */
public enum Workload {
    RING(10_000),
    CHAIN(100_000),
    COUNTER(300_000),
    SCORE(1_000_000),
    NETWORK(50_000),
    APPEND(100_000),
    PATHS(500),
    PETRI(10_000),
    STREAM(100_000);

    final int size;

    Workload(int size) {
        this.size = size;
    }

    /** The size that is so many tenths of the work. The paths of a chain grow with its square. */
    int extent(int tenths) {
        return (int) Math.round(size * (this == PATHS ? Math.sqrt(tenths / 10.0) : tenths / 10.0));
    }

    Debugger run(int extent) {
        Setup setup = new Setup(
                new Source(name(), Runs.workload(name().toLowerCase(Locale.ROOT))),
                isUntimed() || this == SCORE ? Map.of("N", Integer.toString(extent)) : Map.of(),
                List.of());
        Debugger debugger = Debugger.of(
                setup, this == NETWORK ? new Schedule.Seeded(1) : Schedule.FIRST, new Budget(Integer.MAX_VALUE, 1));
        debugger.stepper().runTo(isUntimed() ? 1 : extent, Integer.MAX_VALUE, false);
        return debugger;
    }

    private boolean isUntimed() {
        return this == CHAIN || this == APPEND || this == PATHS || this == PETRI;
    }
}
