package tccslicer.language.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tccslicer.language.print.Printer;

/**
 * Puts constraints and processes into spaces, and takes them out. A space is the list of its agents, outermost first.
 * Brackets stand around single conjuncts, so {@code [a and b]_ann} is {@code [a]_ann and [b]_ann}.
 */
public final class Spaces {
    public static final List<Expr> TOP = List.of();

    /** Sorts each space before those inside it; agents that are numbers by size, and symbols by name. */
    public static final Comparator<List<Expr>> ORDER = (one, other) -> {
        int shared = shared(one, other);
        if (shared == Math.min(one.size(), other.size())) {
            return one.size() - other.size();
        }
        return one.get(shared) instanceof Num a && other.get(shared) instanceof Num b
                ? a.compareTo(b)
                : Printer.print(one.get(shared)).compareTo(Printer.print(other.get(shared)));
    };

    private Spaces() {}

    public static Constraint in(List<Expr> space, Constraint constraint) {
        Constraint located = constraint;
        for (int i = space.size() - 1; i >= 0; i--) {
            located = in(space.get(i), located);
        }
        return located;
    }

    static Constraint in(Expr agent, Constraint constraint) {
        if (constraint instanceof Constraint.And and) {
            return Constraint.and(
                    and.operands().stream().map(part -> in(agent, part)).toList());
        } else if (constraint instanceof Constraint.Exists exists
                && Collections.disjoint(FreeNames.of(agent), exists.names())) {
            return new Constraint.Exists(exists.names(), in(agent, exists.body()));
        }
        return new Constraint.Located(agent, constraint);
    }

    /** A process of one space, as it is written in another. */
    public static Proc in(List<Expr> space, List<Expr> from, Proc process) {
        int shared = shared(space, from);
        Proc placed = process;
        for (int i = space.size() - 1; i >= shared; i--) {
            placed = new Proc.Unary(Form.SPACE, process.span(), List.of(space.get(i)), placed);
        }
        for (int i = shared; i < from.size(); i++) {
            placed = new Proc.Unary(Form.EXTRUDE, process.span(), List.of(), placed);
        }
        return placed;
    }

    /** How many agents two spaces start with alike. */
    public static int shared(List<Expr> one, List<Expr> other) {
        int shared = 0;
        while (shared < Math.min(one.size(), other.size()) && one.get(shared).equals(other.get(shared))) {
            shared++;
        }
        return shared;
    }

    /** The spaces that are entered on the way from one space to another, outermost first. */
    public static List<List<Expr>> entered(List<Expr> from, List<Expr> to) {
        return IntStream.rangeClosed(shared(from, to) + 1, to.size())
                .mapToObj(depth -> to.subList(0, depth))
                .toList();
    }

    public static List<Expr> inside(List<Expr> space, Expr agent) {
        return Trees.concat(space, List.of(agent));
    }

    /** The space of a conjunct; of an existential, that of its first part. */
    public static List<Expr> of(Constraint conjunct) {
        Constraint part = conjunct;
        while (part instanceof Constraint.Exists || part instanceof Constraint.And) {
            part = Trees.operands(part).get(0);
        }
        if (!(part instanceof Constraint.Located)) {
            return TOP;
        }
        List<Expr> space = new ArrayList<>(2);
        for (; part instanceof Constraint.Located located; part = located.body()) {
            space.add(located.agent());
        }
        return space;
    }

    /** The constraint without the brackets of its spaces. */
    public static Constraint inner(Constraint constraint) {
        return inner(constraint, Integer.MAX_VALUE);
    }

    /** The constraint without the brackets of its outermost spaces, down to a depth. */
    public static Constraint inner(Constraint constraint, int depth) {
        if (constraint instanceof Constraint.Located located && depth > 0) {
            return inner(located.body(), depth - 1);
        } else if (constraint instanceof Constraint.Exists exists) {
            return new Constraint.Exists(exists.names(), inner(exists.body(), depth));
        }
        return constraint instanceof Constraint.And and
                ? Constraint.and(
                        and.operands().stream().map(part -> inner(part, depth)).toList())
                : constraint;
    }

    /** What a constraint says in each space. An existential over several is repeated in each, which says less. */
    public static Map<List<Expr>, Constraint> split(Constraint constraint) {
        Map<List<Expr>, List<Constraint>> parts = new LinkedHashMap<>();
        for (Constraint conjunct : constraint.conjuncts()) {
            if (conjunct instanceof Constraint.Exists exists) {
                split(exists.body())
                        .forEach((space, body) -> parts.computeIfAbsent(space, key -> new ArrayList<>())
                                .add(new Constraint.Exists(exists.names(), body)));
            } else {
                parts.computeIfAbsent(of(conjunct), key -> new ArrayList<>()).add(inner(conjunct));
            }
        }
        Map<List<Expr>, Constraint> joined = new LinkedHashMap<>();
        parts.forEach((space, conjuncts) -> joined.put(space, Constraint.and(conjuncts)));
        return joined;
    }

    /** Whether a conjunct is an existential whose parts are in several spaces. */
    public static boolean isSpread(Constraint conjunct) {
        return conjunct instanceof Constraint.Exists && split(conjunct).size() > 1;
    }

    /** Makes the agents of a token its first arguments, so that matching needs no rule for spaces. */
    public static Constraint.Token flat(Constraint token) {
        if (token instanceof Constraint.Token plain) {
            return plain;
        }
        List<Expr> space = of(token);
        Constraint.Token inner = (Constraint.Token) inner(token);
        return new Constraint.Token(
                inner.name() + "]".repeat(space.size()), inner.serial(), Trees.concat(space, inner.arguments()));
    }

    /** The heading under which the atoms of a space are listed: the name of its agent. The top has none. */
    public static String heading(List<Expr> space) {
        Expr agent = space.get(space.size() - 1);
        return (agent instanceof Num ? "agent " : "") + Printer.print(agent);
    }

    /** "ann › bob"; empty for the top. */
    public static String name(List<Expr> space) {
        return space.stream().map(Printer::print).collect(Collectors.joining(" › "));
    }
}
