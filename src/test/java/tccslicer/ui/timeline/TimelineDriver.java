package tccslicer.ui.timeline;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FxThread.fx;

import java.util.List;
import tccslicer.timeline.Cell;
import tccslicer.timeline.SignalTable;
import tccslicer.ui.FlowFixture;
import tccslicer.ui.PaneDriver;

/** The timeline pane, as if it were large enough for all its rows and units. */
public final class TimelineDriver extends PaneDriver {
    public TimelineDriver(FlowFixture fixture) {
        super(fixture);
    }

    private List<List<Cell>> cells() {
        TimelineViewModel model = models().timeline;
        act(() -> {
            SignalTable table = model.table.get();
            model.sample(new TimelineViewModel.Area(
                    table, 1, table.run().unit() + 1, 0, table.rows().size()));
        });
        return fx(() -> model.visible.get().cells());
    }

    public List<String> signals() {
        return cells().stream().map(row -> row.get(0).signal().label()).toList();
    }

    public List<Cell> row(String signal) {
        assertThat(signals()).contains(signal);
        return cells().get(signals().indexOf(signal));
    }

    public void click(String signal, int unit) {
        Cell cell = row(signal).get(unit - 1);
        act(() -> actions().click(cell.signal(), unit, cell, false));
    }

    public void doubleClick(String signal, int unit) {
        click(signal, unit);
        Cell cell = row(signal).get(unit - 1);
        act(() -> actions().click(cell.signal(), unit, cell, true));
    }

    /** Picks an item of a cell's context menu. */
    public void contextMenu(String signal, int unit, String item) {
        Cell cell = row(signal).get(unit - 1);
        act(() -> actions().commands(cell.signal(), unit, cell).stream()
                .filter(command -> command.text().equals(item))
                .findFirst()
                .orElseThrow()
                .action()
                .run());
    }

    public void watch(String text) {
        act(() -> models().timeline.watch(text));
    }

    private TimelineActions actions() {
        return new TimelineActions(models().timeline, models().inputs, List.of());
    }
}
