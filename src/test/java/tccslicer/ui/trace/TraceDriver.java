package tccslicer.ui.trace;

import static tccslicer.ui.FxThread.fx;

import java.util.List;
import java.util.stream.IntStream;
import tccslicer.diagram.Diagram;
import tccslicer.ui.FlowFixture;
import tccslicer.ui.PaneDriver;

/** The trace pane. */
public final class TraceDriver extends PaneDriver {
    public TraceDriver(FlowFixture fixture) {
        super(fixture);
    }

    public List<String> rows() {
        Diagram diagram = fx(models().trace.diagram::get);
        return IntStream.range(0, diagram.rows().size())
                .mapToObj(row -> diagram.text(row).describe())
                .toList();
    }

    public int rowWith(String text) {
        List<String> rows = rows();
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).contains(text))
                .findFirst()
                .orElseThrow();
    }

    public String selectedRow() {
        return fx(models().trace::describeSelectedRow);
    }

    public void click(String text) {
        int row = rowWith(text);
        act(() -> models().trace.pick(row));
    }

    public void doubleClick(String text) {
        click(text);
        act(() -> models().trace.goTo(models().trace.selectedRow()));
    }

    public String counts() {
        return fx(models().trace::counts);
    }

    public String hint() {
        return fx(() -> models().trace.hint().getValue());
    }

    /** The banner over the trace; empty if there is none. */
    public String verdict() {
        return fx(() -> models().workbench
                .verification
                .holdsProperty()
                .map(TraceViewModel::describe)
                .orElse("")
                .getValue());
    }
}
