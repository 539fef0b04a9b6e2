package tccslicer.language.parse;

import java.util.Arrays;
import java.util.List;
import tccslicer.text.Span;

/**
 * A word of the source; "token" is taken by the constraint system.
 *
 * @param text the first spelling of whatever was written, or for an error its message
 */
public record Lexeme(Kind kind, String text, int start, int end, boolean startsLine, int file) {
    public Lexeme(Kind kind, String text, int start, int end, boolean startsLine) {
        this(kind, text, start, end, startsLine, 0);
    }

    public enum Kind {
        /** A name, or a keyword: only the parser can tell which. */
        NAME,
        NUMBER,
        /** An operator, a bracket, or a sign that stands for a keyword, such as {@code ∧}. */
        SIGN,
        COMMENT,
        ERROR,
        END
    }

    public Span span() {
        return new Span(file, start, end);
    }

    /** The parser tries many words for each lexeme, and strings keep their hashes, so those are compared first. */
    public boolean is(String word) {
        return text.hashCode() == word.hashCode() && (kind == Kind.NAME || kind == Kind.SIGN) && text.equals(word);
    }

    public boolean isAny(String... words) {
        return is(text) && Arrays.asList(words).contains(text);
    }

    public boolean isName() {
        return kind == Kind.NAME;
    }

    static List<String> texts(List<Lexeme> words) {
        return words.stream().map(Lexeme::text).toList();
    }

    Lexeme spelt(String other) {
        return new Lexeme(kind, other, start, end, startsLine, file);
    }
}
