package tccslicer.constraint.solver;

import static java.util.Objects.requireNonNullElse;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.IntSort;
import com.microsoft.z3.Sort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.Signature;
import tccslicer.constraint.solver.Z3Values.Value;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.FreeNames;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Limits;
import tccslicer.text.Counts;
import tccslicer.text.Problem;

/** Constraints as Z3 formulas. */
final class Z3Translation {
    private final Context z3;
    private final Signature signature;
    private final Z3Values values;

    /** The existentials in scope that are integers. */
    private Set<String> integers = Set.of();

    /**
     * The existentials that an equation makes a part of another term. They need no quantifier, which Z3 seldom decides
     * over terms.
     */
    private Map<String, Value> parts = Map.of();

    /**
     * How deep the binder of each name in scope is. A part may mention an outer existential where an inner one has its
     * name.
     */
    private Map<String, Integer> binders = Map.of();

    private int depth;

    Z3Translation(Context z3, Signature signature) {
        this.z3 = z3;
        this.signature = signature;
        values = new Z3Values(z3, signature.sorts().hasTerms());
    }

    BoolExpr formula(Constraint constraint) {
        return switch (constraint.form()) {
            case HOLE -> throw new IllegalArgumentException("a hole is no formula");
            case TRUTH -> z3.mkBool(constraint.equals(Truth.TRUE));
            case TOKEN -> token((Constraint.Token) constraint);
            case COMPARISON -> {
                Constraint.Comparison c = (Constraint.Comparison) constraint;
                yield compare(c.relation(), value(c.left()), value(c.right()));
            }
            case MEMBER -> member((Constraint.Member) constraint);
            case DISTINCT -> distinct(each(Trees.terms(constraint)));
            case LOCATED -> throw new IllegalArgumentException("the solver knows no spaces");
            case QUANTIFIED -> formula(RunTimeChecks.check(constraint));
            case NOT -> z3.mkNot(operands(constraint).get(0));
            case AND -> values.all(operands(constraint));
            case OR -> z3.mkOr(operands(constraint).toArray(BoolExpr[]::new));
            case IMPLIES -> {
                List<BoolExpr> sides = operands(constraint);
                yield z3.mkImplies(sides.get(0), sides.get(1));
            }
            case EXISTS -> exists((Constraint.Exists) constraint);
        };
    }

    private List<BoolExpr> operands(Constraint constraint) {
        return Trees.operands(constraint).stream().map(this::formula).toList();
    }

    private BoolExpr member(Constraint.Member member) {
        Value element = value(member.element());
        List<Value> listed = each(member.set().parts());
        return member.set() instanceof SetExpr.Range
                ? values.all(List.of(
                        compare(Constraint.Relation.GE, element, listed.get(0)),
                        compare(Constraint.Relation.LE, element, listed.get(1))))
                : z3.mkOr(
                        listed.stream().map(part -> values.equal(element, part)).toArray(BoolExpr[]::new));
    }

    private BoolExpr distinct(List<Value> elements) {
        List<BoolExpr> pairs = new ArrayList<>();
        for (int i = 0; i < elements.size(); i++) {
            for (Value other : elements.subList(0, i)) {
                pairs.add(z3.mkNot(values.equal(other, elements.get(i))));
            }
        }
        return values.all(pairs);
    }

    private BoolExpr token(Constraint.Token token) {
        com.microsoft.z3.Expr<?>[] arguments = token.arguments().stream()
                .flatMap(argument -> values.components(value(argument)).stream())
                .toArray(com.microsoft.z3.Expr<?>[]::new);
        Sort[] sorts =
                Arrays.stream(arguments).map(com.microsoft.z3.Expr::getSort).toArray(Sort[]::new);
        String name = token.name() + "#" + token.serial() + scope(token) + "/"
                + token.arguments().size();
        return (BoolExpr) z3.mkFuncDecl(name, sorts, z3.getBoolSort()).apply(arguments);
    }

    private BoolExpr exists(Constraint.Exists exists) {
        Set<String> outer = integers;
        Map<String, Value> outerParts = parts;
        Map<String, Integer> outerBinders = binders;
        binders = new HashMap<>(outerBinders);
        depth++;
        exists.names().forEach(name -> binders.put(name, depth));
        integers = new HashSet<>(outer);
        parts = new HashMap<>(outerParts);
        exists.names().forEach(parts::remove);
        exists.names().forEach(integers::remove);
        exists.names().stream()
                .filter(name -> signature.sorts().isInteger(exists, name))
                .forEach(integers::add);
        try {
            for (Constraint conjunct : exists.body().conjuncts()) {
                for (int side = 0; side < 2 && conjunct instanceof Constraint.Comparison c && c.isEquation(); side++) {
                    Expr whole = Trees.terms(c).get(side);
                    if (Trees.terms(c).get(1 - side) instanceof Compound pattern
                            && FreeNames.of(whole).stream().noneMatch(name -> isOpen(name, exists))) {
                        nameParts(value(whole), pattern, exists);
                    }
                }
            }
            return quantify(exists);
        } finally {
            integers = outer;
            parts = outerParts;
            binders = outerBinders;
            depth--;
        }
    }

    private boolean isOpen(String name, Constraint.Exists exists) {
        return exists.names().contains(name) && !parts.containsKey(name);
    }

    private void nameParts(Value whole, Expr pattern, Constraint.Exists exists) {
        if (pattern instanceof Expr.Var name && name.isPlain(Named.BOUND) && isOpen(name.name(), exists)) {
            parts.put(name.name(), whole);
        }
        if (pattern instanceof Compound term && !term.isValue()) {
            for (int i = 0; i < term.arguments().size(); i++) {
                nameParts(values.argument(whole, i), term.arguments().get(i), exists);
            }
        }
    }

    /** An entry of a table. Outside the table it is an unknown integer, which is the same for equal indices. */
    private Value entry(Expr table, List<Value> indices) {
        if (indices.isEmpty()) {
            return value(table);
        }
        Sort[] sorts = Collections.nCopies(indices.size(), z3.getIntSort()).toArray(Sort[]::new);
        IntExpr outside = (IntExpr) z3.mkFuncDecl("outside " + Printer.whole(table), sorts, z3.getIntSort())
                .apply(indices.stream().map(Value::number).toArray(IntExpr[]::new));
        Value entry = new Value(null, outside, null);
        List<Expr> entries = requireNonNullElse(Compound.elements(table), List.of());
        for (int i = entries.size() - 1; i >= 0; i--) {
            entry = values.either(
                    values.equal(indices.get(0), value(Num.of(i))),
                    entry(entries.get(i), indices.subList(1, indices.size())),
                    entry);
        }
        return entry;
    }

    private Value compound(Compound term) {
        if (!signature.sorts().hasTerms()) {
            throw Problem.error(Printer.brief(term) + " is a constructed term, but the model has none");
        }
        if (term.size() > Limits.SOLVED_PARTS) {
            throw Problem.limit("the solver would need " + Printer.brief(term)
                    + ", which has more parts than the limit of " + Counts.of(Limits.SOLVED_PARTS));
        }
        return values.construct(term.name(), each(term.arguments()));
    }

    private BoolExpr quantify(Constraint.Exists exists) {
        List<com.microsoft.z3.Expr<?>> bound = new ArrayList<>();
        List<BoolExpr> body = new ArrayList<>(List.of(formula(exists.body())));
        for (Named name : Trees.names(exists.body())) {
            if (name.serial() != Named.BOUND || !exists.names().contains(name.name())) {
                continue;
            }
            if (name instanceof Expr.Var variable) {
                if (!parts.containsKey(variable.name())) {
                    Value value = value(variable);
                    Stream.of(value.tag(), value.number(), value.arguments())
                            .filter(Objects::nonNull)
                            .forEach(bound::add);
                }
                if (!signature.universe(variable).isWithin(signature.range(variable))) {
                    body.add(formula(signature.range(variable).describe(variable)));
                }
            } else if (name.arguments().isEmpty()) {
                bound.add(formula((Constraint) name));
            } else {
                throw Problem.error("exists cannot range over " + name.name() + ", a token with arguments");
            }
        }
        return bound.isEmpty()
                ? values.all(body)
                : z3.mkExists(
                        bound.toArray(com.microsoft.z3.Expr<?>[]::new), values.all(body), 1, null, null, null, null);
    }

    private BoolExpr compare(Constraint.Relation relation, Value left, Value right) {
        BoolExpr comparison = switch (relation) {
            case EQ -> values.equal(left, right);
            case NE -> z3.mkNot(values.equal(left, right));
            case LT -> z3.mkLt(left.number(), right.number());
            case LE -> z3.mkLe(left.number(), right.number());
            case GT -> z3.mkGt(left.number(), right.number());
            case GE -> z3.mkGe(left.number(), right.number());
        };
        List<BoolExpr> conditions = relation.isOrder() ? values.areNumbers(List.of(left, right)) : new ArrayList<>();
        conditions.add(comparison);
        return values.all(conditions);
    }

    private List<Value> each(List<Expr> terms) {
        return terms.stream().map(this::value).toList();
    }

    private Value value(Expr expr) {
        return switch (expr.form()) {
            case NUM -> new Value(null, z3.mkInt(expr.toString()), null);
            case SYMBOL -> values.symbol((Expr.Symbol) expr);
            case VAR -> variable((Expr.Var) expr);
            case NEGATION -> computed(expr, numbers -> z3.mkUnaryMinus(numbers.get(0)));
            case ARITHMETIC -> computed(expr, numbers -> chain((Expr.Arithmetic) expr, numbers));
            case OBSERVATION -> throw new IllegalArgumentException("the store puts in what it observes");
            case TOTAL, FORMULA -> value(RunTimeChecks.check(expr));
            case PART -> values.argument(value(((Expr.Part) expr).whole()), ((Expr.Part) expr).position());
            case COMPOUND -> compound((Compound) expr);
            case ELEMENT -> entry(((Expr.Element) expr).table(), each(((Expr.Element) expr).indices()));
            case APPLIED -> computed(expr, numbers -> apply((Expr.Applied) expr, numbers));
            case CONDITIONAL -> {
                Expr.Conditional choice = (Expr.Conditional) expr;
                yield values.either(formula(choice.condition()), value(choice.then()), value(choice.otherwise()));
            }
        };
    }

    private IntExpr apply(Expr.Applied term, List<IntExpr> numbers) {
        IntExpr first = numbers.get(0);
        return switch (term.function()) {
            case SIZE -> value(RunTimeChecks.check(term)).number();
            case MIN -> reduce(numbers, (a, b) -> values.either(z3.mkLe(a, b), a, b));
            case MAX -> reduce(numbers, (a, b) -> values.either(z3.mkGe(a, b), a, b));
            case ABS -> values.either(z3.mkLt(first, z3.mkInt(0)), (IntExpr) z3.mkUnaryMinus(first), first);
            case POWER -> {
                Num exponent = RunTimeChecks.number(term.arguments().get(1), "an exponent");
                List<IntExpr> factors = Collections.nCopies(exponent.clamped(), first);
                yield factors.isEmpty() ? z3.mkInt(1) : reduce(factors, (a, b) -> (IntExpr) z3.mkMul(a, b));
            }
        };
    }

    private static IntExpr reduce(List<IntExpr> numbers, BinaryOperator<IntExpr> operation) {
        return numbers.stream().reduce(operation).orElseThrow();
    }

    private Value variable(Expr.Var variable) {
        Value part = variable.serial() == Named.BOUND ? parts.get(variable.name()) : null;
        if (part != null) {
            return part;
        }
        String name = (variable.serial() == Named.BOUND ? variable.name() + " " : "")
                + Printer.whole(variable)
                + scope(variable);
        boolean tagged = signature.sorts().nameMayHoldSymbol(variable)
                && !(variable.serial() == Named.BOUND && integers.contains(variable.name()));
        return values.variable(name, tagged);
    }

    private String scope(Named name) {
        return name.serial() == Named.BOUND ? "?" + binders.getOrDefault(name.name(), 0) : "";
    }

    private Value computed(Expr expr, Function<List<IntExpr>, ArithExpr<IntSort>> operation) {
        List<Value> operands = each(Trees.operands(expr));
        List<BoolExpr> numbers = values.areNumbers(operands);
        // Arithmetic on a symbol gives what is neither a number nor a symbol.
        IntExpr tag = numbers.isEmpty() ? null : (IntExpr) z3.mkITE(values.all(numbers), z3.mkInt(0), z3.mkInt(-1));
        List<IntExpr> arguments = operands.stream().map(Value::number).toList();
        return new Value(tag, (IntExpr) operation.apply(arguments), null);
    }

    private ArithExpr<IntSort> chain(Expr.Arithmetic chain, List<IntExpr> operands) {
        if (chain.isAdditive()) {
            IntExpr[] terms = new IntExpr[operands.size()];
            for (int i = 0; i < terms.length; i++) {
                boolean subtracted = i > 0 && chain.operators().get(i - 1) == Expr.Operator.MINUS;
                terms[i] = subtracted ? (IntExpr) z3.mkUnaryMinus(operands.get(i)) : operands.get(i);
            }
            return z3.mkAdd(terms);
        }
        ArithExpr<IntSort> result = operands.get(0);
        for (int i = 1; i < operands.size(); i++) {
            IntExpr operand = operands.get(i);
            Expr.Operator operator = chain.operators().get(i - 1);
            result = operator == Expr.Operator.TIMES
                    ? z3.mkMul(result, operand)
                    : operator == Expr.Operator.DIV ? z3.mkDiv(result, operand) : z3.mkMod(result, operand);
        }
        return result;
    }

    /** The term's value in a solution, or null if that is no value of the language. */
    @Nullable
    Expr read(com.microsoft.z3.Model solution, Expr term) {
        return values.read(solution, value(term));
    }
}
