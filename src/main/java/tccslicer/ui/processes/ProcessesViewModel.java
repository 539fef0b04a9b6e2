package tccslicer.ui.processes;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tccslicer.debugger.LiveProcesses;
import tccslicer.engine.Move;
import tccslicer.language.tree.Num;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.ui.Dialogs;
import tccslicer.ui.RunSnapshot;
import tccslicer.ui.Selection;
import tccslicer.ui.Workbench;
import tccslicer.whynot.Question;

/** The processes at the current point, as lines that each do something when picked. */
public final class ProcessesViewModel {
    private static final int NEEDS_LISTED = 8;

    enum Role {
        HEADING,
        STEP,
        BRANCH,
        PROCESS,
        WAITING_BRANCH,
        NEEDS,
        NOTE
    }

    record Line(Role role, String text, String aside, Runnable action) {}

    final ObservableList<Line> lines = FXCollections.observableArrayList();
    private final Workbench workbench;
    private final Dialogs dialogs;

    public ProcessesViewModel(Workbench workbench, Dialogs dialogs) {
        this.workbench = workbench;
        this.dialogs = dialogs;
        workbench
                .snapshotProperty()
                .addListener((property, was, now) -> lines.setAll(now == null ? List.of() : linesOf(now)));
    }

    private List<Line> linesOf(RunSnapshot snapshot) {
        LiveProcesses liveProcesses = snapshot.liveProcesses();
        List<Line> all = new ArrayList<>();
        group("Can step", liveProcesses.ready(), ready -> ready(snapshot, ready), all);
        group("Waiting", liveProcesses.waiting(), this::waiting, all);
        if (liveProcesses.unexamined() > 0) {
            all.add(new Line(
                    Role.NOTE,
                    Counts.of(liveProcesses.unexamined()) + " more, not examined or not decided",
                    "",
                    () -> {}));
        }
        group(
                "Later",
                liveProcesses.later(),
                later -> Stream.of(process(
                        later.entry(),
                        later.preempted()
                                ? "preempted"
                                : later.unit() == Integer.MAX_VALUE ? "far off" : "unit " + Counts.of(later.unit()))),
                all);
        return all;
    }

    private static <T> void group(
            String title, LiveProcesses.Group<T> group, Function<T, Stream<Line>> each, List<Line> all) {
        all.add(new Line(
                Role.HEADING,
                title + " (" + Counts.of(group.count()) + ")",
                all.isEmpty() && group.count() > 0 ? "click ▸ to take it" : "",
                () -> {}));
        group.listed().stream().flatMap(each).forEach(all::add);
        more(group.count() - group.listed().size(), all);
    }

    private Stream<Line> ready(RunSnapshot snapshot, LiveProcesses.Ready ready) {
        int process = ready.entry().process();
        if (ready.options().isEmpty()) {
            return Stream.of(new Line(
                    Role.STEP,
                    ready.entry().text(),
                    ready.entry().space(),
                    () -> workbench.execution.take(snapshot, new Move(process, Num.ONE))));
        }
        List<Line> branches = new ArrayList<>(List.of(process(ready.entry(), "")));
        ready.options()
                .forEach(option -> branches.add(new Line(
                        Role.BRANCH, option.text(), "", () -> workbench.execution.take(snapshot, option.move()))));
        if (ready.open()) {
            boolean star = snapshot.run().closure(process).form().choosesDelay();
            branches.add(new Line(
                    Role.BRANCH,
                    star ? "another delay…" : "another branch…",
                    "",
                    () -> dialogs.ask(
                                    star ? "After how many units?" : "Which branch, counted from 1?",
                                    "a number",
                                    "",
                                    ProcessesViewModel::number)
                            .ifPresent(text -> workbench.execution.take(
                                    snapshot, new Move(process, number(text).plus(star ? Num.ONE : Num.ZERO))))));
        }
        return branches.stream();
    }

    private static Num number(String text) {
        if (!text.matches("[0-9]{1,1000}")) {
            throw Problem.error("Type a whole number.");
        }
        return Num.of(new BigInteger(text));
    }

    private Stream<Line> waiting(LiveProcesses.Waiting waiting) {
        List<Line> all = new ArrayList<>(List.of(process(waiting.entry(), "")));
        for (LiveProcesses.Alternative alternative : waiting.alternatives()) {
            String first = alternative.branch() == null && all.size() > 1 ? "or " : "needs ";
            if (alternative.branch() != null) {
                all.add(new Line(
                        Role.WAITING_BRANCH,
                        alternative.branch().text(),
                        "",
                        process(alternative.branch(), "").action()));
            }
            for (int i = 0; i < Math.min(alternative.missing().size(), NEEDS_LISTED); i++) {
                all.add(needs(
                        i == 0 ? first : "and ",
                        alternative.missing().get(i),
                        alternative.missing().size() == 1));
            }
            more(alternative.missing().size() - NEEDS_LISTED, all);
        }
        more(waiting.unlisted(), all);
        return all.stream();
    }

    private Line needs(String word, Question missing, boolean alone) {
        boolean possible = Question.isWorthAsking(missing.constraint());
        return new Line(
                Role.NEEDS,
                word
                        + (alone
                                ? Question.describe(missing.constraint())
                                : Question.describeAsPart(missing.constraint())),
                possible ? "why not?" : "never",
                possible ? () -> workbench.askWhyNot(missing) : () -> {});
    }

    private static void more(int count, List<Line> all) {
        if (count > 0) {
            all.add(new Line(Role.NOTE, "and " + Counts.of(count) + " more", "", () -> {}));
        }
    }

    private Line process(LiveProcesses.Entry entry, String aside) {
        return new Line(
                Role.PROCESS,
                entry.text(),
                entry.space() + (entry.space().isEmpty() || aside.isEmpty() ? "" : " · ") + aside,
                () -> workbench.selectionProperty().set(Selection.ofSource(entry.span())));
    }
}
