package tccslicer.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FxThread.fx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;

class EditingFlowsTest extends ViewModelFixture {

    @Test
    void savingKeepsTheLineEnds() {
        Path file = open("run tell(a)\r\n");
        editor.replace("a)", "señal)");
        assertThat(title()).contains("(edited)");
        command("save");
        assertThat(file).hasBinaryContent("run tell(señal)\r\n".getBytes(UTF_8));
        assertThat(title()).doesNotContain("(edited)");
    }

    @Test
    void aSaveThatFailsKeepsTheEditAndStopsWhatWouldFollow() {
        editor.replace("{2}", "{3}");
        chosen = folder.resolve("missing").resolve("m.tcc");
        openSample("robot");
        dialogs.press("Save");
        assertThat(dialogs.text()).contains("not saved");
        dialogs.press("OK");
        assertThat(editor.source()).contains("{3}");
        assertThat(title()).contains("(edited)");
    }

    private String notice() {
        return fx(models.document.notice::get);
    }

    private void leaveTheCopyAsACrashWould() throws IOException {
        act(models.document::tick);
        Path copies = settings.folder.resolve("recovery");
        Files.move(copies.toFile().listFiles()[0].toPath(), copies.resolve("999999999-0.draft"));
    }

    @Test
    void editsComeBackAfterACrash() throws Exception {
        Path file = open("run tell(a)");
        editor.replace("a)", "unsaved)");
        leaveTheCopyAsACrashWould();
        restart();
        assertThat(editor.source()).isEqualTo("run tell(unsaved)");
        assertThat(notice()).contains("recovered");
        command("save");
        assertThat(file).hasContent("run tell(unsaved)");
    }

    @Test
    void recoveredEditsAreDiscardedOnlyWhenTheUserSaysSo() throws Exception {
        open("run tell(a)");
        editor.replace("a)", "unsaved)");
        leaveTheCopyAsACrashWould();
        restart();
        act(models.document::reload);
        dialogs.press("Cancel");
        assertThat(editor.source()).isEqualTo("run tell(unsaved)");
        act(models.document::reload);
        dialogs.press("Discard");
        assertThat(editor.source()).isEqualTo("run tell(a)");
    }

    @Test
    void settingsAndARecoveryCopyOfFormatOneStillOpen() throws Exception {
        stop();
        Files.copy(
                Path.of("src/test/resources/formats/settings-1.properties"),
                settings.folder.resolve("settings.properties"),
                StandardCopyOption.REPLACE_EXISTING);
        start();
        assertThat(title()).startsWith("robot.tcc");
        assertThat(settings.dark.get()).isTrue();
        assertThat(settings.zoom.get()).isEqualTo(1.2);
        Files.copy(
                Path.of("src/test/resources/formats/recovery-1.draft"),
                Files.createDirectories(settings.folder.resolve("recovery")).resolve("999999999-0.draft"));
        restart();
        assertThat(editor.source()).isEqualTo("run tell(señal)\n");
    }

    @Test
    void recoveredEditsDoNotReplaceANewerFileUnasked() throws Exception {
        Path file = open("run tell(a)");
        editor.replace("a)", "unsaved)");
        leaveTheCopyAsACrashWould();
        Files.writeString(file, "run tell(newer)");
        restart();
        command("save");
        dialogs.press("Cancel");
        assertThat(file).hasContent("run tell(newer)");
    }

    @Test
    void aTextKeptAgainstAChangedFileIsUnsaved() throws IOException {
        Files.writeString(open("run tell(mine)"), "run tell(theirs)");
        act(models.document::tick);
        assertThat(notice()).contains("changed on disk");
        act(models.document::dismissNotice);
        assertThat(title()).contains("(edited)");
    }
}
