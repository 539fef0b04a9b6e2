package tccslicer.language.tree;

import java.util.List;
import tccslicer.text.Span;

/** A process. The short name keeps clear of {@link Process}. */
public sealed interface Proc {
    /** To switch on, with no default, so that the compiler lists the places that a new form must reach. */
    enum Form {
        SKIP,
        HOLE,
        TELL,
        CALL,
        ASSIGN,
        PAR,
        SUM,
        IF,
        ASK,
        WHENEVER,
        UNLESS,
        LOCAL,
        NEXT,
        BANG,
        STAR,
        INDEXED_PAR,
        INDEXED_SUM,
        MATCH,
        ABSTRACTION,
        WATCHING,
        SPACE,
        EXTRUDE,
        NOW
    }

    Form form();

    /** The index of the {@code par} or {@code sum} that a bounded {@code !} or {@code *} stands for. */
    String BOUNDED_INDEX = "";

    Span span();

    /** The processes directly inside this one. */
    default List<Proc> children() {
        return this instanceof Prefix prefix ? List.of(prefix.body()) : List.of();
    }

    /** The names that it binds in the processes inside it. */
    default List<String> binders() {
        return List.of();
    }

    /** A form with one process inside it. */
    sealed interface Prefix extends Proc {
        Proc body();
    }

    /** A prefix that looks at the store. */
    sealed interface Guarded extends Prefix {
        Constraint guard();
    }

    /** A prefix that repeats its body over a set. */
    sealed interface Indexed extends Prefix {
        String index();

        SetExpr set();

        @Override
        default List<String> binders() {
            return List.of(index());
        }
    }

    /** An ask whose indices the store gives. Its guard is an existential over them. */
    sealed interface Matching extends Guarded {
        Pattern pattern();

        @Override
        default Constraint.Exists guard() {
            return pattern().guard();
        }

        @Override
        default List<String> binders() {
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

    record Call(Span span, String name, List<Expr> arguments) implements Proc {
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
            return new If(
                    span,
                    List.of(
                            new Ask(then.span(), then.guard(), then.body(), true),
                            new Ask(elseSpan, new Constraint.Not(then.guard()), otherwise, true)));
        }

        public Ask then() {
            return (Ask) children.get(0);
        }

        public Ask otherwise() {
            return (Ask) children.get(1);
        }

        /** The same condition, around other bodies. */
        public If with(Proc thenBody, Proc elseBody) {
            return of(
                    span,
                    new Ask(then().span(), then().guard(), thenBody),
                    otherwise().span(),
                    elseBody);
        }

        @Override
        public Form form() {
            return Form.IF;
        }
    }

    /** One that is a branch of an {@code if} needs no store for a known condition. */
    record Ask(Span span, Constraint guard, Proc body, boolean ofIf) implements Guarded {
        public Ask(Span span, Constraint guard, Proc body) {
            this(span, guard, body, false);
        }

        @Override
        public Form form() {
            return Form.ASK;
        }
    }

    record Whenever(Span span, Constraint guard, Proc body) implements Guarded {
        @Override
        public Form form() {
            return Form.WHENEVER;
        }
    }

    /** Its body is what starts in the next unit. */
    record Unless(Span span, Constraint guard, Proc body) implements Guarded {
        @Override
        public Form form() {
            return Form.UNLESS;
        }
    }

    record Local(Span span, List<String> names, Proc body) implements Prefix {
        @Override
        public Form form() {
            return Form.LOCAL;
        }

        @Override
        public List<String> binders() {
            return names;
        }
    }

    record Next(Span span, Expr delay, Proc body) implements Prefix {
        @Override
        public Form form() {
            return Form.NEXT;
        }
    }

    record Bang(Span span, Proc body) implements Prefix {
        @Override
        public Form form() {
            return Form.BANG;
        }
    }

    record Star(Span span, Proc body) implements Prefix {
        @Override
        public Form form() {
            return Form.STAR;
        }
    }

    record IndexedPar(Span span, String index, SetExpr set, Proc body) implements Indexed {
        @Override
        public Form form() {
            return Form.INDEXED_PAR;
        }
    }

    record IndexedSum(Span span, String index, SetExpr set, Proc body) implements Indexed {
        @Override
        public Form form() {
            return Form.INDEXED_SUM;
        }
    }

    /** A choice among the matches. */
    record Match(Span span, Pattern pattern, Proc body) implements Matching {
        @Override
        public Form form() {
            return Form.MATCH;
        }
    }

    /** The body for every match. */
    record Abstraction(Span span, Pattern pattern, Proc body) implements Matching {
        @Override
        public Form form() {
            return Form.ABSTRACTION;
        }
    }

    /** Its body, until a unit rests with the guard entailed. It takes no step; see {@link Env#watches}. */
    record Watching(Span span, Constraint guard, Proc body) implements Guarded {
        @Override
        public Form form() {
            return Form.WATCHING;
        }
    }

    /** Its body, in an agent's space. It takes no step; see {@link Env#space}. */
    record Space(Span span, Expr agent, Proc body) implements Prefix {
        @Override
        public Form form() {
            return Form.SPACE;
        }
    }

    /** Its body, in the enclosing space. It takes no step. */
    record Extrude(Span span, Proc body) implements Prefix {
        @Override
        public Form form() {
            return Form.EXTRUDE;
        }
    }

    /** tccp's test, which does not wait. Its children are the two sides. */
    record Now(Span span, Constraint guard, List<Proc> children) implements Proc {
        @Override
        public Form form() {
            return Form.NOW;
        }
    }
}
