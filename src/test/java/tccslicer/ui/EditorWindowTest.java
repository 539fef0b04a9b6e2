package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FxThread.await;
import static tccslicer.ui.FxThread.fx;
import static tccslicer.ui.FxThread.onFx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** The editor pane, with real clicks and keys. */
class EditorWindowTest extends WindowFixture {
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
        robot.write("s");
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
        command("complete");
        assertThat(source()).endsWith("run Metronome");
        keys(KeyCode.F12);
        assertThat(fx(() -> editor().getSelection().getStart())).isEqualTo(4);
        caretAfter("tell(a)");
        assertThat(styleOf("(a")).contains("bracket");
        caretAfter("Metronome =");
        keys(KeyCode.ENTER);
        command("comment");
        assertThat(source()).isEqualTo("def Metronome =\n//    tell(a)\nrun Metronome");
        command("comment");
        assertThat(source()).isEqualTo("def Metronome =\n   tell(a)\nrun Metronome");
    }

    @Test
    void goingToADeclarationFollowsScopeInAModelWithErrors() {
        open("const n = 1\ndef P(n) = tell(p(n))\ndef Q = tell(\nrun P(2) || Missing");
        caretAfter("p(n");
        keys(KeyCode.F12);
        assertThat(fx(() -> editor().getSelection().getStart())).isEqualTo(source().indexOf("n) ="));
    }

    @Test
    void findAndReplace() {
        open("run tell(a1) || ask(a1, tell(b))");
        command("find");
        enter("#find-text", "a1");
        assertThat(shows("2 found")).isTrue();
        assertThat(fx(() -> editor().getSelection().getStart())).isEqualTo(source().lastIndexOf("a1"));
        click("#find-previous");
        assertThat(fx(() -> editor().getSelection().getStart())).isEqualTo(source().indexOf("a1"));
        onFx(() -> robot.lookup("#replace-text").queryTextInputControl().setText("go"));
        click("#replace-all");
        assertThat(source()).isEqualTo("run tell(go) || ask(go, tell(b))");
        keys(KeyCode.ESCAPE);
        assertThat(shows("#find-text")).isFalse();
    }

    @Test
    void cancelInThePromptOrInTheChooserCancels() {
        replace("{2}", "{3}");
        for (String command : List.of("robot", "new", "quit")) {
            command(command);
            click("Cancel");
            command(command);
            click("Save");
            assertThat(source()).contains("{3}");
            assertThat(stage.isShowing()).isTrue();
        }
        command("robot");
        click("Don't save");
        assertThat(stage.getTitle()).startsWith("robot.tcc");
    }

    @Test
    void undoAfterSwitchingFilesLeavesBothAlone() {
        Path first = open("run tell(first)");
        replace("first", "edited");
        command("save");
        Path second = open("run tell(second)");
        caretAfter("run");
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        command("save");
        assertThat(first).hasContent("run tell(edited)");
        assertThat(second).hasContent("run tell(second)");
    }

    @Test
    void aChangeOnDiskIsNoticedAndNeverOverwrittenUnasked() throws IOException {
        Path file = open("run tell(a)");
        Files.writeString(file, "run tell(theirs)");
        replace("a)", "mine)");
        command("save");
        click("Cancel");
        assertThat(file).hasContent("run tell(theirs)");
        await(() -> shows("#reload"));
        settle();
        assertThat(text("#notice")).contains("changed on disk");
        click("Discard edits…");
        click("Discard");
        assertThat(source()).isEqualTo("run tell(theirs)");
        command("undo");
        assertThat(source()).isEqualTo("run tell(mine)");
        assertThat(stage.getTitle()).contains("(edited)");

        Files.writeString(file, "run tell(theirs_again)");
        await(() -> shows("#reload"));
        settle();
        click("#dismiss");
        assertThat(shows("#notice")).isFalse();
    }

    @Test
    void aNewModelCanBeTypedAtOnce() {
        click("#target");
        command("new");
        robot.write("// mine");
        settle();
        assertThat(source()).startsWith("// mine");
    }

    @Test
    void aNewLineScrollsBackToTheMargin() {
        open("run skip\n" + " ".repeat(12) + "|| tell(a)".repeat(20));
        onFx(() -> {
            editor().moveTo(editor().getLength());
            editor().requestFollowCaret();
        });
        settle();
        assertThat(fx(() -> editor().getEstimatedScrollX())).isPositive();
        keys(KeyCode.ENTER);
        assertThat(fx(() -> editor().getEstimatedScrollX())).isZero();
    }
}
