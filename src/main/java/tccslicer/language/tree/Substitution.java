package tccslicer.language.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Expr.Operator;
import tccslicer.text.Span;

/**
 * Puts values for names and folds known arithmetic. It never fails, so that any process can be printed: what cannot
 * be folded stays as written, for {@link RunTimeChecks} to report if it is ever run.
 */
public final class Substitution {
    /** Replaces bound names only, which is all that a checked tree has left. */
    public static final Substitution BINDINGS = new Substitution(Map.of(), Map.of());

    private final Map<String, Expr> values;
    private final Map<String, SetExpr> sets;

    public Substitution(Map<String, Expr> values, Map<String, SetExpr> sets) {
        this.values = values;
        this.sets = sets;
    }

    public Expr apply(Expr expr, Env env) {
        if (expr instanceof Expr.Var variable) {
            return variable(variable, env);
        } else if (expr instanceof Expr.Arithmetic arithmetic) {
            return fold(arithmetic, operand -> apply(operand, env));
        } else if (expr instanceof Expr.Negation negation) {
            return negate(apply(negation.operand(), env));
        }
        return expr;
    }

    private Expr variable(Expr.Var variable, Env env) {
        Expr value = variable.serial() == Named.BOUND
                ? env.get(variable.name())
                : variable.serial() == Named.GLOBAL ? values.get(variable.name()) : null;
        if (variable.arguments().isEmpty()) {
            return value == null ? variable : value;
        }
        List<Expr> indices = apply(variable.arguments(), env);
        if (value == null) {
            return variable.withIndices(indices);
        } else if (value instanceof Expr.Var array) {
            List<Expr> all = new ArrayList<>(array.arguments());
            all.addAll(indices);
            return array.withIndices(List.copyOf(all));
        }
        return new Expr.Var(Printer.print(value), Named.MISUSED, indices);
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
            return sets.getOrDefault(constant.name(), set);
        }
        return new SetExpr.Listed(apply(set.parts(), env));
    }

    public Constraint apply(Constraint constraint, Env env) {
        if (constraint instanceof Constraint.Token token) {
            return token(token, env);
        } else if (constraint instanceof Constraint.Comparison c) {
            return new Constraint.Comparison(c.relation(), apply(c.left(), env), apply(c.right(), env));
        } else if (constraint instanceof Constraint.Member member) {
            return new Constraint.Member(apply(member.element(), env), apply(member.set(), env));
        } else if (constraint instanceof Constraint.Not not) {
            return new Constraint.Not(apply(not.operand(), env));
        } else if (constraint instanceof Constraint.And and) {
            return new Constraint.And(constraints(and.operands(), env));
        } else if (constraint instanceof Constraint.Or or) {
            return new Constraint.Or(constraints(or.operands(), env));
        } else if (constraint instanceof Constraint.Implies implies) {
            return new Constraint.Implies(apply(implies.premise(), env), apply(implies.conclusion(), env));
        } else if (constraint instanceof Constraint.Exists exists) {
            return new Constraint.Exists(exists.names(), apply(exists.body(), env.hiding(exists.names())));
        }
        return constraint;
    }

    private List<Constraint> constraints(List<Constraint> operands, Env env) {
        Constraint[] mapped = new Constraint[operands.size()];
        for (int i = 0; i < mapped.length; i++) {
            mapped[i] = apply(operands.get(i), env);
        }
        return List.of(mapped);
    }

    private Constraint token(Constraint.Token token, Env env) {
        Expr head = token.serial() == Named.BOUND ? env.get(token.name()) : null;
        List<Expr> arguments = apply(token.arguments(), env);
        if (head == null) {
            return arguments.isEmpty() ? token : new Constraint.Token(token.name(), token.serial(), arguments);
        } else if (head instanceof Expr.Var name && name.arguments().isEmpty()) {
            return new Constraint.Token(name.name(), name.serial(), arguments);
        } else if (head instanceof Expr.Symbol symbol) {
            return new Constraint.Token(symbol.name(), Named.GLOBAL, arguments);
        }
        return new Constraint.Token(Printer.print(head), Named.MISUSED, arguments);
    }

    public Proc apply(Proc process, Env env) {
        Span span = process.span();
        if (process instanceof Proc.Tell tell) {
            return new Proc.Tell(span, apply(tell.constraint(), env));
        } else if (process instanceof Proc.Call call) {
            return new Proc.Call(span, call.name(), apply(call.arguments(), env));
        } else if (process instanceof Proc.Assign assign) {
            return new Proc.Assign(span, apply(assign.cell(), env), apply(assign.value(), env));
        } else if (process instanceof Proc.Par par) {
            return new Proc.Par(span, processes(par.children(), env));
        } else if (process instanceof Proc.Sum sum) {
            return new Proc.Sum(span, processes(sum.children(), env));
        } else if (process instanceof Proc.Prefix prefix) {
            return withBody(prefix, env, apply(prefix.body(), inside(prefix, env)));
        }
        return process;
    }

    private List<Proc> processes(List<Proc> children, Env env) {
        List<Proc> mapped = new ArrayList<>(children.size());
        for (Proc child : children) {
            mapped.add(apply(child, env));
        }
        return mapped;
    }

    /** The environment of a prefix's body, with the names that it binds left open. */
    public static Env inside(Proc.Prefix prefix, Env env) {
        return env.hiding(prefix.binders());
    }

    /** The prefix, substituted, around a body that is ready. */
    public Proc withBody(Proc.Prefix prefix, Env env, Proc body) {
        Span span = prefix.span();
        if (prefix instanceof Proc.Ask ask) {
            return new Proc.Ask(span, apply(ask.guard(), env), body);
        } else if (prefix instanceof Proc.Whenever whenever) {
            return new Proc.Whenever(span, apply(whenever.guard(), env), body);
        } else if (prefix instanceof Proc.Unless unless) {
            return new Proc.Unless(span, apply(unless.guard(), env), body);
        } else if (prefix instanceof Proc.Local local) {
            return new Proc.Local(span, local.names(), body);
        } else if (prefix instanceof Proc.Next next) {
            return new Proc.Next(span, apply(next.delay(), env), body);
        } else if (prefix instanceof Proc.IndexedPar par) {
            return new Proc.IndexedPar(span, par.index(), apply(par.set(), env), body);
        } else if (prefix instanceof Proc.IndexedSum sum) {
            return new Proc.IndexedSum(span, sum.index(), apply(sum.set(), env), body);
        }
        return prefix instanceof Proc.Bang ? new Proc.Bang(span, body) : new Proc.Star(span, body);
    }

    public Temporal apply(Temporal formula) {
        if (formula instanceof Temporal.Entails entails) {
            return new Temporal.Entails(apply(entails.constraint(), Env.EMPTY));
        } else if (formula instanceof Temporal.Consistent consistent) {
            return new Temporal.Consistent(apply(consistent.constraint(), Env.EMPTY));
        } else if (formula instanceof Temporal.Previous previous) {
            return new Temporal.Previous(apply(previous.distance(), Env.EMPTY), apply(previous.operand()));
        }
        List<Temporal> operands = formula.operands().stream().map(this::apply).toList();
        return new Temporal.Compound(((Temporal.Compound) formula).connective(), operands);
    }
}
