package tccslicer.language.print;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Trees;

/** Trees to text. What has no holes prints as text that parses back to it. */
public final class Printer {
    public static final String HOLE = "•";

    private static final int BRIEF = 80;

    // Precedences, loosest first. Constraints and processes use their own.
    private static final int ANY = 0;
    private static final int IMPLIES = 1;
    private static final int OR = 2;
    private static final int AND = 3;
    private static final int SINCE = 4;
    private static final int NOT = 5;

    /** 'not a since b' parses as '(not a) since b', but few read it so. */
    private static final int IN_SINCE = 6;

    private static final int SUMMAND = 1;
    private static final int OPERAND = 2;

    private final StringBuilder out = new StringBuilder();
    private final String hole;

    /** What each bound name prints as. */
    private Env renamed = Env.EMPTY;

    private boolean identifying;

    private Printer(String hole) {
        this.hole = hole;
    }

    public static String print(Proc process) {
        return print(process, HOLE);
    }

    public static String print(Proc process, String hole) {
        return new Printer(hole).process(process, ANY).text();
    }

    /** Text that differs for processes that behave differently: a bound name never looks like another. */
    public static String identify(Proc process) {
        Printer printer = new Printer(HOLE);
        printer.identifying = true;
        return printer.process(process, ANY).text();
    }

    public static String print(Constraint constraint) {
        return new Printer(HOLE).constraint(constraint, ANY).text();
    }

    public static String print(Expr expr) {
        return new Printer(HOLE).expr(expr).text();
    }

    public static String print(SetExpr set) {
        return new Printer(HOLE).set(set).text();
    }

    public static String print(Temporal formula) {
        return new Printer(HOLE).temporal(formula, ANY).text();
    }

    public static String brief(Expr expr) {
        return shorten(print(expr), BRIEF);
    }

    public static String brief(Constraint constraint) {
        return shorten(print(constraint), BRIEF);
    }

    /** Cuts a text to a length, and shows that it did. */
    public static String shorten(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        int end = Math.max(0, length - 1);
        return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "…";
    }

    private String text() {
        return out.toString();
    }

    private Printer put(String text) {
        out.append(text);
        return this;
    }

    private <T> Printer list(List<T> items, String separator, Consumer<T> each) {
        for (int i = 0; i < items.size(); i++) {
            put(i == 0 ? "" : separator);
            each.accept(items.get(i));
        }
        return this;
    }

    private <T> Printer chain(List<T> items, String separator, boolean enclosed, Consumer<T> each) {
        return put(enclosed ? "(" : "").list(items, separator, each).put(enclosed ? ")" : "");
    }

    private Printer process(Proc process, int context) {
        if (process instanceof Proc.Par par) {
            return chain(par.children(), " || ", context > ANY, child -> process(child, ANY));
        } else if (process instanceof Proc.Sum sum) {
            return chain(sum.children(), " + ", context > SUMMAND, child -> process(child, SUMMAND));
        } else if (process instanceof Proc.Tell tell) {
            return put("tell(").constraint(tell.constraint(), ANY).put(")");
        } else if (process instanceof Proc.Call call) {
            return put(call.name()).arguments("(", call.arguments(), ")");
        } else if (process instanceof Proc.Assign assign) {
            return chain(List.of(assign.cell(), assign.value()), " := ", context > ANY, this::expr);
        } else if (process instanceof Proc.Prefix prefix) {
            return prefix(prefix, context);
        }
        return put(process instanceof Proc.Hole ? hole : "skip");
    }

    private Printer prefix(Proc.Prefix prefix, int context) {
        Proc body = prefix.body();
        if (prefix instanceof Proc.Ask ask) {
            return put("ask(")
                    .constraint(ask.guard(), ANY)
                    .put(", ")
                    .process(body, ANY)
                    .put(")");
        } else if (prefix instanceof Proc.Unless unless) {
            return put("unless (")
                    .constraint(unless.guard(), ANY)
                    .put(") next(")
                    .process(body, ANY)
                    .put(")");
        } else if (prefix instanceof Proc.Whenever whenever) {
            return put("whenever ")
                    .constraint(whenever.guard(), ANY)
                    .put(" do ")
                    .process(body, OPERAND);
        } else if (prefix instanceof Proc.Next next) {
            return next(next, context);
        } else if (prefix instanceof Proc.Local local) {
            Env outer = renamed;
            put(identifying ? "(local@" + local.span().start() + " " : "(local ")
                    .bind(local.names(), action -> Trees.forEachName(body, action));
            put(") ").process(body, OPERAND).renamed = outer;
            return this;
        } else if (prefix instanceof Proc.Indexed indexed) {
            return indexed(indexed);
        }
        return put(prefix instanceof Proc.Bang ? "!" : "star ").process(body, OPERAND);
    }

    private Printer next(Proc.Next next, int context) {
        Expr delay = next.delay();
        Proc body = next.body();
        while (delay instanceof Num outer
                && outer.signum() >= 0
                && body instanceof Proc.Next inner
                && inner.delay() instanceof Num more
                && more.signum() >= 0) {
            delay = outer.plus(more);
            body = inner.body();
        }
        if (delay.equals(Num.ZERO) && !(context == SUMMAND && isChoice(body))) {
            return process(body, isChoice(body) && context == OPERAND ? OPERAND : context);
        }
        put("next");
        if (!delay.equals(Num.ONE)) {
            boolean bare = delay instanceof Num n
                    ? n.signum() >= 0
                    : delay instanceof Expr.Var v && v.arguments().isEmpty();
            put("^").chain(List.of(delay), "", !bare, this::expr);
        }
        return put("(").process(body, ANY).put(")");
    }

    /** Such a process, as a summand, would lend the sum its guards. */
    private static boolean isChoice(Proc process) {
        return process instanceof Proc.Ask || process instanceof Proc.Sum || process instanceof Proc.IndexedSum;
    }

    private Printer indexed(Proc.Indexed indexed) {
        boolean parallel = indexed instanceof Proc.IndexedPar;
        if (indexed.index().equals(Proc.BOUNDED_INDEX) && indexed.body() instanceof Proc.Next next) {
            return put(parallel ? "!" : "star")
                    .arguments("[", indexed.set().parts(), "] ")
                    .process(next.body(), OPERAND);
        }
        Env outer = renamed;
        put(parallel ? "par " : "sum ")
                .bind(List.of(indexed.index()), action -> Trees.forEachName(indexed.body(), action));
        Env inner = renamed;
        renamed = outer;
        put(" in ").set(indexed.set()).put(": ").renamed = inner;
        boolean summand = !parallel && indexed.body() instanceof Proc.Next;
        process(indexed.body(), summand ? SUMMAND : OPERAND).renamed = outer;
        return this;
    }

    /** Prints binders, primed where a free name that was substituted into their scope would be captured. */
    private void bind(List<String> names, Consumer<Consumer<Named>> scope) {
        Set<String> free = new HashSet<>();
        Set<String> taken = new HashSet<>(names);
        scope.accept(named -> {
            taken.add(label(named));
            if (named.serial() != Named.BOUND || !names.contains(named.name())) {
                free.add(label(named));
            }
        });
        list(names, ", ", name -> {
            String shown = identifying ? "?" + name : name;
            while (!identifying && free.contains(name) && taken.contains(shown)) {
                shown += "'";
            }
            taken.add(shown);
            renamed = renamed.with(name, new Expr.Symbol(shown));
            put(shown);
        });
    }

    private String label(Named named) {
        return named.serial() == Named.BOUND && renamed.get(named.name()) instanceof Expr.Symbol shown
                ? shown.name()
                : identifying && named instanceof Expr.Var v && v.integer() ? "!" + named.label() : named.label();
    }

    private Printer constraint(Constraint constraint, int context) {
        List<Constraint> operands = Trees.operands(constraint);
        if (constraint instanceof Constraint.Token token) {
            return put(label(token)).arguments("(", token.arguments(), ")");
        } else if (constraint instanceof Constraint.Comparison c) {
            return chain(Trees.terms(c), " " + c.relation().spelling() + " ", context >= NOT, this::expr);
        } else if (constraint instanceof Constraint.Member member) {
            return chain(
                    List.of(member),
                    "",
                    context >= NOT,
                    m -> expr(m.element()).put(" in ").set(m.set()));
        } else if (constraint instanceof Constraint.Not not) {
            return put("not ").constraint(not.operand(), NOT);
        } else if (constraint instanceof Constraint.And) {
            return chain(operands, " and ", context > AND, operand -> constraint(operand, AND));
        } else if (constraint instanceof Constraint.Or) {
            return chain(operands, " or ", context > OR, operand -> constraint(operand, OR));
        } else if (constraint instanceof Constraint.Implies implies) {
            return chain(
                    List.of(implies),
                    "",
                    context > IMPLIES,
                    i -> constraint(i.premise(), OR).put(" -> ").constraint(i.conclusion(), IMPLIES));
        } else if (constraint instanceof Constraint.Exists exists) {
            Env outer = renamed;
            put(context > ANY ? "(exists " : "exists ")
                    .bind(exists.names(), action -> Trees.forEachName(exists.body(), action));
            put(". ").constraint(exists.body(), ANY).put(context > ANY ? ")" : "").renamed = outer;
            return this;
        }
        return put(constraint instanceof Constraint.Hole ? hole : constraint.equals(Truth.TRUE) ? "true" : "false");
    }

    private Printer temporal(Temporal formula, int context) {
        if (formula instanceof Temporal.Entails entails) {
            boolean leaf = Trees.operands(entails.constraint()).isEmpty();
            return leaf
                    ? constraint(entails.constraint(), context)
                    : put("entails(").constraint(entails.constraint(), ANY).put(")");
        } else if (formula instanceof Temporal.Consistent consistent) {
            return put("consistent(").constraint(consistent.constraint(), ANY).put(")");
        } else if (formula instanceof Temporal.Previous previous) {
            boolean once = previous.distance().equals(Num.ONE);
            return unary(once ? "prev" : "prev^" + print(previous.distance()), formula, context);
        }
        Temporal.Connective connective = ((Temporal.Compound) formula).connective();
        return switch (connective) {
            case NOT, ONCE, HISTORICALLY -> unary(connective.name().toLowerCase(Locale.ROOT), formula, context);
            case AND -> infix(formula, " and ", AND, context);
            case OR -> infix(formula, " or ", OR, context);
            case IMPLIES -> infix(formula, " -> ", IMPLIES, context);
            case SINCE -> chain(formula.operands(), " since ", context > SINCE, operand -> temporal(operand, IN_SINCE));
        };
    }

    private Printer unary(String operator, Temporal formula, int context) {
        return chain(
                formula.operands(),
                "",
                context == IN_SINCE,
                operand -> put(operator + " ").temporal(operand, NOT));
    }

    private Printer infix(Temporal formula, String operator, int level, int context) {
        return chain(formula.operands(), operator, context > level, operand -> temporal(operand, level + 1));
    }

    private Printer set(SetExpr set) {
        if (set instanceof SetExpr.Constant constant) {
            return put(constant.name());
        }
        return set instanceof SetExpr.Range
                ? list(set.parts(), "..", this::expr)
                : put("{").list(set.parts(), ", ", this::expr).put("}");
    }

    private Printer arguments(String open, List<Expr> arguments, String close) {
        return arguments.isEmpty()
                ? this
                : put(open).list(arguments, ", ", this::expr).put(close);
    }

    private Printer expr(Expr expr) {
        if (expr instanceof Expr.Var variable) {
            return put(label(variable)).arguments("[", variable.arguments(), "]");
        } else if (expr instanceof Expr.Negation negation) {
            return put("-").chain(
                            List.of(negation.operand()), "", negation.operand() instanceof Expr.Arithmetic, this::expr);
        } else if (expr instanceof Expr.Arithmetic chain) {
            for (int i = 0; i < chain.operands().size(); i++) {
                Expr operand = chain.operands().get(i);
                boolean enclosed =
                        operand instanceof Expr.Arithmetic inner && (inner.isAdditive() || !chain.isAdditive());
                put(i == 0 ? "" : " " + chain.operators().get(i - 1).spelling() + " ")
                        .chain(List.of(operand), "", enclosed, this::expr);
            }
            return this;
        }
        return put(expr instanceof Expr.Symbol symbol ? symbol.name() : expr.toString());
    }
}
