package tccslicer.language.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tccslicer.language.parse.ParsedFile;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Nodes;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Trees;
import tccslicer.text.Problem;
import tccslicer.text.Report;
import tccslicer.text.Span;
import tccslicer.text.Spelling;

/** The constants, symbols and lets of a model. Constants may be declared in any order. */
public final class Constants {
    private final Map<String, Expr> values = new HashMap<>();
    private final Map<String, SetExpr> sets = new HashMap<>();
    private boolean hasSymbols;
    private final Lets lets = new Lets();
    private final Substitution substitution = new Substitution(values, sets, lets.byName);

    /** A copy to which a criterion can add symbols of its own. */
    public Constants copy() {
        Constants copy = new Constants();
        copy.values.putAll(values);
        copy.sets.putAll(sets);
        copy.lets.byName.putAll(lets.byName);
        copy.hasSymbols = hasSymbols;
        return copy;
    }

    public Lets lets() {
        return lets;
    }

    public Substitution substitution() {
        return substitution;
    }

    public @Nullable Expr value(String name) {
        return values.get(name);
    }

    /** Whether it is a symbol, or a constant that has a value or a set. */
    public boolean has(String name) {
        return values.containsKey(name) || isSet(name);
    }

    public boolean isTable(String name) {
        return Compound.elements(values.getOrDefault(name, Num.ZERO)) != null;
    }

    public boolean isSet(String name) {
        return sets.containsKey(name);
    }

    public Set<String> valueNames() {
        return values.keySet();
    }

    /** Whether any value may be a symbol or a constructed term. */
    public boolean hasSymbols() {
        return hasSymbols;
    }

    public boolean isSymbol(String name) {
        return values.get(name) instanceof Expr.Symbol symbol && symbol.name().equals(name);
    }

    /** A name in braces that is no constant and is not bound is a symbol. */
    public void addSymbols(ParsedFile file, Set<String> constantNames) {
        for (Nodes.Node node : file.nodes.all()) {
            hasSymbols |= node.value() instanceof Compound;
            if (node.value() instanceof SetExpr.Listed listed) {
                for (Expr element : listed.elements()) {
                    if (element instanceof Expr.Var v
                            && v.isPlain(Named.GLOBAL)
                            && !constantNames.contains(v.name())
                            && !isSet(v.name())) {
                        hasSymbols |= values.putIfAbsent(v.name(), new Expr.Symbol(v.name())) == null;
                    }
                }
            }
        }
    }

    /** Evaluates each constant after those it uses. */
    public void define(Map<String, Item.Const> declared, Report report) {
        Map<String, List<Item.Const>> users = new HashMap<>();
        Map<String, Integer> waiting = new LinkedHashMap<>();
        Deque<Item.Const> ready = new ArrayDeque<>();
        for (Item.Const constant : declared.values()) {
            Set<String> used = new HashSet<>();
            (constant.set() != null ? constant.set().parts() : List.of(requireNonNull(constant.value())))
                    .forEach(part -> used.addAll(lets.used(part)));
            used.removeIf(name -> !declared.containsKey(name));
            used.forEach(name ->
                    users.computeIfAbsent(name, key -> new ArrayList<>()).add(constant));
            waiting.put(constant.name(), used.size());
            if (used.isEmpty()) {
                ready.add(constant);
            }
        }
        while (!ready.isEmpty()) {
            Item.Const constant = ready.remove();
            waiting.remove(constant.name());
            report.attempt(constant.nameSpan(), () -> evaluate(constant, declared.keySet()));
            for (Item.Const user : users.getOrDefault(constant.name(), List.of())) {
                if (waiting.merge(user.name(), -1, Integer::sum) == 0) {
                    ready.add(user);
                }
            }
        }
        for (String name : waiting.keySet()) {
            Span span = requireNonNull(declared.get(name)).nameSpan();
            report.error(span, "the constant " + name + " depends on a constant that is defined by itself");
        }
    }

    private void evaluate(Item.Const constant, Set<String> names) {
        SetExpr set =
                constant.value() instanceof Expr.Var alias && alias.arguments().isEmpty()
                        ? sets.get(alias.name())
                        : constant.set();
        if (set != null) {
            SetExpr folded = fold(set);
            folded.parts().forEach(part -> requireKnown(part, names));
            KnownSet.of(folded);
            sets.put(constant.name(), folded);
        } else {
            values.put(constant.name(), requireKnown(fold(requireNonNull(constant.value())), names));
        }
    }

    private Expr requireKnown(Expr expr, Set<String> names) {
        Trees.forEachName(expr, named -> {
            String name = named.name();
            String symbol = expr instanceof Compound
                    ? "; a symbol is declared in braces, as in 'const S = {" + name + ", …}'"
                    : "";
            String unknown = " is no known constant" + Spelling.hint(name, names) + symbol;
            throw Problem.error(name + (isSet(name) ? " is a set, not a number" : unknown));
        });
        return RunTimeChecks.check(expr);
    }

    public Expr fold(Expr term) {
        return substitution.apply(term, Env.EMPTY);
    }

    public SetExpr fold(SetExpr set) {
        return substitution.apply(set, Env.EMPTY);
    }

    public Constraint fold(Constraint constraint) {
        return substitution.apply(constraint, Env.EMPTY);
    }

    /** The item with its constants put in. Throws a problem if that makes it meaningless. */
    public Item fold(Item item) {
        Span span = item.span();
        if (item instanceof Item.Axiom) {
            return new Item.Axiom(span, RunTimeChecks.check(fold(item.constraint())));
        } else if (item instanceof Item.Open) {
            return new Item.Open(span, RunTimeChecks.check(fold(item.constraint())));
        } else if (item instanceof Item.Input input) {
            return new Item.Input(span, units(input.units()), RunTimeChecks.check(fold(item.constraint())));
        } else if (item instanceof Item.Assertion claim) {
            Temporal formula = substitution.apply(claim.formula(), Env.EMPTY);
            return new Item.Assertion(span, claim.kind(), RunTimeChecks.check(formula));
        } else if (item instanceof Item.Range range) {
            SetExpr set = fold(range.set());
            if (KnownSet.of(set).size().signum() == 0) {
                throw Problem.error("the range of " + range.name() + " is empty");
            }
            return new Item.Range(span, range.name(), range.nameSpan(), set);
        } else if (item instanceof Item.Cell cell) {
            List<SetExpr> dimensions =
                    cell.dimensions().stream().map(this::fold).toList();
            Expr initial = RunTimeChecks.value(fold(cell.initial()), "the first value of a cell");
            return new Item.Cell(span, cell.name(), cell.nameSpan(), dimensions, initial);
        }
        return item.withProcess(process -> substitution.apply(process, Env.EMPTY));
    }

    /** The units of an input. One name alone is parsed as a range from it to itself, but may be a set constant. */
    private SetExpr units(SetExpr written) {
        SetExpr units = fold(written);
        if (units.parts().size() == 2
                && units.parts().get(0) instanceof Expr.Var set
                && set.equals(units.parts().get(1))) {
            units = fold(new SetExpr.Constant(set.name()));
        }
        for (Expr unit : units.parts()) {
            if (RunTimeChecks.number(unit, "the unit of an input").signum() <= 0) {
                throw Problem.error("units count from 1, so there is no unit " + unit);
            }
        }
        return units;
    }
}
