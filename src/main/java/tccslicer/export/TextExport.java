package tccslicer.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.stream.Collectors;
import tccslicer.diagram.Diagram;
import tccslicer.diagram.RowText;
import tccslicer.diagram.Rows;
import tccslicer.language.print.Printer;
import tccslicer.limits.Cancellation;
import tccslicer.slice.StoreQueries;
import tccslicer.trace.Computation;

/** Writes a trace as text: a line for each step, with its source line and its causes. */
final class TextExport {
    private TextExport() {}

    static void write(Diagram diagram, StoreQueries stores, Writer out) throws IOException {
        out.write(diagram.view().title() + "\n" + diagram.view().summary() + "\n");
        Rows rows = diagram.rows();
        for (int row = 0; row < rows.size(); row++) {
            Cancellation.check();
            RowText text = diagram.text(row);
            if (rows.isCaption(row)) {
                boolean inner =
                        rows.kind(row) == Rows.Kind.FOLD && !rows.fold(row).wholeUnits();
                out.write((inner ? "    …  " : "\n") + text.text() + "\n");
                if (rows.kind(row) == Rows.Kind.UNIT) {
                    StoresExport.writeValues(diagram.view(), rows.unit(row), stores, out);
                }
                continue;
            }
            String number = number(diagram, row);
            StringBuilder line = new StringBuilder(" ".repeat(Math.max(0, 5 - number.length())) + number + "  ");
            line.append(pad(text.line() == 0 ? "" : "line " + text.line(), 9))
                    .append(pad(text.tag(), 8))
                    .append(text.text());
            for (RowText.Chip chip : text.chips()) {
                line.append((line.charAt(line.length() - 1) == ' ' ? "[" : "  [") + chip.label() + "]");
            }
            if (!text.causes().isEmpty()) {
                line.append("  ← ").append(causes(diagram, row));
            }
            if (diagram.view().slice().hasCriteria() && !diagram.view().sliced()) {
                line.insert(0, rows.isKept(row) ? '>' : ' ');
            }
            out.append(line).append('\n');
        }
    }

    /** A step's number within its unit; nothing for other rows. */
    static String number(Diagram diagram, int row) {
        return diagram.rows().kind(row) == Rows.Kind.STEP
                ? Integer.toString(diagram.view().run().number(diagram.rows().subject(row)))
                : "";
    }

    /** The atoms that a row relied on, each with where it came from. */
    static String causes(Diagram diagram, int row) {
        Computation run = diagram.view().run();
        return Arrays.stream(diagram.rows().causes(row))
                .mapToObj(atom -> Printer.print(run.atom(atom)) + " ("
                        + (run.origin(atom).teller() >= 0
                                ? "step " + run.number(run.origin(atom).teller())
                                : run.cell(atom) == null ? "input" : "cell")
                        + (run.unitOfAtom(atom) == diagram.rows().unit(row) ? "" : " of unit " + run.unitOfAtom(atom))
                        + ")")
                .collect(Collectors.joining(", "));
    }

    private static String pad(String text, int width) {
        return text + " ".repeat(Math.max(1, width - text.length()));
    }
}
