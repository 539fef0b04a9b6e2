package tccslicer.language.parse;

import tccslicer.text.Span;

/**
 * Where the parts of a process are written, for those who edit its text.
 *
 * @param constraint what it tells or asks, without the parentheses of its form; empty if it has none
 * @param beforeBody the word that ends its guard; if it has no guard, the last word before its body
 */
public record Layout(Lexeme keyword, Span constraint, Lexeme beforeBody) {
    /** Whether only its keyword comes before its body, as in {@code next P} but not in {@code next^2 P}. */
    public boolean isOneWord() {
        return keyword.equals(beforeBody);
    }
}
