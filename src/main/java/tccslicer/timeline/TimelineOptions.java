package tccslicer.timeline;

import java.util.List;
import java.util.stream.Stream;

/**
 * Which rows the timeline has. Rows are named by their text, so the choice outlives an edit.
 *
 * @param toggled the formulas that the user has opened into their parts or, if they open by themselves, closed
 */
public record TimelineOptions(
        List<String> watches,
        List<String> pinned,
        List<String> hidden,
        List<String> toggled,
        Filter filter,
        boolean onlyChanges) {
    public static final TimelineOptions NONE = of(List.of(), List.of(), List.of());

    public static TimelineOptions of(List<String> watches, List<String> pinned, List<String> hidden) {
        return new TimelineOptions(watches, pinned, hidden, List.of(), new Filter(""), false);
    }

    public TimelineOptions withWatch(String watch, boolean on) {
        return new TimelineOptions(with(watches, watch, on), pinned, hidden, toggled, filter, onlyChanges);
    }

    public TimelineOptions withPinned(String row, boolean on) {
        return new TimelineOptions(
                watches, with(pinned, row, on), with(hidden, row, false), toggled, filter, onlyChanges);
    }

    public TimelineOptions withHidden(String row, boolean on) {
        return new TimelineOptions(
                watches, with(pinned, row, false), with(hidden, row, on), toggled, filter, onlyChanges);
    }

    public TimelineOptions withNoneHidden() {
        return new TimelineOptions(watches, pinned, List.of(), toggled, filter, onlyChanges);
    }

    public TimelineOptions toggling(String formula) {
        return new TimelineOptions(
                watches, pinned, hidden, with(toggled, formula, !toggled.contains(formula)), filter, onlyChanges);
    }

    public TimelineOptions showing(Filter matching, boolean changing) {
        return new TimelineOptions(watches, pinned, hidden, toggled, matching, changing);
    }

    private static List<String> with(List<String> names, String name, boolean on) {
        return Stream.concat(names.stream(), Stream.of(name))
                .filter(each -> on || !each.equals(name))
                .distinct()
                .toList();
    }
}
