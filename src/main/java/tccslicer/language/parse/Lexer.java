package tccslicer.language.parse;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import tccslicer.language.parse.Lexeme.Kind;

/** Cuts a text into lexemes, for the parser and the editor. It never fails: what it cannot read is an error lexeme. */
public final class Lexer {
    /** Each line has a sign and its other spellings, but the last lists signs that have none. Longer ones go first. */
    private static final String SIGNS = """
            || ∥ ‖ ∣∣
            := ≔
            != /= ≠ =\u0338
            <= =< ≤ ⩽
            >= ≥ ⩾
            -> → ⟶ ⇒ −> –>
            .. ‥
            = ==
            ≜ ≝
            and && /\\ ∧ ⊔ ⊗
            or \\/ ∨
            not ¬
            exists ∃
            forall ∀
            in ∈
            par ∏ Π
            sum ∑ Σ
            star ⋆ ★
            prev ⊖ ⊝
            always □ ◻
            eventually ◇ ◊ ⋄
            div /
            - − – ‐ ‑
            * ∗
            × · ⋅
            ^ ˆ
            extrude ↑
            ]_
            < ( ) [ ] { } , . ; : + ! > @ |
            """;

    private static final Map<String, String> SPELLINGS = spellings();

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private final String text;
    private final int file;
    private final List<Lexeme> lexemes = new ArrayList<>();

    /** Shares one string among equal names, which makes comparing them cheap. */
    private final Map<String, String> names = new HashMap<>();

    private int at;
    private boolean startsLine = true;

    private Lexer(String text, int file) {
        this.text = text;
        this.file = file;
    }

    private static Map<String, String> spellings() {
        Map<String, String> spellings = new HashMap<>();
        for (String line : SIGNS.lines().toList()) {
            String[] signs = line.split(" ", -1);
            for (String sign : signs) {
                spellings.put(sign, line.startsWith("< ") ? sign : signs[0]);
            }
        }
        return spellings;
    }

    /** All lexemes, comments too; the last is the end. */
    public static List<Lexeme> scan(String text) {
        return scan(text, 0);
    }

    static List<Lexeme> scan(String text, int file) {
        Lexer lexer = new Lexer(text, file);
        while (lexer.at < text.length()) {
            lexer.next();
        }
        lexer.add(Kind.END, "", text.length());
        return lexer.lexemes;
    }

    private void next() {
        int start = at;
        int c = text.codePointAt(at);
        if (Character.isWhitespace(c) || Character.isSpaceChar(c) || isInvisible(c)) {
            startsLine |= c == '\n';
            at += Character.charCount(c);
        } else if ((c == '/' && text.startsWith("//", at)) || (c == '%' && startsLine)) {
            int end = text.indexOf('\n', at);
            at = end < 0 ? text.length() : end;
            add(Kind.COMMENT, "", start);
        } else if (c == '/' && text.startsWith("/*", at)) {
            blockComment();
        } else if (isDigit(at)) {
            number();
        } else if (c >= 128 && SUPERSCRIPTS.indexOf(c) >= 0) {
            superscript();
        } else if ((Character.isLetter(c) || c == '_') && c != 'ˆ' && !isGreekOperator(c)) {
            name();
        } else {
            sign(c);
        }
    }

    /** Papers print sums and products with the Greek capitals too: they are signs only before {@code i in}. */
    private boolean isGreekOperator(int c) {
        return (c == 'Π' || c == 'Σ')
                && Pattern.compile(".\\h+[\\p{L}_][\\p{L}\\p{N}_']*\\h*(∈|\\hin\\b)")
                        .matcher(text)
                        .region(at, text.length())
                        .lookingAt();
    }

    private void blockComment() {
        int start = at;
        int end = text.indexOf("*/", at + 2);
        at = end < 0 ? text.length() : end + 2;
        boolean first = startsLine;
        add(end < 0 ? Kind.ERROR : Kind.COMMENT, "this comment is never closed with */", start);
        startsLine = first;
    }

    private void number() {
        int start = at;
        skipDigits();
        if (text.startsWith(".", at) && isDigit(at + 1)) {
            at++;
            skipDigits();
            add(Kind.ERROR, "decimal numbers are not supported: values are integers, so scale them (1.5 to 15)", start);
        } else {
            add(Kind.NUMBER, text.substring(start, at), start);
        }
    }

    /** On many keyboards, ^ and then a digit types a superscript; further digits then come plain. */
    private void superscript() {
        int start = at;
        while (isDigit(at) || (at < text.length() && SUPERSCRIPTS.indexOf(text.charAt(at)) >= 0)) {
            at++;
        }
        if (lexemes.isEmpty() || !lexemes.get(lexemes.size() - 1).is("^")) {
            add(Kind.SIGN, "^", start);
        }
        add(Kind.NUMBER, Normalizer.normalize(text.substring(start, at), Normalizer.Form.NFKC), start);
    }

    private void name() {
        int start = at;
        boolean ascii = true;
        while (at < text.length() && continuesName(text.codePointAt(at))) {
            ascii &= text.charAt(at) < 128;
            at += Character.charCount(text.codePointAt(at));
        }
        if (text.startsWith("#", at) && isDigit(at + 1)) {
            at++;
            skipDigits();
        }
        String name = ascii ? text.substring(start, at) : plain(text.substring(start, at));
        add(Kind.NAME, names.computeIfAbsent(name, same -> same), start);
    }

    /** A name as typed, whatever a PDF or a file system made of it: ligatures, decomposed accents, curly primes. */
    private static String plain(String name) {
        return Normalizer.normalize(name.replaceAll("\\p{Cf}", "").replaceAll("[’′]", "'"), Normalizer.Form.NFKC);
    }

    public static boolean continuesName(int c) {
        if (c < 128) {
            return Character.isLetterOrDigit(c) || c == '_' || c == '\'';
        }
        int type = Character.getType(c);
        return (Character.isLetterOrDigit(c) && c != 'ˆ')
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || (c >= '₀' && c <= '₉')
                || c == '’'
                || c == '′'
                || isInvisible(c);
    }

    private static boolean isInvisible(int c) {
        return c >= 128 && Character.getType(c) == Character.FORMAT;
    }

    private void sign(int c) {
        int start = at;
        // Most signs are brackets or commas, which start no longer one.
        for (int length = "(),".indexOf(c) >= 0 ? 1 : Math.min(2, text.length() - at); length > 0; length--) {
            String spelling = SPELLINGS.get(text.substring(at, at + length));
            if (spelling != null) {
                at += length;
                add(Kind.SIGN, spelling, start);
                return;
            }
        }
        at += Character.charCount(c);
        add(Kind.ERROR, unexpected(c), start);
    }

    private static String unexpected(int c) {
        return switch (c) {
            case '%' -> "% starts a comment only at the start of a line; for the remainder, write mod";

            case '"', '“' -> "there are no strings: a name in braces is a symbol, as in 'var d in {up, down}'";
            case '?' -> "there is no ?: write 'ask(c, P)' for a guard, and 'if c then a else b' for a term";
            case '\\' -> "unexpected \\: write != for \\=, and 'not' for \\+";
            case '&' -> "a single & means nothing: write 'and'";
            default ->
                "unexpected character " + (Character.isISOControl(c) ? "" : Character.toString(c) + " ")
                        + String.format(Locale.ROOT, "(U+%04X)", c);
        };
    }

    private boolean isDigit(int offset) {
        return offset < text.length() && text.charAt(offset) >= '0' && text.charAt(offset) <= '9';
    }

    private void skipDigits() {
        while (isDigit(at)) {
            at++;
        }
    }

    private void add(Kind kind, String spelling, int start) {
        lexemes.add(new Lexeme(kind, spelling, start, at, startsLine, file));
        startsLine = false;
    }
}
