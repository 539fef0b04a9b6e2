package tccslicer.language;

import static tccslicer.language.tree.Item.only;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tccslicer.language.check.Sorts;
import tccslicer.language.check.StoreNames;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Nodes;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Limits;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.text.Report;
import tccslicer.text.Span;

/** Makes a model of items that have been checked. */
final class ModelBuilder {
    private ModelBuilder() {}

    /** Returns null after reporting an error in the cells or the open inputs. */
    static @Nullable Model build(Resolver resolved, Checks checks, Sorts sorts) {
        List<Item> items = checks.folded;
        Report report = resolved.file.report;
        Calculus calculus = resolved.calculus;
        Map<String, Item.Definition> definitions = new LinkedHashMap<>();
        Map<String, SetExpr> ranges = new HashMap<>();
        Map<Expr.Var, Item.Cell> cells = new LinkedHashMap<>();
        Map<String, OpenInput> open = new LinkedHashMap<>();
        only(Item.Definition.class, items).forEach(definition -> definitions.put(definition.name(), definition));
        only(Item.Range.class, items).forEach(range -> ranges.put(range.name(), range.set()));
        only(Item.Cell.class, items).forEach(cell -> report.attempt(cell.span(), () -> addElements(cell, cells)));
        for (Item.Open item : only(Item.Open.class, items)) {
            report.attempt(
                    item.span(),
                    () -> item.constraint().conjuncts().stream()
                            .filter(each -> !each.equals(Constraint.Truth.TRUE))
                            .map(each -> openInput(item.span(), calculus.normal(each), ranges, cells.keySet()))
                            .forEach(input -> open.putIfAbsent(input.label(), input)));
        }
        List<Item.Input> inputs = only(Item.Input.class, items);
        LinearConjuncts conjuncts = new LinearConjuncts(calculus);
        List<Item.Assertion> assertions = only(Item.Assertion.class, items).stream()
                .map(claim -> new Item.Assertion(claim.span(), claim.kind(), conjuncts.join(claim.formula())))
                .toList();
        Item.Run run = only(Item.Run.class, items).get(0);
        Model model = new Model(
                resolved.file.source,
                run.process(),
                run.span(),
                definitions,
                ranges,
                cells,
                only(Item.Axiom.class, items),
                inputs,
                List.copyOf(open.values()),
                assertions,
                resolved.constants,
                sorts,
                resolved.declarations,
                StoreNames.of(checks.checkers),
                calculus,
                new Nodes());
        model.forEachProcess(process -> model.processes().add(process, process.span()));
        return report.hasErrors() ? null : model;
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
}
