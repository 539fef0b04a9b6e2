package tccslicer.debugger;

import tccslicer.trace.Computation;

/** The point of a recorded run that the user looks at. Moving it changes nothing else. */
public final class RunCursor {
    History history;
    Position position = new Position(0, 0);

    RunCursor(History history) {
        this.history = history;
    }

    /** The run up to the current point. */
    public Computation run() {
        return whole().upTo(position.unit(), position.steps());
    }

    /** The run with its recorded future. */
    public Computation whole() {
        return history.whole();
    }

    /** Goes to the nearest recorded point. */
    public void goTo(Position target) {
        Computation whole = whole();
        position = Position.endOf(whole.upTo(Math.min(whole.unit(), Math.max(1, target.unit())), target.steps()));
    }

    public void stepBack() {
        int unit = position.unit();
        int steps = position.steps();
        goTo(steps == whole().firstStep(unit) ? new Position(unit - 1, steps) : new Position(unit, steps - 1));
    }

    /** Goes to the end of the unit before; from the first unit, to its start. */
    public void unitBack() {
        goTo(new Position(position.unit() - 1, position.unit() > 1 ? Integer.MAX_VALUE : 0));
    }

    void toEnd() {
        position = Position.endOf(whole());
    }

    boolean isAtEnd() {
        return position.equals(Position.endOf(whole()));
    }
}
