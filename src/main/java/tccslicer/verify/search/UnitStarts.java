package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tccslicer.engine.State;
import tccslicer.engine.rules.OpenDelay;
import tccslicer.language.OpenInput;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Num;

/**
 * The ways in which a state's next unit can start: which open inputs arrive, and which of the waiting stars end. The
 * first has none of either.
 */
final class UnitStarts {
    private final State state;
    private final List<OpenInput> open;

    /** For each open input: 0 if it is absent, or else its atom from 1. */
    private final Num[] picks;

    /** The positions in the state of the stars that are alike, and how many of each group end. */
    private final List<List<Integer>> stars;

    private final int[] ending;

    UnitStarts(State state, List<OpenInput> open, ProcessKey.Factory keys) {
        this.state = state;
        this.open = open;
        picks = new Num[open.size()];
        Arrays.fill(picks, Num.ZERO);
        Map<List<Object>, List<Integer>> alike = null;
        for (int i = 0; i < state.processes().size(); i++) {
            if (state.processes().get(i).rule() instanceof OpenDelay star) {
                alike = alike == null ? new LinkedHashMap<>() : alike;
                alike.computeIfAbsent(List.of(keys.of(star.closure()), star.isOverdue()), key -> new ArrayList<>())
                        .add(i);
            }
        }
        stars = alike == null ? List.of() : List.copyOf(alike.values());
        ending = new int[stars.size()];
    }

    /** Moves on to the next start; false if there is none. */
    boolean advance() {
        for (int i = 0; i < picks.length; i++) {
            boolean last = picks[i].equals(open.get(i).size());
            picks[i] = last ? Num.ZERO : picks[i].plus(Num.ONE);
            if (!last) {
                return true;
            }
        }
        for (int i = 0; i < ending.length; i++) {
            ending[i] = (ending[i] + 1) % (stars.get(i).size() + 1);
            if (ending[i] > 0) {
                return true;
            }
        }
        return false;
    }

    List<Constraint> arrivals() {
        List<Constraint> arrivals = new ArrayList<>(picks.length);
        for (int i = 0; i < picks.length; i++) {
            if (picks[i].signum() > 0) {
                arrivals.add(open.get(i).atom(picks[i].minus(Num.ONE)));
            }
        }
        return arrivals;
    }

    /** The state in which the stars that end at this start are due in its next unit. */
    State state() {
        if (stars.isEmpty()) {
            return state;
        }
        List<State.Delayed> processes = new ArrayList<>(state.processes());
        for (int i = 0; i < ending.length; i++) {
            for (int at : stars.get(i).subList(0, ending[i])) {
                processes.set(at, new State.Delayed(processes.get(at).rule(), state.nextUnit()));
            }
        }
        return state.with(processes);
    }
}
