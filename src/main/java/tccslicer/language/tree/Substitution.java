package tccslicer.language.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Expr.Operator;
import tccslicer.limits.MemoryGuard;

/**
 * Puts values for names and folds known arithmetic. It never fails, so that any process can be printed: what cannot
 * be folded stays as written, for {@link RunTimeChecks} to report if it is ever run.
 */
public record Substitution(
        Map<String, Expr> values,
        Map<String, SetExpr> sets,
        Map<String, Item.Let> lets,
        @Nullable UnaryOperator<Expr.Var> renaming,
        Function<Expr.Observation, Expr> observer) {
    /** Replaces bound names only, which is all that a checked tree has left. */
    public static final Substitution BINDINGS = new Substitution(Map.of(), Map.of(), Map.of());

    public Substitution(Map<String, Expr> values, Map<String, SetExpr> sets, Map<String, Item.Let> lets) {
        this(values, sets, lets, null, same -> same);
    }

    /** A substitution that renames the fresh variables and tokens. A token is passed as a variable of its name. */
    public static Substitution renaming(UnaryOperator<Expr.Var> renaming) {
        return new Substitution(Map.of(), Map.of(), Map.of(), renaming, same -> same);
    }

    /** A substitution that replaces each {@code count} and {@code last} with its value in a store. */
    public static Substitution observing(Function<Expr.Observation, Expr> observer) {
        return new Substitution(Map.of(), Map.of(), Map.of(), null, observer);
    }

    /** What stands for a name, if anything does. */
    private @Nullable Expr meaning(Named name, Env env) {
        if (name.serial() == Named.BOUND) {
            return env.get(name.name());
        } else if (name.serial() > 0 && renaming != null) {
            return renaming.apply(new Expr.Var(
                    name.name(), name.serial(), List.of(), name instanceof Expr.Var variable && variable.integer()));
        }
        return name.serial() == Named.GLOBAL && name instanceof Expr.Var ? values.get(name.name()) : null;
    }

    public Expr apply(Expr expr, Env env) {
        return switch (expr.form()) {
            case NUM, SYMBOL -> expr;
            case FORMULA -> new Expr.Formula(apply(((Expr.Formula) expr).constraint(), env));
            case OBSERVATION ->
                observer.apply(new Expr.Observation(
                        ((Expr.Observation) expr).kind(), apply(((Expr.Observation) expr).subject(), env)));
            case VAR -> variable((Expr.Var) expr, env);
            case NEGATION -> negate(apply(((Expr.Negation) expr).operand(), env));
            case ARITHMETIC -> fold((Expr.Arithmetic) expr, operand -> apply(operand, env));
            case COMPOUND -> expr.isValue() ? expr : ((Compound) expr).withOpenParts(apply(Trees.operands(expr), env));
            case PART -> Expr.Part.of(apply(((Expr.Part) expr).whole(), env), ((Expr.Part) expr).position());
            case APPLIED -> applied((Expr.Applied) expr, env);
            case ELEMENT -> {
                Expr.Element element = (Expr.Element) expr;
                yield Expr.Element.of(element.name(), apply(element.table(), env), apply(element.indices(), env));
            }
            case CONDITIONAL -> conditional((Expr.Conditional) expr, env);
            case TOTAL -> Quantifiers.expand((Expr.Total) expr, this, env);
        };
    }

    private Expr applied(Expr.Applied term, Env env) {
        SetExpr set = term.function() == Builtin.SIZE
                        && term.arguments().get(0) instanceof Expr.Var name
                        && name.serial() == Named.GLOBAL
                ? sets.get(name.name())
                : null;
        return set != null ? KnownSet.of(set).size() : term.function().apply(apply(term.arguments(), env));
    }

    private Expr conditional(Expr.Conditional term, Env env) {
        Constraint condition = KnownTruth.decide(apply(term.condition(), env));
        if (condition instanceof Constraint.Truth known) {
            return apply(known == Constraint.Truth.TRUE ? term.then() : term.otherwise(), env);
        }
        return new Expr.Conditional(condition, apply(term.then(), env), apply(term.otherwise(), env));
    }

    private Expr variable(Expr.Var variable, Env env) {
        if (variable.serial() == Named.LET) {
            return expand(variable, env);
        }
        Expr value = meaning(variable, env);
        if (variable.arguments().isEmpty()) {
            return value == null ? variable : value;
        }
        List<Expr> indices = apply(variable.arguments(), env);
        if (value == null) {
            return variable.withIndices(indices);
        } else if (value instanceof Expr.Var array) {
            return array.withIndices(array.arguments().isEmpty() ? indices : Trees.concat(array.arguments(), indices));
        } else if (value instanceof Compound table && table.isList()) {
            return Expr.Element.of(variable.serial() == Named.GLOBAL ? variable.name() : "", table, indices);
        }
        return new Expr.Var(Printer.print(value), Named.MISUSED, indices);
    }

    /** What a use of a let stands for. If the let is recursive or has the wrong arguments, the use stays a name. */
    private Expr expand(Named use, Env env) {
        Item.Let let = lets.get(use.name());
        if (let == null || let.parameters().size() != use.arguments().size()) {
            return new Expr.Var(use.name(), Named.MISUSED);
        }
        MemoryGuard.check();
        Env given = Env.EMPTY;
        for (int i = 0; i < let.parameters().size(); i++) {
            given = given.withOpen(
                    let.parameters().get(i), apply(use.arguments().get(i), env));
        }
        return apply(let.body(), given);
    }

    public static Expr negate(Expr operand) {
        return operand instanceof Num number ? number.negate() : new Expr.Negation(operand);
    }

    /** Rebuilds a chain from its mapped operands, folding as far from the left as they are known. */
    public static Expr fold(Expr.Arithmetic chain, UnaryOperator<Expr> mapping) {
        List<Operator> operators = chain.operators();
        Expr first = mapping.apply(chain.operands().get(0));
        for (int i = 0; i < operators.size(); i++) {
            Expr next = mapping.apply(chain.operands().get(i + 1));
            Num folded = first instanceof Num left && next instanceof Num right
                    ? operators.get(i).apply(left, right)
                    : null;
            if (folded == null) {
                List<Expr> operands = new ArrayList<>(List.of(first));
                List<Operator> kept = new ArrayList<>();
                if (first instanceof Expr.Arithmetic inner && inner.isAdditive() == chain.isAdditive()) {
                    operands = new ArrayList<>(inner.operands());
                    kept.addAll(inner.operators());
                }
                operands.add(next);
                for (int rest = i + 2; rest < chain.operands().size(); rest++) {
                    operands.add(mapping.apply(chain.operands().get(rest)));
                }
                kept.addAll(operators.subList(i, operators.size()));
                return new Expr.Arithmetic(List.copyOf(operands), List.copyOf(kept));
            }
            first = folded;
        }
        return first;
    }

    public List<Expr> apply(List<Expr> exprs, Env env) {
        if (exprs.isEmpty()) {
            return exprs;
        } else if (exprs.size() == 1) {
            return List.of(apply(exprs.get(0), env));
        }
        Expr[] mapped = new Expr[exprs.size()];
        for (int i = 0; i < mapped.length; i++) {
            mapped[i] = apply(exprs.get(i), env);
        }
        return List.of(mapped);
    }

    public SetExpr apply(SetExpr set, Env env) {
        if (set instanceof SetExpr.Range range) {
            return new SetExpr.Range(apply(range.low(), env), apply(range.high(), env));
        } else if (set instanceof SetExpr.Constant constant) {
            List<Expr> entries = Compound.elements(values.getOrDefault(constant.name(), Num.ZERO));
            return entries != null ? new SetExpr.Listed(entries) : sets.getOrDefault(constant.name(), set);
        }
        return new SetExpr.Listed(apply(set.parts(), env));
    }

    public Constraint apply(Constraint constraint, Env env) {
        return switch (constraint.form()) {
            case TRUTH, HOLE -> constraint;
            case TOKEN -> token((Constraint.Token) constraint, env);
            case COMPARISON -> {
                Constraint.Comparison c = (Constraint.Comparison) constraint;
                yield new Constraint.Comparison(c.relation(), apply(c.left(), env), apply(c.right(), env));
            }
            case MEMBER -> {
                Constraint.Member member = (Constraint.Member) constraint;
                yield new Constraint.Member(apply(member.element(), env), apply(member.set(), env));
            }
            case NOT -> new Constraint.Not(apply(((Constraint.Not) constraint).operand(), env));
            case LOCATED ->
                Spaces.in(
                        apply(((Constraint.Located) constraint).agent(), env),
                        apply(((Constraint.Located) constraint).body(), env));
            case DISTINCT -> new Constraint.Distinct(apply(Trees.terms(constraint), env));
            case QUANTIFIED -> Quantifiers.expand((Constraint.Quantified) constraint, this, env);
            case AND -> Constraint.and(constraints(Trees.operands(constraint), env));
            case OR -> Constraint.or(constraints(Trees.operands(constraint), env));
            case IMPLIES -> {
                Constraint.Implies implies = (Constraint.Implies) constraint;
                yield new Constraint.Implies(apply(implies.premise(), env), apply(implies.conclusion(), env));
            }
            case EXISTS -> {
                Constraint.Exists exists = (Constraint.Exists) constraint;
                Env inner = env.hiding(exists);
                yield new Constraint.Exists(
                        exists.names().stream().map(inner::hidden).toList(), apply(exists.body(), inner));
            }
        };
    }

    private List<Constraint> constraints(List<Constraint> operands, Env env) {
        Constraint[] mapped = new Constraint[operands.size()];
        for (int i = 0; i < mapped.length; i++) {
            mapped[i] = apply(operands.get(i), env);
        }
        return List.of(mapped);
    }

    private Constraint token(Constraint.Token token, Env env) {
        boolean isLet = token.serial() == Named.LET;
        Expr head = isLet ? expand(token, env) : meaning(token, env);
        List<Expr> arguments = isLet ? List.of() : apply(token.arguments(), env);
        if (head == null) {
            return arguments.isEmpty() ? token : new Constraint.Token(token.name(), token.serial(), arguments);
        }
        Constraint meant = Trees.asConstraint(head);
        if (meant != null && arguments.isEmpty()) {
            return meant;
        } else if (meant instanceof Constraint.Token name && name.arguments().isEmpty()) {
            return new Constraint.Token(name.name(), name.serial(), arguments);
        }
        return new Constraint.Token(Printer.print(head), Named.MISUSED, arguments);
    }

    public Proc apply(Proc process, Env env) {
        Env inner = inside(process, env);
        List<Proc> children = new ArrayList<>(process.children().size());
        for (Proc child : process.children()) {
            children.add(apply(child, inner));
        }
        return withChildren(process, env, children);
    }

    /** The environment of a process's children, with the names that it binds left open. */
    public static Env inside(Proc process, Env env) {
        return env.hiding(process.binders());
    }

    /** Substitutes in the node itself, and gives it children that have been substituted already. */
    public Proc withChildren(Proc process, Env env, List<Proc> children) {
        SetExpr set = process.set();
        return process.with(
                apply(process.constraint(), env),
                set == null ? apply(process.terms(), env) : List.of(),
                set == null ? null : apply(set, env),
                children);
    }

    public Temporal apply(Temporal formula, Env env) {
        return switch (formula.form()) {
            case ENTAILS -> {
                Constraint leaf = apply(Trees.constraint(formula), env);
                boolean explicit = ((Temporal.Entails) formula).explicit();
                yield !explicit && Trees.constraint(formula) instanceof Named use && use.serial() == Named.LET
                        ? Temporal.written(leaf)
                        : new Temporal.Entails(leaf, explicit);
            }
            case CONSISTENT -> new Temporal.Consistent(apply(Trees.constraint(formula), env));
            case RESTING, WITHIN, PREVIOUS, COMPOUND ->
                formula.map(distance -> apply(distance, env), operand -> apply(operand, env));
            case QUANTIFIED -> Quantifiers.expand((Temporal.Quantified) formula, this, env);
        };
    }
}
