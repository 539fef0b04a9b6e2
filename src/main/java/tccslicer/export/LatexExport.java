package tccslicer.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tccslicer.diagram.Diagram;
import tccslicer.diagram.RowText;
import tccslicer.diagram.Rows;
import tccslicer.limits.Cancellation;

/** A document that pdfLaTeX, XeLaTeX and LuaLaTeX compile, around one table that can be lifted into a paper. */
final class LatexExport {
    private static final String PREAMBLE = """
            \\documentclass{article}
            \\usepackage[a4paper,margin=2cm]{geometry}
            \\usepackage{iftex,longtable,array,color}
            \\ifPDFTeX
              \\usepackage[T1]{fontenc}
              \\usepackage[utf8]{inputenc}
              \\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}
              % pdfLaTeX has no glyph for these letters, so it shows their code points.
              \\newcommand{\\tccletter}[2]{[U+#1]}
            \\else
              \\newcommand{\\tccletter}[2]{\\iffontchar\\font"#1 #2\\else[U+#1]\\fi}
            \\fi
            \\pagestyle{empty}
            \\begin{document}
            \\small
            \\begin{longtable}{@{}r l >{\\raggedright}p{.47\\linewidth} >{\\raggedright}p{.28\\linewidth} r@{}}
            """;
    private static final Map<Character, String> SIGNS = Map.ofEntries(
            Map.entry('•', "$\\bullet$"),
            Map.entry('✓', "$\\surd$"),
            Map.entry('✗', "$\\times$"),
            Map.entry('→', "$\\rightarrow$"),
            Map.entry('·', "$\\cdot$"),
            Map.entry('–', "--"),
            Map.entry('−', "$-$"),
            Map.entry('×', "$\\times$"),
            Map.entry('›', "$>$"),
            Map.entry('…', "\\dots{}"),
            Map.entry('\\', "\\textbackslash{}"),
            Map.entry('^', "\\textasciicircum{}"),
            Map.entry('~', "\\textasciitilde{}"),
            Map.entry('\'', "\\textquotesingle{}"));
    /** The letters of Latin Extended-A that the T1 encoding cannot make. */
    private static final String NOT_IN_T1 = "ĦħĸĿŀŉŦŧſ";

    /** How many characters surely fit the narrowest column. */
    private static final int LONGEST_WORD = 20;

    private LatexExport() {}

    static void write(Diagram diagram, Writer out) throws IOException {
        out.write(PREAMBLE);
        out.write(across("\\textbf{" + escape(diagram.view().title()) + "}")
                + across(escape(diagram.view().summary())));
        out.write(
                "\\hline\nStep & Rule & Process & Adds, and because of & Line \\tabularnewline\n\\hline\n\\endhead\n");
        Rows rows = diagram.rows();
        for (int row = 0; row < rows.size(); row++) {
            Cancellation.check();
            RowText text = diagram.text(row);
            if (rows.isCaption(row)) {
                out.write(across("\\rule{0pt}{3ex}" + (rows.kind(row) == Rows.Kind.UNIT ? "\\textbf{" : "\\textit{")
                        + escape(text.text()) + "}"));
                continue;
            }
            List<String> effects = new ArrayList<>(
                    text.chips().stream().map(chip -> code(chip.label())).toList());
            if (!text.causes().isEmpty()) {
                effects.add("$\\leftarrow$ " + code(TextExport.causes(diagram, row)));
            }
            out.write(TextExport.number(diagram, row) + " & " + escape(text.tag()) + " & "
                    + (rows.isKept(row) && rows.kind(row) != Rows.Kind.OBSTACLE
                            ? code(text.text())
                            : "\\textcolor[gray]{.5}{" + code(text.text()) + "}")
                    + " & " + String.join("\\newline\n  ", effects) + " & "
                    + (text.line() == 0 ? "" : Integer.toString(text.line())) + " \\tabularnewline\n");
        }
        out.write("\\hline\n\\end{longtable}\n\\end{document}\n");
    }

    private static String across(String text) {
        return "\\multicolumn{5}{@{}>{\\raggedright}p{.97\\linewidth}@{}}{" + text + "} \\tabularnewline\n";
    }

    private static String code(String text) {
        return "\\texttt{" + escape(text) + "}";
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        int lineStart = 0;
        for (String word : text.split("(?<=[ (])", -1)) {
            List<String> letters =
                    word.codePoints().mapToObj(LatexExport::escape).toList();
            boolean mayOverrun = letters.stream().mapToInt(LatexExport::width).sum() > LONGEST_WORD;
            for (int i = 0; i < letters.size(); i++) {
                String letter = letters.get(i);
                // TeX reads a line at a time, into a buffer of fixed size, and drops a space that starts one.
                if (escaped.length() - lineStart > 200 && (i == 0 || mayOverrun) && !letter.equals(" ")) {
                    lineStart = escaped.append("%\n").length();
                }
                // The penalty lets TeX break the word, but it prefers a space.
                escaped.append(mayOverrun ? "\\penalty99{}" : "").append(letter);
            }
        }
        return escaped.toString();
    }

    /** The most columns that an escaped letter can take, since it may be printed as its code point. */
    private static int width(String escaped) {
        return escaped.startsWith("\\tccletter") ? 9 : escaped.startsWith("$") ? 2 : 1;
    }

    private static String escape(int c) {
        String plain = Character.toString(c);
        String sign = c < 0x10000 ? SIGNS.get((char) c) : null;
        String greek = c < 0x80 ? null : LatexGreek.formula(c);
        if (sign != null) {
            return sign;
        } else if ("#$%&_{}".contains(plain)) {
            return "\\" + plain;
        } else if ("-<>[]`\"".contains(plain)) {
            return "{" + plain + "}{}";
        } else if (greek != null) {
            return greek;
        } else if (c == '(') {
            return "(\\allowbreak{}";
        }
        boolean known = (c >= ' ' && c < 0x7F) || (c >= 0xC0 && c < 0x180 && !NOT_IN_T1.contains(plain));
        return known
                ? plain
                : "\\tccletter{" + String.format(Locale.ROOT, "%04X", c) + "}{"
                        + (Character.isISOControl(c) ? "" : plain) + "}";
    }
}
