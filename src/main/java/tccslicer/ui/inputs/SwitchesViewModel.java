package tccslicer.ui.inputs;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import tccslicer.language.OpenInput;
import tccslicer.language.tree.Constraint;
import tccslicer.ui.RunSnapshot;
import tccslicer.ui.Workbench;

/** Which open inputs arrive in the coming unit, or in the unit that the cursor is in. */
final class SwitchesViewModel {
    final ObjectProperty<List<OpenInput>> open = new SimpleObjectProperty<>(List.of());
    final IntegerProperty cursorUnit = new SimpleIntegerProperty(1);

    /** Whether the switches are those of the cursor's unit. */
    final BooleanProperty current = new SimpleBooleanProperty(true);

    private List<Constraint> arrivals = List.of();
    private Runnable onChange = () -> {};
    private final Workbench workbench;

    /** Whether a switch has just restarted the cursor's unit. The switches then stay on that unit. */
    private boolean restarting;

    SwitchesViewModel(Workbench workbench) {
        this.workbench = workbench;
        workbench.snapshotProperty().addListener((property, was, now) -> {
            if (now != null && !restarting && (was == null || !was.position().equals(now.position()))) {
                current.set(now.isAtStart() && !now.run().isResting());
            }
            restarting = false;
            open.set(now == null ? List.of() : now.run().model().openInputs());
            cursorUnit.set(now == null ? 1 : now.run().unit());
            update();
        });
        current.addListener((property, was, now) -> update());
    }

    private void update() {
        RunSnapshot shown = workbench.snapshot();
        arrivals = shown == null
                ? List.of()
                : current.get() ? shown.run().arrivals(shown.run().unit()) : shown.comingArrivals();
        onChange.run();
    }

    void setOnChange(Runnable action) {
        onChange = action;
    }

    @Nullable
    Constraint arrival(OpenInput input) {
        return arrivals.stream().filter(input::arrivesAs).findFirst().orElse(null);
    }

    /** Sets the atom as which an open input arrives. With null, the input does not arrive. */
    void set(OpenInput input, @Nullable Constraint atom) {
        if (!Objects.equals(atom, arrival(input))) {
            arrivals = Stream.concat(
                            arrivals.stream().filter(other -> !input.arrivesAs(other)), Stream.ofNullable(atom))
                    .toList();
            restarting = current.get();
            workbench.execution.setArrivals(cursorUnit.get() + (current.get() ? 0 : 1), arrivals);
        }
    }
}
