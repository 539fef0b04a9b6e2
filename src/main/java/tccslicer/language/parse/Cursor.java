package tccslicer.language.parse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import tccslicer.language.parse.Lexeme.Kind;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.limits.Limits;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.text.Span;

/** The parsers' place in a source, and the names that are bound there. */
public final class Cursor {
    /** What a bracket is called here if {@code ]_} closes it, so that nothing takes it for a list, an index or a window. */
    static final String SPACE = "[_";

    public final Source source;
    public final List<Lexeme> all;

    /** The offsets of the names that turned out to be keywords. */
    public final BitSet keywords = new BitSet();

    /** Where each name and operation of the tree stands, until the checks are done. */
    public final IdentityHashMap<Object, Span> places;

    private final List<Lexeme> lexemes;
    private final int[] closers;
    private final Map<String, Integer> bound = new HashMap<>();
    private final boolean freshNames;

    final Lookahead ahead = new Lookahead(this);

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
            ahead.noteDeclaration();
        }
        at = 0;
    }

    /** For a text apart from the model, whose lets it may use. */
    public Cursor knowing(Set<String> letNames) {
        ahead.knowLets(letNames);
        return this;
    }

    /** For a criterion or a question about a model of some calculus. */
    public Cursor lookingAt(Calculus calculus) {
        ahead.lookAt(calculus);
        return this;
    }

    /** With the names that the model uses as its own, to which the newer keywords of formulas yield. */
    public Cursor yieldingTo(Predicate<String> names) {
        ahead.yieldTo(names);
        return this;
    }

    /** Whether it has been read as naming a space, or leaving one. */
    public boolean hasSpaces() {
        return lexemes.stream().anyMatch(word -> word.is("]_") || (word.is("extrude") && keywords.get(word.start())));
    }

    Lexeme peek() {
        return peek(0);
    }

    Lexeme peek(int distance) {
        return lexemes.get(Math.min(at + distance, lexemes.size() - 1));
    }

    /** How far ahead the lexeme after the bracket that opens {@code distance} from here is. */
    int pastBracket(int distance) {
        return closers[at + distance] + 1 - at;
    }

    public boolean atEnd() {
        return peek().kind() == Kind.END;
    }

    boolean is(String word) {
        return peek().is(word);
    }

    boolean follows(String word) {
        return at > 0 && lexemes.get(at - 1).is(word);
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

    /** Takes a word that starts a process, unless the model defines a process of that name. */
    boolean acceptUnlessDefined(String word) {
        return !ahead.isDefined(word) && accept(word);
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
        if (!peek().isName() || ahead.startsItem()) {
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
                name(what).text(), isBound(text) ? Named.BOUND : ahead.isLet(text) ? Named.LET : Named.GLOBAL);
    }

    boolean isBound(String name) {
        return bound.getOrDefault(name, 0) > 0;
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
        if (at > 0 && (atEnd() || ahead.startsItem())) {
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
