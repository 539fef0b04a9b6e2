package tccslicer.ui;

import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import tccslicer.timeline.Filter;
import tccslicer.timeline.TimelineOptions;

/** The user's choice of rows for the timeline. The store pane uses the same filter. */
public final class TimelineSettings {
    public final StringProperty filter = new SimpleStringProperty("");
    public final BooleanProperty onlyChanges = new SimpleBooleanProperty();

    private final ObjectProperty<TimelineOptions> chosen = new SimpleObjectProperty<>(TimelineOptions.NONE);

    public final ObservableValue<TimelineOptions> options = Bindings.createObjectBinding(
            () -> chosen.get().showing(new Filter(filter.get()), onlyChanges.get()), chosen, filter, onlyChanges);

    public void change(UnaryOperator<TimelineOptions> change) {
        chosen.set(change.apply(chosen.get()));
    }

    void reset(TimelineOptions recorded) {
        filter.set("");
        onlyChanges.set(false);
        chosen.set(recorded);
    }
}
