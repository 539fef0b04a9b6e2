package tccslicer.ui.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FxThread.fx;

import java.util.List;
import java.util.stream.Collectors;
import tccslicer.diagnose.Suspect;
import tccslicer.ui.Draft;
import tccslicer.ui.FlowFixture;
import tccslicer.ui.PaneDriver;

/** The list of suspects, and the bar in the editor that offers the chosen one's fix. */
public final class SuspectsDriver extends PaneDriver {
    public SuspectsDriver(FlowFixture fixture) {
        super(fixture);
    }

    public List<Suspect> listed() {
        return fx(() -> List.copyOf(models().suspects.suspects));
    }

    public String text() {
        return listed().stream().map(SuspectsViewModel::text).collect(Collectors.joining("\n"));
    }

    public boolean offersFix() {
        return fx(() -> models().suspects.lineAfter().getValue() != null);
    }

    public void applyFix() {
        assertThat(offersFix()).as("a fix is on offer").isTrue();
        Draft draft = models().workbench.draft;
        act(() -> models().suspects
                .apply(fix -> draft.edit(fix.applyTo(draft.setup().source()))));
    }
}
