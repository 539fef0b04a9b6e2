package tccslicer.language.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tccslicer.language.check.Binding.Kind;
import tccslicer.language.check.Binding.Role;
import tccslicer.language.check.Checker.Mode;
import tccslicer.language.parse.ParsedFile;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Builtin;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.FreeNames;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Nodes;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Trees;
import tccslicer.text.Report;
import tccslicer.text.Span;
import tccslicer.text.Spelling;

/** Checks constraints, terms and sets, and notes how each name is used in them. The checker of items builds on it. */
abstract class ConstraintChecker {
    static final int VARIABLE = -1;

    final Scope scope = new Scope();

    /** The symbols in the sets of guards and assertions. A misspelt one is a new symbol, not an error. */
    final Map<String, Span> testedSymbols = new LinkedHashMap<>();

    /** The terms that have a named constructor. */
    final List<Construction> constructions = new ArrayList<>();

    /** @param compared whether it is a side of a comparison */
    record Construction(Compound term, Span span, boolean compared) {}

    final Report report;
    final Constants constants;
    final Set<String> unread;
    final ParsedFile file;

    /** The agents that have been reported as undeclared, so that each is reported once. */
    final Set<String> undeclaredAgents = new HashSet<>();

    /** The place of the item or process that is being checked. */
    Span place = Span.NONE;

    ConstraintChecker(ParsedFile file, Constants constants) {
        this.file = file;
        this.constants = constants;
        report = file.report;
        unread = file.unread;
        constants.lets().checkUses(file);
    }

    void constraint(Constraint constraint, Mode mode, boolean positive, @Nullable Span negation) {
        List<Constraint> operands = Trees.operands(constraint);
        switch (constraint.form()) {
            case TRUTH, HOLE, AND, OR -> operands.forEach(operand -> constraint(operand, mode, positive, negation));
            case TOKEN -> token((Constraint.Token) constraint, mode, positive, negation);
            case COMPARISON -> comparison((Constraint.Comparison) constraint, mode, positive);
            case MEMBER -> member((Constraint.Member) constraint, mode);
            case DISTINCT -> Trees.terms(constraint).forEach(element -> term(element, mode, false));
            case QUANTIFIED -> {
                Constraint.Quantified over = (Constraint.Quantified) constraint;
                if (over.quantifier() == Constraint.Quantifier.DISTINCT) {
                    warnOfRepeats(over.set());
                }
                over(over.index(), over.set(), () -> constraint(over.body(), mode, positive, negation));
            }
            case LOCATED -> {
                agent(((Constraint.Located) constraint).agent());
                if (mode == Mode.ASSERTED
                        && operands.get(0) instanceof Constraint.Not not
                        && not.operand() instanceof Constraint.Token token
                        && token.serial() == Named.GLOBAL) {
                    scope.binding(token).use(Role.ASSERTED_NOT, token, placeOf(not));
                }
                constraint(operands.get(0), mode, positive, negation);
            }
            case NOT -> constraint(operands.get(0), mode, !positive, placeOf(constraint));
            case IMPLIES -> {
                constraint(operands.get(0), mode, !positive, null);
                constraint(operands.get(1), mode, positive, null);
            }
            case EXISTS -> {
                List<Binding> bound = scope.bind(((Constraint.Exists) constraint).names(), Kind.LOCAL);
                bound.forEach(binding -> binding.use(Role.TOLD, 0, place));
                bound.forEach(binding -> binding.use(Role.TOLD, VARIABLE, place));
                scope.within(bound, () -> constraint(operands.get(0), mode, positive, negation));
            }
        }
    }

    private void warnOfRepeats(SetExpr set) {
        List<Expr> entries = set instanceof SetExpr.Constant table && constants.isTable(table.name())
                ? constants.fold(set).parts()
                : List.of();
        if (Set.copyOf(entries).size() < entries.size()) {
            String name = Printer.print(set);
            report.warning(
                    placeOf(set),
                    name + " repeats an entry, which counts once in a set; for every entry, go over 0..size(" + name
                            + ") - 1 and write " + name + "[i]");
        }
    }

    void over(String index, SetExpr set, Runnable body) {
        set(set, true);
        scope.within(List.of(index), Kind.INDEX, body);
    }

    private void comparison(Constraint.Comparison comparison, Mode mode, boolean positive) {
        term(comparison.left(), mode, comparison.relation().isOrder());
        term(comparison.right(), mode, comparison.relation().isOrder());
        for (Expr side : Trees.terms(comparison)) {
            if (side instanceof Compound term && !term.isList()) {
                constructions.add(new Construction(term, placeOf(term), true));
                if (Trees.terms(comparison).stream().anyMatch(Num.class::isInstance)) {
                    report.error(placeOf(term), hasNoValue(term));
                }
            }
        }
        if (comparison.isEquation() && mode == Mode.TOLD && positive) {
            equated(comparison.left(), comparison.right());
            equated(comparison.right(), comparison.left());
        }
    }

    static String hasNoValue(Compound term) {
        return "a token has no value; for an indexed variable, write " + term.name() + "[…]" + asObservation(term);
    }

    private static String asObservation(Compound term) {
        return switch (term.name()) {
            case "count" -> "; count(…) is only of a token that is declared linear";
            case "last" -> "; " + CalculusChecker.LAST;
            default -> "";
        };
    }

    private void compound(Compound term, Mode mode, boolean numeric) {
        if (numeric) {
            String hint = ", and an indexed variable is written " + term.name() + "[…]" + asObservation(term);
            report.error(placeOf(term), RunTimeChecks.notANumber(term) + (term.isList() ? "" : hint));
        }
        Expr rest = term;
        while (rest instanceof Compound cell && cell.cells() > 0) {
            term(cell.arguments().get(0), mode, false);
            rest = cell.arguments().get(1);
        }
        if (term.cells() > 0) {
            term(rest, mode, false);
        } else if (!term.isList()) {
            constructions.add(new Construction(term, placeOf(term), false));
            term.arguments().forEach(argument -> term(argument, mode, false));
        }
    }

    private void member(Constraint.Member member, Mode mode) {
        term(member.element(), mode, false);
        set(member.set(), false);
        member.set().parts().forEach(part -> term(part, mode, false));
        for (Expr part : mode == Mode.TOLD ? List.<Expr>of() : member.set().parts()) {
            if (part instanceof Expr.Var name && isConstant(name) && constants.isSymbol(name.name())) {
                testedSymbols.putIfAbsent(name.name(), placeOf(name));
            }
        }
    }

    private void equated(Expr variable, Expr value) {
        if (variable instanceof Expr.Var name && name.arguments().isEmpty() && !isConstant(name)) {
            Expr known = constants.fold(value);
            if (known instanceof Compound
                    || (known instanceof Expr.Symbol && scope.binding(name).kind != Kind.PARAMETER)) {
                scope.binding(name).use(known instanceof Compound ? Role.TERM : Role.SYMBOL, VARIABLE, placeOf(name));
            }
        }
    }

    /** Checks what a use of a let expands to. A let that is recursive or has the wrong arguments is skipped. */
    private void expanded(Named use, Consumer<Expr> check) {
        Span outer = place;
        place = placeOf(use);
        Expr meaning = constants.lets().expand(new Expr.Var(use.name(), Named.LET, use.arguments()));
        if (Trees.names(meaning).stream()
                .noneMatch(name -> name.serial() < Named.BOUND && name.name().equals(use.name()))) {
            check.accept(meaning);
        }
        place = outer;
    }

    private void token(Constraint.Token token, Mode mode, boolean positive, @Nullable Span negation) {
        Span span = placeOf(token);
        if (token.serial() == Named.LET) {
            expanded(token, meaning -> {
                Constraint meant = Trees.asConstraint(meaning);
                if (meant == null) {
                    report.error(span, token.name() + " is a term, but stands where a constraint is needed");
                } else {
                    constraint(meant, mode, positive, negation);
                }
            });
            return;
        }
        if (isConstant(token) && !constants.isSymbol(token.name())) {
            report.error(span, token.name() + " is a constant, so it cannot be a token");
        }
        Binding binding = scope.binding(token);
        int arity = token.arguments().size();
        binding.use(Role.TOKEN, 0, span);
        if (mode == Mode.TOLD) {
            binding.use(positive ? Role.TOLD : Role.DENIED, arity, span);
        } else if (mode == Mode.ASSERTED) {
            binding.use(Role.ASSERTED, arity, span);
        } else if (mode == Mode.ASKED && positive) {
            binding.use(Role.ASKED, arity, span);
        } else if (mode == Mode.ASKED && negation != null) {
            binding.use(Role.ASKED_NOT, arity, negation);
        }
        token.arguments().forEach(argument -> term(argument, mode, false));
    }

    void set(SetExpr set, boolean mustBeKnown) {
        if (set instanceof SetExpr.Constant named
                && !constants.isSet(named.name())
                && !constants.isTable(named.name())
                && !unread.contains(named.name())) {
            String hint = constants.value(named.name()) != null
                    ? "; a range is written low..high"
                    : Spelling.hint(
                            named.name(), constants.substitution().sets().keySet());
            report.error(placeOf(set), named.name() + " is no set constant" + hint);
        }
        for (Expr part : set.parts()) {
            if (mustBeKnown) {
                known(part, set instanceof SetExpr.Range ? "the bound of a range" : "an element of this set");
            }
        }
    }

    void agent(Expr agent) {
        if (agent instanceof Expr.Var name && isUnknown(name)) {
            if (undeclaredAgents.add(name.name())) {
                String hint = hintOr(name, "; add 'const Agents = {" + name.name() + ", …}'");
                report.error(
                        placeOf(name),
                        "an agent is a symbol or an integer, but " + name.name() + " is not declared" + hint);
            }
            return;
        }
        known(agent, "an agent");
        if (constants.fold(agent).isValue()) {
            report.attempt(placeOf(agent), () -> RunTimeChecks.agent(constants.fold(agent)));
        }
    }

    /** A term that must be a value when its process starts: the store is never consulted for it. */
    void known(Expr written, String what) {
        Expr expr = constants.lets().expand(written);
        Trees.forEachName(expr, named -> {
            boolean excused = isConstant(named) || named.serial() < Named.BOUND || unread.contains(named.name());
            if (!excused && !isBoundWithin(named, expr) && scope.binding(named).isInStore()) {
                String hint = hintOr(named, "; a sum can read a variable's value");
                report.error(
                        placeOf(named),
                        what + " must be known, but " + named.name() + " is no constant, parameter or index" + hint);
            }
        });
        term(expr, Mode.OBSERVED, false);
    }

    void term(Expr expr, Mode mode, boolean numeric) {
        if (expr instanceof Expr.Var use && use.serial() == Named.LET) {
            expanded(use, meaning -> term(meaning, mode, numeric));
        } else if (expr instanceof Expr.Var variable) {
            variable(variable, mode, numeric);
        } else if (expr instanceof Compound constructed) {
            compound(constructed, mode, numeric);
        } else if (expr instanceof Expr.Applied size && size.function() == Builtin.SIZE) {
            if (!(size.arguments().get(0) instanceof Expr.Var name
                    && isConstant(name)
                    && constants.isSet(name.name()))) {
                known(size.arguments().get(0), "the argument of size");
            }
        } else if (expr instanceof Expr.Element element) {
            term(element.table(), mode, false);
            element.indices().forEach(index -> term(index, mode, true));
        } else if (expr instanceof Expr.Observation count && count.subject() instanceof Expr.Formula counted) {
            constraint(counted.constraint(), Mode.OBSERVED, true, null);
        } else if (expr instanceof Expr.Observation last) {
            term(last.subject(), mode, false);
        } else if (expr instanceof Expr.Formula) {
            report.attempt(placeOf(expr), () -> RunTimeChecks.check(expr));
        } else if (expr instanceof Expr.Total total) {
            warnOfRepeats(total.set());
            over(total.index(), total.set(), () -> term(total.body(), mode, true));
        } else {
            operation(expr, mode, numeric);
        }
    }

    /** A conditional, a function or arithmetic. */
    private void operation(Expr expr, Mode mode, boolean numeric) {
        if (expr instanceof Expr.Conditional conditional) {
            Mode looking = mode == Mode.TOLD ? Mode.ASKED : mode;
            constraint(conditional.condition(), looking, true, null);
            Trees.forEachName(conditional.condition(), name -> {
                if (name instanceof Constraint.Token token && mode != Mode.OBSERVED && token.serial() == Named.GLOBAL) {
                    scope.binding(token).use(Role.TESTED, token, placeOf(token));
                }
            });
        } else if (expr instanceof Expr.Applied power && power.function() == Builtin.POWER) {
            known(power.arguments().get(1), "an exponent");
        }
        Trees.operands(expr).forEach(operand -> term(operand, mode, numeric || Trees.computes(expr)));
        // A constant that is zero may be guarded against; only the run can tell.
        if (expr instanceof Expr.Arithmetic chain && RunTimeChecks.dividesByZero(chain)) {
            report.error(placeOf(chain), "division by zero in " + Printer.brief(chain));
        }
    }

    private void variable(Expr.Var variable, Mode mode, boolean numeric) {
        Span span = placeOf(variable);
        // A parameter may be given a table, whose index the store may decide.
        boolean mayBeTable = isConstant(variable)
                ? constants.isTable(variable.name())
                : variable.serial() == Named.BOUND
                        && constants.hasSymbols()
                        && scope.binding(variable).kind != Kind.LOCAL;
        for (Expr index : variable.arguments()) {
            if (mayBeTable) {
                term(index, mode, true);
            } else {
                known(index, "an index");
            }
        }
        if (!isConstant(variable)) {
            Binding binding = scope.binding(variable);
            binding.use(Role.VARIABLE, VARIABLE, span);
            if (numeric) {
                binding.use(Role.NUMBER, VARIABLE, span);
            }
            if (mode != Mode.OBSERVED) {
                binding.use(
                        mode == Mode.TOLD ? Role.TOLD : mode == Mode.ASKED ? Role.ASKED : Role.ASSERTED,
                        VARIABLE,
                        span);
                binding.use(mode == Mode.TOLD ? Role.TOLD_INDEXED : Role.READ_INDEXED, variable, span);
            }
        } else if (constants.isSet(variable.name())) {
            report.error(span, variable.name() + " is a set, not a value");
        } else if (!variable.arguments().isEmpty() && !mayBeTable) {
            report.error(span, variable.name() + " is a constant, so it has no index");
        } else if (!variable.arguments().isEmpty()) {
            // An index that a constant gives may be guarded against; only the run can tell.
            if (variable.arguments().stream()
                    .allMatch(index -> Trees.names(index).isEmpty())) {
                report.attempt(span, () -> RunTimeChecks.check(constants.fold(variable)));
            }
        } else if (numeric && !(constants.fold(variable) instanceof Num)) {
            report.error(span, RunTimeChecks.notANumber(constants.fold(variable)));
        }
    }

    static boolean isBoundWithin(Named named, Expr term) {
        return named.serial() == Named.BOUND && !FreeNames.of(term).contains(named.name());
    }

    /** Whether it is a global name that is no constant, and that no item with an error may have declared. */
    boolean isUnknown(Named named) {
        return named.serial() == Named.GLOBAL && !isConstant(named) && !unread.contains(named.name());
    }

    /** The constant or symbol that may have been meant, or else some advice. */
    String hintOr(Named name, String advice) {
        String hint = Spelling.hint(name.name(), constants.valueNames());
        return hint.isEmpty() ? advice : hint;
    }

    boolean isConstant(Named named) {
        return named.serial() == Named.GLOBAL && constants.has(named.name());
    }

    /** Where a node is written. One that a pass has made takes the place of the item or process in hand. */
    Span placeOf(Object value) {
        Nodes.Node node = file.nodes.find(value);
        return node == null ? place : node.span();
    }
}
