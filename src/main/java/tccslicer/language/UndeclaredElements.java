package tccslicer.language;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.KnownTruth;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Trees;
import tccslicer.text.Diagnostic;
import tccslicer.text.Problem;
import tccslicer.text.Span;

/**
 * Finds the processes, axioms and formulas that read an element of an array of cells which is no cell, and which
 * nothing tells. It never has a value, so what reads it waits for ever. The calls are followed with the arguments that
 * are known.
 */
public final class UndeclaredElements {
    /** The limit on the processes that are followed, since a recursion with a counter has no end. */
    private static final int MOST_FOLLOWED = 3_000;

    /** An element, with the place that reads it and a noun for what stands there. */
    public record Read(Span span, String reader, Expr.Var element) {}

    private final Model model;

    /** The declaration of each array of cells. */
    private final Map<String, Item.Cell> arrays = new HashMap<>();

    /** The elements that are told. An array without indices stands for all of its own. */
    private final Set<Expr.Var> told = new HashSet<>();

    private final Map<Span, Read> found = new LinkedHashMap<>();

    /** Those places, and the ones that read an element whose index only a run can tell. */
    private final Set<Span> suspected = new HashSet<>();

    private boolean cutShort;

    public UndeclaredElements(Model model) {
        this.model = model;
        Item.only(Item.Cell.class, model.declarations()).stream()
                .filter(cell -> !cell.dimensions().isEmpty())
                .forEach(cell -> arrays.put(cell.name(), cell));
        if (arrays.isEmpty()) {
            return;
        }
        model.fromEnvironment().forEach(input -> noteTold(input, element -> {}));
        List<Read> reads = follow();
        model.axioms()
                .forEach(axiom ->
                        noteTold(axiom.constraint(), element -> reads.add(new Read(axiom.span(), "axiom", element))));
        for (Item.Assertion each : model.assertions()) {
            addReads(
                    each.formula(),
                    element -> reads.add(new Read(each.span(), each.kind().noun(), element)));
        }
        if (cutShort) {
            model.forEachProcess(process -> noteTold(process.told(), element -> {}));
        }
        for (Read read : reads) {
            if (!isKnown(read.element()) || isUndeclared(read.element())) {
                suspected.add(read.span());
                if (isKnown(read.element())) {
                    found.putIfAbsent(read.span(), read);
                }
            }
        }
    }

    /** The reads that are certain without a run, one for each place. */
    public Collection<Read> found() {
        return found.values();
    }

    /** Whether a process of a run may read such an element in a step of its own. */
    public boolean mayBeReadBy(Proc process) {
        return cutShort || (!suspected.isEmpty() && suspected.stream().anyMatch(process.span()::contains));
    }

    /** The undeclared elements that a running process reads in its step. */
    public List<Read> readBy(Closure process) {
        List<Read> reads = new ArrayList<>();
        Deque<Closure> open = new ArrayDeque<>(List.of(process));
        for (int left = MOST_FOLLOWED; left > 0 && !open.isEmpty(); left--) {
            Closure next = open.remove();
            addReads(next, reads);
            if (next.form().isSum()) {
                inside(next)
                        .filter(summand ->
                                !summand.form().assigns() && !summand.form().tells())
                        .forEach(open::add);
            }
        }
        reads.removeIf(read -> !isKnown(read.element()) || !isUndeclared(read.element()));
        return reads;
    }

    /** Breadth first, so that one endless recursion does not use up the effort. */
    private List<Read> follow() {
        List<Read> reads = new ArrayList<>();
        Set<Proc> called = new HashSet<>();
        Deque<Closure> open = new ArrayDeque<>(List.of(model.start()));
        for (int followed = 0; !open.isEmpty() && !cutShort; followed++) {
            Closure process = open.remove();
            try {
                if (process.node().callee() == null) {
                    addReads(process, reads);
                    inside(process).forEach(open::add);
                } else if (called.add(process.process())) {
                    open.add(body(process));
                }
            } catch (Problem ofTheRun) {
                // A run that gets here reports it.
            }
            cutShort |= followed + open.size() > MOST_FOLLOWED;
        }
        return reads;
    }

    /** The body of a call, whose arguments are not checked, since one may be an index that has no value yet. */
    private Closure body(Closure call) {
        boolean isAsWritten = call.node().equals(call.process());
        // A term that grows with each call is of no use as an index.
        Predicate<Expr> kept =
                term -> term.isValue() || term instanceof Expr.Var || (term instanceof Expr.Formula && isAsWritten);
        return model.body(call, term -> kept.test(term) ? term : new Expr.Var(Named.ANONYMOUS, Named.BOUND));
    }

    private Stream<Closure> inside(Closure process) {
        Proc node = process.node();
        if (node instanceof Proc.Ask && KnownTruth.is(process.written(), false)) {
            return Stream.empty();
        } else if (node.set() != null) {
            SetExpr set = Substitution.BINDINGS.apply(node.set(), process.env());
            if (KnownSet.isKnown(set) && KnownSet.of(set).size().clamped() <= MOST_FOLLOWED / 10) {
                return KnownSet.of(set).first(MOST_FOLLOWED).stream().map(process::bodyFor);
            }
        }
        return node.children().stream().map(child -> new Closure(child, Substitution.inside(node, process.env())));
    }

    private void addReads(Closure process, List<Read> reads) {
        Span span = process.node().span();
        if (process.form().assigns()) {
            addReads(process.value(), element -> reads.add(new Read(span, "assignment", element)));
        } else if (process.form().tells()) {
            noteTold(process.written(), element -> reads.add(new Read(span, "tell", element)));
        } else if (!(process.node() instanceof Proc.Ask ask && ask.ofIf() && ask.guard() instanceof Constraint.Not)) {
            addReads(process.written(), element -> reads.add(new Read(span, "guard", element)));
        }
    }

    private void addReads(Temporal formula, Consumer<Expr.Var> action) {
        boolean decided = (formula.is(Temporal.Connective.OR) || formula.is(Temporal.Connective.AND))
                && formula.operands().stream()
                        .anyMatch(part -> part instanceof Temporal.Entails leaf
                                && KnownTruth.is(leaf.constraint(), formula.is(Temporal.Connective.OR)));
        if (!decided) {
            addReads(Trees.constraint(formula), action);
            formula.operands().forEach(operand -> addReads(operand, action));
        }
    }

    /** A part that its values decide reads nothing, as in {@code i < 3 and a[i + 1] = 0} for i = 3. */
    private void addReads(Constraint guard, Consumer<Expr.Var> action) {
        if (!KnownTruth.is(guard, false) && !KnownTruth.is(guard, true)) {
            Trees.terms(guard).forEach(term -> addReads(term, action));
            Trees.operands(guard).forEach(operand -> addReads(operand, action));
        }
    }

    private void addReads(Expr term, Consumer<Expr.Var> action) {
        Trees.forEachName(term, name -> {
            if (isOutsideCells(name)) {
                action.accept((Expr.Var) name);
            }
        });
    }

    /**
     * A constraint gives an element a value if that stands alone on its left, or is its only name. Any other it reads.
     */
    private void noteTold(Constraint constraint, Consumer<Expr.Var> read) {
        if (KnownTruth.is(constraint, true)) {
            return;
        } else if (constraint instanceof Constraint.Implies implies) {
            addReads(implies.premise(), read);
            noteTold(implies.conclusion(), read);
            return;
        }
        Trees.operands(constraint).forEach(operand -> noteTold(operand, read));
        List<Expr> terms = Trees.terms(constraint);
        terms.forEach(term -> addReads(term, element -> {
            if (!(constraint instanceof Constraint.Token)
                    && (element.equals(terms.get(0)) || Trees.names(constraint).size() == 1)) {
                told.add(isKnown(element) ? element : element.withIndices(List.of()));
            } else {
                read.accept(element);
            }
        }));
    }

    private boolean isOutsideCells(Named name) {
        Item.Cell array = name instanceof Expr.Var && name.serial() == Named.GLOBAL ? arrays.get(name.name()) : null;
        return array != null
                && array.dimensions().size() == name.arguments().size()
                && !model.cells().containsKey(name);
    }

    private static boolean isKnown(Expr.Var element) {
        return element.arguments().stream().allMatch(Expr::isValue);
    }

    private boolean isUndeclared(Expr.Var element) {
        return !told.contains(element) && !told.contains(element.withIndices(List.of()));
    }

    /** The warning points at the array's name if that is written in the place, and otherwise at the whole place. */
    public Diagnostic warning(Read read) {
        Item.Cell array = requireNonNull(arrays.get(read.element().name()));
        int name = model.source().text(read.span()).indexOf(array.name() + "[");
        int start = read.span().start() + Math.max(0, name);
        Span span =
                name < 0 ? read.span() : new Span(start, start + array.name().length());
        String message = "this " + read.reader() + " can read " + Printer.brief(read.element())
                + ", which no cell declares, so it has no value; check the index, or widen the cells on line "
                + model.source().line(array.span());
        return new Diagnostic(Diagnostic.Severity.WARNING, model.source(), span, message);
    }
}
