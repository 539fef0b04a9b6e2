package tccslicer.ui.processes;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tccslicer.debugger.LiveProcesses;
import tccslicer.engine.Move;
import tccslicer.language.tree.Constraint;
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

    record Line(Role role, String text, String aside, Runnable action) {
        static Line note(String text) {
            return new Line(Role.NOTE, text, "", () -> {});
        }
    }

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
            all.add(Line.note(Counts.of(liveProcesses.unexamined()) + " more, not examined or not decided"));
        }
        group("Later", liveProcesses.later(), this::later, all);
        return all;
    }

    private Stream<Line> later(LiveProcesses.Later later) {
        String when = later.unit() == Integer.MAX_VALUE ? "far off" : "unit " + Counts.of(later.unit());
        return Stream.of(process(later.entry(), later.preempted() ? "preempted" : when));
    }

    private static <T> void group(
            String title, LiveProcesses.Group<T> group, Function<T, Stream<Line>> each, List<Line> all) {
        String hint = all.isEmpty() && group.count() > 0 ? "click ▸ to take it" : "";
        all.add(new Line(Role.HEADING, title + " (" + Counts.of(group.count()) + ")", hint, () -> {}));
        group.listed().stream().flatMap(each).forEach(all::add);
        more(group.count() - group.listed().size(), all);
    }

    private Stream<Line> ready(RunSnapshot snapshot, LiveProcesses.Ready ready) {
        int process = ready.entry().process();
        Consumer<Move> take = move -> workbench.execution.take(snapshot, move);
        if (ready.options().isEmpty()) {
            Runnable step = () -> take.accept(new Move(process, Num.ONE));
            return Stream.of(
                    new Line(Role.STEP, ready.entry().text(), ready.entry().space(), step));
        }
        List<Line> branches = new ArrayList<>(List.of(process(ready.entry(), "")));
        for (LiveProcesses.Option option : ready.options()) {
            branches.add(new Line(Role.BRANCH, option.text(), "", () -> take.accept(option.move())));
        }
        if (ready.open()) {
            boolean star = snapshot.run().closure(process).form().choosesDelay();
            String question = star ? "After how many units?" : "Which branch, counted from 1?";
            Runnable ask = () -> dialogs.askFor(question, "a number", "", ProcessesViewModel::number)
                    .ifPresent(number -> take.accept(new Move(process, star ? number.plus(Num.ONE) : number)));
            branches.add(new Line(Role.BRANCH, star ? "another delay…" : "another branch…", "", ask));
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
            LiveProcesses.Entry branch = alternative.branch();
            if (branch != null) {
                all.add(new Line(Role.WAITING_BRANCH, branch.text(), "", showInEditor(branch)));
            }
            List<Question> missing = alternative.missing();
            for (int i = 0; i < Math.min(missing.size(), NEEDS_LISTED); i++) {
                all.add(needs(i == 0 ? first : "and ", missing.get(i), missing.size() == 1));
            }
            more(missing.size() - NEEDS_LISTED, all);
        }
        more(waiting.unlisted(), all);
        return all.stream();
    }

    private Line needs(String word, Question missing, boolean alone) {
        Constraint needed = missing.constraint();
        String text = word + (alone ? Question.describe(needed) : Question.describeAsPart(needed));
        return Question.isWorthAsking(needed)
                ? new Line(Role.NEEDS, text, "why not?", () -> workbench.askWhyNot(missing))
                : new Line(Role.NEEDS, text, "never", () -> {});
    }

    private static void more(int count, List<Line> all) {
        if (count > 0) {
            all.add(Line.note("and " + Counts.of(count) + " more"));
        }
    }

    private Line process(LiveProcesses.Entry entry, String aside) {
        String separator = entry.space().isEmpty() || aside.isEmpty() ? "" : " · ";
        return new Line(Role.PROCESS, entry.text(), entry.space() + separator + aside, showInEditor(entry));
    }

    private Runnable showInEditor(LiveProcesses.Entry entry) {
        return () -> workbench.selectionProperty().set(Selection.ofSource(entry.span()));
    }
}
