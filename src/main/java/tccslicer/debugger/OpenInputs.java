package tccslicer.debugger;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tccslicer.engine.clock.Inputs;
import tccslicer.language.tree.Constraint;
import tccslicer.trace.Loop;

/** Which open inputs arrive in each unit: those that the user has picked for it, or else the schedule's. */
public final class OpenInputs {
    final Map<Integer, List<Constraint>> picked = new HashMap<>();
    private final Inputs inputs;
    private final RunCursor cursor;
    private final Stepper stepper;

    OpenInputs(Inputs inputs, RunCursor cursor, Stepper stepper) {
        this.inputs = inputs;
        this.cursor = cursor;
        this.stepper = stepper;
    }

    /** The open inputs of a unit: as recorded, or as they will be. */
    public List<Constraint> arrivals(int unit) {
        Loop loop = cursor.whole().loop();
        if (loop != null) {
            return cursor.whole().arrivals(loop.recorded(unit));
        }
        return unit <= cursor.whole().unit() ? cursor.whole().arrivals(unit) : in(unit);
    }

    /** Sets the open inputs that arrive in a unit. What is recorded from that unit on is dropped. */
    public void setArrivals(int unit, List<Constraint> atoms) {
        picked.put(unit, atoms);
        stepper.scheduled = false;
        cursor.history.closeLoop(0);
        if (unit == 1 && cursor.whole().unit() > 0) {
            stepper.startAnew();
        } else if (unit <= cursor.whole().unit()) {
            cursor.history.cut(cursor.whole().upTo(unit - 1, Integer.MAX_VALUE));
            cursor.goTo(cursor.position.unit() < unit ? cursor.position : Position.endOf(cursor.whole()));
        }
    }

    /** The open inputs of a unit that has not begun. */
    List<Constraint> in(int unit) {
        List<Constraint> own = picked.isEmpty() ? null : picked.get(unit);
        return own != null ? offered(unit, own) : stepper.schedule().arrivals(inputs.openIn(unit), unit);
    }

    /** The atoms among some that can arrive in a unit, in the order of their declarations. */
    List<Constraint> offered(int unit, List<Constraint> atoms) {
        return atoms.isEmpty()
                ? atoms
                : inputs.openIn(unit).stream()
                        .flatMap(
                                input -> atoms.stream().filter(input::arrivesAs).limit(1))
                        .toList();
    }
}
