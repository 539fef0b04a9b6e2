package tccslicer.whynot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import tccslicer.engine.Move;
import tccslicer.engine.rules.Rule;
import tccslicer.engine.rules.Summands;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Trees;
import tccslicer.slice.Causes;
import tccslicer.slice.Criterion;
import tccslicer.slice.StoreQueries;
import tccslicer.trace.Computation;
import tccslicer.trace.Preemption;

/** Builds the reason for an obstacle that has been found: what it lacked, or what stopped it. */
record ObstacleReasons(Computation run, Question question, StoreQueries stores) {
    /** The reason for a process that did not step. The node is that of the process, or of one of its summands. */
    Reason waited(Proc place, Closure process, Proc node, Constraint guard, int unit) {
        List<Constraint> missing = Question.missing(guard, stores.seen(run, unit));
        if (missing.isEmpty()) {
            return run.rests(unit) || Rule.of(process).firstEnabled(stores.seen(run, unit)) == null
                    ? reason(place, unit, new WaitCause.NoIndex(obstacle(node), unit, guard))
                    : notYet(place, node, unit);
        } else if (!missing.stream().allMatch(Question::isWorthAsking)) {
            return reason(place, unit, new WaitCause.FalseGuard(obstacle(node), unit, guard));
        }
        return reason(place, unit, waitedFor(node, unit, missing)).leadingTo(List.of(), ask(missing, unit));
    }

    Reason notYet(Proc place, Proc node, int unit) {
        return reason(place, unit, new StartCause.NotYet(obstacle(node), unit));
    }

    private Cause waitedFor(Proc node, int unit, List<Constraint> missing) {
        return new WaitCause.Waited(obstacle(node), unit, missing, isToldTooLate(missing, unit));
    }

    private boolean isToldTooLate(List<Constraint> missing, int unit) {
        return run.model().calculus().stepsTakeTime()
                && Question.missing(Constraint.and(missing), stores.store(run, unit))
                        .isEmpty();
    }

    Reason precluded(Proc place, Closure unless, int unit, int step) {
        Constraint guard = unless.constraint();
        return stoppedBy(
                stores.entailing(run, unit, step, guard),
                place,
                unit,
                atoms -> new PreclusionCause.Cancelled(obstacle(unless.node()), unit, guard, atoms));
    }

    Reason preempted(Proc place, Preemption ended) {
        Constraint guard = ended.watch().guard();
        return stoppedBy(
                stores.entailing(run, ended.unit(), guard),
                place,
                ended.unit(),
                atoms -> new PreclusionCause.Preempted(obstacle(ended.watch()), ended.unit(), guard, atoms));
    }

    /** A reason whose cause names some atoms, which the user can then mark. */
    private Reason stoppedBy(Causes atoms, Proc place, int unit, Function<List<Constraint>, Cause> cause) {
        return reason(
                        place,
                        unit,
                        cause.apply(atoms.stream().mapToObj(run::atom).toList()))
                .leadingTo(
                        atoms.stream().mapToObj(atom -> Criterion.of(run, atom)).toList(), List.of());
    }

    Reason notChosen(Proc place, Closure summand, int step) {
        int unit = run.unitOfStep(step);
        Constraint guard = Summands.guard(summand);
        List<Constraint> never = Question.missing(guard, stores.store(run, unit));
        List<Constraint> lacked = Summands.needed(summand).equals(Truth.FALSE)
                ? List.of(guard)
                : Question.missing(guard, stores.seen(run.upTo(unit, step), unit));
        ChoiceCause.Standing standing =
                never.isEmpty() ? ChoiceCause.Standing.LACKED_UNTIL_LATER : ChoiceCause.Standing.LACKED;
        if (lacked.isEmpty()) {
            standing = Trees.names(guard).contains(Question.ANY)
                    ? ChoiceCause.Standing.OTHER_INDEX
                    : ChoiceCause.Standing.ENABLED;
        } else if (!lacked.stream().allMatch(Question::isWorthAsking)) {
            standing = ChoiceCause.Standing.FALSE_GUARD;
            lacked = List.of(guard);
        }
        Expr delay = run.stepped(step).node().binders().contains(Proc.BOUNDED_INDEX)
                ? Move.taken(run, step).env().get(Proc.BOUNDED_INDEX)
                : null;
        Cause cause = new ChoiceCause.OtherBranch(
                obstacle(run.stepped(step).node()), unit, requireNonNull(run.branch(step)), delay, standing, lacked);
        return reason(place, unit, cause)
                .leadingTo(List.of(), ask(run.model().calculus().storePersists() ? lacked : never, unit));
    }

    Reason otherSide(Proc place, int step) {
        int unit = run.unitOfStep(step);
        Closure now = run.stepped(step);
        Constraint guard = now.constraint();
        if (run.timeouts().ofStep(step) < 0) {
            return stoppedBy(
                    stores.entailing(run, unit, step, guard),
                    place,
                    unit,
                    atoms -> new ChoiceCause.OtherSide(obstacle(now.node()), unit, guard, false, atoms, false));
        }
        List<Constraint> missing = Question.missing(guard, stores.seen(run, unit));
        Cause cause = new ChoiceCause.OtherSide(
                obstacle(now.node()), unit, guard, true, missing, isToldTooLate(missing, unit));
        return reason(place, unit, cause).leadingTo(List.of(), ask(missing, unit));
    }

    Reason otherDelay(Proc place, int step) {
        int unit = run.unitOfStep(step);
        return reason(
                place,
                unit,
                new ChoiceCause.OtherDelay(
                        obstacle(run.stepped(step).node()),
                        unit,
                        requireNonNull(run.branch(step)).minus(Num.ONE)));
    }

    private List<Question> ask(List<Constraint> missing, int unit) {
        return !missing.stream().allMatch(Question::isWorthAsking)
                ? List.of()
                : missing.stream()
                        .flatMap(conjunct -> Question.unseen(conjunct, unit, run, stores).stream())
                        .map(lacked -> new Question(lacked.constraint(), lacked.unit(), question))
                        .toList();
    }

    /** A branch of an {@code if} goes by the name and the line of that. */
    private Cause.Hindrance obstacle(Proc node) {
        List<Proc> named = new ArrayList<>(List.of(node));
        if (Summands.isOfIf(node)) {
            run.model().forEachProcess(process -> {
                if (process.children().stream().anyMatch(child -> child == node)) {
                    named.set(0, process);
                }
            });
        }
        return new Cause.Hindrance(named.get(0).form(), run.model().line(named.get(0)));
    }

    private Reason reason(Proc place, int unit, Cause cause) {
        return Reason.at(run.model().source(), place.span(), unit, cause);
    }

    /** The reason for a match that a choice passed over, or that only came after its step. */
    Reason passedOver(Proc place, Constraint other, int step, boolean inTime) {
        return reason(place, run.unitOfStep(step), otherMatch(step, other, inTime));
    }

    /**
     * The reason for a guard that had no match with the values that the goal needs. The step is that of a choice which
     * took another match, or -1.
     */
    Reason unmatched(Proc place, Proc matching, Constraint guard, int unit, int step) {
        List<Constraint> missing = Matches.missing(guard, matching, stores.seen(run, unit));
        Cause cause = step >= 0
                ? otherMatch(step, guard, false)
                : !missing.isEmpty() && missing.stream().allMatch(Question::isWorthAsking)
                        ? waitedFor(matching, unit, missing)
                        : new WaitCause.NoMatch(obstacle(matching), unit, guard);
        return reason(place, unit, cause).leadingTo(List.of(), ask(missing, unit));
    }

    private Cause otherMatch(int step, Constraint guard, boolean inTime) {
        return new ChoiceCause.OtherMatch(
                obstacle(run.stepped(step).node()),
                run.unitOfStep(step),
                Summands.guard(Move.taken(run, step)),
                guard,
                inTime);
    }
}
