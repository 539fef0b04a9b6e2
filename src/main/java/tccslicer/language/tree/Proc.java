package tccslicer.language.tree;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.text.Span;

/**
 * A process: its {@link Form} says what it does, and the methods here give its operands, so that an analysis need not
 * know which record it has. The short name keeps clear of {@link Process}.
 */
public sealed interface Proc {
    /** The index of the {@code par} or {@code sum} that a bounded {@code !} or {@code *} stands for. */
    String BOUNDED_INDEX = "";

    Span span();

    Form form();

    /** The processes directly inside this one. */
    default List<Proc> children() {
        return List.of();
    }

    /** The names that it binds in the processes inside it. */
    default List<String> binders() {
        return List.of();
    }

    /** What it tells or asks itself; true if it does neither. */
    default Constraint constraint() {
        return Constraint.Truth.TRUE;
    }

    /** What it tells itself; true if it tells nothing. */
    default Constraint told() {
        return form().tells() ? constraint() : Constraint.Truth.TRUE;
    }

    /** The terms directly inside it, apart from those of its constraint. */
    default List<Expr> terms() {
        return List.of();
    }

    /** The name of the definition that it calls, with its terms as the arguments. */
    default @Nullable String callee() {
        return null;
    }

    /** The set over which its one binder ranges. */
    default @Nullable SetExpr set() {
        return null;
    }

    /** Its guard, sorted into the conjuncts that give its binders values and those that test them. */
    default @Nullable Pattern pattern() {
        return null;
    }

    /** What follows its {@code then} and its {@code else}; empty if it is no conditional. */
    default List<Proc> sides() {
        return List.of();
    }

    /** The same conditional, with other sides. */
    default Proc withSides(Proc then, Proc otherwise) {
        return with(constraint(), terms(), null, List.of(then, otherwise));
    }

    /** Whether its binders are fresh variables, and not indices. */
    default boolean makesVariables() {
        return !binders().isEmpty() && set() == null && pattern() == null;
    }

    /** Whether it is a tell, an assignment or a call: it takes a step, and has no process inside it. */
    default boolean isAction() {
        return form().takesStep() && children().isEmpty();
    }

    /** Whether it does just what the processes inside it do side by side. */
    default boolean onlyGroups() {
        return !form().takesStep()
                && !form().isDelay()
                && !form().hasGuard()
                && form().moves() == Form.Moves.NOWHERE
                && binders().isEmpty();
    }

    /** The same form at the same place, with other operands. */
    default Proc with(Constraint constraint, List<Expr> terms, @Nullable SetExpr set, List<Proc> children) {
        Span span = span();
        return switch (form()) {
            case SKIP, HOLE -> this;
            case TELL -> new Tell(span, constraint);
            case CALL -> new Call(span, requireNonNull(callee()), terms);
            case ASSIGN -> new Assign(span, terms.get(0), terms.get(1));
            case PAR -> new Par(span, children);
            case SUM -> new Sum(span, children);
            case IF -> new If(span, children);
            case ASK -> new Ask(span, constraint, children.get(0), ((Ask) this).ofIf());
            case MATCH, ABSTRACTION ->
                new Matching(form(), span, Pattern.of((Constraint.Exists) constraint), children.get(0));
            case WATCHING -> new Watching(span, constraint, children.get(0));
            case WHENEVER, UNLESS -> new GuardedPrefix(form(), span, constraint, children.get(0));
            case LOCAL -> new Local(span, binders(), children.get(0));
            case NEXT -> new Next(span, terms.get(0), children.get(0));
            case NOW -> new Now(span, constraint, children);
            case BANG, STAR, SPACE, EXTRUDE -> new Unary(form(), span, terms, children.get(0));
            case INDEXED_PAR, INDEXED_SUM ->
                new Indexed(form(), span, binders().get(0), requireNonNull(set), children.get(0));
        };
    }

    /** A form with one process inside it. */
    sealed interface Prefix extends Proc {
        Proc body();

        @Override
        default List<Proc> children() {
            return List.of(body());
        }
    }

    /** A prefix that looks at the store. */
    sealed interface Guarded extends Prefix {
        Constraint guard();

        @Override
        default Constraint constraint() {
            return guard();
        }
    }

    /** A prefix that binds no name and has no guard: a replication, a star, a space with its agent, or an extrusion. */
    record Unary(Form form, Span span, List<Expr> terms, Proc body) implements Prefix {}

    /** A {@code whenever} or an {@code unless}. */
    record GuardedPrefix(Form form, Span span, Constraint guard, Proc body) implements Guarded {}

    /** A {@code par} or a {@code sum} that repeats its body over a set. */
    record Indexed(Form form, Span span, String index, SetExpr set, Proc body) implements Prefix {
        @Override
        public List<Expr> terms() {
            return set.parts();
        }

        @Override
        public List<String> binders() {
            return List.of(index);
        }
    }

    /** A choice or an abstraction whose indices the store gives. Its guard is an existential over them. */
    record Matching(Form form, Span span, Pattern pattern, Proc body) implements Guarded {
        @Override
        public Constraint.Exists guard() {
            return pattern.guard();
        }

        @Override
        public List<String> binders() {
            return guard().names();
        }
    }

    record Skip(Span span) implements Proc {
        @Override
        public Form form() {
            return Form.SKIP;
        }
    }

    /** What the slicer puts in place of an irrelevant process. */
    record Hole(Span span) implements Proc {
        @Override
        public Form form() {
            return Form.HOLE;
        }
    }

    record Tell(Span span, Constraint constraint) implements Proc {
        @Override
        public Form form() {
            return Form.TELL;
        }
    }

    record Call(Span span, String callee, List<Expr> arguments) implements Proc {
        @Override
        public List<Expr> terms() {
            return arguments;
        }

        @Override
        public Form form() {
            return Form.CALL;
        }
    }

    record Assign(Span span, Expr cell, Expr value) implements Proc {
        @Override
        public Form form() {
            return Form.ASSIGN;
        }

        @Override
        public List<Expr> terms() {
            return List.of(cell, value);
        }
    }

    record Par(Span span, List<Proc> children) implements Proc {
        @Override
        public Form form() {
            return Form.PAR;
        }
    }

    record Sum(Span span, List<Proc> children) implements Proc {
        @Override
        public Form form() {
            return Form.SUM;
        }
    }

    /** A sum of two asks: of the condition, and of its negation. */
    record If(Span span, List<Proc> children) implements Proc {
        public static If of(Span span, Ask then, Span elseSpan, Proc otherwise) {
            Ask negated = new Ask(elseSpan, new Constraint.Not(then.guard()), otherwise, true);
            return new If(span, List.of(new Ask(then.span(), then.guard(), then.body(), true), negated));
        }

        public Ask then() {
            return (Ask) children.get(0);
        }

        public Ask otherwise() {
            return (Ask) children.get(1);
        }

        @Override
        public List<Proc> sides() {
            return List.of(then().body(), otherwise().body());
        }

        @Override
        public If withSides(Proc thenBody, Proc elseBody) {
            Ask then = new Ask(then().span(), then().guard(), thenBody);
            return of(span, then, otherwise().span(), elseBody);
        }

        @Override
        public Form form() {
            return Form.IF;
        }
    }

    /** An ask that is a branch of an {@code if} needs no store where its condition is known. */
    record Ask(Span span, Constraint guard, Proc body, boolean ofIf) implements Guarded {
        public Ask(Span span, Constraint guard, Proc body) {
            this(span, guard, body, false);
        }

        @Override
        public Form form() {
            return Form.ASK;
        }
    }

    record Local(Span span, List<String> binders, Proc body) implements Prefix {
        @Override
        public Form form() {
            return Form.LOCAL;
        }
    }

    record Next(Span span, Expr delay, Proc body) implements Prefix {
        @Override
        public Form form() {
            return Form.NEXT;
        }

        @Override
        public List<Expr> terms() {
            return List.of(delay);
        }
    }

    /** Its body, until a unit rests with the guard entailed. It takes no step; see {@link Env#watches}. */
    record Watching(Span span, Constraint guard, Proc body) implements Guarded {
        @Override
        public Form form() {
            return Form.WATCHING;
        }
    }

    /** tccp's test, which does not wait. Its children are the two sides. */
    record Now(Span span, Constraint constraint, List<Proc> children) implements Proc {
        @Override
        public Form form() {
            return Form.NOW;
        }

        @Override
        public List<Proc> sides() {
            return children;
        }
    }
}
