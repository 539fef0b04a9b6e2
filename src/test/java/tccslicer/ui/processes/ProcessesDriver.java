package tccslicer.ui.processes;

import static tccslicer.ui.FxThread.fx;

import java.util.List;
import java.util.stream.Collectors;
import tccslicer.ui.FlowFixture;
import tccslicer.ui.PaneDriver;

/** The processes pane. */
public final class ProcessesDriver extends PaneDriver {
    public ProcessesDriver(FlowFixture fixture) {
        super(fixture);
    }

    public List<String> lines() {
        return fx(() -> models().processes.lines.stream()
                .map(ProcessesViewModel.Line::text)
                .toList());
    }

    /** Each line, with what is written beside it. */
    public String text() {
        return fx(() -> models().processes.lines.stream()
                .map(line -> line.text() + "\n" + line.aside())
                .collect(Collectors.joining("\n")));
    }

    /** Clicks a line that takes a step. */
    public void take(String text) {
        act(() -> models().processes.lines.stream()
                .filter(line -> line.text().equals(text))
                .filter(line ->
                        line.role() == ProcessesViewModel.Role.STEP || line.role() == ProcessesViewModel.Role.BRANCH)
                .findFirst()
                .orElseThrow()
                .action()
                .run());
    }
}
