package tccslicer.export;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Greek letters as formulas, since every TeX has the fonts for mathematics and few have those for Greek text. */
final class LatexGreek {
    private static final List<String> SMALL = List.of(
            "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi rho varsigma sigma tau upsilon varphi chi psi omega"
                    .split(" ", -1));

    /** A capital that looks like a Latin one has no command. The dash is a code point that Unicode leaves unused. */
    private static final List<String> CAPITALS = List.of(
            "A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P - Sigma T Upsilon Phi X Psi Omega".split(" ", -1));

    /** For each combining mark, the LaTeX that puts it on a letter. */
    private static final Map<Character, String> MARKS = Map.of(
            '\u0300', "\\grave{%s}",
            '\u0301', "\\acute{%s}",
            '\u0304', "\\bar{%s}",
            '\u0306', "\\breve{%s}",
            '\u0308', "\\ddot{%s}",
            '\u0313', "\\mbox{\\textquoteright}%s",
            '\u0314', "\\mbox{\\textquoteleft}%s",
            '\u0342', "\\tilde{%s}",
            '\u0345', "{%s}_{\\iota}");

    private LatexGreek() {}

    /** Null for anything but a letter of the Greek alphabet, with or without accents. */
    static @Nullable String formula(int character) {
        String parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKD);
        String formula = letter(parts.charAt(0));
        for (int i = 1; i < parts.length() && formula != null; i++) {
            String mark = MARKS.get(parts.charAt(i));
            formula = mark == null ? null : mark.replace("%s", formula);
        }
        return formula == null ? null : "$" + formula + "$";
    }

    private static @Nullable String letter(char c) {
        if (c >= 'α' && c <= 'ω') {
            return "\\" + SMALL.get(c - 'α');
        } else if (c >= 'Α' && c <= 'Ω' && Character.isLetter(c)) {
            String name = CAPITALS.get(c - 'Α');
            return name.length() == 1 ? "\\mathrm{" + name + "}" : "\\" + name;
        }
        return null;
    }
}
