package tccslicer.debugger;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tccslicer.engine.clock.Inputs;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.tree.Constraint;

/** Decides which open inputs arrive in the units that have not begun: the user where they have said so, and else the schedule. */
final class OpenInputs {
    private final Inputs inputs;
    final Map<Integer, List<Constraint>> picked = new HashMap<>();

    OpenInputs(Inputs inputs) {
        this.inputs = inputs;
    }

    List<Constraint> in(int unit, Schedule schedule) {
        List<Constraint> own = picked.isEmpty() ? null : picked.get(unit);
        return own != null ? offered(unit, own) : schedule.arrivals(inputs.openIn(unit), unit);
    }

    /** Those of some atoms that can arrive in a unit, in the order of their declarations. */
    List<Constraint> offered(int unit, List<Constraint> atoms) {
        return atoms.isEmpty()
                ? atoms
                : inputs.openIn(unit).stream()
                        .flatMap(
                                input -> atoms.stream().filter(input::arrivesAs).limit(1))
                        .toList();
    }
}
