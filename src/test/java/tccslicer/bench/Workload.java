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

/** The benchmark models, each at a size: units, or for {@code chain} and {@code score} the constant N. */
public enum Workload {
    RING(10_000),
    CHAIN(100_000),
    COUNTER(300_000),
    SCORE(1_000_000),
    NETWORK(50_000);

    /** For those with a constant, ten times what the file says. */
    final int size;

    Workload(int size) {
        this.size = size;
    }

    Debugger run(int extent) {
        Setup setup = new Setup(
                new Source(name(), Runs.workload(name().toLowerCase(Locale.ROOT))),
                this == CHAIN || this == SCORE ? Map.of("N", Integer.toString(extent)) : Map.of(),
                List.of());
        Debugger debugger = Debugger.of(
                setup, this == NETWORK ? new Schedule.Seeded(1) : Schedule.FIRST, new Budget(Integer.MAX_VALUE, 1));
        debugger.runTo(this == CHAIN ? 1 : extent, Integer.MAX_VALUE, false);
        return debugger;
    }
}
