package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FxThread.fx;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import tccslicer.text.Problem;

/** Dialogs without a stage. Like real ones, they hold up their caller until the test answers, while events go on. */
public final class ScriptedDialogs implements Dialogs {
    /** A dialog that is open. One without a check has no field, and one without a caller is only a report. */
    private record Open(String text, List<String> buttons, Consumer<String> check, Object caller) {}

    private final FlowFixture fixture;
    private final Deque<Open> open = new ArrayDeque<>();

    ScriptedDialogs(FlowFixture fixture) {
        this.fixture = fixture;
    }

    @Override
    public Optional<Path> chooseToOpen(String title, String... endings) {
        return Optional.ofNullable(fixture.chosen);
    }

    @Override
    public Optional<Path> showSaveChooser(String title, String name, String ending) {
        return Optional.ofNullable(fixture.chosen);
    }

    @Override
    public void startIn(Path file) {}

    @Override
    public Optional<String> choose(String question, String detail, String... answers) {
        List<String> buttons =
                Stream.concat(Stream.of(answers), Stream.of("Cancel")).toList();
        return waitFor(new Open(question + "\n" + detail, buttons, null, new Object()));
    }

    @Override
    public Optional<String> ask(String question, String example, String initial, Consumer<String> check) {
        return waitFor(new Open(question, List.of("Cancel"), check, new Object()));
    }

    @Override
    public void report(String what, Problem problem) {
        open.push(new Open(what + "\n" + problem.render(), List.of("OK"), null, null));
    }

    @Override
    public void show(String title, Node content) {
        throw new AssertionError("only a real window can show " + title);
    }

    private Optional<String> waitFor(Open dialog) {
        open.push(dialog);
        return Optional.ofNullable((String) Platform.enterNestedEventLoop(dialog.caller()));
    }

    /** The text of the topmost dialog. */
    public String text() {
        return fx(() -> open.element().text());
    }

    public void press(String button) {
        fixture.act(() -> {
            assertThat(open.element().buttons()).contains(button);
            end(button.equals("Cancel") ? null : button);
        });
    }

    void type(String text) {
        fixture.act(() -> {
            open.element().check().accept(text);
            end(text);
        });
    }

    /** Cancels the dialogs that a test has left open, which would otherwise hold up the tests after it. */
    void cancelAll() {
        while (!open.isEmpty()) {
            end(null);
        }
    }

    private void end(String answer) {
        Object caller = open.pop().caller();
        if (caller != null) {
            Platform.exitNestedEventLoop(caller, answer);
        }
    }
}
