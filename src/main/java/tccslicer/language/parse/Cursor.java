package tccslicer.language.parse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import tccslicer.language.parse.Lexeme.Kind;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Builtin;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.limits.Limits;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.text.Span;

/** The parsers' place in a source, with what they have learnt on the way. */
public final class Cursor {
    /** What a bracket is called here if {@code ]_} closes it, so that nothing takes it for a list, an index or a window. */
    static final String SPACE = "[_";

    private static final Set<String> NAMING_ITEMS = Set.of("def", "const", "var", "cell");
    private static final Set<String> OTHER_ITEMS = Set.of("run", "input", "axiom", "assert");

    /** Older models may use these as names, so they start an item only where nothing else could go on. */
    private static final Set<String> WEAK_ITEMS = Set.of("assume", "invariant", "calculus", "linear");

    private static final Set<String> OPENERS = Set.of(
            "(", "{", SPACE, "!", "*", "not", "exists", "forall", "par", "sum", "star", "prev", "always", "eventually");
    private static final Set<String> INFIX_WORDS = Set.of("and", "or", "in", "div", "mod", "since", "then", "do");

    public final Source source;
    public final List<Lexeme> all;

    /** The offsets of the names that turned out to be keywords. */
    public final BitSet keywords = new BitSet();

    /** Where each name and operation of the tree stands, until the checks are done. */
    public final IdentityHashMap<Object, Span> places;

    private final List<Lexeme> lexemes;
    private final int[] closers;
    private final Map<String, Integer> bound = new HashMap<>();
    private final Set<String> defined = new HashSet<>();
    private final Set<String> lets = new HashSet<>();
    private final Set<String> ranged = new HashSet<>();
    private final Set<String> linear = new HashSet<>();
    private final boolean freshNames;

    /** Whether what is being read only looks at the store. */
    private boolean looking;

    private boolean tccp;

    private Predicate<String> ownNames = name -> false;
    private int at;
    private int depth;

    public Cursor(Source source, boolean freshNames) {
        this.source = source;
        this.freshNames = freshNames;
        all = Lexer.scan(source.text());
        places = new IdentityHashMap<>(all.size() / 3);
        lexemes = new ArrayList<>(all.size());
        for (Lexeme lexeme : all) {
            if (lexeme.kind() != Kind.COMMENT) {
                lexemes.add(lexeme);
            }
        }
        closers = new int[lexemes.size()];
        int[] open = new int[lexemes.size()];
        int count = 0;
        for (int i = 0; i < lexemes.size(); i++) {
            closers[i] = lexemes.size();
            if (i > 0 && lexemes.get(i - 1).is("def")) {
                defined.add(lexemes.get(i).text());
            }
            if (lexemes.get(i).is("(") || lexemes.get(i).is("[")) {
                open[count++] = i;
            } else if (count > 0 && (lexemes.get(i).is(")") || lexemes.get(i).is("]"))) {
                closers[open[--count]] = i;
            } else if (count > 0 && lexemes.get(i).is("]_")) {
                closers[open[--count]] = i;
                Lexeme opener = lexemes.get(open[count]);
                lexemes.set(
                        open[count],
                        new Lexeme(
                                Kind.SIGN,
                                opener.is("[") ? SPACE : opener.text(),
                                opener.start(),
                                opener.end(),
                                opener.startsLine()));
            }
        }
        for (; !atEnd(); at++) {
            tccp |= is("calculus") && peek(1).is("tccp");
            if (startsLet()) {
                lets.add(peek(1).text());
            }
            for (int ahead = 1; is("var") && (ahead == 1 || peek(ahead - 1).is(",")); ahead += 2) {
                ranged.add(peek(ahead).text());
            }
            for (int ahead = 1;
                    is("linear") && (ahead == 1 ? isOperand(1) : peek(ahead - 1).is(","));
                    ahead += 2) {
                linear.add(peek(ahead).text());
            }
        }
        at = 0;
    }

    /** For a text apart from the model, whose lets it may use. */
    public Cursor knowing(Set<String> letNames) {
        lets.addAll(letNames);
        return this;
    }

    /** For a criterion or a question about a model of some calculus. */
    public Cursor lookingAt(Calculus calculus) {
        linear.addAll(calculus.linear());
        tccp = calculus.isTccp();
        looking = true;
        return this;
    }

    <T> T looking(Supplier<T> guard) {
        boolean outer = looking;
        looking = true;
        try {
            return guard.get();
        } finally {
            looking = outer;
        }
    }

    boolean isTccp() {
        return tccp;
    }

    /** Whether a {@code last(} here is of a stream, rather than a constructor. */
    boolean startsLast() {
        return tccp && looking && is("last") && peek(1).is("(") && peek(2).isName() && !isOwnName("last(");
    }

    /** Whether a {@code count(} here is of a linear token, rather than a constructor. A parameter may be given one. */
    boolean startsCount() {
        if (!is("count") || !peek(1).is("(")) {
            return false;
        }
        int ahead = 2;
        while (peek(ahead).is(SPACE)) {
            ahead++;
        }
        String name = peek(ahead).text().replaceFirst("#.*", "");
        return linear.contains(name) || (looking && !linear.isEmpty() && bound.getOrDefault(name, 0) > 0);
    }

    /** With the names that the model uses as its own, to which the newer keywords of formulas yield. */
    public Cursor yieldingTo(Predicate<String> names) {
        ownNames = names;
        return this;
    }

    boolean isOwnName(String word) {
        return bound.getOrDefault(word, 0) > 0 || ownNames.test(word);
    }

    /** Whether a name so far ahead goes on with the present item, and is no operator. */
    boolean isOperand(int ahead) {
        Lexeme word = peek(ahead);
        return word.isName()
                && !INFIX_WORDS.contains(word.text())
                && !word.is("until")
                && !(word.startsLine()
                        && Parser.KEYWORDS.contains(word.text())
                        && (!(word.is("linear") || word.is("calculus"))
                                || (isOperand(ahead + 1) && !peek(ahead + 1).startsLine())));
    }

    /** Whether a {@code var} item anywhere in the text has this name. */
    boolean hasRange(String name) {
        return ranged.contains(name);
    }

    /** Whether it has been read as naming a space, or leaving one. */
    public boolean hasSpaces() {
        return lexemes.stream().anyMatch(word -> word.is("]_") || (word.is("extrude") && keywords.get(word.start())));
    }

    boolean startsLet() {
        if (!is("let") || !peek(1).isName() || INFIX_WORDS.contains(peek(1).text()) || peek(1).startsLine()) {
            return false;
        }
        Lexeme sign = peek(peek(2).is("(") ? pastBracket(2) : 2);
        return sign.is("=") || sign.is("≜");
    }

    boolean isAtLet() {
        return lets.contains(peek().text()) && bound.getOrDefault(peek().text(), 0) == 0;
    }

    Lexeme peek() {
        return peek(0);
    }

    Lexeme peek(int ahead) {
        return lexemes.get(Math.min(at + ahead, lexemes.size() - 1));
    }

    /** How far ahead the lexeme after the bracket that opens {@code ahead} from here is. */
    int pastBracket(int ahead) {
        return closers[at + ahead] + 1 - at;
    }

    public boolean atEnd() {
        return peek().kind() == Kind.END;
    }

    boolean is(String word) {
        return peek().is(word);
    }

    Lexeme advance() {
        Lexeme lexeme = peek();
        at = Math.min(at + 1, lexemes.size() - 1);
        return lexeme;
    }

    boolean accept(String word) {
        if (!is(word)) {
            return false;
        }
        if (Character.isLetter(word.charAt(0))) {
            keywords.set(peek().start());
        }
        advance();
        return true;
    }

    boolean isDefined(String name) {
        return defined.contains(name);
    }

    /** Takes a word that starts a process, unless the model defines a process of that name. */
    boolean acceptUnlessDefined(String word) {
        return !defined.contains(word) && accept(word);
    }

    /** Whether a {@code +} that is so far ahead is followed by a process, so that no term goes on there. */
    boolean addsSummand(int ahead) {
        Lexeme next = peek(ahead + 1);
        return peek(ahead).is("+")
                && (next.is(SPACE)
                        || (peek(ahead + 2).is("(")
                                && Builtin.named(next.text()) == null
                                && (defined.contains(next.text()) || ProcessParser.KEYWORDS.contains(next.text()))));
    }

    /** How far ahead a word first stands outside brackets, before the present bracket or process ends; else -1. */
    int distanceTo(String word) {
        int ahead = 1;
        for (Lexeme next = peek(ahead); !next.is(word); next = peek(ahead)) {
            if (next.kind() == Kind.END || next.is(")") || next.is("]") || next.is("]_") || next.is("||")) {
                return -1;
            }
            ahead = next.is("(") || next.is("[") || next.is(SPACE) ? pastBracket(ahead) : ahead + 1;
        }
        return ahead;
    }

    /** Whether a word here is followed by an index and its set, as in {@code forall i in}. */
    boolean isIndexed(String word) {
        return is(word)
                && (peek().kind() == Kind.SIGN
                        ? !is("exists") || peek(2).is("in")
                        : peek(1).isName() && !INFIX_WORDS.contains(peek(1).text()) && peek(2).is("in"));
    }

    /** How many lexemes have been taken. */
    int position() {
        return at;
    }

    void backTo(int position) {
        at = position;
        keywords.clear(peek().start(), Math.max(peek().start(), keywords.length()));
    }

    public void expect(String word) {
        if (!accept(word)) {
            throw expected("'" + word + "'");
        }
    }

    /** A name that is being declared or bound. */
    public Lexeme name(String what) {
        if (!peek().isName() || startsItem()) {
            throw expected(what);
        }
        if (peek().text().contains("#")) {
            throw error(
                    peek().span(), "a name with # stands for a local variable in a criterion; a model cannot use one");
        }
        return advance();
    }

    List<String> names(String what) {
        Set<String> names = new LinkedHashSet<>();
        do {
            Lexeme name = name(what);
            if (!names.add(name.text())) {
                throw error(name.span(), name.text() + " is named twice here");
            }
        } while (accept(","));
        return List.copyOf(names);
    }

    /** A name that is being used, as a variable without its indices. */
    Expr.Var reference(String what) {
        String text = peek().text();
        int mark = text.indexOf('#');
        if (freshNames && peek().isName() && mark > 0 && text.length() - mark < 10) {
            advance();
            return new Expr.Var(text.substring(0, mark), Integer.parseInt(text.substring(mark + 1)));
        }
        return new Expr.Var(
                name(what).text(),
                bound.getOrDefault(text, 0) > 0 ? Named.BOUND : lets.contains(text) ? Named.LET : Named.GLOBAL);
    }

    <T> T binding(List<String> names, Supplier<T> scope) {
        names.forEach(name -> bound.merge(name, 1, Integer::sum));
        try {
            return scope.get();
        } finally {
            names.forEach(name -> bound.merge(name, -1, Integer::sum));
        }
    }

    <T> T nested(Supplier<T> inner) {
        // The outermost form and the innermost leaf are not nesting.
        if (depth > Limits.NESTING + 2) {
            throw Problem.limit("this is nested past the limit of " + Counts.of(Limits.NESTING)
                            + " levels; move a part into a definition")
                    .at(source, peek().span());
        }
        depth++;
        try {
            return inner.get();
        } finally {
            depth--;
        }
    }

    public <T> List<T> separated(String separator, Supplier<T> element) {
        List<T> elements = new ArrayList<>();
        do {
            elements.add(element.get());
        } while (accept(separator));
        return List.copyOf(elements);
    }

    /** From a lexeme to the last one taken. */
    Span since(Lexeme first) {
        return new Span(
                first.start(),
                Math.max(first.start(), lexemes.get(Math.max(0, at - 1)).end()));
    }

    <T> T placed(Lexeme first, T node) {
        places.put(node, since(first));
        return node;
    }

    boolean isItemKeyword() {
        return peek().isName()
                && (startsLet()
                        || NAMING_ITEMS.contains(peek().text())
                        || OTHER_ITEMS.contains(peek().text())
                        || isWeakItem());
    }

    boolean isWeakItem() {
        return peek().isName() && WEAK_ITEMS.contains(peek().text());
    }

    /** Whether a new item surely begins here, so that an unfinished one before it must not swallow the keyword. */
    boolean startsItem() {
        if (!isItemKeyword()
                || isWeakItem()
                || !(peek().startsLine() || (at > 0 && lexemes.get(at - 1).is(";")))) {
            return false;
        }
        Lexeme next = peek(1);
        boolean word = next.isName() && !next.startsLine() && !INFIX_WORDS.contains(next.text());
        boolean opener = next.kind() == Kind.SIGN && OPENERS.contains(next.text()) && next.start() > peek().end();
        return word || (OTHER_ITEMS.contains(peek().text()) && (opener || next.kind() == Kind.NUMBER));
    }

    /** Whether a prefix word here is a keyword, rather than a name followed by an operator or the end. */
    boolean isPrefix(String word) {
        Lexeme next = peek(1);
        boolean operand = next.isName()
                ? !INFIX_WORDS.contains(next.text())
                : next.kind() == Kind.NUMBER || OPENERS.contains(next.text()) || next.is("-") || next.is("^");
        return is(word) && (peek().kind() == Kind.SIGN || (operand && !next.is("*")));
    }

    public Problem expected(String what) {
        Lexeme found = peek();
        if (found.kind() == Kind.ERROR) {
            return error(found.span(), found.text());
        } else if (found.is("|")) {
            return error(
                    found.span(),
                    "a single | only comes before the tail of a list: write || for parallel, 'or' in a constraint, and abs(x) for |x|");
        }
        // What is missing belongs after the last word of the unfinished item, not on a later line.
        if (at > 0 && (atEnd() || startsItem())) {
            Lexeme last = lexemes.get(at - 1);
            return error(new Span(last.end(), last.end()), "expected " + what + " after '" + written(last) + "'");
        }
        return error(
                found.span(),
                "expected " + what
                        + (atEnd()
                                ? ""
                                : ", but found '" + written(found) + "'"
                                        + ForeignForms.atError(
                                                lexemes.get(Math.max(0, at - 1)), List.of(found, peek(1), peek(2)))));
    }

    private String written(Lexeme lexeme) {
        return Printer.shorten(source.text(lexeme.span()), 40);
    }

    public Problem error(Span span, String message) {
        return Problem.error(message).at(source, span);
    }
}
