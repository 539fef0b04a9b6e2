package tccslicer.ui;

import javafx.beans.value.ObservableValue;

/** Listens to several values at once. */
public final class Observables {
    private Observables() {}

    /** Runs an action whenever one of the values changes. */
    public static void onChange(Runnable action, ObservableValue<?>... values) {
        for (ObservableValue<?> value : values) {
            value.addListener((property, was, now) -> action.run());
        }
    }
}
