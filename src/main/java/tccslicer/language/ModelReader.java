package tccslicer.language;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.check.CalculusChecker;
import tccslicer.language.check.Checker;
import tccslicer.language.check.Constants;
import tccslicer.language.check.NameUse;
import tccslicer.language.check.StoreNames;
import tccslicer.language.parse.ConstraintParser;
import tccslicer.language.parse.Cursor;
import tccslicer.language.parse.Lexeme;
import tccslicer.language.parse.Lexer;
import tccslicer.language.parse.Parser;
import tccslicer.language.parse.TemporalParser;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Placement;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Trees;
import tccslicer.text.Diagnostic;
import tccslicer.text.Problem;
import tccslicer.text.Report;
import tccslicer.text.Source;
import tccslicer.text.Span;
import tccslicer.text.Spelling;
import tccslicer.text.TextFile;

/** Reads a model: parses it, checks it and folds its constants in. */
public final class ModelReader {
    private final Setup setup;
    private final Cursor in;
    private final Report report;
    private final Constants constants = new Constants();
    private final List<Diagnostic> elsewhere = new ArrayList<>();
    private final Declarations declared;
    private final ModelBuilder builder;
    private List<Item.Input> inputs = List.of();
    private @Nullable Set<String> ownNames;

    private ModelReader(Setup setup) {
        this.setup = setup;
        in = new Cursor(setup.source(), false).yieldingTo(this::isOwnName);
        report = new Report(setup.source());
        declared = new Declarations(report);
        builder = new ModelBuilder(constants, report);
    }

    public static Reading read(Setup setup) {
        if (setup.source().text().length() > TextFile.MOST_BYTES) {
            Problem tooLong = TextFile.tooLarge("the model").at(setup.source(), Span.NONE);
            return new Reading(null, tooLong.diagnostics(), List.of(), new BitSet(), List.of(), List.of());
        }
        ModelReader reader = new ModelReader(setup);
        Model model = reader.model();
        List<Diagnostic> diagnostics = new ArrayList<>(reader.report.diagnostics());
        diagnostics.addAll(reader.elsewhere);
        return new Reading(
                model, List.copyOf(diagnostics), reader.in.all, reader.in.keywords, reader.declared.all, reader.inputs);
    }

    /** A constraint of a criterion or a question: it may use the model's constants, and names such as {@code x#1}. */
    public static Constraint constraint(Model model, Source source) {
        return fragment(
                model,
                source,
                in -> new ConstraintParser(in).constraint(),
                "'and', 'or' or the end of the constraint",
                (checker, parsed) -> checker.constraint(parsed, Checker.Mode.OBSERVED),
                (by, parsed) -> by.apply(parsed, Env.EMPTY),
                read -> Placement.OBSERVED.check(read, model.calculus()));
    }

    /** The same for the formula of an assertion. */
    public static Temporal formula(Model model, Source source) {
        return fragment(
                model,
                source,
                in -> new TemporalParser(in, new ConstraintParser(in)).formula(),
                "'and', 'or' or the end of the formula",
                (checker, parsed) -> checker.item(new Item.Assertion(parsed)),
                (by, parsed) ->
                        new LinearConjuncts(model.calculus()).join(RunTimeChecks.check(by.apply(parsed, Env.EMPTY))),
                read -> read.parts()
                        .forEach(part -> Placement.OBSERVED.check(Trees.constraint(part), model.calculus())));
    }

    /** The same for a term. */
    public static Expr term(Model model, Source source) {
        return fragment(
                model,
                source,
                in -> new ConstraintParser(in).expr(),
                "the end of the term",
                (checker, parsed) -> checker.constraint(
                        new Constraint.Comparison(Constraint.Relation.EQ, parsed, parsed), Checker.Mode.OBSERVED),
                (by, parsed) -> by.apply(parsed, Env.EMPTY),
                read -> Placement.OBSERVED.check(read, model.calculus()));
    }

    private static <T> T fragment(
            Model model,
            Source source,
            Function<Cursor, T> parser,
            String atItsEnd,
            BiConsumer<Checker, T> check,
            BiFunction<Substitution, T, T> fold,
            Consumer<T> checkPlacement) {
        Cursor in = new Cursor(source, true)
                .knowing(model.constants().lets().names())
                .lookingAt(model.calculus())
                .yieldingTo(name -> model.names().has(name)
                        || (name.endsWith("(") && model.names().tokens().contains(name.substring(0, name.length() - 1)))
                        || model.constants().value(name) != null
                        || model.constants().lets().names().contains(name));
        T parsed = parser.apply(in);
        if (!in.atEnd()) {
            throw in.expected(atItsEnd);
        }
        Report report = new Report(source);
        Constants constants = model.constants().copy();
        constants.addSymbols(in, Set.of());
        Checker checker = new Checker(in, report, constants, Map.of(), Set.of());
        check.accept(checker, parsed);
        if (!model.sorts().hasTerms()) {
            new NameUse(checker, report, constants).refuseConstructors();
        }
        if (report.hasErrors()) {
            throw Problem.of(report.diagnostics());
        }
        T read = fold.apply(constants.substitution(), parsed);
        try {
            checkPlacement.accept(read);
        } catch (Problem problem) {
            throw problem.at(source, new Span(0, source.text().length()));
        }
        return read;
    }

    /** A list of variables such as {@code x, s[2], k#1}. */
    public static List<Expr.Var> variables(Model model, Source source) {
        Cursor in = new Cursor(source, true);
        List<Expr.Var> written = in.separated(",", new ConstraintParser(in)::variable);
        if (!in.atEnd()) {
            throw in.expected("',' or the end of the list");
        }
        Substitution constants = model.constants().substitution();
        return written.stream()
                .map(v -> new Expr.Var(v.name(), v.serial(), constants.apply(v.arguments(), Env.EMPTY)))
                .toList();
    }

    private @Nullable Model model() {
        Parser parser = new Parser(in, report);
        List<Item> items = parser.model();
        inputs = ModelBuilder.only(Item.Input.class, items);
        Set<String> unread = new HashSet<>(parser.unread());
        declared.add(items, unread);
        override();
        constants.addSymbols(in, declared.constants.keySet());
        List<Cursor> inputFiles = setup.inputs().stream()
                .map(file -> new Cursor(file, false).knowing(declared.lets.keySet()))
                .toList();
        constants.lets().define(declared.lets, report);
        constants.define(declared.constants, report);
        declared.constants.keySet().stream()
                .filter(name -> constants.value(name) == null && !constants.isSet(name))
                .forEach(unread::add);
        Checker checker = new Checker(in, report, constants, declared.definitions, unread);
        items.forEach(checker::item);
        NameUse uses = new NameUse(checker, report, constants);
        uses.reportErrors(declared.cells.keySet(), unread);
        if (hasErrors()) {
            return null;
        }
        List<Item> folded = new ArrayList<>();
        items.forEach(item -> report.attempt(item.span(), () -> folded.add(builder.fold(item))));
        Calculus calculus =
                declared.calculus(in.hasSpaces() || inputFiles.stream().anyMatch(Cursor::hasSpaces));
        folded.forEach(new CalculusChecker(calculus, report)::check);
        List<Checker> checkers = new ArrayList<>(List.of(checker));
        inputFiles.forEach(file -> checkers.add(readInputs(file, checker, calculus, folded)));
        Model model = hasErrors()
                ? null
                : builder.assemble(setup.source(), folded, declared.all, StoreNames.of(checkers), calculus);
        if (model == null || report.hasErrors()) {
            return null;
        }
        uses.warnOfGuards(model);
        new CalculusChecker(calculus, report).warnOfCells(model);
        uses.warnOfSymbols(in.all);
        uses.warnOfUnusedLinear(declared.linear.values(), in.all);
        uses.warnOfConstructors(
                Stream.concat(Stream.of(in), inputFiles.stream()).flatMap(file -> file.all.stream()));
        uses.warnOfUnusedDefinitions(model);
        UndeclaredElements undeclared = new UndeclaredElements(model);
        undeclared.found().stream()
                .map(undeclared::warning)
                .forEach(each -> report.warning(each.span(), each.message()));
        return model;
    }

    /** It takes a reading of its own, so it is found only for a model that needs it. */
    private boolean isOwnName(String name) {
        if (ownNames == null) {
            Set<String> names = new HashSet<>(Parser.ownNames(setup.source()));
            setup.inputs().forEach(file -> Lexer.scan(file.text()).forEach(word -> names.add(word.text())));
            ownNames = names;
        }
        return ownNames.contains(name);
    }

    private boolean hasErrors() {
        return report.hasErrors()
                || elsewhere.stream().anyMatch(found -> found.severity() == Diagnostic.Severity.ERROR);
    }

    private void override() {
        setup.constants().forEach((given, text) -> {
            Cursor value = new Cursor(new Source("--set", given + "=" + text), false);
            try {
                Lexeme name = value.name("a constant");
                Item.Const old = declared.constants.get(name.text());
                if (old == null) {
                    throw value.error(
                            name.span(),
                            "the model has no constant " + name.text()
                                    + Spelling.hint(name.text(), declared.constants.keySet()));
                }
                value.expect("=");
                Item.Const parsed = new Parser(value, report).constant(name, name.text(), old.nameSpan());
                if (!value.atEnd()) {
                    throw value.expected("the end of the value");
                }
                constants.addSymbols(value, declared.constants.keySet());
                declared.constants.put(name.text(), parsed);
            } catch (Problem problem) {
                elsewhere.addAll(problem.diagnostics());
            }
        });
    }

    private Checker readInputs(Cursor file, Checker model, Calculus calculus, List<Item> folded) {
        Report found = new Report(file.source);
        List<Item> inputs = new Parser(file, found).inputs();
        if (file.source.text().isBlank()) {
            found.warning(Span.NONE, "this file of inputs is empty; its lines look like '3: button'");
        }
        constants.addSymbols(file, declared.constants.keySet());
        Checker checker = new Checker(file, found, constants, Map.of(), Set.of());
        inputs.forEach(checker::item);
        NameUse uses = new NameUse(checker, found, constants);
        uses.reportErrors(Set.of(), Set.of());
        uses.reportClashesWith(model);
        for (Item item : inputs) {
            found.attempt(item.span(), () -> {
                Item.Input input = (Item.Input) builder.fold(item);
                new CalculusChecker(calculus, found).check(input);
                folded.add(new Item.Input(Span.NONE, input.units(), input.constraint()));
            });
        }
        elsewhere.addAll(found.diagnostics());
        return checker;
    }
}
