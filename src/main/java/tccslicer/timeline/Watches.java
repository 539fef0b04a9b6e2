package tccslicer.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.SpaceVariable;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Trees;
import tccslicer.text.Problem;
import tccslicer.text.Source;

/** Reads watches, and makes the rows of formulas. */
public final class Watches {
    private static final int MOST_PARTS = 60;

    private Watches() {}

    /** Reads a watch as a term, or else as an assertion or a constraint. Throws a problem if it is none of them. */
    public static Signal read(Model model, String watch) {
        Source source = new Source("watch", watch.replaceFirst("^assert\\s+", ""));
        Expr term = attempt(() -> ModelReader.term(model, source));
        if (term != null && !(term instanceof Expr.Var name && isToken(model, name.name()))) {
            Trees.forEachName(term, model.names()::check);
            return new Signal(Signal.Kind.TERM, term, watch, watch);
        }
        Temporal formula = formula(model, source);
        if (Trees.constraint(formula) instanceof Constraint.Located located
                && Spaces.inner(located) instanceof Constraint.Token name
                && name.arguments().isEmpty()
                && model.names().variables().contains(name.name())) {
            SpaceVariable variable = new SpaceVariable(Spaces.of(located), new Expr.Var(name.name(), name.serial()));
            return new Signal(Signal.Kind.TERM, variable, watch, watch);
        }
        Trees.forEachName(formula, model::checkName);
        return new Signal(Signal.Kind.FORMULA, new Signal.Part(formula, 0), watch, watch);
    }

    private static boolean isToken(Model model, String name) {
        return List.of("true", "false").contains(name)
                || (model.names().tokens().contains(name)
                        && !model.names().variables().contains(name));
    }

    private static Temporal formula(Model model, Source source) {
        try {
            return ModelReader.formula(model, source);
        } catch (Problem noAssertion) {
            return new Temporal.Entails(Optional.ofNullable(attempt(() -> ModelReader.constraint(model, source)))
                    .orElseThrow(() -> noAssertion));
        }
    }

    private static <T> @Nullable T attempt(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (Problem ofAnotherKind) {
            return null;
        }
    }

    static Signal readOrExplain(Model model, String watch) {
        try {
            return read(model, watch);
        } catch (Problem problem) {
            return new Signal(Signal.Kind.UNREADABLE, problem.message(), watch, watch);
        }
    }

    static Signal ofAssertion(Item.Assertion assertion) {
        String name = "assert " + Printer.shorten(Printer.print(assertion.formula()), 200);
        return new Signal(Signal.Kind.ASSERTION, new Signal.Part(assertion.formula(), 0), name, name);
    }

    /** The row, and if it is open a row for each of its parts. */
    static List<Signal> rows(Signal whole, boolean open) {
        if (!whole.opens()) {
            return List.of(whole);
        }
        List<Signal> rows = new ArrayList<>(
                List.of(new Signal(whole.kind(), whole.key(), whole.name(), (open ? "▾ " : "▸ ") + whole.name())));
        Temporal formula = ((Signal.Part) whole.key()).formula();
        if (open) {
            formula.operands().forEach(operand -> addParts(formula, operand, 1, rows));
        }
        return rows;
    }

    private static void addParts(Temporal formula, Temporal part, int depth, List<Signal> rows) {
        if (rows.size() <= MOST_PARTS) {
            String name = Printer.shorten(Printer.print(part), 200);
            rows.add(new Signal(
                    Signal.Kind.PART, new Signal.Part(formula, rows.size()), name, "· ".repeat(depth) + name));
            part.operands().forEach(operand -> addParts(formula, operand, depth + 1, rows));
        } else if (rows.size() == MOST_PARTS + 1) {
            String note = "only the first " + MOST_PARTS + " parts have rows; watch the others";
            rows.add(new Signal(Signal.Kind.UNREADABLE, note, "more parts", "· more parts"));
        }
    }
}
