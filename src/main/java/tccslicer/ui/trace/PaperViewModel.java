package tccslicer.ui.trace;

import java.io.IOException;
import java.nio.BufferOverflowException;
import java.nio.CharBuffer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import tccslicer.diagram.View;
import tccslicer.export.PaperExport;
import tccslicer.ui.RunSnapshot;
import tccslicer.ui.Worker;
import tccslicer.ui.Workers;

/** The trace in the paper's notation. For a long trace, it holds only the part around the cursor. */
final class PaperViewModel {
    private static final int CHARACTERS = 200_000;
    private static final int UNITS_BEFORE = 20;

    /** The text of a view from a unit on, which may be cut short. */
    record Text(View view, String text, int firstUnit, boolean cut) {
        /** The offset at which a unit starts in the text, or -1. */
        int start(int unit) {
            int firstShown = view.sliced() ? view.slice().options().from() : 1;
            return ("\n" + text).indexOf("\n{" + Math.max(unit, firstShown) + " / ");
        }

        /** Whether the text holds as much of a unit as any text could. */
        boolean has(int unit) {
            return unit == firstUnit || (unit > firstUnit && (!cut || start(unit + 1) >= 0));
        }
    }

    /** A text, and the unit of the cursor in it. */
    record Page(Text text, int unit) {}

    final ObjectProperty<@Nullable Page> page = new SimpleObjectProperty<>();

    private final TraceViewModel trace;
    private final Worker worker;

    PaperViewModel(TraceViewModel trace, Workers workers) {
        this.trace = trace;
        worker = workers.create("paper");
        trace.workbench.snapshotProperty().addListener((property, was, now) -> update());
        trace.mode.addListener((property, was, now) -> update());
    }

    private void update() {
        View view = trace.view().orElse(null);
        RunSnapshot snapshot = trace.workbench.snapshot();
        if (view == null || snapshot == null || trace.mode.get() != TraceViewModel.Mode.PAPER) {
            worker.cancel();
            page.set(null);
            return;
        }
        int unit = Math.max(1, snapshot.run().unit());
        Text old = page.get() == null ? null : page.get().text();
        Supplier<Text> text = () -> old != null && old.view().equals(view) && old.has(unit) ? old : around(view, unit);
        worker.latest(() -> new Page(text.get(), unit), page::set);
    }

    private static Text around(View view, int unit) {
        return IntStream.of(1, Math.max(1, unit - UNITS_BEFORE), unit)
                .distinct()
                .mapToObj(first -> from(view, first))
                .filter(text -> text.has(unit))
                .findFirst()
                .orElseThrow();
    }

    private static Text from(View view, int firstUnit) {
        CharBuffer text = CharBuffer.allocate(CHARACTERS);
        boolean cut = false;
        try {
            PaperExport.write(view, firstUnit, text);
        } catch (BufferOverflowException | IOException full) {
            cut = true;
        }
        String before = firstUnit > 1 ? "… the units before are left out here; the export has all of it.\n" : "";
        String after = cut ? "\n… cut short here; the export has all of it." : "";
        return new Text(view, before + text.flip().toString().replace(" --> ", "\n    --> ") + after, firstUnit, cut);
    }
}
