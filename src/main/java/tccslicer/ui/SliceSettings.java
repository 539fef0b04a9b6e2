package tccslicer.ui;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import tccslicer.slice.SliceOptions;

/** What the slice on show follows, and how much of it is shown. */
public final class SliceSettings {
    public final BooleanProperty causality = new SimpleBooleanProperty(true);
    public final BooleanProperty absences = new SimpleBooleanProperty();
    public final BooleanProperty brief = new SimpleBooleanProperty();
    public final IntegerProperty from = new SimpleIntegerProperty(1);
    public final IntegerProperty depth = new SimpleIntegerProperty(SliceOptions.ANY_DEPTH);
    private final ObjectProperty<Set<Integer>> opened = new SimpleObjectProperty<>(Set.of());

    final ObservableValue<SliceOptions> options = Bindings.createObjectBinding(
            () -> new SliceOptions(causality.get(), absences.get(), from.get(), depth.get(), brief.get(), opened.get()),
            causality,
            absences,
            brief,
            from,
            depth,
            opened);

    /** Whether a mark turned absences on, rather than the user. */
    private boolean absencesForMarks;

    SliceSettings() {
        absences.addListener((property, was, now) -> absencesForMarks = false);
        depth.addListener((property, was, now) -> opened.set(Set.of()));
    }

    /** Turns absences on for marks that say what is missing. Clearing the marks turns them off again. */
    void followAbsencesForMarks() {
        if (!absences.get()) {
            absences.set(true);
            absencesForMarks = true;
        }
    }

    void marksCleared() {
        if (absencesForMarks) {
            absences.set(false);
        }
    }

    /** Shows the causes of a step, whatever the depth. */
    public void open(int step) {
        opened.set(Stream.concat(opened.get().stream(), Stream.of(step)).collect(Collectors.toUnmodifiableSet()));
    }

    public void showAll() {
        brief.set(false);
        from.set(1);
        depth.set(SliceOptions.ANY_DEPTH);
    }
}
