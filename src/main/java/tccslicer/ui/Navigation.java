package tccslicer.ui;

import tccslicer.debugger.Position;

/** Moves the cursor through the recorded run on show, even if that run is stale. */
public final class Navigation {
    private final ActionQueue actions;

    Navigation(ActionQueue actions) {
        this.actions = actions;
    }

    public void stepBack() {
        actions.change(debugger -> debugger.cursor().stepBack());
    }

    public void unitBack() {
        actions.change(debugger -> debugger.cursor().unitBack());
    }

    public void goTo(Position position) {
        actions.change(debugger -> debugger.cursor().goTo(position));
    }

    public void goTo(Position position, Selection selected) {
        goTo(position);
        actions.thenSelect(selected);
    }

    /** Moves the cursor to just after the previous or the next step of the slice. */
    public void goToKeptStep(boolean forwards) {
        RunSnapshot shown = actions.snapshot.get();
        actions.change(debugger -> {
            if (shown != null && shown.whole().isSameAs(debugger.whole())) {
                // Start from the debugger's cursor. The snapshot's lags behind it while the key is held down.
                int step = shown.keptStep(debugger.run(), forwards);
                if (step >= 0) {
                    debugger.cursor().goTo(Position.after(shown.whole(), step));
                }
            }
        });
    }
}
