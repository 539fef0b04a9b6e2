package tccslicer.ui.problems;

import static tccslicer.ui.FxThread.fx;

import java.util.stream.Collectors;
import tccslicer.ui.FlowFixture;
import tccslicer.ui.PaneDriver;

/** The list of problems. */
public final class ProblemsDriver extends PaneDriver {
    public ProblemsDriver(FlowFixture fixture) {
        super(fixture);
    }

    public String text() {
        return fx(() -> models().problems.entries.stream()
                .map(ProblemsViewModel.Entry::describe)
                .collect(Collectors.joining("\n")));
    }
}
