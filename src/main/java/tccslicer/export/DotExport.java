package tccslicer.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tccslicer.diagram.Diagram;
import tccslicer.diagram.RowText;
import tccslicer.diagram.Rows;
import tccslicer.language.print.Printer;
import tccslicer.limits.Cancellation;

/** For Graphviz: a cluster a unit, grey edges for who started whom, and labelled ones for causality. */
final class DotExport {
    private static final int LINE = 60;
    private static final String LOOP = "\"#cf222e\"";

    private DotExport() {}

    static void write(Diagram diagram, Writer out) throws IOException {
        Rows rows = diagram.rows();
        out.write("digraph slice {\n  graph [label="
                + quote(diagram.view().title() + "\n" + diagram.view().summary())
                + ", labelloc=t, fontname=\"DejaVu Sans\", fontsize=12];\n"
                + "  node [shape=box, style=rounded, fontname=\"DejaVu Sans Mono\", fontsize=11];\n"
                + "  edge [fontname=\"DejaVu Sans Mono\", fontsize=10];\n");
        boolean inUnit = false;
        for (int row = 0; row < rows.size(); row++) {
            Cancellation.check();
            RowText text = diagram.text(row);
            if (rows.kind(row) == Rows.Kind.UNIT) {
                out.write((inUnit ? "  }\n" : "") + "  subgraph cluster_" + rows.subject(row) + " {\n    graph [label="
                        + quote(text.text()) + ", labeljust=l, color=gray70];\n");
                inUnit = true;
                if (row == rows.ofLoopStart()) {
                    out.write("    loop [shape=point, width=0.12, color=" + LOOP + "];\n");
                }
            } else if (!rows.isCaption(row)) {
                out.write("    r" + row + " [label=" + quote(label(text)) + style(rows, row, text) + "];\n");
            }
        }
        out.write(inUnit ? "  }\n" : "");
        writeEdges(diagram, out);
        if (rows.ofLoopStart() >= 0) {
            writeLoop(diagram, out);
        }
        out.write("}\n");
    }

    private static String label(RowText text) {
        Stream<String> parts =
                Stream.concat(Stream.of(text.text()), text.chips().stream().map(RowText.Chip::label));
        String place = text.tag() + (text.line() == 0 ? "" : ", line " + text.line());
        return parts.filter(part -> !part.isEmpty()).collect(Collectors.joining("\n", "", "\n" + place));
    }

    private static String style(Rows rows, int row, RowText text) {
        if (rows.kind(row) == Rows.Kind.OBSTACLE) {
            return ", style=\"rounded,dashed\", fontcolor=gray35";
        }
        boolean marked = text.chips().stream().anyMatch(chip -> chip.role() == RowText.Chip.Role.MARKED);
        return marked ? ", penwidth=2.5" : rows.isKept(row) ? "" : ", color=gray60, fontcolor=gray45";
    }

    private static void writeEdges(Diagram diagram, Writer out) throws IOException {
        Rows rows = diagram.rows();
        int latest = -1;
        int above = -1;
        for (int row = 0; row < rows.size(); row++) {
            int parent = diagram.rails().parent(row);
            if (parent >= 0) {
                out.write("  r" + parent + " -> r" + row + " [color=gray45, arrowhead=empty"
                        + (rows.unit(parent) == rows.unit(row) ? "" : ", style=dashed") + "];\n");
            }
            if (rows.kind(row) == Rows.Kind.UNIT) {
                above = latest;
            } else if (!rows.isCaption(row)) {
                if (above >= 0 && parent < above) {
                    // It puts the unit below the one before; Graphviz would set them side by side.
                    out.write("  r" + above + " -> r" + row + " [style=invis];\n");
                }
                latest = row;
            }
            for (int atom : rows.causes(row)) {
                int source = rows.ofAtom(atom);
                if (source >= 0) {
                    String label =
                            quote(" " + Printer.print(diagram.view().run().atom(atom)));
                    out.write("  r" + source + " -> r" + row + " [label=" + label + arrowStyle(rows, source, row)
                            + "];\n");
                }
            }
        }
    }

    private static String arrowStyle(Rows rows, int source, int target) {
        boolean crosses = !rows.space(source).equals(rows.space(target));
        boolean consumes = rows.consumes(source, target);
        String colour = crosses ? "\"#8250df\"" : consumes ? LOOP : "\"#b34a00\"";
        return ", color=" + colour + ", fontcolor=" + colour + ", penwidth="
                + (consumes ? "2.6, dir=both, arrowtail=dot" : "1.8") + (crosses ? ", style=dashed" : "");
    }

    private static void writeLoop(Diagram diagram, Writer out) throws IOException {
        Rows rows = diagram.rows();
        int last = rows.size() - 1;
        out.write("  back [label=" + quote(diagram.text(last).text()) + ", color=" + LOOP + ", fontcolor=" + LOOP
                + "];\n  back -> loop [color=" + LOOP + ", penwidth=1.8, constraint=false];\n");
        int[] nodes =
                IntStream.range(0, last).filter(row -> !rows.isCaption(row)).toArray();
        if (nodes.length > 0) {
            out.write("  r" + nodes[nodes.length - 1] + " -> back [style=invis];\n");
        }
        OptionalInt first =
                Arrays.stream(nodes).filter(row -> row > rows.ofLoopStart()).findFirst();
        if (first.isPresent()) {
            out.write("  loop -> r" + first.getAsInt() + " [style=invis];\n");
        }
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        int column = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            boolean breaks = c == '\n' || (c == ' ' && column > LINE);
            column = breaks ? 0 : column + 1;
            String plain = c == '&' ? "&amp;" : c < ' ' ? " " : String.valueOf(c);
            quoted.append(breaks ? "\\n" : c == '"' || c == '\\' ? "\\" + c : plain);
            // Graphviz reads no string longer than 16,384 bytes, but joins any number of them.
            if (at % 2_000 == 1_999 && !Character.isHighSurrogate(c)) {
                quoted.append("\" + \"");
            }
        }
        return quoted.append('"').toString();
    }
}
