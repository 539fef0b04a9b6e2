package tccslicer.language.parse;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tccslicer.language.parse.Cursor.Mode;
import tccslicer.language.parse.DeclaredName.Kind;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Temporal;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.text.Span;
import tccslicer.text.Spelling;

/**
 * The first pass: text to a tree. This class has the grammar of items. After an error it goes on at the next item, so
 * that every error is reported.
 */
public final class Parser {
    public static final List<String> KEYWORDS =
            List.of("def run const let var axiom cell input assert assume invariant linear calculus".split(" ", -1));

    private final Cursor in;
    private final ParsedFile file;
    private final ConstraintParser constraints;
    private final ProcessParser processes;

    /** The offsets that are in assertions, assumptions and invariants. */
    private final BitSet formulas = new BitSet();

    private @Nullable Set<String> ownNames;

    public Parser(Cursor in) {
        this.in = in;
        file = in.file;
        constraints = new ConstraintParser(in);
        processes = new ProcessParser(in, constraints);
    }

    /** Returns the model's own file, and then its files of inputs. */
    public static List<ParsedFile> parse(Source source, List<Source> inputs) {
        List<ParsedFile> files = new ArrayList<>(List.of(new ParsedFile(source, 0)));
        inputs.forEach(input -> files.add(new ParsedFile(input, files.size())));
        Parser model = new Parser(new Cursor(files.get(0), false));
        model.in.words.ownNames = name -> model.ownNames(files).contains(name);
        model.model();
        for (ParsedFile input : files.subList(1, files.size())) {
            Cursor in = new Cursor(input, false);
            in.words.lets.addAll(model.in.words.lets);
            new Parser(in).inputs();
        }
        return files;
    }

    private void model() {
        boolean bare = !in.ahead.isItemKeyword()
                && !(in.peek().isName()
                        && in.peek(1).isName()
                        && (misspelt().isPresent() || ForeignForms.startsItem(in.peek())));
        while (!in.atEnd() && !file.report.isFull()) {
            Lexeme first = in.peek();
            try {
                if (bare) {
                    bareProcess();
                } else {
                    item();
                }
                if (!acceptEnd() && !in.ahead.isItemKeyword()) {
                    throw in.expected("an operator or the next item");
                }
            } catch (Problem problem) {
                file.report.add(problem);
                recover(first);
            }
            bare = false;
        }
    }

    private boolean acceptEnd() {
        return in.accept(".") || in.accept(";") || in.atEnd() || in.peek().startsLine();
    }

    private void add(Item item) {
        file.items.add(item);
        file.nodes.add(item, item.span());
    }

    private void bareProcess() {
        Lexeme first = in.peek();

        Proc process = processes.process();
        if (in.peek().isAny("=", "≜")) {
            throw in.error(first.span(), "a definition starts with def");
        } else if (in.ahead.isItemKeyword()) {
            throw in.error(first.span(), "in a model with other items, the initial process starts with run");
        }
        add(new Item.Run(process.span(), process));
    }

    private void recover(Lexeme first) {
        int broken = in.since(first).end();
        if (in.peek().start() == first.start()) {
            in.advance();
        }
        while (!in.atEnd()
                && !in.ahead.startsItem()
                && !(in.ahead.isWeakItem() && in.peek().startsLine())) {
            Lexeme skipped = in.advance();
            if (skipped.kind() == Lexeme.Kind.ERROR) {
                file.report.error(skipped.span(), skipped.text());
            }
        }

        // The names that were in scope at the error stay so for the rest of the item.
        for (int i = file.declared.size() - 1;
                i >= 0 && file.declared.get(i).span().start() >= first.start();
                i--) {
            file.declared.set(
                    i, file.declared.get(i).extended(broken, in.since(first).end()));
        }
        file.unread.addAll(Lexeme.texts(Lexer.scan(file.source.text(in.since(first)))));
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
            add(new Item.Run(in.since(first), process));
        } else if (in.accept("const")) {
            Lexeme name = in.declare(Kind.CONSTANT, "the constant's name");
            in.expect("=");
            add(constant(first, name.text(), name.span()));
        } else if (in.accept("let")) {
            Lexeme name = in.declare(Kind.LET, "a name for the term or constraint");
            List<Lexeme> parameters = parameters();
            Expr body = in.binding(Kind.PARAMETER, parameters, null, constraints::argument);
            add(new Item.Let(in.since(first), name.text(), name.span(), Lexeme.texts(parameters), body));
        } else if (in.accept("var")) {
            List<Lexeme> names = in.separated(",", () -> in.declare(Kind.VARIABLE, "a variable"));
            in.expect("in");
            SetExpr set = constraints.set();
            names.forEach(name -> add(new Item.Range(in.since(first), name.text(), name.span(), set)));
        } else if (in.accept("cell")) {
            in.separated(",", () -> cell(first)).forEach(this::add);
        } else if (in.accept("axiom")) {
            Constraint axiom = constraints.constraint();
            add(new Item.Axiom(in.since(first), axiom));
        } else if (in.accept("input")) {
            if (in.is("any") && (in.ahead.isOperand(1) || in.peek(1).is(Cursor.SPACE)) && in.accept("any")) {
                List<Constraint> open = in.separated(",", this::openInput);
                open.forEach(names -> add(new Item.Open(in.since(first), names)));
            } else {
                add(input(first));
            }
        } else if (in.accept("linear")) {
            List<Lexeme> names = in.separated(",", () -> in.declare(Kind.TOKEN, "the name of a token"));
            if (in.is("(")) {
                throw in.error(
                        in.peek().span(),
                        "linear takes only names; it covers every token of that name, whatever its arguments");
            }
            names.forEach(name -> add(new Item.Linear(in.since(first), name.text(), name.span())));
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
                add(new Item.Dialect(in.since(first), first.text(), in.since(first), kind));
                return;
            }
        }
        if (in.peek().isAny("linear", "lcc", "ccp", "ntcc", "utcc", "spatial", "sccp")) {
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
        TemporalParser grammar = new TemporalParser(in, constraints, kind == Item.Assertion.Kind.INVARIANT);
        try {
            Temporal formula = in.with(Mode.LOOKING, true, grammar::formula);
            add(new Item.Assertion(in.since(first), kind, formula));
        } catch (Problem problem) {
            throw problem.isLimit() ? problem : requireNonNullElse(ForeignForms.inFormula(in, first), problem);
        } finally {
            formulas.set(first.start(), in.since(first).end());
        }
    }

    /** A token, a variable with a range, or a {@code forall} of those. */
    private Constraint openInput() {
        if (in.acceptIndexed("forall")) {
            return constraints.quantified(in.last(), Constraint.Quantifier.FORALL, this::openInput);
        } else if (in.accept(Cursor.SPACE)) {
            return constraints.located(in.last(), this::openInput);
        } else if (!in.peek().isName()) {
            throw in.expected("a token or a variable");
        }
        return in.words.ranged.contains(in.peek().text()) || in.peek(1).is("[")
                ? new Constraint.Distinct(List.of(constraints.variable()))
                : constraints.token();
    }

    /**
     * The words that the model has outside its formulas, other than as keywords, and all those of its inputs. One with
     * arguments is also there as "name(". This takes a parse of its own, so it is done only for a model that needs it.
     */
    private Set<String> ownNames(List<ParsedFile> files) {
        if (ownNames == null) {
            Set<String> names = new HashSet<>();
            files.stream().skip(1).forEach(input -> names.addAll(Lexeme.texts(input.lexemes)));
            Parser parser = new Parser(new Cursor(new ParsedFile(file.source, 0), false));
            parser.model();
            for (int i = 0; i < file.lexemes.size(); i++) {
                Lexeme word = file.lexemes.get(i);
                if (word.isName() && !parser.formulas.get(word.start()) && !parser.file.keywords.get(word.start())) {
                    names.add(word.text());
                    names.add(word.text() + (file.lexemes.get(i + 1).is("(") ? "(" : ""));
                }
            }
            ownNames = names;
        }
        return ownNames;
    }

    private void definition(Lexeme first) {
        Lexeme name = in.declare(Kind.DEFINITION, "the definition's name");
        if (ProcessParser.KEYWORDS.contains(name.text()) && !name.is("par") && !name.is("sum")) {
            throw in.error(name.span(), name.text() + " starts a process, so it cannot name a definition");
        }
        List<Lexeme> parameters = parameters();
        Proc body = in.binding(Kind.PARAMETER, parameters, null, processes::process);
        add(new Item.Definition(in.since(first), name.text(), name.span(), Lexeme.texts(parameters), body));
    }

    /** Reads the parameters, if there are any, and the {@code =} after them. */
    private List<Lexeme> parameters() {
        List<Lexeme> parameters = List.of();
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
        Lexeme name = in.declare(Kind.CELL, "the cell's name");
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
        Expr unit = in.is("{") ? null : constraints.expr();
        SetExpr units = unit == null
                ? constraints.listed()
                : in.is("..") ? constraints.range(start, unit) : new SetExpr.Range(unit, unit);
        in.expect(":");
        Constraint told = constraints.constraint();
        return new Item.Input(in.since(first), units, told);
    }

    /** An input file: a line each, {@code 3: c}. */
    private void inputs() {
        while (!in.atEnd() && !file.report.isFull()) {
            Lexeme first = in.peek();
            try {
                if (in.ahead.isPrefix("input")) {
                    in.accept("input");
                }
                if (in.is("any") && in.ahead.isOperand(1)) {
                    throw in.error(in.peek().span(), "open inputs are declared in the model, not in a file of inputs");
                }
                if (in.peek().isName() && !in.peek(1).isAny(":", "..", "+")) {
                    throw in.expected("a unit and its input, as in '3: button'");
                }
                add(input(first));
                if (!acceptEnd()) {
                    throw in.expected("'and' or the end of the line");
                }
            } catch (Problem problem) {
                file.report.add(problem);
                while (!in.atEnd()
                        && (in.peek().start() == first.start() || !in.peek().startsLine())) {
                    in.advance();
                }
            }
        }
    }
}
