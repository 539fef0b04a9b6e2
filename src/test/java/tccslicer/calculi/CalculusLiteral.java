package tccslicer.calculi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tccslicer.Literal;
import tccslicer.LiteralMatcher;
import tccslicer.constraint.store.LogicalStore;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.Theory;
import tccslicer.constraint.store.Trail;
import tccslicer.engine.clock.Inputs;
import tccslicer.language.Model;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Trees;
import tccslicer.text.Span;

/**
 * A configuration of linear, spatial or epistemic CCP or of tccp, read straight off their rules: closed terms, a list
 * of atoms, and every index tried. It shares only the logical store of one space with the engine.
 */
final class CalculusLiteral {
    /** A constraint or an atom, in its space. */
    record Placed(List<Expr> space, Constraint constraint) {}

    /** @param fired the instances that an abstraction has taken */
    record Running(Proc term, List<Expr> space, List<Placed> watches, Set<Proc> fired) {
        Running with(Proc other, List<Expr> in) {
            return new Running(other, in, watches, Set.of());
        }
    }

    /** @param taken the summand, with the values of its indices */
    record Step(Running process, int branch, Proc taken, Proc result, List<Placed> consumed) {}

    final Model model;
    private final Theory theory;
    private final Calculus calculus;
    int unit;
    List<Running> running = new ArrayList<>();
    List<Placed> store = new ArrayList<>();

    /** In tccp: the store as the unit began, and what starts in the next. */
    private List<Placed> seen = List.of();

    private List<Running> later = new ArrayList<>();
    private Map<String, Integer> locals = new HashMap<>();

    /** Just before the first unit. */
    CalculusLiteral(Model model, Theory theory) {
        this.model = model;
        this.theory = theory;
        calculus = model.calculus();
        later.add(new Running(model.run(), List.of(), List.of(), Set.of()));
    }

    private CalculusLiteral copy() {
        CalculusLiteral copy = new CalculusLiteral(model, theory);
        copy.unit = unit;
        copy.running = new ArrayList<>(running);
        copy.store = new ArrayList<>(store);
        copy.seen = seen;
        copy.later = new ArrayList<>(later);
        copy.locals = new HashMap<>(locals);
        return copy;
    }

    /** Equal for configurations that differ only in order. */
    Object key() {
        return Stream.of(List.of(unit), running, store, seen, later)
                .map(all -> all.stream().collect(Collectors.groupingBy(each -> each, Collectors.counting())))
                .toList();
    }

    // The store

    List<Placed> conjuncts(List<Expr> space, Constraint constraint) {
        if (constraint instanceof Constraint.Located located) {
            return conjuncts(inside(space, located.agent()), located.body());
        }
        return constraint instanceof Constraint.And and
                ? and.operands().stream()
                        .flatMap(part -> conjuncts(space, part).stream())
                        .toList()
                : List.of(new Placed(withoutRepeats(space), constraint));
    }

    private static List<Expr> inside(List<Expr> space, Expr agent) {
        return Stream.concat(space.stream(), Stream.of(agent)).toList();
    }

    private List<Expr> withoutRepeats(List<Expr> space) {
        List<Expr> path = new ArrayList<>(space);
        for (int i = path.size() - 1; i > 0 && calculus.knowledgeIsTrue(); i--) {
            if (path.get(i).equals(path.get(i - 1))) {
                path.remove(i);
            }
        }
        return path;
    }

    private boolean holdsIn(List<Expr> told, List<Expr> asked) {
        if (!calculus.knowledgeIsTrue() || told.isEmpty() || asked.isEmpty()) {
            return told.equals(asked) || (calculus.knowledgeIsTrue() && asked.isEmpty());
        }
        return holdsIn(
                told.subList(1, told.size()),
                told.get(0).equals(asked.get(0)) ? asked.subList(1, asked.size()) : asked);
    }

    private boolean isLinear(Placed atom) {
        return atom.constraint() instanceof Constraint.Token token
                && calculus.linear().contains(token.name());
    }

    private Store logic(List<Placed> atoms, List<Expr> space) {
        Store logic = new LogicalStore(theory, 8, new Trail());
        atoms.stream()
                .filter(atom -> !isLinear(atom) && holdsIn(atom.space(), space))
                .forEach(atom -> logic.tell(atom.constraint()));
        return logic;
    }

    boolean entails(List<Placed> atoms, List<Placed> guard) {
        return guard.stream().allMatch(conjunct -> {
            if (isLinear(conjunct)) {
                return Collections.frequency(atoms, conjunct) >= Collections.frequency(guard, conjunct);
            } else if (conjunct.constraint() instanceof Constraint.Comparison c
                    && c.left() instanceof Expr.Observation observed) {
                return observed.kind() == Expr.Observation.Kind.COUNT
                        ? c.relation()
                                .holds(count(atoms, conjunct.space(), observed).compareTo((Num) c.right()))
                        : lastIs(logic(atoms, List.of()), observed.subject(), c);
            }
            return IntStream.range(0, conjunct.space().size())
                            .anyMatch(depth -> !logic(atoms, conjunct.space().subList(0, depth))
                                    .isConsistent())
                    || logic(atoms, conjunct.space()).entails(conjunct.constraint());
        });
    }

    private static Num count(List<Placed> atoms, List<Expr> space, Expr.Observation count) {
        Constraint.Token counted = (Constraint.Token) ((Expr.Formula) count.subject()).constraint();
        return Num.of(atoms.stream()
                .filter(atom -> atom.space().equals(space)
                        && atom.constraint() instanceof Constraint.Token token
                        && token.name().equals(counted.name())
                        && (counted.arguments().isEmpty() || token.equals(counted)))
                .count());
    }

    private static boolean lastIs(Store logic, Expr stream, Constraint.Comparison leaf) {
        Expr last = null;
        for (Expr rest = logic.isConsistent() ? logic.resolve(stream) : stream;
                rest instanceof Compound cell;
                rest = cell.arguments().get(1)) {
            last = cell.arguments().get(0);
        }
        return !logic.isConsistent()
                || (last != null && logic.entails(new Constraint.Comparison(leaf.relation(), last, leaf.right())));
    }

    /** Of a formula without a temporal operator. */
    boolean holds(Temporal formula) {
        List<Boolean> parts = formula.operands().stream().map(this::holds).toList();
        return parts.isEmpty()
                ? entails(store, conjuncts(List.of(), Trees.constraint(formula)))
                : formula.is(Temporal.Connective.NOT)
                        ? !parts.get(0)
                        : formula.is(Temporal.Connective.AND) ? !parts.contains(false) : !parts.get(0) || parts.get(1);
    }

    private void tell(List<Expr> space, Constraint told) {
        conjuncts(space, told).stream()
                .filter(atom -> isLinear(atom) || !store.contains(atom))
                .forEach(atom -> store.add(atom));
    }

    // Steps

    List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        List<Placed> visible = calculus.storePersists() ? seen : store;
        for (Running process : running) {
            Proc term = process.term();
            List<Placed> guard = conjuncts(process.space(), term.constraint());
            if (term instanceof Proc.Now now) {
                int side = entails(visible, guard) ? 0 : 1;
                steps.add(new Step(process, side + 1, term, now.children().get(side), List.of()));
            } else if (term.form() == Form.UNLESS) {
                if (!calculus.mentionsLinear(term.constraint()) && entails(visible, guard)) {
                    steps.add(new Step(process, 1, term, new Proc.Skip(Span.NONE), List.of()));
                }
            } else if (!(term instanceof Proc.Next)) {
                List<Proc> summands = Literal.summands(term);
                for (int i = 0; i < summands.size(); i++) {
                    addSteps(process, i + 1, summands.get(i), visible, steps);
                }
            }
        }
        return steps;
    }

    private void addSteps(Running process, int branch, Proc summand, List<Placed> visible, List<Step> steps) {
        boolean guarded = summand instanceof Proc.Ask
                || summand.form() == Form.MATCH
                || (summand.equals(process.term()) && summand instanceof Proc.Guarded);
        if (!guarded) {
            steps.add(new Step(process, branch, summand, summand, List.of()));
            return;
        } else if (summand instanceof Proc.Matching match && match.form() == Form.MATCH && calculus.storePersists()) {
            LiteralMatcher.instances(
                            match, visible.stream().map(Placed::constraint).toList(), logic(visible, List.of()))
                    .forEach(each -> steps.add(
                            new Step(process, branch, each.ask(), each.ask().body(), List.of())));
            return;
        }
        Proc.Guarded ask = (Proc.Guarded) summand;
        Constraint.Exists indexed = ask.guard() instanceof Constraint.Exists exists ? exists : null;
        for (int value = 0; value < (indexed == null ? 1 : 3); value++) {
            Proc.Ask instance = indexed == null
                    ? new Proc.Ask(ask.span(), ask.guard(), ask.body())
                    : (Proc.Ask) Substitution.BINDINGS.apply(
                            new Proc.Ask(ask.span(), indexed.body(), ask.body()), Env.EMPTY.with("i", Num.of(value)));
            List<Placed> guard = conjuncts(process.space(), instance.guard());
            List<Placed> consumed = guard.stream().filter(this::isLinear).toList();
            // The first conjunct is the pattern, which only an atom matches.
            boolean matches = indexed == null
                    || visible.stream()
                            .anyMatch(atom -> atom.constraint()
                                            .equals(guard.get(0).constraint())
                                    && holdsIn(atom.space(), guard.get(0).space()));
            if (matches
                    && entails(visible, guard)
                    && (!consumed.isEmpty() || !process.fired().contains(instance))) {
                steps.add(new Step(process, branch, instance, instance.body(), consumed));
            }
        }
    }

    CalculusLiteral take(Step step) {
        CalculusLiteral next = copy();
        Running process = step.process();
        Proc term = process.term();
        Proc result = step.result();
        next.running.remove(process);
        step.consumed().forEach(next.store::remove);
        if (term instanceof Proc.Tell tell) {
            next.tell(process.space(), tell.constraint());
            return next;
        } else if (term instanceof Proc.Call call) {
            result = Literal.substitute(
                    model.definition(call.callee()).body(),
                    model.definition(call.callee()).parameters(),
                    call.arguments());
        } else if (term instanceof Proc.Local local) {
            result = Literal.substitute(
                    local.body(),
                    local.binders(),
                    local.binders().stream()
                            .<Expr>map(name -> new Expr.Var(
                                    name,
                                    next.locals.merge(name, 1, Integer::sum),
                                    List.of(),
                                    model.sorts().isInteger(local, name)))
                            .toList());
        } else if (term instanceof Proc.Unary bang && bang.form() == Form.BANG) {
            result = new Proc.Par(Span.NONE, List.of(bang.body(), new Proc.Next(bang.span(), Num.ONE, bang)));
        } else if (term.form() == Form.ABSTRACTION) {
            next.running.add(new Running(
                    term,
                    process.space(),
                    process.watches(),
                    step.consumed().isEmpty()
                            ? Stream.concat(process.fired().stream(), Stream.of(step.taken()))
                                    .collect(Collectors.toSet())
                            : Set.of()));
        }
        if (calculus.storePersists() && !(term instanceof Proc.Local || term instanceof Proc.Now)) {
            next.later.add(process.with(result, process.space()));
        } else {
            next.start(process.with(result, process.space()));
        }
        return next;
    }

    private void start(Running process) {
        Proc term = process.term();
        List<Expr> space = process.space();
        if (term instanceof Proc.Unary entered && entered.form() == Form.SPACE) {
            start(process.with(entered.body(), inside(space, entered.terms().get(0))));
            if (calculus.knowledgeIsTrue()) {
                start(process.with(entered.body(), space));
            }
        } else if (term instanceof Proc.Unary extrude && extrude.form() == Form.EXTRUDE) {
            start(process.with(extrude.body(), space.subList(0, space.size() - 1)));
        } else if (term instanceof Proc.Watching watching) {
            start(new Running(
                    watching.body(),
                    space,
                    Stream.concat(process.watches().stream(), Stream.of(new Placed(space, watching.guard())))
                            .toList(),
                    Set.of()));
        } else if (term instanceof Proc.Par
                || (term instanceof Proc.Next delayed && delayed.delay().equals(Num.ZERO))) {
            term.children().forEach(part -> start(process.with(part, space)));
        } else if (!(term instanceof Proc.Skip)) {
            running.add(process);
        }
    }

    /** @param heedsGuards whether an unless or a watching may end anything */
    CalculusLiteral nextUnit(boolean heedsGuards) {
        CalculusLiteral next = copy();
        next.unit++;
        next.running.clear();
        next.later.clear();
        later.forEach(next::start);
        for (Running process : running) {
            Proc term = process.term();
            Stream<Placed> ending = Stream.concat(
                    process.watches().stream(),
                    term instanceof Proc.GuardedPrefix unless && unless.form() == Form.UNLESS
                            ? Stream.of(new Placed(process.space(), unless.guard()))
                            : Stream.empty());
            if (heedsGuards && ending.anyMatch(guard -> entails(store, conjuncts(guard.space(), guard.constraint())))) {
                continue;
            }
            if (term instanceof Proc.Next delayed) {
                next.start(process.with(
                        new Proc.Next(term.span(), ((Num) delayed.delay()).minus(Num.ONE), delayed.body()),
                        process.space()));
            } else if (term instanceof Proc.GuardedPrefix unless && unless.form() == Form.UNLESS) {
                next.start(process.with(unless.body(), process.space()));
            } else if (term.form() == Form.WHENEVER || calculus.storePersists()) {
                next.running.add(process);
            }
        }
        next.store.removeIf(atom -> !calculus.storePersists());
        new Inputs(model).of(next.unit).forEach(input -> next.tell(List.of(), input));
        next.seen = List.copyOf(next.store);
        return next;
    }
}
