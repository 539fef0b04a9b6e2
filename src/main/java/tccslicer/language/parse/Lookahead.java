package tccslicer.language.parse;

import java.util.Set;
import tccslicer.language.parse.Cursor.Mode;
import tccslicer.language.parse.Lexeme.Kind;
import tccslicer.language.tree.Builtin;
import tccslicer.language.tree.Named;

/** Says which form starts at the cursor. Most keywords can be names too, so that depends on the words that follow. */
record Lookahead(Cursor in) {
    /** The items whose keyword need not be followed by a name. */
    private static final Set<String> UNNAMED_ITEMS = Set.of("run", "input", "axiom", "assert");

    /** Older models may use these as names, so they start an item only where nothing else could go on. */
    private static final Set<String> WEAK_ITEMS = Set.of("assume", "invariant", "calculus", "linear");

    private static final Set<String> OPENERS =
            Set.of((Cursor.SPACE + " ( { ! * not exists forall par sum star prev always eventually").split(" ", -1));
    private static final Set<String> INFIX_WORDS = Set.of("and", "or", "in", "div", "mod", "since", "then", "do");

    /** Whether a {@code last(} here is of a stream, rather than a constructor. */
    boolean startsLast() {
        boolean written = in.is("last") && in.peek(1).is("(") && in.peek(2).isName();
        return written && in.words.tccp && in.isIn(Mode.LOOKING) && !in.words.isOwnName("last(");
    }

    /** Whether a {@code count(} here is no constructor, but counts a linear token or a parameter that may be one. */
    boolean startsCount() {
        if (!in.is("count") || !in.peek(1).is("(")) {
            return false;
        }
        int ahead = 2;
        while (in.peek(ahead).is(Cursor.SPACE)) {
            ahead++;
        }
        String name = in.peek(ahead).text().replaceFirst("#.*", "");
        return in.words.linear.contains(name)
                || (in.isIn(Mode.LOOKING) && !in.words.linear.isEmpty() && in.words.isBound(name));
    }

    /** Whether the lexeme at a distance is a name that is no infix operator. */
    private boolean isWord(int ahead) {
        return in.peek(ahead).isName() && !INFIX_WORDS.contains(in.peek(ahead).text());
    }

    /** Whether the lexeme at a distance is a name that continues this item, and is no operator. */
    boolean isOperand(int ahead) {
        Lexeme word = in.peek(ahead);
        return isWord(ahead)
                && !word.is("until")
                && !(word.startsLine()
                        && Parser.KEYWORDS.contains(word.text())
                        && (!(word.is("linear") || word.is("calculus"))
                                || (isOperand(ahead + 1) && !in.peek(ahead + 1).startsLine())));
    }

    boolean startsLet() {
        return in.is("let")
                && isWord(1)
                && !in.peek(1).startsLine()
                && in.peek(in.peek(2).is("(") ? in.pastBracket(2) : 2).isAny("=", "≜");
    }

    /** Whether the lexeme at a distance is a {@code +} before a process, and so is a choice and no addition. */
    boolean addsSummand(int ahead) {
        Lexeme next = in.peek(ahead + 1);
        return in.peek(ahead).is("+")
                && (next.is(Cursor.SPACE)
                        || (in.peek(ahead + 2).is("(")
                                && Builtin.named(next.text()) == null
                                && (in.words.definitions.contains(next.text())
                                        || ProcessParser.KEYWORDS.contains(next.text()))));
    }

    /** How far ahead a word first stands outside brackets, before the present bracket or process ends; else -1. */
    int distanceTo(String word) {
        int ahead = 1;
        for (Lexeme next = in.peek(ahead); !next.is(word); next = in.peek(ahead)) {
            if (next.kind() == Kind.END || next.isAny(")", "]", "]_", "||")) {
                return -1;
            }
            ahead = next.is("(") || next.is("[") || next.is(Cursor.SPACE) ? in.pastBracket(ahead) : ahead + 1;
        }
        return ahead;
    }

    /** Whether a word here is followed by an index and its set, as in {@code forall i in}. */
    boolean isIndexed(String word) {
        return in.is(word)
                && (in.peek().kind() == Kind.SIGN
                        ? !in.is("exists") || in.peek(2).is("in")
                        : isWord(1) && in.peek(2).is("in"));
    }

    boolean isItemKeyword() {
        return in.is("let")
                ? startsLet()
                : in.peek().isName() && Parser.KEYWORDS.contains(in.peek().text());
    }

    boolean isWeakItem() {
        return in.peek().isName() && WEAK_ITEMS.contains(in.peek().text());
    }

    /** Whether a new item surely begins here, so that an unfinished one before it must not swallow the keyword. */
    boolean startsItem() {
        if (!isItemKeyword()
                || isWeakItem()
                || !(in.peek().startsLine() || in.last().is(";"))) {
            return false;
        }
        Lexeme next = in.peek(1);
        boolean word = isWord(1) && !next.startsLine();
        boolean opener = next.kind() == Kind.SIGN
                && OPENERS.contains(next.text())
                && next.start() > in.peek().end();
        return word || (UNNAMED_ITEMS.contains(in.peek().text()) && (opener || next.kind() == Kind.NUMBER));
    }

    /** Whether a prefix word here is a keyword, rather than a name followed by an operator or the end. */
    boolean isPrefix(String word) {
        Lexeme next = in.peek(1);
        boolean operand = next.isName()
                ? !INFIX_WORDS.contains(next.text())
                : next.kind() == Kind.NUMBER || OPENERS.contains(next.text()) || next.is("-") || next.is("^");
        return in.is(word) && (in.peek().kind() == Kind.SIGN || (operand && !next.is("*")));
    }

    boolean isAtLet() {
        return in.words.serial(in.peek().text()) == Named.LET;
    }
}
