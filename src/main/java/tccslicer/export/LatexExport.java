package tccslicer.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tccslicer.constraint.Cancellation;
import tccslicer.diagram.Diagram;
import tccslicer.diagram.RowText;
import tccslicer.diagram.Rows;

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
    private static final List<String> GREEK = List.of(
            "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi rho varsigma sigma tau upsilon varphi chi psi omega"
                    .split(" ", -1));
    private static final Map<Character, String> SIGNS = Map.ofEntries(
            Map.entry('•', "$\\bullet$"),
            Map.entry('✓', "$\\surd$"),
            Map.entry('·', "$\\cdot$"),
            Map.entry('–', "--"),
            Map.entry('…', "\\dots{}"),
            Map.entry('\\', "\\textbackslash{}"),
            Map.entry('^', "\\textasciicircum{}"),
            Map.entry('~', "\\textasciitilde{}"),
            Map.entry('\'', "\\textquotesingle{}"),
            Map.entry('Γ', "$\\Gamma$"),
            Map.entry('Δ', "$\\Delta$"),
            Map.entry('Θ', "$\\Theta$"),
            Map.entry('Λ', "$\\Lambda$"),
            Map.entry('Π', "$\\Pi$"),
            Map.entry('Σ', "$\\Sigma$"),
            Map.entry('Φ', "$\\Phi$"),
            Map.entry('Ψ', "$\\Psi$"),
            Map.entry('Ω', "$\\Omega$"));
    /** The letters of Latin Extended-A that the T1 encoding cannot make. */
    private static final String NOT_IN_T1 = "ĦħĸĿŀŉŦŧſ";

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
            if (rows.kind(row) == Rows.Kind.UNIT || rows.kind(row) == Rows.Kind.FOLD) {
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
                    + (rows.isKept(row) ? code(text.text()) : "\\textcolor[gray]{.5}{" + code(text.text()) + "}")
                    + " & " + String.join("\\newline\n  ", effects) + " & "
                    + (text.line() == 0 ? "" : Integer.toString(text.line())) + " \\tabularnewline\n");
        }
        out.write("\\hline\n\\end{longtable}\n\\end{document}\n");
    }

    private static String across(String text) {
        return "\\multicolumn{5}{@{}p{.97\\linewidth}@{}}{" + text + "} \\tabularnewline\n";
    }

    private static String code(String text) {
        return "\\texttt{" + escape(text) + "}";
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        int lineStart = 0;
        for (int c : text.codePoints().toArray()) {
            // TeX reads a line at a time, into a buffer of fixed size.
            if (c == ' ' && escaped.length() - lineStart > 200) {
                lineStart = escaped.append('\n').length();
            } else {
                escaped.append(escape(c));
            }
        }
        return escaped.toString();
    }

    private static String escape(int c) {
        String plain = Character.toString(c);
        String sign = c < 0x10000 ? SIGNS.get((char) c) : null;
        if (sign != null) {
            return sign;
        } else if ("#$%&_{}".contains(plain)) {
            return "\\" + plain;
        } else if ("-<>[]`\"".contains(plain)) {
            return "{" + plain + "}{}";
        } else if (c >= 'α' && c <= 'ω') {
            return "$\\" + GREEK.get(c - 'α') + "$";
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
