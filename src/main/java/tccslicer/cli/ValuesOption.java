package tccslicer.cli;

import java.util.List;
import picocli.CommandLine.Option;
import tccslicer.debugger.Debugger;
import tccslicer.diagram.View;
import tccslicer.export.Format;
import tccslicer.text.Problem;

/** The option that adds what the stores fix. */
final class ValuesOption {
    @Option(names = "--values", description = "In text and JSON, add the values that each store fixes.")
    private boolean values;

    void check(Format format) {
        if (values && !List.of(Format.TEXT, Format.JSON, Format.CSV).contains(format)) {
            throw Problem.error("--values is for text, json and csv, not " + format.word()
                    + "; without it, --view timeline draws the values");
        }
    }

    View of(View view, Debugger debugger) {
        return view.withValues(values, debugger.budget().effort());
    }
}
