package tccslicer.constraint.solver;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.IntSort;
import com.microsoft.z3.Sort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.Theory;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Trees;
import tccslicer.text.Problem;

/**
 * Constraints as Z3 formulas. A value is a tag and an integer: numbers have the tag 0 and each symbol a tag of its own,
 * so that no symbol equals a number. A variable that no symbol can reach has no tag.
 */
final class Z3Translation {
    private final Context z3;
    private final Theory theory;
    private final List<Expr> symbols = new ArrayList<>();

    /** The existentials in scope that are integers. */
    private Set<String> integers = Set.of();

    /** A null tag is 0. */
    private record Value(@Nullable IntExpr tag, IntExpr number) {}

    Z3Translation(Context z3, Theory theory) {
        this.z3 = z3;
        this.theory = theory;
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
            case DISTINCT ->
                distinct(Trees.terms(constraint).stream().map(this::value).toList());
            case QUANTIFIED -> formula(RunTimeChecks.check(constraint));
            case NOT -> z3.mkNot(operands(constraint).get(0));
            case AND -> all(operands(constraint));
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
        List<Value> parts = member.set().parts().stream().map(this::value).toList();
        return member.set() instanceof SetExpr.Range
                ? all(List.of(
                        compare(Constraint.Relation.GE, element, parts.get(0)),
                        compare(Constraint.Relation.LE, element, parts.get(1))))
                : z3.mkOr(parts.stream().map(part -> equal(element, part)).toArray(BoolExpr[]::new));
    }

    private BoolExpr distinct(List<Value> values) {
        List<BoolExpr> pairs = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            for (Value other : values.subList(0, i)) {
                pairs.add(z3.mkNot(equal(other, values.get(i))));
            }
        }
        return all(pairs);
    }

    private BoolExpr all(List<BoolExpr> parts) {
        return parts.size() == 1 ? parts.get(0) : z3.mkAnd(parts.toArray(BoolExpr[]::new));
    }

    private BoolExpr token(Constraint.Token token) {
        List<IntExpr> arguments = new ArrayList<>();
        for (Expr argument : token.arguments()) {
            Value value = value(argument);
            arguments.add(tag(value));
            arguments.add(value.number());
        }
        Sort[] sorts = new Sort[arguments.size()];
        Arrays.fill(sorts, z3.getIntSort());
        return (BoolExpr) z3.mkFuncDecl(
                        token.name() + "#" + token.serial() + "/"
                                + token.arguments().size(),
                        sorts,
                        z3.getBoolSort())
                .apply(arguments.toArray(IntExpr[]::new));
    }

    private BoolExpr exists(Constraint.Exists exists) {
        Set<String> outer = integers;
        integers = new HashSet<>(outer);
        exists.names().forEach(integers::remove);
        exists.names().stream()
                .filter(name -> theory.sorts().isInteger(exists, name))
                .forEach(integers::add);
        try {
            return quantify(exists);
        } finally {
            integers = outer;
        }
    }

    private BoolExpr quantify(Constraint.Exists exists) {
        List<com.microsoft.z3.Expr<?>> bound = new ArrayList<>();
        List<BoolExpr> body = new ArrayList<>(List.of(formula(exists.body())));
        for (Named name : Trees.names(exists.body())) {
            if (name.serial() != Named.BOUND || !exists.names().contains(name.name())) {
                continue;
            }
            if (name instanceof Expr.Var variable) {
                Value value = value(variable);
                Stream.of(value.tag(), value.number()).filter(Objects::nonNull).forEach(bound::add);
                if (!theory.universe(variable).isWithin(theory.range(variable))) {
                    body.add(formula(theory.range(variable).describe(variable)));
                }
            } else if (name.arguments().isEmpty()) {
                bound.add(formula((Constraint) name));
            } else {
                throw Problem.error("exists cannot range over " + name.name() + ", a token with arguments");
            }
        }
        return bound.isEmpty()
                ? all(body)
                : z3.mkExists(bound.toArray(com.microsoft.z3.Expr<?>[]::new), all(body), 1, null, null, null, null);
    }

    private BoolExpr compare(Constraint.Relation relation, Value left, Value right) {
        BoolExpr comparison = switch (relation) {
            case EQ -> equal(left, right);
            case NE -> z3.mkNot(equal(left, right));
            case LT -> z3.mkLt(left.number(), right.number());
            case LE -> z3.mkLe(left.number(), right.number());
            case GT -> z3.mkGt(left.number(), right.number());
            case GE -> z3.mkGe(left.number(), right.number());
        };
        List<BoolExpr> parts = relation.isOrder() ? areNumbers(List.of(left, right)) : new ArrayList<>();
        parts.add(comparison);
        return all(parts);
    }

    private BoolExpr equal(Value left, Value right) {
        BoolExpr same = z3.mkEq(left.number(), right.number());
        return left.tag() == null && right.tag() == null ? same : all(List.of(same, z3.mkEq(tag(left), tag(right))));
    }

    private List<BoolExpr> areNumbers(List<Value> values) {
        return values.stream()
                .filter(value -> value.tag() != null)
                .map(value -> z3.mkEq(tag(value), z3.mkInt(0)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private IntExpr tag(Value value) {
        return value.tag() == null ? z3.mkInt(0) : value.tag();
    }

    private Value value(Expr expr) {
        return switch (expr.form()) {
            case NUM -> new Value(null, z3.mkInt(expr.toString()));
            case SYMBOL -> symbol(expr);
            case VAR -> variable((Expr.Var) expr);
            case NEGATION ->
                computed(expr, operands -> z3.mkUnaryMinus(operands.get(0).number()));
            case ARITHMETIC -> computed(expr, operands -> chain((Expr.Arithmetic) expr, operands));
            case TOTAL -> value(RunTimeChecks.check(expr));
            case APPLIED ->
                computed(
                        expr,
                        operands -> apply(
                                (Expr.Applied) expr,
                                operands.stream().map(Value::number).toList()));
            case CONDITIONAL -> {
                Expr.Conditional choice = (Expr.Conditional) expr;
                yield either(formula(choice.condition()), value(choice.then()), value(choice.otherwise()));
            }
        };
    }

    private Value either(BoolExpr condition, Value then, Value otherwise) {
        return new Value(
                then.tag() == null && otherwise.tag() == null ? null : either(condition, tag(then), tag(otherwise)),
                either(condition, then.number(), otherwise.number()));
    }

    private IntExpr either(BoolExpr condition, IntExpr then, IntExpr otherwise) {
        return (IntExpr) z3.mkITE(condition, then, otherwise);
    }

    private IntExpr apply(Expr.Applied term, List<IntExpr> numbers) {
        IntExpr first = numbers.get(0);
        return switch (term.function()) {
            case MIN ->
                numbers.stream().reduce((a, b) -> either(z3.mkLe(a, b), a, b)).orElseThrow();
            case MAX ->
                numbers.stream().reduce((a, b) -> either(z3.mkGe(a, b), a, b)).orElseThrow();
            case ABS -> either(z3.mkLt(first, z3.mkInt(0)), (IntExpr) z3.mkUnaryMinus(first), first);
            case POWER ->
                Collections.nCopies(
                                RunTimeChecks.number(term.arguments().get(1), "an exponent")
                                        .clamped(),
                                first)
                        .stream()
                        .reduce((a, b) -> (IntExpr) z3.mkMul(a, b))
                        .orElseGet(() -> z3.mkInt(1));
        };
    }

    private Value symbol(Expr symbol) {
        if (!symbols.contains(symbol)) {
            symbols.add(symbol);
        }
        return new Value(z3.mkInt(symbols.indexOf(symbol) + 1), z3.mkInt(0));
    }

    private Value variable(Expr.Var variable) {
        String name = Printer.print(variable) + (variable.serial() == Named.BOUND ? "?" : "");
        boolean tagged = theory.sorts().nameMayHoldSymbol(variable)
                && !(variable.serial() == Named.BOUND && integers.contains(variable.name()));
        return new Value(tagged ? z3.mkIntConst(name + ":tag") : null, z3.mkIntConst(name));
    }

    private Value computed(Expr expr, Function<List<Value>, ArithExpr<IntSort>> operation) {
        List<Value> operands = Trees.operands(expr).stream().map(this::value).toList();
        List<BoolExpr> numbers = areNumbers(operands);
        // Arithmetic on a symbol gives what is neither a number nor a symbol.
        IntExpr tag = numbers.isEmpty() ? null : (IntExpr) z3.mkITE(all(numbers), z3.mkInt(0), z3.mkInt(-1));
        return new Value(tag, (IntExpr) operation.apply(operands));
    }

    private ArithExpr<IntSort> chain(Expr.Arithmetic chain, List<Value> operands) {
        if (chain.isAdditive()) {
            IntExpr[] terms = new IntExpr[operands.size()];
            for (int i = 0; i < terms.length; i++) {
                boolean subtracted = i > 0 && chain.operators().get(i - 1) == Expr.Operator.MINUS;
                terms[i] = subtracted
                        ? (IntExpr) z3.mkUnaryMinus(operands.get(i).number())
                        : operands.get(i).number();
            }
            return z3.mkAdd(terms);
        }
        ArithExpr<IntSort> result = operands.get(0).number();
        for (int i = 1; i < operands.size(); i++) {
            IntExpr operand = operands.get(i).number();
            Expr.Operator operator = chain.operators().get(i - 1);
            result = operator == Expr.Operator.TIMES
                    ? z3.mkMul(result, operand)
                    : operator == Expr.Operator.DIV ? z3.mkDiv(result, operand) : z3.mkMod(result, operand);
        }
        return result;
    }

    /** The term's value in a solution, or null if it is neither a number nor a symbol. */
    @Nullable
    Expr read(com.microsoft.z3.Model solution, Expr term) {
        Value value = value(term);
        if (!(solution.eval(tag(value), true) instanceof IntNum tag
                && solution.eval(value.number(), true) instanceof IntNum number)) {
            return null;
        }
        int symbol = Num.of(tag.getBigInteger()).clamped();
        return symbol == 0
                ? Num.of(number.getBigInteger())
                : symbol > 0 && symbol <= symbols.size() ? symbols.get(symbol - 1) : null;
    }
}
