package tccslicer.ui.controls;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import tccslicer.engine.schedule.Schedule;
import tccslicer.text.Problem;
import tccslicer.ui.Dialogs;
import tccslicer.ui.Workbench;

/** The menu items that pick the schedule. */
record ScheduleItems(Workbench workbench, Dialogs dialogs) {
    /** A new list each time, since an item can be in one menu only. */
    List<MenuItem> create() {
        return List.of(
                item("first", "First: the leftmost process", Schedule.First.class, () -> Optional.of(Schedule.FIRST)),
                item(
                        "random",
                        "Random, with a seed…",
                        Schedule.Seeded.class,
                        () -> dialogs.ask(
                                        "The seed. The same one always gives the same run.",
                                        "a number",
                                        workbench.settings.schedule.get() instanceof Schedule.Seeded seeded
                                                ? Long.toString(seeded.seed())
                                                : "1",
                                        ScheduleItems::seed)
                                .map(ScheduleItems::seed)),
                item(
                        "manual",
                        "Manual: I make the choices",
                        Schedule.Manual.class,
                        () -> Optional.of(new Schedule.Manual())));
    }

    private MenuItem item(String id, String text, Class<? extends Schedule> kind, Supplier<Optional<Schedule>> pick) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setId("schedule-" + id);
        Runnable show = () -> item.setSelected(kind.isInstance(workbench.settings.schedule.get()));
        show.run();
        workbench.settings.schedule.addListener((property, was, now) -> show.run());
        item.setOnAction(event -> {
            pick.get().ifPresent(workbench.settings.schedule::set);
            show.run();
        });
        return item;
    }

    private static Schedule seed(String text) {
        if (!text.matches("-?\\d{1,18}")) {
            throw Problem.error("Type a whole number of up to 18 digits.");
        }
        return new Schedule.Seeded(Long.parseLong(text));
    }
}
