package tccslicer.slice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import tccslicer.Literal;
import tccslicer.Literal.Agent;
import tccslicer.constraint.store.Theory;
import tccslicer.engine.Move;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Trees;
import tccslicer.text.Span;
import tccslicer.trace.Computation;

/** Algorithms 1 and 2 as the paper gives them, over whole configurations, with the decisions of the manual's table. */
public final class LiteralSlicer {
    private static final Proc HOLE = new Proc.Hole(Span.NONE);

    /** The paper's θ. A process that it lacks is a hole. */
    final Map<Integer, Proc> theta = new HashMap<>();

    public final SortedSet<Integer> steps = new TreeSet<>();
    final SortedSet<Integer> timeouts = new TreeSet<>();

    /** The guards that something outlived a unit under, with that unit. */
    final Set<String> absent = new HashSet<>();
    /** The paper's S, for each unit. */
    final Map<Integer, Set<Constraint>> relevant = new HashMap<>();

    final Map<Integer, Set<Constraint>> causes = new HashMap<>();
    /** The sliced trace: before each step, the processes that are no holes. */
    final Map<Integer, List<Integer>> configurations = new HashMap<>();

    private final Set<Integer> assigners = new HashSet<>();
    private final boolean causality;

    /** Algorithm 1. */
    public LiteralSlicer(Computation run, List<List<Literal>> trace, BitSet marked, boolean causality) {
        this.causality = causality;
        IntStream.rangeClosed(1, run.unit()).forEach(unit -> relevant.put(unit, new HashSet<>()));
        marked.stream().forEach(atom -> relevant.get(run.unitOfAtom(atom)).add(run.atom(atom)));
        for (int unit = run.unit(); unit >= 1; unit--) {
            List<Literal> gamma = trace.get(unit - 1);
            Set<Constraint> s = relevant.get(unit);
            if (unit < run.unit()) {
                sliceFuture(gamma.get(gamma.size() - 1), trace.get(unit).get(0), s);
            }
            for (int l = gamma.size() - 2; l >= 0; l--) {
                int step = run.firstStep(unit) + l;
                Move move = Move.of(run, step);
                Proc sliced = sliceProcess(gamma.get(l), gamma.get(l + 1), move, s);
                if (!sliced.equals(HOLE)) {
                    theta.put(move.process(), sliced);
                    steps.add(step);
                    boolean follows = causality || sliced instanceof Proc.Assign;
                    causes.put(step, new HashSet<>());
                    if (follows) {
                        causes.get(step)
                                .addAll(minimal(gamma.get(l).theory, gamma.get(l).store, gamma.get(l + 1).guard));
                        causes.get(step).addAll(gamma.get(l + 1).matched);
                    }
                    s.addAll(causes.get(step));
                }
                configurations.put(
                        step,
                        gamma.get(l).agents.stream()
                                .map(Agent::id)
                                .filter(theta::containsKey)
                                .toList());
            }
            Set<Constraint> seen = new HashSet<>();
            gamma.get(0).cells.stream()
                    .filter(held -> seen.add(held.atom()) && s.contains(held.atom()))
                    .forEach(held -> assigners.add(held.assigner()));
        }
    }

    /** Algorithm 2. */
    private Proc sliceProcess(Literal gamma, Literal psi, Move move, Set<Constraint> s) {
        Proc p = gamma.term(move.process());
        Proc body = apply(psi.became.get(move.process()));
        if (p instanceof Proc.Tell) {
            return sliceConstraints(gamma, psi, s);
        } else if (p instanceof Proc.Assign) {
            return assigners.contains(move.process()) ? p : HOLE;
        } else if (body.equals(HOLE)) {
            return HOLE;
        } else if (p instanceof Proc.Call || p instanceof Proc.Matching) {
            return p;
        } else if (p instanceof Proc.Prefix prefix && p.form() != Form.INDEXED_SUM) {
            return Substitution.BINDINGS.withChildren(prefix, Env.EMPTY, List.of(body));
        }
        List<Proc> summands = Literal.summands(p);
        Proc taken = summands.get(move.branch().clamped() - 1) instanceof Proc.Ask ask
                ? new Proc.Ask(Span.NONE, ask.guard(), body)
                : body;
        return summands.size() == 1 ? taken : new Proc.Sum(Span.NONE, List.of(taken, HOLE));
    }

    private static Proc sliceConstraints(Literal gamma, Literal psi, Set<Constraint> s) {
        Set<Constraint> before = new HashSet<>(gamma.store);
        List<Constraint> pieces = psi.pieces.stream()
                .map(atom -> s.contains(atom) && before.add(atom) ? atom : new Constraint.Hole())
                .toList();
        return pieces.stream().allMatch(Constraint.Hole.class::isInstance)
                ? HOLE
                : new Proc.Tell(Span.NONE, Constraint.and(merged(pieces, new Constraint.Hole())));
    }

    /** The timed extension: a delayed process is kept if its body is. */
    private void sliceFuture(Literal last, Literal first, Set<Constraint> s) {
        for (Agent agent : last.agents) {
            Proc body = first.became.containsKey(agent.id()) ? apply(first.became.get(agent.id())) : HOLE;
            if (agent.term() instanceof Proc.Next next
                    && !next.delay().equals(Num.ONE)
                    && theta.containsKey(agent.id())) {
                body = ((Proc.Next) theta.get(agent.id())).body();
            }
            if (!body.equals(HOLE)) {
                for (Constraint guard : agent.watches()) {
                    absent.add(last.unit + ": " + Printer.print(guard));
                    keepCellsIn(guard, last, s);
                }
                theta.put(
                        agent.id(),
                        agent.term().form() == Form.WHENEVER
                                ? body
                                : Substitution.BINDINGS.withChildren(
                                        (Proc.Prefix) agent.term(), Env.EMPTY, List.of(body)));
                if (agent.term() instanceof Proc.GuardedPrefix unless && unless.form() == Form.UNLESS) {
                    timeouts.add(agent.id());
                    keepCellsIn(unless.guard(), last, s);
                }
            }
        }
    }

    private void keepCellsIn(Constraint guard, Literal last, Set<Constraint> s) {
        last.cells.stream()
                .map(Literal.Held::atom)
                .filter(atom -> causality && !Collections.disjoint(Trees.names(atom), Trees.names(guard)))
                .forEach(s::add);
    }

    private Proc apply(List<Agent> agents) {
        List<Proc> parts = merged(
                agents.stream()
                        .map(agent -> theta.getOrDefault(agent.id(), HOLE))
                        .toList(),
                HOLE);
        return parts.isEmpty() ? HOLE : parts.size() == 1 ? parts.get(0) : new Proc.Par(Span.NONE, parts);
    }

    private static <T> List<T> merged(List<T> parts, T hole) {
        return IntStream.range(0, parts.size())
                .filter(i -> i == 0
                        || !parts.get(i).equals(hole)
                        || !parts.get(i - 1).equals(hole))
                .mapToObj(parts::get)
                .toList();
    }

    /** The union of the minimal subsets that entail a guard or are inconsistent, by trying every subset. */
    public static Set<Constraint> minimal(Theory theory, List<Constraint> store, Constraint guard) {
        Set<Constraint> union = new HashSet<>();
        if (guard.equals(Truth.TRUE)) {
            return union;
        }
        for (Constraint goal : theory.storeOf(store).isConsistent() ? List.of(guard) : List.of(guard, Truth.FALSE)) {
            List<Integer> found = new ArrayList<>();
            for (int subset = 0; subset < 1 << store.size(); subset++) {
                int bits = subset;
                List<Constraint> atoms = IntStream.range(0, store.size())
                        .filter(i -> (bits >> i & 1) == 1)
                        .mapToObj(store::get)
                        .toList();
                if (found.stream().noneMatch(smaller -> (smaller & bits) == smaller)
                        && theory.storeOf(atoms).entails(goal)) {
                    found.add(subset);
                    union.addAll(atoms);
                }
            }
        }
        return union;
    }
}
