package tccslicer.language.parse;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tccslicer.language.parse.Lexeme.Kind;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.SetExpr;
import tccslicer.limits.Limits;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.text.Span;

/** The parsers' place among the lexemes of a file. What they find there goes into the {@link ParsedFile}. */
public final class Cursor {
    /** The text given to a {@code [} that {@code ]_} closes, so that nothing takes it for a list or an index. */
    static final String SPACE = "[_";

    /** What the text around the cursor changes in the grammar. */
    enum Mode {
        /** It only looks at the store, as an assertion or the guard of an unless does. */
        LOOKING,
        /** The next guard gives indices their values. */
        MATCHING,
        /** Each {@code _} in a token or a comparison is a variable of its own. */
        WILDCARDS,
        /** A {@code _} at the cursor is a variable of its own, as it also is in any list or constructor. */
        IN_PATTERN
    }

    final ParsedFile file;
    final DeclaredWords words = new DeclaredWords();
    final Lookahead ahead = new Lookahead(this);

    /** The lexemes of the file, without its comments. */
    private final Lexeme[] lexemes;
    /** For each opening bracket, the position of the one that closes it. */
    private final int[] closers;
    /** Whether a name may be that of a fresh variable, such as {@code x#1}. */
    private final boolean freshNames;

    private final Set<Mode> modes = EnumSet.noneOf(Mode.class);
    private int at;
    private int depth;

    public Cursor(ParsedFile file, boolean freshNames) {
        this.file = file;
        this.freshNames = freshNames;
        lexemes = file.lexemes.stream()
                .filter(word -> word.kind() != Kind.COMMENT)
                .toArray(Lexeme[]::new);
        closers = new int[lexemes.length];
        int[] open = new int[lexemes.length];
        int count = 0;
        for (int i = 0; i < lexemes.length; i++) {
            closers[i] = lexemes.length;
            Lexeme word = lexemes[i];
            file.hasSpaces |= word.is("]_");
            if (word.is("(") || word.is("[")) {
                open[count++] = i;
            } else if (count > 0 && (word.is(")") || word.is("]") || word.is("]_"))) {
                closers[open[--count]] = i;
                Lexeme opener = lexemes[open[count]];
                if (word.is("]_") && opener.is("[")) {
                    lexemes[open[count]] = opener.spelt(SPACE);
                }
            }
        }
        for (; !atEnd(); at++) {
            words.scan(this);
        }
        at = 0;
    }

    /** For a criterion or a question about a model, which has this calculus, these lets and these names of its own. */
    public void lookAt(Calculus calculus, Set<String> lets, Predicate<String> ownNames) {
        words.linear.addAll(calculus.linear());
        words.tccp = calculus.kind() == Calculus.Kind.TCCP;
        words.lets.addAll(lets);
        words.ownNames = ownNames;
        modes.add(Mode.LOOKING);
    }

    boolean isIn(Mode mode) {
        return modes.contains(mode);
    }

    /** Reads something with a mode on or off. */
    <T> T with(Mode mode, boolean on, Supplier<T> inner) {
        boolean changed = on ? modes.add(mode) : modes.remove(mode);
        try {
            return inner.get();
        } finally {
            if (changed && !modes.remove(mode)) {
                modes.add(mode);
            }
        }
    }

    Lexeme peek() {
        return lexemes[at];
    }

    Lexeme peek(int distance) {
        return lexemes[Math.min(at + distance, lexemes.length - 1)];
    }

    /** For the opening bracket at a distance, the distance of the lexeme after its closing one. */
    int pastBracket(int distance) {
        return closers[at + distance] + 1 - at;
    }

    boolean atEnd() {
        return peek().kind() == Kind.END;
    }

    boolean is(String word) {
        return peek().is(word);
    }

    /** The lexeme that was taken last, or the first if none was. */
    Lexeme last() {
        return lexemes[Math.max(0, at - 1)];
    }

    Lexeme advance() {
        Lexeme lexeme = peek();
        at = Math.min(at + 1, lexemes.length - 1);
        return lexeme;
    }

    boolean accept(String word) {
        if (!is(word)) {
            return false;
        }
        if (Character.isLetter(word.charAt(0))) {
            file.keywords.set(peek().start());
        }
        advance();
        return true;
    }

    /** Takes a word that an index and its set follow, as in {@code forall i in}. */
    boolean acceptIndexed(String word) {
        return ahead.isIndexed(word) && accept(word);
    }

    /** Takes a word that starts a process, unless the model defines a process of that name. */
    boolean acceptUnlessDefined(String word) {
        return !words.definitions.contains(word) && accept(word);
    }

    /** How many lexemes have been taken. */
    int position() {
        return at;
    }

    void backTo(int position) {
        at = position;
        file.keywords.clear(peek().start(), Math.max(peek().start(), file.keywords.length()));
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

    /** The name that an item declares. */
    Lexeme declare(DeclaredName.Kind kind, String what) {
        Lexeme name = name(what);
        file.declared.add(new DeclaredName(kind, name.text(), name.span(), null, null));
        return name;
    }

    /** Different names, with commas between them. */
    List<Lexeme> names(String what) {
        Set<String> seen = new HashSet<>();
        return separated(",", () -> {
            Lexeme name = name(what);
            if (!seen.add(name.text())) {
                throw error(name.span(), name.text() + " is named twice here");
            }
            return name;
        });
    }

    /** A name that is being used, as a variable without its indices. */
    Expr.Var reference(String what) {
        String text = peek().text();
        int mark = text.indexOf('#');
        if (freshNames && peek().isName() && mark > 0 && text.length() - mark < 10) {
            advance();
            return new Expr.Var(text.substring(0, mark), Integer.parseInt(text.substring(mark + 1)));
        }
        return new Expr.Var(name(what).text(), words.serial(text));
    }

    /** Reads the scope of some names. After a syntax error, it is recorded as far as it was read. */
    <T> T binding(DeclaredName.Kind kind, List<Lexeme> names, @Nullable SetExpr set, Supplier<T> scope) {
        Lexeme first = peek();
        names.forEach(name -> words.bound.merge(name.text(), 1, Integer::sum));
        try {
            return scope.get();
        } finally {
            for (Lexeme name : names) {
                words.bound.merge(name.text(), -1, Integer::sum);
                file.declared.add(new DeclaredName(kind, name.text(), name.span(), since(first), set));
            }
        }
    }

    <T> T nested(Supplier<T> inner) {
        // The outermost form and the innermost leaf are not nesting.
        if (depth > Limits.NESTING + 2) {
            throw Problem.limit("this is nested past the limit of " + Counts.of(Limits.NESTING)
                            + " levels; move a part into a definition")
                    .at(file.source, peek().span());
        }
        depth++;
        try {
            return inner.get();
        } finally {
            depth--;
        }
    }

    /** A list that may be empty, and the bracket that closes it. */
    <T> List<T> until(String closer, Supplier<T> element) {
        List<T> elements = is(closer) ? List.of() : separated(",", element);
        expect(closer);
        return elements;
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
        return new Span(first.file(), first.start(), Math.max(first.start(), last().end()));
    }

    /** Records a node that is written from a lexeme to the last one taken. */
    <T> T placed(Lexeme first, T node) {
        file.nodes.add(node, since(first));
        return node;
    }

    /** One operand alone, or else the node that joins several. */
    <T> T joined(String connective, Supplier<T> operand, Function<List<T>, T> join) {
        Lexeme first = peek();
        List<T> operands = separated(connective, operand);
        return operands.size() == 1 ? operands.get(0) : placed(first, join.apply(operands));
    }

    /** What stands in parentheses, one level deeper. */
    <T> T enclosed(Supplier<T> inner) {
        expect("(");
        T result = nested(inner);
        expect(")");
        return result;
    }

    public void expectEnd(String what) {
        if (!atEnd()) {
            throw expected(what);
        }
    }

    Problem expected(String what) {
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
            return error(last().span().atEnd(), "expected " + what + " after '" + written(last()) + "'");
        }
        String instead = atEnd()
                ? ""
                : ", but found '" + written(found) + "'"
                        + ForeignForms.atError(last(), List.of(found, peek(1), peek(2)));
        return error(found.span(), "expected " + what + instead);
    }

    private String written(Lexeme lexeme) {
        return Printer.shorten(file.source.text(lexeme.span()), 40);
    }

    public Problem error(Span span, String message) {
        return Problem.error(message).at(file.source, span);
    }
}
