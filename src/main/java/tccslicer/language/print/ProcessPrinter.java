package tccslicer.language.print;

import java.util.List;
import java.util.function.Consumer;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Trees;

/** Prints processes. */
final class ProcessPrinter extends FormulaPrinter {
    // Precedences, loosest first.
    private static final int SUMMAND = 1;
    private static final int OPERAND = 2;

    TermPrinter process(Proc process, int context) {
        return switch (process.form()) {
            case SKIP -> put("skip");
            case HOLE -> put(Printer.HOLE);
            case TELL -> applied("tell", process.constraint());
            case CALL -> put(((Proc.Call) process).callee()).arguments("(", process.terms(), ")");
            case ASSIGN -> chain(process.terms(), " := ", context > ANY, this::expr);
            case PAR -> chain(process.children(), " || ", context > ANY, child -> process(child, ANY));
            case SUM -> chain(process.children(), " + ", context > SUMMAND, child -> process(child, SUMMAND));
            case IF -> guard("if ", process.children().get(0)).sides(process);
            case NOW -> guard("now ", process).sides(process);
            case ASK -> guard("ask(", process).body(", ", process, ANY).put(")");
            case MATCH, ABSTRACTION -> matching((Proc.Matching) process);
            case WATCHING ->
                enclosedIf(
                        context > ANY,
                        () -> body("do ", process, OPERAND).put(" watching ").constraint(process.constraint(), ANY));
            case WHENEVER -> guard("whenever ", process).body(" do ", process, OPERAND);
            case UNLESS ->
                guard("unless (", process).body(") next(", process, ANY).put(")");
            case LOCAL -> local(process);
            case NEXT -> next((Proc.Next) process, context);
            case SPACE -> body("[", process, ANY).agent(process.terms().get(0));
            case EXTRUDE -> body("extrude ", process, OPERAND);
            case BANG -> body("!", process, OPERAND);
            case STAR -> body("star ", process, OPERAND);
            case INDEXED_PAR, INDEXED_SUM -> indexed((Proc.Indexed) process);
        };
    }

    private ProcessPrinter guard(String before, Proc guarded) {
        put(before);
        constraint(guarded.constraint(), ANY);
        return this;
    }

    private TermPrinter body(String before, Proc prefix, int context) {
        put(before);
        return process(((Proc.Prefix) prefix).body(), context);
    }

    private TermPrinter sides(Proc conditional) {
        Proc then = conditional.sides().get(0);
        Proc otherwise = conditional.sides().get(1);
        boolean hasElse = !(otherwise instanceof Proc.Skip);
        put(" then ")
                .chain(List.of(then), "", hasElse && endsInIf(then), inner -> process(inner, OPERAND))
                .put(hasElse ? " else " : "");
        return hasElse ? process(otherwise, OPERAND) : this;
    }

    /** Whether a process ends in a conditional, which could take an {@code else} that follows it. */
    private static boolean endsInIf(Proc process) {
        return !process.sides().isEmpty() || (process instanceof Proc.Prefix prefix && endsInIf(prefix.body()));
    }

    private TermPrinter matching(Proc.Matching process) {
        put(process.form() == Form.MATCH ? "sum " : "par ");
        return bind(process.binders(), action -> Trees.forEachName(process, action), () -> {
            put(": ask(").constraint(process.guard().body(), ANY);
            body(", ", process, ANY).put(")");
        });
    }

    private TermPrinter local(Proc local) {
        return put("(local ")
                .bind(local.binders(), action -> Trees.forEachName(local, action), () -> body(") ", local, OPERAND));
    }

    /** Delays that follow one another are printed as one. */
    private TermPrinter next(Proc.Next next, int context) {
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
            return process(body, context);
        }
        put("next");
        if (!delay.equals(Num.ONE)) {
            boolean bare = delay instanceof Num n
                    ? n.signum() >= 0
                    : delay instanceof Expr.Var v && v.arguments().isEmpty();
            put("^").chain(List.of(delay), "", !bare, this::expr);
        }
        return chain(List.of(body), "", true, inner -> process(inner, ANY));
    }

    /** Whether a process, written as a summand, would give the sum its guards. */
    private static boolean isChoice(Proc process) {
        return process.form().isSum() || process.form().guardsSummand();
    }

    private TermPrinter indexed(Proc.Indexed indexed) {
        boolean parallel = indexed.form() == Form.INDEXED_PAR;
        if (indexed.index().equals(Proc.BOUNDED_INDEX) && indexed.body() instanceof Proc.Next next) {
            put(parallel ? "!" : "star").arguments("[", indexed.set().parts(), "] ");
            return process(next.body(), OPERAND);
        }
        int context = !parallel && indexed.body() instanceof Proc.Next ? SUMMAND : OPERAND;
        Runnable body = () -> process(indexed.body(), context);
        Consumer<Consumer<Named>> names = action -> Trees.forEachName(indexed.body(), action);
        return indexed(parallel ? "par" : "sum", indexed.index(), indexed.set(), names, body);
    }
}
