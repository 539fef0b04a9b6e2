package tccslicer.language.print;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import tccslicer.language.tree.Builtin;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Limits;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Counts;

/** Prints terms, sets and names. The printers of larger trees build on it. */
abstract class TermPrinter {
    /** The loosest precedence: a context in which nothing needs parentheses. */
    static final int ANY = 0;

    private final StringBuilder out = new StringBuilder();

    /** What each bound name prints as. */
    private Env renamed = Env.EMPTY;

    /** How many parts of one constructed term are shown. */
    int mostParts = Limits.PRINTED_PARTS;

    final String text() {
        return out.toString();
    }

    final TermPrinter put(String text) {
        out.append(text);
        return this;
    }

    final <T> TermPrinter list(List<T> items, String separator, Consumer<T> each) {
        for (int i = 0; i < items.size(); i++) {
            put(i == 0 ? "" : separator);
            each.accept(items.get(i));
        }
        return this;
    }

    /** A list, in parentheses if it is to be enclosed. */
    final <T> TermPrinter chain(List<T> items, String separator, boolean enclosed, Consumer<T> each) {
        return put(enclosed ? "(" : "").list(items, separator, each).put(enclosed ? ")" : "");
    }

    final TermPrinter enclosedIf(boolean enclosed, Runnable inside) {
        return chain(List.of(inside), "", enclosed, Runnable::run);
    }

    final TermPrinter expr(Expr expr) {
        return switch (expr.form()) {
            case NUM -> put(expr.toString());
            case SYMBOL -> put(((Expr.Symbol) expr).name());
            case VAR -> put(label((Named) expr)).arguments("[", Trees.operands(expr), "]");
            case NEGATION -> put("-").factor(((Expr.Negation) expr).operand());
            case ARITHMETIC -> arithmetic((Expr.Arithmetic) expr);
            case COMPOUND -> compound((Compound) expr);
            case ELEMENT -> {
                Expr.Element element = (Expr.Element) expr;
                yield (element.name().isEmpty() ? expr(element.table()) : put(element.name()))
                        .arguments("[", element.indices(), "]");
            }
            case FORMULA -> constraint(((Expr.Formula) expr).constraint(), ANY);
            case OBSERVATION -> put(((Expr.Observation) expr).kind().word()).arguments("(", Trees.operands(expr), ")");
            case PART -> closed(((Expr.Part) expr).whole()).put("." + (((Expr.Part) expr).position() + 1));
            case APPLIED -> applied((Expr.Applied) expr);
            case CONDITIONAL -> conditional((Expr.Conditional) expr);
            case TOTAL -> total((Expr.Total) expr);
        };
    }

    abstract TermPrinter constraint(Constraint constraint, int context);

    /** Prints a term that more text follows. A conditional or a sum gets parentheses, or it would take that text in. */
    final TermPrinter closed(Expr expr) {
        return chain(List.of(expr), "", isOpenEnded(expr), this::expr);
    }

    private static boolean isOpenEnded(Expr expr) {
        return expr instanceof Expr.Conditional || expr instanceof Expr.Total;
    }

    /** Prints the {@code ]_} that closes a space, and the agent after it. */
    final TermPrinter agent(Expr agent) {
        boolean bare = agent instanceof Num number
                ? number.signum() >= 0
                : agent instanceof Expr.Symbol || agent instanceof Expr.Var;
        return put("]_").chain(List.of(agent), "", !bare, this::expr);
    }

    private TermPrinter factor(Expr expr) {
        return chain(List.of(expr), "", expr instanceof Expr.Arithmetic, this::closed);
    }

    private TermPrinter applied(Expr.Applied term) {
        if (term.function() != Builtin.POWER) {
            return put(term.function().word()).arguments("(", term.arguments(), ")");
        }
        Expr base = term.arguments().get(0);
        boolean enclosed = base instanceof Expr.Negation
                || (base instanceof Num number && number.signum() < 0)
                || (base instanceof Expr.Applied inner && inner.function() == Builtin.POWER);
        return chain(List.of(base), "", enclosed, this::factor)
                .put(" ^ ")
                .factor(term.arguments().get(1));
    }

    private TermPrinter conditional(Expr.Conditional term) {
        put("if ").constraint(term.condition(), ANY);
        return put(" then ").list(Trees.operands(term), " else ", this::expr);
    }

    private TermPrinter arithmetic(Expr.Arithmetic chain) {
        for (int i = 0; i < chain.operands().size(); i++) {
            Expr operand = chain.operands().get(i);
            boolean enclosed = operand instanceof Expr.Arithmetic inner && (inner.isAdditive() || !chain.isAdditive());
            put(i == 0 ? "" : " " + chain.operators().get(i - 1).spelling() + " ")
                    .chain(List.of(operand), "", enclosed, this::closed);
        }
        return this;
    }

    /** Prints without recursion, since a term may be a million deep. The stack holds terms, text and tails of lists. */
    private TermPrinter compound(Compound whole) {
        Deque<Object> open = new ArrayDeque<>(List.of(whole));
        for (int parts = 0; !open.isEmpty(); ) {
            MemoryGuard.poll(parts);
            Object next = open.pop();
            if (next instanceof String text) {
                put(text);
            } else if (next instanceof Rest rest && rest.tail() instanceof Compound cell && cell.cells() > 0) {
                if (parts >= mostParts) {
                    put(", … " + Counts.of(cell.cells()) + " more]");
                } else {
                    pushCell(open, ", ", cell);
                }
            } else if (next instanceof Rest rest) {
                if (rest.tail().equals(Compound.EMPTY_LIST)) {
                    put("]");
                } else {
                    List.of("]", rest.tail(), " | ").forEach(open::push);
                }
            } else if (!(next instanceof Compound term)) {
                parts++;
                expr((Expr) next);
            } else if (term.arguments().isEmpty() || parts++ >= mostParts) {
                put(term.arguments().isEmpty() ? term.name() : "…");
            } else if (term.isList()) {
                pushCell(open, "[", term);
            } else {
                open.push(")");
                for (int i = term.arguments().size() - 1; i >= 0; i--) {
                    open.push(term.arguments().get(i));
                    open.push(i == 0 ? term.name() + "(" : ", ");
                }
            }
        }
        return this;
    }

    private static void pushCell(Deque<Object> stack, String before, Compound cell) {
        stack.push(new Rest(cell.arguments().get(1)));
        stack.push(cell.arguments().get(0));
        stack.push(before);
    }

    /** The tail of a list whose first elements have been printed. */
    private record Rest(Expr tail) {}

    private TermPrinter total(Expr.Total total) {
        Constraint counted = total.body() instanceof Expr.Conditional one
                        && one.then().equals(Num.ONE)
                        && one.otherwise().equals(Num.ZERO)
                ? one.condition()
                : null;
        Runnable body = counted == null
                ? () -> factor(total.body())
                : () -> put("(").constraint(counted, ANY).put(")");
        String word = counted == null ? "sum" : "count";
        return indexed(word, total.index(), total.set(), action -> Trees.forEachName(total.body(), action), body);
    }

    /** Prints {@code word i in S: body}. The names are those of the body, which the index must not capture. */
    final TermPrinter indexed(String word, String index, SetExpr set, Consumer<Consumer<Named>> names, Runnable body) {
        Env outer = renamed;
        return put(word + " ").bind(List.of(index), names, () -> {
            // The set is outside the scope of the index.
            Env inner = renamed;
            renamed = outer;
            put(" in ").set(set).put(": ");
            renamed = inner;
            body.run();
        });
    }

    final TermPrinter set(SetExpr set) {
        if (set instanceof SetExpr.Constant constant) {
            return put(constant.name());
        }
        return set instanceof SetExpr.Range
                ? list(set.parts(), "..", this::closed)
                : put("{").list(set.parts(), ", ", this::expr).put("}");
    }

    final TermPrinter arguments(String open, List<Expr> arguments, String close) {
        return arguments.isEmpty()
                ? this
                : put(open).list(arguments, ", ", this::expr).put(close);
    }

    /** Prints binders, and then the rest of their form. A binder gets a prime if it would capture a free name. */
    final TermPrinter bind(List<String> names, Consumer<Consumer<Named>> scope, Runnable rest) {
        Env outer = renamed;
        Set<String> free = new HashSet<>();
        Set<String> taken = new HashSet<>(names);
        scope.accept(named -> {
            taken.add(label(named));
            if (named.serial() != Named.BOUND || !names.contains(named.name())) {
                free.add(label(named));
            }
        });
        list(names, ", ", name -> {
            String written = name.startsWith(Named.ANONYMOUS) ? name : Named.written(name);
            String shown = written;
            while ((free.contains(written) || (!written.equals(name) && names.contains(written)))
                    && taken.contains(shown)) {
                shown += "'";
            }
            taken.add(shown);
            renamed = renamed.with(name, new Expr.Symbol(shown));
            put(shown);
        });
        rest.run();
        renamed = outer;
        return this;
    }

    final String label(Named named) {
        return named.serial() == Named.BOUND && renamed.get(named.name()) instanceof Expr.Symbol shown
                ? shown.name()
                : named.label();
    }
}
