package tccslicer.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FxThread.fx;

import java.util.List;
import tccslicer.ui.FlowFixture;
import tccslicer.ui.PaneDriver;

/** The editor pane. */
public final class EditorDriver extends PaneDriver {
    public EditorDriver(FlowFixture fixture) {
        super(fixture);
    }

    public String source() {
        return fx(models().workbench.draft::text);
    }

    public void replace(String old, String with) {
        String text = source();
        assertThat(text).contains(old);
        int at = text.indexOf(old);
        act(() -> models().editor.draft.edit(text.substring(0, at) + with + text.substring(at + old.length())));
    }

    /** The style classes of the character at which a text starts. */
    public List<String> styleOf(String text) {
        return fx(() -> models().editor.classesAt(source().indexOf(text)));
    }

    public void markLine(int line) {
        act(() -> models().editor.markLine(line));
    }
}
