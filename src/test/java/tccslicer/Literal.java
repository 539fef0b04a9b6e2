package tccslicer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.Theory;
import tccslicer.engine.Move;
import tccslicer.engine.clock.Inputs;
import tccslicer.language.Model;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Trees;
import tccslicer.text.Span;
import tccslicer.trace.Computation;

/**
 * A configuration of the collecting semantics, read straight off the rules: closed terms, substitution, and a copy of
 * everything at each step. The engine is held against it.
 */
public final class Literal {
    /** A process with its identifier. */
    public record Agent(int id, Proc term, List<Constraint> watches, Set<List<Constraint>> fired) {
        public Agent(int id, Proc term) {
            this(id, term, List.of(), Set.of());
        }
    }

    /** A choice of atoms, the ask that a guard with indices is under it, and what else that needs of the store. */
    public record Instance(List<Constraint> atoms, Proc.Ask ask, Constraint needed) {}

    /** A cell's atom, and the process that assigned it or 0. */
    public record Held(Constraint atom, int assigner) {}

    public final Model model;
    public final Theory theory;
    public int unit;
    public List<Agent> agents = new ArrayList<>();
    public List<Constraint> store = new ArrayList<>();
    public List<Held> cells = new ArrayList<>();
    /** What each process became in the transition to this configuration. */
    public final Map<Integer, List<Agent>> became = new HashMap<>();
    /** What the step to this configuration needed of the store, and the pieces that it told. */
    public Constraint guard = Truth.TRUE;

    public List<Constraint> pieces = List.of();
    public List<Constraint> matched = List.of();
    private List<Held> assigned = new ArrayList<>();
    private Map<String, Integer> locals = new HashMap<>();
    private int ids;
    private Store entailment;

    /** Just before the first unit. */
    public Literal(Model model, Theory theory) {
        this.model = model;
        this.theory = theory;
        agents.add(new Agent(0, new Proc.Next(Span.NONE, Num.ONE, model.run())));
        model.cells().forEach((cell, declared) -> cells.add(new Held(equation(cell, declared.initial()), 0)));
    }

    private Literal copy() {
        Literal copy = new Literal(model, theory);
        copy.unit = unit;
        copy.agents = new ArrayList<>(agents);
        copy.store = new ArrayList<>(store);
        copy.cells = new ArrayList<>(cells);
        copy.assigned = new ArrayList<>(assigned);
        copy.locals = new HashMap<>(locals);
        copy.ids = ids;
        return copy;
    }

    public Store entailment() {
        if (entailment == null) {
            entailment = theory.storeOf(store);
        }
        return entailment;
    }

    /** Every step that can be taken, left to right; a star with delays up to a bound. */
    public List<Move> moves(int longestDelay) {
        List<Move> moves = new ArrayList<>();
        for (Agent agent : agents) {
            List<Proc> branches = agent.term().form() == Form.STAR
                    ? Collections.nCopies(longestDelay + 1, agent.term())
                    : summands(agent.term());
            for (int k = 0; k < branches.size(); k++) {
                if (branches.get(k) instanceof Proc.Matching matching && isMatched(agent.term(), matching)) {
                    int count = instances(matching, agent).size();
                    for (int rank = 0; rank < (matching.form() == Form.MATCH ? count : Math.min(1, count)); rank++) {
                        moves.add(new Move(agent.id(), Num.of(k + 1), rank));
                    }
                } else if (isEnabled(agent.term(), branches.get(k))) {
                    moves.add(new Move(agent.id(), Num.of(k + 1)));
                }
            }
        }
        return moves;
    }

    /** An abstraction that is a summand is only started by the choice. */
    private static boolean isMatched(Proc term, Proc.Matching branch) {
        return branch.form() == Form.MATCH || term.form() == Form.ABSTRACTION;
    }

    private List<Instance> instances(Proc.Matching matching, Agent agent) {
        return LiteralMatcher.instances(matching, store, entailment()).stream()
                .filter(instance -> !agent.fired().contains(instance.atoms()))
                .toList();
    }

    private boolean isEnabled(Proc term, Proc branch) {
        if (isKnownCondition(branch)) {
            return theory.storeOf(List.of()).entails(((Proc.Ask) branch).guard());
        }
        if (term instanceof Proc.Assign assign) {
            return !entailment().isConsistent() || entailment().valueOf(assign.value()) != null;
        }
        return !(term instanceof Proc.Next) && entailment().entails(guardOf(term, branch));
    }

    private static boolean isKnownCondition(Proc branch) {
        return branch instanceof Proc.Ask ask
                && ask.ofIf()
                && Trees.names(ask.guard()).isEmpty();
    }

    private static Constraint guardOf(Proc term, Proc branch) {
        if (isKnownCondition(branch)) {
            return Truth.TRUE;
        }
        return term instanceof Proc.Guarded guarded
                ? guarded.guard()
                : branch instanceof Proc.Ask ask ? ask.guard() : Truth.TRUE;
    }

    public Proc term(int id) {
        return agent(id).term();
    }

    private Agent agent(int id) {
        return agents.stream().filter(agent -> agent.id() == id).findFirst().orElseThrow();
    }

    public Literal take(Move move) {
        Literal next = copy();
        Agent agent = agent(move.process());
        Proc term = agent.term();
        Proc result = new Proc.Skip(Span.NONE);
        if (term instanceof Proc.Tell tell) {
            next.pieces = next.tell(tell.constraint());
        } else if (term instanceof Proc.Call call) {
            result = substitute(
                    model.definition(call.callee()).body(),
                    model.definition(call.callee()).parameters(),
                    call.arguments());
        } else if (term instanceof Proc.Local local) {
            result = substitute(
                    local.body(),
                    local.binders(),
                    local.binders().stream()
                            .map(name -> next.fresh(name, model.sorts().isInteger(local, name)))
                            .toList());
        } else if (term instanceof Proc.Unary bang && bang.form() == Form.BANG) {
            result = new Proc.Par(Span.NONE, List.of(bang.body(), new Proc.Next(Span.NONE, Num.ONE, bang)));
        } else if (term instanceof Proc.Unary star && star.form() == Form.STAR) {
            result = new Proc.Next(Span.NONE, move.branch().minus(Num.ONE), star.body());
        } else if (term instanceof Proc.Assign assign) {
            Expr value = entailment().isConsistent() ? entailment().valueOf(assign.value()) : assign.value();
            next.guard = assign.value().isValue() ? Truth.TRUE : equation(assign.value(), value);
            next.assigned.add(new Held(equation(assign.cell(), value), move.process()));
        } else if (term.form() != Form.UNLESS) {
            Proc branch = summands(term).get(move.branch().clamped() - 1);
            next.guard = guardOf(term, branch);
            result =
                    branch instanceof Proc.Ask || term.form() == Form.WHENEVER ? ((Proc.Prefix) branch).body() : branch;
            if (branch instanceof Proc.Matching matching && isMatched(term, matching)) {
                Instance instance = instances(matching, agent).get(move.match());
                next.guard = instance.needed();
                next.matched = instance.atoms();
                result = instance.ask().body();
            }
        }
        int place = agents.indexOf(agent);
        next.agents.remove(place);
        if (term.form() == Form.ABSTRACTION) {
            next.agents.add(
                    place,
                    new Agent(
                            agent.id(),
                            term,
                            agent.watches(),
                            Stream.concat(agent.fired().stream(), Stream.of(next.matched))
                                    .collect(Collectors.toSet())));
        }
        next.agents.addAll(place, next.start(agent, components(result)));
        return next;
    }

    /** R_Obs. */
    public Literal nextUnit() {
        Literal next = copy();
        next.unit++;
        next.agents.clear();
        for (Agent agent : agents) {
            if (agent.watches().stream().anyMatch(entailment()::entails)) {
                continue;
            }
            if (agent.term() instanceof Proc.Next delayed && !delayed.delay().equals(Num.ONE)) {
                next.agents.add(new Agent(
                        agent.id(),
                        new Proc.Next(Span.NONE, ((Num) delayed.delay()).minus(Num.ONE), delayed.body()),
                        agent.watches(),
                        Set.of()));
            } else if (agent.term() instanceof Proc.Next || agent.term().form() == Form.UNLESS) {
                next.agents.addAll(next.start(agent, components(((Proc.Prefix) agent.term()).body())));
            } else if (agent.term().form() == Form.WHENEVER) {
                next.agents.addAll(next.start(agent, List.of(agent.term())));
            }
        }
        next.cells.clear();
        for (Expr cell : model.cells().keySet()) {
            Predicate<Held> ofCell = held -> Trees.terms(held.atom()).get(0).equals(cell);
            (entailment().isConsistent() && assigned.stream().anyMatch(ofCell) ? assigned : cells)
                    .stream().filter(ofCell).forEach(next.cells::add);
        }
        next.assigned.clear();
        next.store.clear();
        next.cells.forEach(held -> next.tell(held.atom()));
        new Inputs(model).of(next.unit).forEach(next::tell);
        return next;
    }

    private List<Constraint> tell(Constraint told) {
        List<Constraint> atoms = Trees.atoms(
                told, (exists, name) -> fresh(Named.written(name), model.sorts().isInteger(exists, name)));
        atoms.stream()
                .filter(atom -> !atom.equals(Truth.TRUE) && !store.contains(atom))
                .forEach(atom -> store.add(atom));
        return atoms;
    }

    private List<Agent> start(Agent from, List<Proc> terms) {
        became.put(
                from.id(),
                terms.stream().map(term -> started(term, from.watches())).toList());
        return became.get(from.id());
    }

    private Agent started(Proc term, List<Constraint> watches) {
        return term instanceof Proc.Watching watching
                ? started(
                        watching.body(),
                        Stream.concat(watches.stream(), Stream.of(watching.guard()))
                                .distinct()
                                .toList())
                : new Agent(++ids, term, watches, Set.of());
    }

    private Expr fresh(String name, boolean integer) {
        return new Expr.Var(name, locals.merge(name, 1, Integer::sum), List.of(), integer);
    }

    public static List<Proc> components(Proc term) {
        if (term instanceof Proc.Watching watching) {
            return components(watching.body()).stream()
                    .<Proc>map(part -> new Proc.Watching(watching.span(), watching.guard(), part))
                    .toList();
        } else if (term instanceof Proc.Par || term.form() == Form.INDEXED_PAR) {
            return parts(term).flatMap(part -> components(part).stream()).toList();
        } else if (term instanceof Proc.Next next && next.delay().equals(Num.ZERO)) {
            return components(next.body());
        }
        return term instanceof Proc.Skip || summands(term).isEmpty() ? List.of() : List.of(term);
    }

    public static List<Proc> summands(Proc term) {
        return term instanceof Proc.Sum || term instanceof Proc.If || term.form() == Form.INDEXED_SUM
                ? parts(term).flatMap(part -> summands(part).stream()).toList()
                : List.of(term);
    }

    private static Stream<Proc> parts(Proc term) {
        if (term instanceof Proc.Indexed indexed) {
            KnownSet set = KnownSet.of(indexed.set());
            return IntStream.range(0, set.size().clamped())
                    .mapToObj(i -> substitute(indexed.body(), List.of(indexed.index()), List.of(set.get(i))));
        }
        return term.children().stream();
    }

    public static Proc substitute(Proc body, List<String> names, List<Expr> values) {
        Env env = Env.EMPTY;
        for (int i = 0; i < names.size(); i++) {
            env = env.with(names.get(i), values.get(i));
        }
        return Substitution.BINDINGS.apply(body, env);
    }

    private static Constraint equation(Expr left, Expr right) {
        return new Constraint.Comparison(Constraint.Relation.EQ, left, right);
    }

    /** Of each unit of a run: its configurations, from the first to the one after the last step. */
    public static List<List<Literal>> trace(Computation run, Theory theory) {
        List<List<Literal>> units = new ArrayList<>();
        Literal now = new Literal(run.model(), theory);
        for (int unit = 1; unit <= run.unit(); unit++) {
            now = now.nextUnit();
            List<Literal> configurations = new ArrayList<>(List.of(now));
            for (int step = run.firstStep(unit); step < run.endStep(unit); step++) {
                now = now.take(Move.of(run, step));
                configurations.add(now);
            }
            units.add(configurations);
        }
        return units;
    }
}
