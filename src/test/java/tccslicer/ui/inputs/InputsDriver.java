package tccslicer.ui.inputs;

import static tccslicer.ui.FxThread.fx;

import java.util.List;
import tccslicer.language.InputLine;
import tccslicer.language.OpenInput;
import tccslicer.language.tree.Num;
import tccslicer.ui.FlowFixture;
import tccslicer.ui.PaneDriver;

/** The inputs pane. */
public final class InputsDriver extends PaneDriver {
    public InputsDriver(FlowFixture fixture) {
        super(fixture);
    }

    /** Runs Add an input, and enters a text. */
    public void add(String text) {
        act(() -> models().inputs.startAdding(models().inputs.comingUnit()));
        enter(text);
    }

    public void enter(String text) {
        act(() -> {
            models().inputs.constraint.set(text);
            models().inputs.submit();
        });
    }

    public List<String> listed() {
        return fx(() -> models().inputs.lines.stream().map(InputLine::text).toList());
    }

    public String error() {
        return fx(models().inputs.error::get);
    }

    /** Flips the switch of an open input that is a token. */
    public void toggle(String token) {
        SwitchesViewModel switches = models().inputs.switches;
        act(() -> {
            OpenInput input = switches.open.get().stream()
                    .filter(each -> each.label().equals(token))
                    .findFirst()
                    .orElseThrow();
            switches.set(input, switches.arrival(input) == null ? input.atom(Num.ZERO) : null);
        });
    }
}
