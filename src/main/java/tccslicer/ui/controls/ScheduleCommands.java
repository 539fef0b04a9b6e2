package tccslicer.ui.controls;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import tccslicer.engine.schedule.Schedule;
import tccslicer.text.Problem;
import tccslicer.ui.Command;
import tccslicer.ui.Dialogs;

/** The commands that pick the schedule. Each one's identifier is the {@link #kind} of schedule that it picks. */
public record ScheduleCommands(ObjectProperty<Schedule> schedule, Dialogs dialogs) {
    public List<Command> all() {
        return List.of(
                new Command("first", "First: the leftmost process", "", () -> schedule.set(Schedule.FIRST)),
                new Command("random", "Random, with a seed…", "", this::askForSeed),
                new Command("manual", "Manual: I make the choices", "", () -> schedule.set(new Schedule.Manual())));
    }

    /** Makes new items each time, since an item can be in one menu only. */
    public List<MenuItem> menuItems() {
        return all().stream().map(this::item).toList();
    }

    private MenuItem item(Command command) {
        CheckMenuItem item = new CheckMenuItem(command.text());
        item.setId("schedule-" + command.id());
        Runnable show = () -> item.setSelected(kind(schedule.get()).equals(command.id()));
        schedule.subscribe(now -> show.run());
        item.setOnAction(event -> {
            command.action().run();
            show.run();
        });
        return item;
    }

    static String kind(Schedule schedule) {
        return schedule instanceof Schedule.Seeded
                ? "random"
                : schedule instanceof Schedule.Manual ? "manual" : "first";
    }

    private void askForSeed() {
        String seed = schedule.get() instanceof Schedule.Seeded seeded ? Long.toString(seeded.seed()) : "1";
        dialogs.askFor("The seed. The same one always gives the same run.", "a number", seed, ScheduleCommands::seed)
                .ifPresent(schedule::set);
    }

    private static Schedule seed(String text) {
        if (!text.matches("-?\\d{1,18}")) {
            throw Problem.error("Type a whole number of up to 18 digits.");
        }
        return new Schedule.Seeded(Long.parseLong(text));
    }
}
