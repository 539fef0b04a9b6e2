package tccslicer.ui.whynot;

import static tccslicer.ui.FxThread.fx;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import tccslicer.ui.FlowFixture;
import tccslicer.ui.PaneDriver;
import tccslicer.whynot.Question;

/** The why-not pane. */
public final class WhyNotDriver extends PaneDriver {
    public WhyNotDriver(FlowFixture fixture) {
        super(fixture);
    }

    /** The question on show and its answer, a line each, with the further questions still closed. */
    public String text() {
        Question question = fx(models().whyNot.root::get);
        List<WhyNotViewModel.Line> lines = new ArrayList<>(List.of(WhyNotViewModel.Line.of(question)));
        act(() -> models().whyNot
                .answer(
                        question,
                        answer -> answer.forEach(line -> {
                            lines.add(line);
                            lines.addAll(line.further());
                        })));
        return lines.stream().map(WhyNotViewModel.Line::text).collect(Collectors.joining("\n"));
    }
}
