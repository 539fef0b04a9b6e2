package tccslicer.language;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tccslicer.language.check.Constants;
import tccslicer.language.check.StoreNames;
import tccslicer.language.check.SymbolFlow;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Limits;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.text.Report;
import tccslicer.text.Source;
import tccslicer.text.Span;

/** Makes a model of items that have been checked. */
final class ModelBuilder {
    private final Constants constants;
    private final Report report;

    ModelBuilder(Constants constants, Report report) {
        this.constants = constants;
        this.report = report;
    }

    /** The item with its constants put in. Throws a problem if that makes it meaningless. */
    Item fold(Item item) {
        Substitution by = constants.substitution();
        Span span = item.span();
        if (item instanceof Item.Definition d) {
            return new Item.Definition(span, d.name(), d.nameSpan(), d.parameters(), by.apply(d.body(), Env.EMPTY));
        } else if (item instanceof Item.Run run) {
            return new Item.Run(span, by.apply(run.process(), Env.EMPTY));
        } else if (item instanceof Item.Axiom axiom) {
            return new Item.Axiom(span, RunTimeChecks.check(by.apply(axiom.constraint(), Env.EMPTY)));
        } else if (item instanceof Item.Assertion assertion) {
            return new Item.Assertion(
                    span, assertion.kind(), RunTimeChecks.check(by.apply(assertion.formula(), Env.EMPTY)));
        } else if (item instanceof Item.Open open) {
            return new Item.Open(span, RunTimeChecks.check(by.apply(open.names(), Env.EMPTY)));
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

    /** @param items all of them, folded */
    Model assemble(
            Source source, List<Item> items, List<Item.Declaration> declarations, StoreNames names, Calculus calculus) {
        Map<String, Item.Definition> bodies = new LinkedHashMap<>();
        only(Item.Definition.class, items).forEach(definition -> bodies.put(definition.name(), definition));
        Map<String, SetExpr> ranges = new HashMap<>();
        only(Item.Range.class, items).forEach(range -> ranges.put(range.name(), range.set()));
        Map<Expr.Var, Item.Cell> elements = new LinkedHashMap<>();
        only(Item.Cell.class, items).forEach(cell -> report.attempt(cell.span(), () -> addElements(cell, elements)));

        Map<String, OpenInput> open = new LinkedHashMap<>();
        only(Item.Open.class, items)
                .forEach(item -> report.attempt(
                        item.span(),
                        () -> item.names().conjuncts().stream()
                                .filter(each -> !each.equals(Constraint.Truth.TRUE))
                                .map(each -> openInput(item.span(), calculus.normal(each), ranges, elements.keySet()))
                                .forEach(input -> open.putIfAbsent(input.label(), input))));
        Item.Run run = only(Item.Run.class, items).get(0);
        return new Model(
                source,
                run.process(),
                run.span(),
                bodies,
                ranges,
                elements,
                only(Item.Axiom.class, items),
                only(Item.Input.class, items),
                List.copyOf(open.values()),
                only(Item.Assertion.class, items).stream()
                        .map(claim -> new Item.Assertion(
                                claim.span(), claim.kind(), new LinearConjuncts(calculus).join(claim.formula())))
                        .toList(),
                constants,
                SymbolFlow.sorts(items, bodies, constants.hasSymbols()),
                declarations,
                names,
                calculus);
    }

    private static OpenInput openInput(
            Span span, Constraint located, Map<String, SetExpr> ranges, Set<Expr.Var> cells) {
        Constraint written = Spaces.inner(located);
        if (written instanceof Constraint.Token token && token.isGround()) {
            return new OpenInput(span, Spaces.of(located), token, null);
        }
        if (!(written instanceof Constraint.Distinct && Trees.terms(written).get(0) instanceof Expr.Var variable)) {
            throw Problem.error("an open input is a token whose arguments are known, or a variable with a range, but "
                    + Printer.brief(written) + " is neither");
        }
        SetExpr range = ranges.get(variable.name());
        if (cells.contains(variable) || range == null) {
            throw Problem.error(OpenInput.refusal(variable.name(), cells.contains(variable)));
        }
        return new OpenInput(span, Spaces.of(located), variable, KnownSet.of(range));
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

    static <T extends Item> List<T> only(Class<T> kind, List<Item> items) {
        return items.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
