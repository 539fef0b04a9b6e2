package tccslicer.language.parse;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Temporal;
import tccslicer.text.Problem;
import tccslicer.text.Report;
import tccslicer.text.Source;
import tccslicer.text.Span;
import tccslicer.text.Spelling;

/** The grammar of items. After an error it goes on at the next item, so that every error is reported. */
public final class Parser {
    public static final List<String> KEYWORDS = List.of(
            "def",
            "run",
            "const",
            "let",
            "var",
            "axiom",
            "cell",
            "input",
            "assert",
            "assume",
            "invariant",
            "linear",
            "calculus");

    private final Cursor in;
    private final Report report;
    private final ConstraintParser constraints;
    private final ProcessParser processes;
    private final List<Item> items = new ArrayList<>();

    /** The offsets that are in assertions, assumptions and invariants. */
    private final BitSet formulas = new BitSet();

    /** The names in items that could not be read; "run" stands for the initial process. */
    private final Set<String> unread = new HashSet<>();

    public Parser(Cursor in, Report report) {
        this.in = in;
        this.report = report;
        constraints = new ConstraintParser(in);
        processes = new ProcessParser(in, constraints);
    }

    public Set<String> unread() {
        return unread;
    }

    public List<Item> model() {
        boolean bare = !in.ahead.isItemKeyword()
                && !(in.peek().isName()
                        && in.peek(1).isName()
                        && (misspelt().isPresent() || ForeignForms.startsItem(in.peek())));
        while (!in.atEnd() && !report.isFull()) {
            Lexeme first = in.peek();
            try {
                if (bare) {
                    bareProcess();
                } else {
                    item();
                }
                if (!in.accept(".")
                        && !in.accept(";")
                        && !in.atEnd()
                        && !in.ahead.isItemKeyword()
                        && !in.peek().startsLine()) {
                    throw in.expected("an operator or the next item");
                }
            } catch (Problem problem) {
                report.add(problem);
                recover(first);
            }
            bare = false;
        }
        return items;
    }

    private void bareProcess() {
        Lexeme first = in.peek();
        unread.add("run");
        Proc process = processes.process();
        if (in.is("=") || in.is("≜")) {
            throw in.error(first.span(), "a definition starts with def");
        } else if (in.ahead.isItemKeyword()) {
            throw in.error(first.span(), "in a model with other items, the initial process starts with run");
        }
        items.add(new Item.Run(process.span(), process));
    }

    private void recover(Lexeme first) {
        if (in.peek().start() == first.start()) {
            in.advance();
        }
        while (!in.atEnd()
                && !in.ahead.startsItem()
                && !(in.ahead.isWeakItem() && in.peek().startsLine())) {
            Lexeme skipped = in.advance();
            if (skipped.kind() == Lexeme.Kind.ERROR) {
                report.error(skipped.span(), skipped.text());
            }
        }
        unread.add(KEYWORDS.contains(first.text()) ? first.text() : "run");
        for (Lexeme lexeme : Lexer.scan(in.source.text(in.since(first)))) {
            unread.add(lexeme.text());
        }
    }

    private Optional<String> misspelt() {
        return ProcessParser.KEYWORDS.contains(in.peek().text()) || in.is("if") || in.is("do")
                ? Optional.empty()
                : Spelling.nearest(in.peek().text(), KEYWORDS);
    }

    private void item() {
        Lexeme first = in.peek();
        if (in.accept("def")) {
            definition(first);
        } else if (in.accept("run")) {
            Proc process = processes.process();
            items.add(new Item.Run(in.since(first), process));
        } else if (in.accept("const")) {
            Lexeme name = in.name("the constant's name");
            in.expect("=");
            items.add(constant(first, name.text(), name.span()));
        } else if (in.accept("let")) {
            Lexeme name = in.name("a name for the term or constraint");
            List<String> parameters = parameters();
            Expr body = in.binding(parameters, constraints::argument);
            items.add(new Item.Let(in.since(first), name.text(), name.span(), parameters, body));
        } else if (in.accept("var")) {
            List<Lexeme> names = in.separated(",", () -> in.name("a variable"));
            in.expect("in");
            SetExpr set = constraints.set();
            names.forEach(name -> items.add(new Item.Range(in.since(first), name.text(), name.span(), set)));
        } else if (in.accept("cell")) {
            items.addAll(in.separated(",", () -> cell(first)));
        } else if (in.accept("axiom")) {
            Constraint axiom = constraints.constraint();
            items.add(new Item.Axiom(in.since(first), axiom));
        } else if (in.accept("input")) {
            if (in.is("any") && (in.ahead.isOperand(1) || in.peek(1).is(Cursor.SPACE)) && in.accept("any")) {
                List<Constraint> open = in.separated(",", this::openInput);
                open.forEach(names -> items.add(new Item.Open(in.since(first), names)));
            } else {
                items.add(input(first));
            }
        } else if (in.accept("linear")) {
            List<Lexeme> names = in.separated(",", () -> in.name("the name of a token"));
            if (in.is("(")) {
                throw in.error(
                        in.peek().span(),
                        "linear takes only names; it covers every token of that name, whatever its arguments");
            }
            names.forEach(name -> items.add(new Item.Linear(in.since(first), name.text(), name.span())));
        } else if (in.accept("calculus")) {
            dialect(first);
        } else if (in.is("assert") || in.ahead.isWeakItem()) {
            assertion(first);
        } else {
            if (first.isName()
                    && in.peek(in.peek(1).is("(") ? in.pastBracket(1) : 1).is("=")) {
                throw in.error(
                        first.span(),
                        "a definition starts with def, a constant with const, and a term or a constraint is named with let");
            }
            Optional<String> meant = first.isName() ? misspelt() : Optional.empty();
            throw in.expected(meant.map(word -> "'" + word + "'")
                    .orElse("'||', '+' or an item (" + String.join(", ", KEYWORDS) + ")"));
        }
    }

    private void dialect(Lexeme first) {
        for (Calculus.Kind kind : Calculus.Kind.values()) {
            if (in.accept(kind.word())) {
                items.add(new Item.Dialect(in.since(first), kind));
                return;
            }
        }
        if (Stream.of("linear", "lcc", "ccp", "ntcc", "utcc", "spatial", "sccp").anyMatch(in::is)) {
            throw in.error(
                    in.peek().span(),
                    in.peek().text() + " needs no calculus line: leave this one out, and just use its forms"
                            + (in.is("linear") || in.is("lcc") ? ", as in 'linear fork, coin'" : ""));
        }
        throw in.expected("'epistemic' or 'tccp'");
    }

    private void assertion(Lexeme first) {
        Item.Assertion.Kind kind = Item.Assertion.Kind.valueOf(first.text().toUpperCase(Locale.ROOT));
        in.expect(kind.keyword());
        try {
            Temporal formula = in.ahead.looking(
                    new TemporalParser(in, constraints, kind == Item.Assertion.Kind.INVARIANT)::formula);
            items.add(new Item.Assertion(in.since(first), kind, formula));
        } catch (Problem problem) {
            throw problem.isLimit() ? problem : requireNonNullElse(ForeignForms.inFormula(in, first), problem);
        } finally {
            formulas.set(first.start(), in.since(first).end());
        }
    }

    /** A token, a variable with a range, or a {@code forall} of those. */
    private Constraint openInput() {
        if (in.ahead.isIndexed("forall") && in.accept("forall")) {
            return constraints.indexed(
                    this::openInput,
                    (String index, SetExpr set, Constraint body) ->
                            new Constraint.Quantified(Constraint.Quantifier.FORALL, index, set, body));
        } else if (in.accept(Cursor.SPACE)) {
            Constraint inner = Constraint.and(in.nested(() -> in.separated(",", this::openInput)));
            return new Constraint.Located(constraints.agent(), inner);
        } else if (!in.peek().isName()) {
            throw in.expected("a token or a variable");
        }
        return in.ahead.hasRange(in.peek().text()) || in.peek(1).is("[")
                ? new Constraint.Distinct(List.of(constraints.variable()))
                : constraints.token();
    }

    /** The words that a model has outside its formulas, other than as keywords; one with arguments also as "name(". */
    public static Set<String> ownNames(Source source) {
        Parser parser = new Parser(new Cursor(source, false), new Report(source));
        parser.model();
        List<Lexeme> words = parser.in.all;
        Set<String> names = new HashSet<>();
        for (int i = 0; i < words.size(); i++) {
            Lexeme word = words.get(i);
            if (word.isName() && !parser.formulas.get(word.start()) && !parser.in.keywords.get(word.start())) {
                names.add(word.text());
                names.add(word.text() + (words.get(i + 1).is("(") ? "(" : ""));
            }
        }
        return names;
    }

    private void definition(Lexeme first) {
        Lexeme name = in.name("the definition's name");
        if (ProcessParser.KEYWORDS.contains(name.text()) && !name.is("par") && !name.is("sum")) {
            throw in.error(name.span(), name.text() + " starts a process, so it cannot name a definition");
        }
        List<String> parameters = parameters();
        Proc body = in.binding(parameters, processes::process);
        items.add(new Item.Definition(in.since(first), name.text(), name.span(), parameters, body));
    }

    /** Those in parentheses, if there are any, and the sign after them. */
    private List<String> parameters() {
        List<String> parameters = List.of();
        if (in.accept("(")) {
            parameters = in.is(")") ? List.of() : in.names("a parameter");
            in.expect(")");
        }
        if (!in.accept("≜")) {
            in.expect("=");
        }
        return parameters;
    }

    /** The value of a constant, after its {@code =}. */
    public Item.Const constant(Lexeme first, String name, Span nameSpan) {
        Lexeme start = in.peek();
        Expr value = in.is("{") ? null : constraints.expr();
        SetExpr set = value == null ? constraints.listed() : in.is("..") ? constraints.range(start, value) : null;
        return new Item.Const(in.since(first), name, nameSpan, set == null ? value : null, set);
    }

    private Item cell(Lexeme first) {
        Lexeme name = in.name("the cell's name");
        List<SetExpr> dimensions = new ArrayList<>();
        while (in.accept("[")) {
            dimensions.addAll(in.separated(",", constraints::set));
            in.expect("]");
        }
        in.expect("=");
        Expr initial = constraints.expr();
        return new Item.Cell(in.since(first), name.text(), name.span(), List.copyOf(dimensions), initial);
    }

    private Item.Input input(Lexeme first) {
        Lexeme start = in.peek();
        SetExpr units;
        if (in.is("{")) {
            units = constraints.listed();
        } else {
            Expr unit = constraints.expr();
            units = in.is("..") ? constraints.range(start, unit) : new SetExpr.Range(unit, unit);
        }
        in.expect(":");
        Constraint told = constraints.constraint();
        return new Item.Input(in.since(first), units, told);
    }

    /** An input file: a line each, {@code 3: c}. */
    public List<Item> inputs() {
        while (!in.atEnd() && !report.isFull()) {
            Lexeme first = in.peek();
            try {
                if (in.ahead.isPrefix("input")) {
                    in.accept("input");
                }
                if (in.is("any") && in.ahead.isOperand(1)) {
                    throw in.error(in.peek().span(), "open inputs are declared in the model, not in a file of inputs");
                }
                if (in.peek().isName()
                        && !in.peek(1).is(":")
                        && !in.peek(1).is("..")
                        && !in.peek(1).is("+")) {
                    throw in.expected("a unit and its input, as in '3: button'");
                }
                items.add(input(first));
                if (!in.accept(".")
                        && !in.accept(";")
                        && !in.atEnd()
                        && !in.peek().startsLine()) {
                    throw in.expected("'and' or the end of the line");
                }
            } catch (Problem problem) {
                report.add(problem);
                while (!in.atEnd()
                        && (in.peek().start() == first.start() || !in.peek().startsLine())) {
                    in.advance();
                }
            }
        }
        return items;
    }
}
