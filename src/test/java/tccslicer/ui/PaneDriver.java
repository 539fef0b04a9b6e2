package tccslicer.ui;

import tccslicer.ui.window.ViewModels;

/**
 * Stands in for a pane's view: it calls the view model as the pane's controls do, and reads what the pane would show.
 * Each subclass is in its pane's package, where it sees what the view sees.
 */
public abstract class PaneDriver {
    private final FlowFixture fixture;

    protected PaneDriver(FlowFixture fixture) {
        this.fixture = fixture;
    }

    protected ViewModels models() {
        return fixture.models;
    }

    protected void act(Runnable action) {
        fixture.act(action);
    }
}
