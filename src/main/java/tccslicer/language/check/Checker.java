package tccslicer.language.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import tccslicer.language.check.Binding.Kind;
import tccslicer.language.check.Binding.Role;
import tccslicer.language.parse.ParsedFile;
import tccslicer.language.parse.ProcessParser;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.FreeNames;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Pattern;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Trees;
import tccslicer.text.Counts;
import tccslicer.text.Span;
import tccslicer.text.Spelling;

/** Walks the parsed tree once: reports what is wrong on the spot, and notes how each name is used. */
public final class Checker extends ConstraintChecker {
    /** How a constraint is used. */
    public enum Mode {
        TOLD,
        ASKED,
        ASSERTED,
        OBSERVED
    }

    /** A way to use a parameter as a constraint, with the mode in which its argument is then checked. */
    private record Standing(Role role, Mode mode, boolean positive) {}

    private static final List<Standing> STANDINGS = List.of(
            new Standing(Role.TOLD, Mode.TOLD, true),
            new Standing(Role.DENIED, Mode.TOLD, false),
            new Standing(Role.ASKED, Mode.ASKED, true),
            new Standing(Role.ASKED_NOT, Mode.ASKED, false));

    /** An argument that may be a constraint, with the bound names in it and the ways in which it has been checked. */
    private record Passed(Binding parameter, Expr argument, List<Binding> visible, Span span, Set<Standing> checked) {}

    private final Map<String, Item.Definition> definitions;
    private final Map<String, List<Binding>> parameters = new HashMap<>();
    private final List<Passed> passed = new ArrayList<>();

    /** A global variable that stands in a guard where an index would be matched. */
    record GuardArgument(Binding variable, Span span, Proc ask) {}

    final List<GuardArgument> guardArguments = new ArrayList<>();

    public Checker(ParsedFile file, Constants constants, Map<String, Item.Definition> definitions) {
        super(file, constants);
        this.definitions = definitions;

        definitions.forEach(
                (name, definition) -> parameters.put(name, scope.bind(definition.parameters(), Kind.PARAMETER)));
    }

    public void item(Item item) {
        place = item.span();
        if (item instanceof Item.Definition definition) {
            // A second definition of a name has parameters of its own, which no call reaches.
            boolean first = definition
                    .span()
                    .equals(requireNonNull(definitions.get(definition.name())).span());
            List<Binding> own =
                    first ? parameters.get(definition.name()) : scope.bind(definition.parameters(), Kind.PARAMETER);
            scope.within(requireNonNull(own), () -> process(definition.body()));
        } else if (item instanceof Item.Run run) {
            process(run.process());
        } else if (item instanceof Item.Axiom) {
            constraint(item.constraint(), Mode.TOLD);
        } else if (item instanceof Item.Input input) {
            input.units().parts().forEach(unit -> known(unit, "the unit of an input"));
            constraint(input.constraint(), Mode.TOLD);
        } else if (item instanceof Item.Open open) {
            constraint(open.constraint(), Mode.TOLD);
            if (open.constraint() instanceof Constraint.Token token
                    && token.arguments().isEmpty()) {
                scope.binding(token).use(Role.OPEN, 0, placeOf(token));
            }
        } else if (item instanceof Item.Assertion assertion) {
            temporal(assertion.formula());
            if (assertion.kind() == Item.Assertion.Kind.INVARIANT
                    && (assertion.speaksOfFuture() || assertion.formula().speaksOf(Temporal.Tense.PAST))) {
                report.error(
                        assertion.span(),
                        "an invariant speaks of one point of a unit, so it has no temporal operator; write assert for that");
            }
        } else if (item instanceof Item.Linear linear) {
            place = linear.nameSpan();
            constraint(new Constraint.Token(linear.name(), Named.GLOBAL, List.of()), Mode.OBSERVED);
        } else if (item instanceof Item.Range range) {
            set(range.set(), true);
            declared(range, constants.fold(range.set()).parts());
        } else if (item instanceof Item.Cell cell) {
            cell.dimensions().forEach(dimension -> set(dimension, true));
            if (cell.initial() instanceof Expr.Var name && name.arguments().isEmpty() && isUnknown(name)) {
                String hint = hintOr(
                        name, "; to declare the symbol, add 'var " + cell.name() + " in {" + name.name() + ", …}'");
                report.error(
                        placeOf(name),
                        "the first value of a cell must be known, but " + name.name() + " is no constant or symbol"
                                + hint);
            }
            known(cell.initial(), "the first value of a cell");
            declared(cell, List.of(constants.fold(cell.initial())));
        }
    }

    private void declared(Item.Declaration declaration, List<Expr> values) {
        Binding binding = scope.global(declaration.name());
        binding.use(Role.VARIABLE, VARIABLE, declaration.nameSpan());
        binding.use(Role.TOLD, VARIABLE, declaration.nameSpan());
        if (declaration instanceof Item.Cell cell) {
            binding.use(Role.TOLD_INDEXED, cell.dimensions().size(), cell.nameSpan());
        }
        if (!values.isEmpty() && values.stream().allMatch(Expr.Symbol.class::isInstance)) {
            binding.use(Role.SYMBOL, VARIABLE, declaration.nameSpan());
        } else if (!values.isEmpty() && values.stream().allMatch(Compound.class::isInstance)) {
            binding.use(Role.TERM, VARIABLE, declaration.nameSpan());
        }
        if (constants.isSymbol(declaration.name())) {
            report.error(
                    declaration.nameSpan(),
                    declaration.name() + " stands in a set, which makes it a symbol, so it cannot be a variable");
        }
    }

    private void temporal(Temporal formula) {
        switch (formula.form()) {
            case ENTAILS, CONSISTENT -> constraint(Trees.constraint(formula), Mode.ASSERTED);
            case PREVIOUS, WITHIN ->
                formula.distances().forEach(distance -> known(distance, RunTimeChecks.distanceIn(formula)));
            case QUANTIFIED -> {
                Temporal.Quantified over = (Temporal.Quantified) formula;
                over(over.index(), over.set(), () -> temporal(over.body()));
                return;
            }
            case RESTING, COMPOUND -> {}
        }
        formula.operands().forEach(this::temporal);
    }

    private void process(Proc process) {
        place = process.span();
        Form form = process.form();
        if (process instanceof Proc.If conditional) {
            process(conditional.then());
            // An empty else is not checked, so that no warning says that the negation is never told.
            if (!conditional.otherwise().body().form().doesNothing()) {
                process(conditional.otherwise());
            }
            return;
        } else if (process instanceof Proc.Matching matching) {
            matching(matching);
            return;
        }
        if (form.tells() || form.hasGuard()) {
            constraint(process.constraint(), form.tells() ? Mode.TOLD : Mode.ASKED);
        }
        if (form.asks()) {
            noteArguments(process);
        }
        if (process instanceof Proc.Call call) {
            call(call);
        } else if (process.set() != null) {
            set(process.set(), true);
        } else if (form.assigns()) {
            assign(process.terms().get(0), process.terms().get(1));
        } else if (form.starts() == Form.Starts.AFTER_DELAY) {
            delay(process.terms().get(0));
        } else if (form.moves() == Form.Moves.INWARD) {
            agent(process.terms().get(0));
        }
        Kind kind = process.makesVariables() ? Kind.LOCAL : Kind.INDEX;
        scope.within(process.binders(), kind, () -> process.children().forEach(this::process));
    }

    private void noteArguments(Proc ask) {
        Deque<Expr> open = new ArrayDeque<>();
        for (Constraint conjunct : ask.constraint().conjuncts()) {
            Trees.terms(conjunct).stream()
                    .filter(term -> conjunct instanceof Constraint.Token token
                            ? token.serial() != Named.LET
                            : term instanceof Compound)
                    .forEach(open::add);
        }
        while (!open.isEmpty()) {
            Expr term = open.remove();
            if (term instanceof Expr.Var name && name.isPlain(Named.GLOBAL) && !isConstant(name)) {
                guardArguments.add(new GuardArgument(scope.binding(name), placeOf(name), ask));
            } else if (term instanceof Compound) {
                open.addAll(Trees.operands(term));
            }
        }
    }

    private void matching(Proc.Matching process) {
        Pattern folded = Pattern.of((Constraint.Exists) constants.fold(process.guard()));
        folded.unbound().stream()
                .findFirst()
                .ifPresent(name -> report.error(
                        process.span(),
                        "no pattern binds the index " + Named.written(name)
                                + "; it must be an argument of a token or a side of an equation among the guard's conjuncts, perhaps inside a term, or else have a set, as in '"
                                + Named.written(name) + " in 0..9'"));
        scope.within(process.binders(), Kind.INDEX, () -> {
            constraint(process.guard().body(), Mode.ASKED);
            process(process.body());
        });
    }

    private void assign(Expr cell, Expr value) {
        term(cell, Mode.OBSERVED, false);
        term(value, Mode.ASKED, false);
        if (cell instanceof Expr.Var name && !isConstant(name)) {
            scope.binding(name).use(Role.ASSIGNED, VARIABLE, placeOf(name));
        }
        if (!(constants.fold(cell) instanceof Expr.Var)) {
            report.error(place, Printer.print(cell) + " is a constant, not a cell");
        }
    }

    private void delay(Expr delay) {
        known(delay, "the delay");
        if (constants.fold(delay).isValue()) {
            report.attempt(place, () -> RunTimeChecks.delay(constants.fold(delay)));
        }
    }

    private void call(Proc.Call call) {
        List<Binding> formals = parameters.get(call.callee());
        if (formals == null) {
            if (!unread.contains(call.callee()) && !report.isFull()) {
                List<String> known = new ArrayList<>(definitions.keySet());
                known.addAll(ProcessParser.KEYWORDS);
                known.addAll(List.of("always", "hence", "eventually"));
                report.error(place, "no process is defined as " + call.callee() + Spelling.hint(call.callee(), known));
            }
        } else if (formals.size() != call.arguments().size()) {
            report.error(place, wrongArity(call.callee(), formals.size(), call.arguments()));
        } else {
            for (int i = 0; i < formals.size(); i++) {
                argument(
                        formals.get(i), constants.lets().expand(call.arguments().get(i)));
            }
        }
    }

    /** Notes an argument for {@link #followArguments}: only the definition shows if it is a token or a variable. */
    private void argument(Binding parameter, Expr argument) {
        if (argument instanceof Expr.Formula || (argument instanceof Compound term && !term.isList())) {
            List<Binding> visible =
                    FreeNames.of(argument).stream().map(scope::bound).toList();
            passed.add(new Passed(parameter, argument, visible, placeOf(argument), new HashSet<>()));
        }
        if (argument instanceof Expr.Formula formula) {
            constraint(formula.constraint(), Mode.OBSERVED, true, null);
            return;
        } else if (Trees.asConstraint(argument) instanceof Constraint.Truth) {
            return;
        }
        if (!(argument instanceof Expr.Var name && name.arguments().isEmpty() && !isConstant(name))) {
            term(argument, Mode.OBSERVED, false);
        }
        Trees.forEachName(argument, named -> {
            if (isBoundWithin(named, argument)) {
                return;
            }
            Span span = placeOf(named);
            if (isConstant(named)) {
                if (named.equals(argument) && constants.isSymbol(named.name())) {
                    parameter.arguments.add(new Binding.Argument(scope.binding(named), 0, span));
                }
            } else if (named.equals(argument)) {
                scope.binding(named).mention(span);
                parameter.arguments.add(new Binding.Argument(
                        scope.binding(named), named.arguments().size(), span));
            } else {
                // It may be told through the parameter, inside a larger term.
                scope.binding(named).use(Role.TOLD, VARIABLE, span);
                scope.binding(named).use(Role.TOLD_INDEXED, named, span);
            }
        });
    }

    /** Once every item has been walked: what a definition does to a parameter, it does to what is passed for it. */
    void followArguments() {
        for (boolean more = true; more; ) {
            Binding.passUsesToArguments(scope.bindings);
            more = false;
            for (Passed each : passed) {
                for (Standing standing : STANDINGS) {
                    if (each.parameter().has(standing.role(), 0)
                            && each.checked().add(standing)) {
                        more = true;
                        place = each.span();
                        constructions.removeIf(term -> term.span().equals(each.span()));
                        Constraint meant = requireNonNull(Trees.asConstraint(each.argument()));
                        Span negation = standing.positive() ? null : each.span();
                        scope.within(
                                each.visible(),
                                () -> constraint(meant, standing.mode(), standing.positive(), negation));
                    }
                }
            }
        }
        for (Passed each : passed) {
            if (each.argument() instanceof Expr.Formula
                    && each.checked().isEmpty()
                    && each.parameter().first(Role.VARIABLE) != null) {
                report.error(
                        each.span(),
                        "this is a constraint, but its parameter " + each.parameter().name + " stands for a term");
            }
        }
    }

    public void constraint(Constraint constraint, Mode mode) {
        constraint(constraint, mode, true, null);
        // What is told or asked is checked when it runs: a condition may keep it from ever running.
        if ((mode == Mode.OBSERVED || mode == Mode.ASSERTED)
                && FreeNames.of(constraint).isEmpty()
                && undeclaredAgents.isEmpty()) {
            report.attempt(place, () -> RunTimeChecks.check(constants.fold(constraint)));
        }
    }

    static String wrongArity(String name, int takes, List<Expr> given) {
        return name + " takes " + Counts.of(takes, "argument") + ", but is given " + given.size();
    }

    /** A place for each name of this spelling that stands as a constraint, or is passed for a parameter that does. */
    public Stream<Span> placesAsToken(String name) {
        return scope.bindings.stream()
                .filter(binding -> binding.name.equals(name))
                .flatMap(binding -> Stream.ofNullable(binding.first(Role.TOKEN)));
    }
}
