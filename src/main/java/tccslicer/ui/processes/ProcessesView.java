package tccslicer.ui.processes;

import static tccslicer.ui.Widgets.explainOnHover;
import static tccslicer.ui.Widgets.label;
import static tccslicer.ui.Widgets.list;
import static tccslicer.ui.Widgets.onChoose;
import static tccslicer.ui.Widgets.rigid;
import static tccslicer.ui.Widgets.row;
import static tccslicer.ui.Widgets.spacer;
import static tccslicer.ui.Widgets.styled;

import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import tccslicer.ui.Command;
import tccslicer.ui.PaneMenu;
import tccslicer.ui.processes.ProcessesViewModel.Line;
import tccslicer.ui.processes.ProcessesViewModel.Role;

/** Lists the processes that can step, that wait, and that run later. A click or Enter acts on a line. */
public final class ProcessesView {
    public final ListView<Line> list =
            list("processes", "Processes", ProcessesView::cell, line -> line.text() + " " + line.aside());

    public ProcessesView(ProcessesViewModel model) {
        list.setItems(model.lines);
        onChoose(list, line -> {
            int index = list.getSelectionModel().getSelectedIndex();
            line.action().run();
            list.getFocusModel().focus(index);
        });
        list.setMinHeight(0);
        PaneMenu.install(list, Line::text, line -> switch (line.role()) {
            case STEP, BRANCH -> List.of(Command.of("Take this step", true, line.action()));
            case PROCESS, WAITING_BRANCH -> List.of(Command.of("Show in the editor", true, line.action()));
            case NEEDS -> List.of(Command.of("Why not?", true, line.action()));
            case HEADING, NOTE -> List.of();
        });
    }

    private static Node cell(Line line) {
        boolean takes = line.role() == Role.STEP || line.role() == Role.BRANCH;
        Label text = label((takes ? "▸ " : "") + line.text(), "line-text");
        if (line.text().length() > 24) {
            explainOnHover(text, line.text());
        }
        return styled(
                row(text, spacer(), rigid(label(line.aside(), "muted"))),
                "line-" + line.role().name().toLowerCase(Locale.ROOT));
    }
}
