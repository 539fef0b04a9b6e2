package tccslicer.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class EditingFlowsTest extends WindowFixture {
    private void caretAfter(String text) {
        onFx(() -> {
            editor().requestFocus();
            editor().moveTo(editor().getText().indexOf(text) + text.length());
        });
        settle();
    }

    @Test
    void errorsShowWhileTypingAndLeadToTheirPlace() {
        open("def Alpha = tell(sum = 1)\nrun Alpha");
        assertThat(styleOf("tell")).contains("keyword");
        assertThat(styleOf("sum")).containsExactly("plain");
        caretAfter("run Alpha");
        write("s");
        settle();
        assertThat(styleOf("Alphas")).contains("error");
        assertThat(node("#step").isDisabled()).isTrue();
        click(".problem-error");
        assertThat(fx(() -> editor().getSelectedText())).isEqualTo("Alphas");
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(source()).endsWith("run Alpha");
        assertThat(node("#step").isDisabled()).isFalse();
    }

    @Test
    void theEditorIndentsCommentsCompletesMatchesAndGoesToDefinitions() {
        open("def Metronome = tell(a)\nrun Met");
        caretAfter("run Met");
        menu("complete");
        assertThat(source()).endsWith("run Metronome");
        keys(KeyCode.F12);
        assertThat(fx(() -> editor().getSelection().getStart())).isEqualTo(4);
        caretAfter("tell(a)");
        assertThat(styleOf("(a")).contains("bracket");
        caretAfter("Metronome =");
        keys(KeyCode.ENTER);
        menu("comment");
        assertThat(source()).isEqualTo("def Metronome =\n//    tell(a)\nrun Metronome");
        menu("comment");
        assertThat(source()).isEqualTo("def Metronome =\n   tell(a)\nrun Metronome");
    }

    @Test
    void findAndReplace() {
        open("run tell(a1) || ask(a1, tell(b))");
        menu("find");
        enter("#find-text", "a1");
        assertThat(shows("2 found")).isTrue();
        onFx(() -> lookup("#replace-text").queryTextInputControl().setText("go"));
        click("#replace-all");
        assertThat(source()).isEqualTo("run tell(go) || ask(go, tell(b))");
    }

    @Test
    void savingKeepsTheLineEnds() {
        Path file = open("run tell(a)\r\n");
        replace("a)", "señal)");
        assertThat(stage.getTitle()).contains("(edited)");
        menu("save");
        assertThat(file).hasBinaryContent("run tell(señal)\r\n".getBytes(UTF_8));
        assertThat(stage.getTitle()).doesNotContain("(edited)");
    }

    @Test
    void cancelInThePromptOrInTheChooserCancels() {
        replace("{2}", "{3}");
        for (String command : List.of("robot", "new", "quit")) {
            menu(command);
            click("Cancel");
            menu(command);
            click("Save");
            assertThat(source()).contains("{3}");
            assertThat(stage.isShowing()).isTrue();
        }
        menu("robot");
        click("Don't save");
        assertThat(stage.getTitle()).startsWith("robot.tcc");
    }

    @Test
    void undoAfterSwitchingFilesLeavesBothAlone() {
        Path first = open("run tell(first)");
        replace("first", "edited");
        menu("save");
        Path second = open("run tell(second)");
        caretAfter("run");
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        menu("save");
        assertThat(first).hasContent("run tell(edited)");
        assertThat(second).hasContent("run tell(second)");
    }

    @Test
    void aSaveThatFailsKeepsTheEditAndStopsWhatWouldFollow() {
        replace("{2}", "{3}");
        chosen = folder.resolve("missing").resolve("m.tcc");
        menu("robot");
        click("Save");
        assertThat(text(".dialog-pane")).contains("not saved");
        click("OK");
        assertThat(source()).contains("{3}");
        assertThat(stage.getTitle()).contains("(edited)");
    }

    @Test
    void aChangeOnDiskIsNoticedAndNeverOverwrittenUnasked() throws IOException {
        Path file = open("run tell(a)");
        Files.writeString(file, "run tell(theirs)");
        replace("a)", "mine)");
        menu("save");
        click("Cancel");
        assertThat(file).hasContent("run tell(theirs)");
        await(() -> shows("#reload"));
        settle();
        click("#reload");
        click("Discard");
        assertThat(source()).isEqualTo("run tell(theirs)");
        menu("undo");
        assertThat(source()).isEqualTo("run tell(mine)");
    }

    private void leaveTheCopyAsACrashWould() throws IOException {
        Path copies = settings.folder.resolve("recovery");
        await(() -> Files.exists(copies) && window.models.workers.areIdle());
        Files.move(copies.toFile().listFiles()[0].toPath(), copies.resolve("999999999-0.draft"));
    }

    private void restart() {
        onFx(() -> {
            window.close();
            launch();
        });
        settle();
    }

    @Test
    void editsComeBackAfterACrash() throws IOException {
        Path file = open("run tell(a)");
        replace("a)", "unsaved)");
        leaveTheCopyAsACrashWould();
        restart();
        assertThat(source()).isEqualTo("run tell(unsaved)");
        assertThat(text("#notice")).contains("recovered");
        menu("save");
        assertThat(file).hasContent("run tell(unsaved)");
    }

    @Test
    void recoveredEditsAreDiscardedOnlyWhenTheUserSaysSo() throws IOException {
        open("run tell(a)");
        replace("a)", "unsaved)");
        leaveTheCopyAsACrashWould();
        restart();
        click("Discard edits…");
        click("Cancel");
        assertThat(source()).isEqualTo("run tell(unsaved)");
        click("Discard edits…");
        click("Discard");
        assertThat(source()).isEqualTo("run tell(a)");
    }

    @Test
    void settingsAndARecoveryCopyOfFormatOneStillOpen() throws IOException {
        onFx(window::close);
        Files.copy(
                Path.of("src/test/resources/formats/settings-1.properties"),
                settings.folder.resolve("settings.properties"),
                StandardCopyOption.REPLACE_EXISTING);
        onFx(this::launch);
        settle();
        assertThat(stage.getTitle()).startsWith("robot.tcc");
        assertThat(settings.dark.get()).isTrue();
        assertThat(settings.zoom.get()).isEqualTo(1.2);
        Files.copy(
                Path.of("src/test/resources/formats/recovery-1.draft"),
                Files.createDirectories(settings.folder.resolve("recovery")).resolve("999999999-0.draft"));
        restart();
        assertThat(source()).isEqualTo("run tell(señal)\n");
    }

    @Test
    void theLastModelTheRecentFilesTheZoomAndTheLayoutAreRemembered() {
        Path file = open("run tell(remembered)");
        menu("zoom-in");
        Point2D divider = fx(() -> node("#split-source")
                .localToScreen(1280 * ((SplitPane) node("#split-source")).getDividerPositions()[0], 100));
        robotContext().getMouseRobot().move(divider);
        press(MouseButton.PRIMARY);
        robotContext().getMouseRobot().move(fx(() -> node("#split-source").localToScreen(320, 100)));
        release(MouseButton.PRIMARY);
        settle();
        restart();
        assertThat(source()).isEqualTo("run tell(remembered)");
        assertThat(settings.recent).containsExactly(file);
        assertThat(settings.zoom.get()).isEqualTo(1.1);
        assertThat(fx(() -> ((SplitPane) stage.getScene().lookup(".split-pane")).getDividerPositions()[0]))
                .isBetween(0.24, 0.26);
        openSample("robot");
        menu("recent");
        assertThat(source()).isEqualTo("run tell(remembered)");
    }

    @Test
    void recoveredEditsDoNotReplaceANewerFileUnasked() throws IOException {
        Path file = open("run tell(a)");
        replace("a)", "unsaved)");
        leaveTheCopyAsACrashWould();
        Files.writeString(file, "run tell(newer)");
        restart();
        menu("save");
        click("Cancel");
        assertThat(file).hasContent("run tell(newer)");
    }

    @Test
    void aTextKeptAgainstAChangedFileIsUnsaved() throws IOException {
        Files.writeString(open("run tell(mine)"), "run tell(theirs)");
        await(() -> shows("#reload"));
        settle();
        click("#dismiss");
        assertThat(stage.getTitle()).contains("(edited)");
    }
}
