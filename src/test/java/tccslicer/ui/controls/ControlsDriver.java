package tccslicer.ui.controls;

import static tccslicer.ui.FxThread.fx;

import tccslicer.ui.FlowFixture;
import tccslicer.ui.PaneDriver;

/** The toolbar and the status bar. */
public final class ControlsDriver extends PaneDriver {
    public ControlsDriver(FlowFixture fixture) {
        super(fixture);
    }

    public String position() {
        return fx(models().status.position::getValue);
    }

    public String status() {
        return fx(models().status.text::get);
    }
}
