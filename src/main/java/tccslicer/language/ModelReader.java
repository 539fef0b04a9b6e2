package tccslicer.language;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tccslicer.language.check.Binding;
import tccslicer.language.check.Checker;
import tccslicer.language.check.Constants;
import tccslicer.language.check.NameUse;
import tccslicer.language.check.SymbolFlow;
import tccslicer.language.parse.ConstraintParser;
import tccslicer.language.parse.Cursor;
import tccslicer.language.parse.Lexeme;
import tccslicer.language.parse.Parser;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Substitution;
import tccslicer.limits.Limits;
import tccslicer.text.Counts;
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
    private final Map<String, Item.Definition> definitions = new LinkedHashMap<>();
    private final Map<String, Item.Const> declaredConstants = new LinkedHashMap<>();
    private final Map<String, Item.Cell> cells = new LinkedHashMap<>();
    private final List<Item.Declaration> declarations = new ArrayList<>();

    private ModelReader(Setup setup) {
        this.setup = setup;
        in = new Cursor(setup.source(), false);
        report = new Report(setup.source());
    }

    public static Reading read(Setup setup) {
        if (setup.source().text().length() > TextFile.MOST_BYTES) {
            Problem tooLong = TextFile.tooLarge("the model").at(setup.source(), Span.NONE);
            return new Reading(null, tooLong.diagnostics(), List.of(), new BitSet(), List.of());
        }
        ModelReader reader = new ModelReader(setup);
        Model model = reader.model();
        List<Diagnostic> diagnostics = new ArrayList<>(reader.report.diagnostics());
        diagnostics.addAll(reader.elsewhere);
        return new Reading(model, List.copyOf(diagnostics), reader.in.all, reader.in.keywords, reader.declarations);
    }

    /** A constraint of a criterion or a question: it may use the model's constants, and names such as {@code x#1}. */
    public static Constraint constraint(Model model, Source source) {
        Cursor in = new Cursor(source, true);
        Constraint parsed = new ConstraintParser(in).constraint();
        if (!in.atEnd()) {
            throw in.expected("'and', 'or' or the end of the constraint");
        }
        Report report = new Report(source);
        Constants constants = model.constants().copy();
        constants.addSymbols(in, Set.of());
        new Checker(in, report, constants, Map.of(), Set.of()).constraint(parsed, Checker.Mode.OBSERVED);
        if (report.hasErrors()) {
            throw Problem.of(report.diagnostics());
        }
        return constants.substitution().apply(parsed, Env.EMPTY);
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
        Set<String> unread = new HashSet<>(parser.unread());
        declare(items, unread);
        override();
        constants.addSymbols(in, declaredConstants.keySet());
        List<Cursor> inputFiles =
                setup.inputs().stream().map(file -> new Cursor(file, false)).toList();
        constants.define(declaredConstants, report);
        declaredConstants.keySet().stream()
                .filter(name -> constants.value(name) == null && !constants.isSet(name))
                .forEach(unread::add);
        Checker checker = new Checker(in, report, constants, definitions, unread);
        items.forEach(checker::item);
        NameUse uses = new NameUse(checker, report, constants);
        uses.reportErrors(cells.keySet(), unread);
        if (hasErrors()) {
            return null;
        }
        List<Item> folded = new ArrayList<>();
        items.forEach(item -> report.attempt(item.span(), () -> folded.add(fold(item))));
        inputFiles.forEach(file -> readInputs(file, checker, folded));
        Model model = hasErrors() ? null : assemble(folded);
        if (model == null || report.hasErrors()) {
            return null;
        }
        uses.warnOfGuards(model);
        if (!checker.testedSymbols.isEmpty()) {
            uses.warnOfSymbols(in.all);
        }
        uses.warnOfUnusedDefinitions(model);
        return model;
    }

    private boolean hasErrors() {
        return report.hasErrors()
                || elsewhere.stream().anyMatch(found -> found.severity() == Diagnostic.Severity.ERROR);
    }

    private void declare(List<Item> items, Set<String> unread) {
        Map<String, Item.Declaration> ranges = new HashMap<>();
        Item run = null;
        for (Item item : items) {
            if (item instanceof Item.Run) {
                if (run != null) {
                    report.error(
                            item.span(),
                            "a model has one run, and there is one on line " + report.line(run.span())
                                    + "; join them with ||");
                }
                run = run == null ? item : run;
            } else if (item instanceof Item.Declaration declaration) {
                declarations.add(declaration);
                String name = declaration.name();
                Item.Declaration earlier;
                if (item instanceof Item.Definition definition) {
                    earlier = definitions.putIfAbsent(name, definition);
                } else if (item instanceof Item.Const constant) {
                    earlier = declaredConstants.putIfAbsent(name, constant);
                } else {
                    earlier = item instanceof Item.Cell cell
                            ? cells.putIfAbsent(name, cell)
                            : ranges.putIfAbsent(name, declaration);
                }
                twice(declaration, earlier);
            }
        }
        for (Item.Const constant : declaredConstants.values()) {
            twice(
                    constant,
                    cells.containsKey(constant.name()) ? cells.get(constant.name()) : ranges.get(constant.name()));
        }
        if (run == null && !unread.contains("run") && !report.hasErrors()) {
            Span end = items.isEmpty() ? Span.NONE : items.get(items.size() - 1).span();
            report.error(
                    new Span(end.end(), end.end()),
                    (items.isEmpty() ? "the model is empty" : "the model has no initial process")
                            + "; add a line such as 'run tell(a)'");
        }
    }

    private void twice(Item.Declaration declaration, Item.@Nullable Declaration other) {
        if (other != null) {
            report.error(
                    declaration.nameSpan(),
                    declaration.name() + " is also declared on line " + report.line(other.span()));
        }
    }

    private void override() {
        setup.constants().forEach((given, text) -> {
            Cursor value = new Cursor(new Source("--set", given + "=" + text), false);
            try {
                Lexeme name = value.name("a constant");
                Item.Const declared = declaredConstants.get(name.text());
                if (declared == null) {
                    throw value.error(
                            name.span(),
                            "the model has no constant " + name.text()
                                    + Spelling.hint(name.text(), declaredConstants.keySet()));
                }
                value.expect("=");
                Item.Const parsed = new Parser(value, report).constant(name, name.text(), declared.nameSpan());
                if (!value.atEnd()) {
                    throw value.expected("the end of the value");
                }
                constants.addSymbols(value, declaredConstants.keySet());
                declaredConstants.put(name.text(), parsed);
            } catch (Problem problem) {
                elsewhere.addAll(problem.diagnostics());
            }
        });
    }

    private void readInputs(Cursor file, Checker model, List<Item> folded) {
        Report found = new Report(file.source);
        List<Item> inputs = new Parser(file, found).inputs();
        if (file.source.text().isBlank()) {
            found.warning(Span.NONE, "this file of inputs is empty; its lines look like '3: button'");
        }
        constants.addSymbols(file, declaredConstants.keySet());
        Checker checker = new Checker(file, found, constants, Map.of(), Set.of());
        inputs.forEach(checker::item);
        new NameUse(checker, found, constants).reportErrors(Set.of(), Set.of());
        checker.globals.forEach((name, binding) -> {
            Binding theirs = model.globals.get(name);
            for (boolean token : List.of(true, false)) {
                Span here = binding.first(token ? Binding.Role.TOKEN : Binding.Role.VARIABLE);
                if (here != null
                        && theirs != null
                        && !constants.isSymbol(name)
                        && theirs.first(token ? Binding.Role.VARIABLE : Binding.Role.TOKEN) != null) {
                    found.error(
                            here,
                            name + " is a " + (token ? "token" : "variable") + " here, but a "
                                    + (token ? "variable" : "token") + " in the model; one name cannot be both");
                }
            }
        });
        for (Item item : inputs) {
            found.attempt(item.span(), () -> {
                Item.Input input = (Item.Input) fold(item);
                folded.add(new Item.Input(Span.NONE, input.units(), input.constraint()));
            });
        }
        elsewhere.addAll(found.diagnostics());
    }

    private Item fold(Item item) {
        Substitution by = constants.substitution();
        Span span = item.span();
        if (item instanceof Item.Definition d) {
            return new Item.Definition(span, d.name(), d.nameSpan(), d.parameters(), by.apply(d.body(), Env.EMPTY));
        } else if (item instanceof Item.Run run) {
            return new Item.Run(span, by.apply(run.process(), Env.EMPTY));
        } else if (item instanceof Item.Axiom axiom) {
            return new Item.Axiom(span, RunTimeChecks.check(by.apply(axiom.constraint(), Env.EMPTY)));
        } else if (item instanceof Item.Assertion assertion) {
            return new Item.Assertion(span, by.apply(assertion.formula()));
        } else if (item instanceof Item.Input input) {
            return new Item.Input(
                    span, units(input.units()), RunTimeChecks.check(by.apply(input.constraint(), Env.EMPTY)));
        } else if (item instanceof Item.Range range) {
            SetExpr set = by.apply(range.set(), Env.EMPTY);
            if (KnownSet.of(set).size().signum() == 0) {
                throw Problem.error("the range of " + range.name() + " is empty");
            }
            return new Item.Range(span, range.name(), range.nameSpan(), set);
        } else if (item instanceof Item.Cell cell) {
            List<SetExpr> dimensions = cell.dimensions().stream()
                    .map(set -> by.apply(set, Env.EMPTY))
                    .toList();
            return new Item.Cell(
                    span,
                    cell.name(),
                    cell.nameSpan(),
                    dimensions,
                    RunTimeChecks.value(by.apply(cell.initial(), Env.EMPTY), "the first value of a cell"));
        }
        return item;
    }

    private SetExpr units(SetExpr written) {
        SetExpr units = constants.substitution().apply(written, Env.EMPTY);
        if (units.parts().size() == 2
                && units.parts().get(0) instanceof Expr.Var set
                && set.equals(units.parts().get(1))) {
            units = constants.substitution().apply(new SetExpr.Constant(set.name()), Env.EMPTY);
        }
        for (Expr unit : units.parts()) {
            if (RunTimeChecks.number(unit, "the unit of an input").signum() <= 0) {
                throw Problem.error("units count from 1, so there is no unit " + unit);
            }
        }
        return units;
    }

    private Model assemble(List<Item> items) {
        Map<String, Item.Definition> bodies = new LinkedHashMap<>();
        only(Item.Definition.class, items).forEach(definition -> bodies.put(definition.name(), definition));
        Map<String, SetExpr> ranges = new HashMap<>();
        only(Item.Range.class, items).forEach(range -> ranges.put(range.name(), range.set()));
        Map<Expr.Var, Item.Cell> elements = new LinkedHashMap<>();
        only(Item.Cell.class, items).forEach(cell -> report.attempt(cell.span(), () -> addElements(cell, elements)));

        Item.Run run = only(Item.Run.class, items).get(0);
        return new Model(
                setup.source(),
                run.process(),
                run.span(),
                bodies,
                ranges,
                elements,
                only(Item.Axiom.class, items),
                only(Item.Input.class, items),
                only(Item.Assertion.class, items),
                constants,
                SymbolFlow.sorts(items, bodies, constants.hasSymbols()),
                declarations);
    }

    private static void addElements(Item.Cell cell, Map<Expr.Var, Item.Cell> elements) {
        List<KnownSet> dimensions = cell.dimensions().stream().map(KnownSet::of).toList();
        Num count = dimensions.stream().map(KnownSet::size).reduce(Num.ONE, Num::times);
        if (count.clamped() > Limits.CELLS - elements.size()) {
            throw Problem.limit("the model has more cells than the limit of " + Counts.of(Limits.CELLS));
        }
        for (int element = 0; element < count.clamped(); element++) {
            Expr[] indices = new Expr[dimensions.size()];
            int rest = element;
            for (int d = indices.length - 1; d >= 0; d--) {
                int size = dimensions.get(d).size().clamped();
                indices[d] = dimensions.get(d).get(rest % size);
                rest /= size;
            }
            elements.put(new Expr.Var(cell.name(), Named.GLOBAL, List.of(indices)), cell);
        }
    }

    private static <T extends Item> List<T> only(Class<T> kind, List<Item> items) {
        return items.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
