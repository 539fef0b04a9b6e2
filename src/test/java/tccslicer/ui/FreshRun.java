package tccslicer.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tccslicer.constraint.store.Theory;
import tccslicer.engine.Machine;
import tccslicer.engine.Move;
import tccslicer.engine.RecordingMachine;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Item;
import tccslicer.report.ViolationText;
import tccslicer.slice.Criterion;
import tccslicer.slice.Marker;
import tccslicer.slice.Marking;
import tccslicer.slice.Obstacle;
import tccslicer.slice.Slice;
import tccslicer.slice.SliceOptions;
import tccslicer.slice.Slicer;
import tccslicer.slice.StoreQueries;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.Monitor;
import tccslicer.verify.monitor.Symptoms;
import tccslicer.verify.monitor.Violation;
import tccslicer.whynot.Explainer;
import tccslicer.whynot.Question;

/** The steps of a snapshot, taken again by a new machine under a new monitor. It shares no code with the debugger. */
final class FreshRun implements AutoCloseable {
    private final Theory theory;
    private final RecordingMachine machine;
    private final Monitor monitor;
    private final StoreQueries stores;

    /** The steps that the given schedule would have taken otherwise. */
    final List<Integer> departures = new ArrayList<>();

    FreshRun(RunSnapshot snapshot, Schedule schedule) {
        Model model = ModelReader.read(snapshot.setup()).orThrow();
        theory = new Theory(model);
        stores = new StoreQueries(theory);
        monitor = new Monitor(model);
        machine = new RecordingMachine(model, theory, Machine.DEFAULT_MAX_STEPS);
        Computation shown = snapshot.whole();
        for (int unit = 1; unit <= shown.unit(); unit++) {
            machine.nextUnit(shown.arrivals(unit));
            for (int step = shown.firstStep(unit); step < shown.endStep(unit); step++) {
                Move move = Move.of(shown, step);
                if (!move.equals(schedule.next(machine))) {
                    departures.add(step);
                }
                machine.take(move);
            }
            if (shown.rests(unit) && machine.leftmost() == null) {
                monitor.observe(machine.store());
            }
        }
    }

    Computation run() {
        return machine.trace().whole();
    }

    boolean isViolated(int unit) {
        return monitor.failed(Item.Assertion.Kind.ASSERT, unit) != null;
    }

    Violation violationAt(Computation cursor) {
        return cursor.isResting() && isViolated(cursor.unit())
                ? Symptoms.of(
                        monitor,
                        monitor.failed(Item.Assertion.Kind.ASSERT, cursor.unit()),
                        run().upTo(cursor.unit(), cursor.steps()),
                        stores)
                : null;
    }

    Slice slice(List<Criterion> criteria, SliceOptions options) {
        Marking marking = Marker.mark(run(), criteria, stores);
        return options.absences()
                ? Explainer.explain(run(), marking, options, theory, stores)
                : Slicer.slice(run(), marking, options, stores);
    }

    static List<String> stores(Computation run) {
        return IntStream.rangeClosed(1, run.unit())
                .mapToObj(unit -> run.store(unit).stream().map(Printer::print).toList()
                        + (run.isConsistent(unit) ? "" : " inconsistent")
                        + (run.rests(unit) ? " at rest" : ""))
                .toList();
    }

    static String describe(Violation violation) {
        return violation == null
                ? "none"
                : ViolationText.sentence(violation)
                        + violation.marks()
                        + violation.absent().stream().map(Question::describe).toList();
    }

    static String describe(Slice slice) {
        return "marked " + slice.marking().atoms() + ", steps "
                + slice.steps().boxed().toList() + ", atoms "
                + slice.atoms().boxed().toList() + ", time-outs "
                + slice.timeouts().boxed().toList() + ", obstacles "
                + slice.obstacles()
                        .mapToObj(slice::obstacle)
                        .map(Obstacle::text)
                        .toList();
    }

    @Override
    public void close() {
        theory.close();
    }
}
