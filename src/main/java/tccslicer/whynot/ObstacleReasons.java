package tccslicer.whynot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tccslicer.engine.Move;
import tccslicer.engine.rules.Rule;
import tccslicer.engine.rules.Summands;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.slice.Causes;
import tccslicer.slice.StoreQueries;
import tccslicer.trace.Computation;
import tccslicer.trace.Preemption;
import tccslicer.whynot.ChoiceCause.Standing;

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
        return reason(place, unit, waitedFor(node, unit, missing)).asking(ask(missing, unit));
    }

    Reason notYet(Proc place, Proc node, int unit) {
        return reason(place, unit, new StartCause.NotYet(obstacle(node), unit));
    }

    private Cause waitedFor(Proc node, int unit, List<Constraint> missing) {
        return new WaitCause.Waited(obstacle(node), unit, missing, isToldTooLate(missing, unit));
    }

    private boolean isToldTooLate(List<Constraint> missing, int unit) {
        return Question.isToldTooLate(Constraint.and(missing), unit, run, stores);
    }

    Reason precluded(Proc place, Closure unless, int unit, int step) {
        Constraint guard = unless.constraint();
        Causes causes = stores.entailing(run, unit, step, guard);
        Cause cause = new PreclusionCause.Cancelled(obstacle(unless.node()), unit, guard, atoms(causes));
        return stoppedBy(causes, place, unit, cause);
    }

    /** The preemptions of the run, and those at the end of its last unit of processes that lead to the places. */
    Stream<Preemption> preemptions(Places places) {
        return Stream.concat(run.timeouts().preemptions(), new UnitEnd(run, run.unit(), stores).preemptions(places));
    }

    Reason preempted(Proc place, Preemption ended) {
        Constraint guard = ended.watch().guard();
        Causes causes = stores.entailing(run, ended.unit(), guard);
        Cause cause = new PreclusionCause.Preempted(obstacle(ended.watch()), ended.unit(), guard, atoms(causes));
        return stoppedBy(causes, place, ended.unit(), cause);
    }

    private List<Constraint> atoms(Causes causes) {
        return causes.stream().mapToObj(run::atom).toList();
    }

    /** A reason whose cause names some atoms, which the user can then mark. */
    private Reason stoppedBy(Causes causes, Proc place, int unit, Cause cause) {
        return reason(place, unit, cause).marking(run, causes.stream().toArray());
    }

    Reason notChosen(Proc place, Closure summand, int step) {
        int unit = run.unitOfStep(step);
        Constraint guard = Summands.guard(summand);
        List<Constraint> never = Question.missing(guard, stores.store(run, unit));
        List<Constraint> lacked = Summands.needed(summand).equals(Truth.FALSE)
                ? List.of(guard)
                : Question.missing(guard, stores.seen(run.upTo(unit, step), unit));
        Standing standing = never.isEmpty() ? Standing.LACKED_UNTIL_LATER : Standing.LACKED;
        if (lacked.isEmpty()) {
            standing = Question.asksForValue(guard) ? Standing.OTHER_INDEX : Standing.ENABLED;
        } else if (!lacked.stream().allMatch(Question::isWorthAsking)) {
            standing = Standing.FALSE_GUARD;
            lacked = List.of(guard);
        }
        Expr delay = run.stepped(step).node().binders().contains(Proc.BOUNDED_INDEX)
                ? Move.taken(run, step).env().get(Proc.BOUNDED_INDEX)
                : null;
        Cause cause = new ChoiceCause.OtherBranch(
                obstacle(step), unit, requireNonNull(run.branch(step)), delay, standing, lacked);
        return reason(place, unit, cause).asking(ask(run.model().calculus().storePersists() ? lacked : never, unit));
    }

    Reason otherSide(Proc place, int step) {
        int unit = run.unitOfStep(step);
        Cause.Hindrance now = obstacle(step);
        Constraint guard = run.stepped(step).constraint();
        if (run.timeouts().ofStep(step) < 0) {
            Causes causes = stores.entailing(run, unit, step, guard);
            Cause cause = new ChoiceCause.OtherSide(now, unit, guard, false, atoms(causes), false);
            return stoppedBy(causes, place, unit, cause);
        }
        List<Constraint> missing = Question.missing(guard, stores.seen(run, unit));
        Cause cause = new ChoiceCause.OtherSide(now, unit, guard, true, missing, isToldTooLate(missing, unit));
        return reason(place, unit, cause).asking(ask(missing, unit));
    }

    Reason otherDelay(Proc place, int step) {
        int unit = run.unitOfStep(step);
        Num delay = requireNonNull(run.branch(step)).minus(Num.ONE);
        return reason(place, unit, new ChoiceCause.OtherDelay(obstacle(step), unit, delay));
    }

    private List<Question> ask(List<Constraint> missing, int unit) {
        return !missing.stream().allMatch(Question::isWorthAsking)
                ? List.of()
                : missing.stream()
                        .flatMap(conjunct -> Question.unseen(conjunct, unit, run, stores).stream())
                        .map(lacked -> new Question(lacked.constraint(), lacked.unit(), question))
                        .toList();
    }

    private Cause.Hindrance obstacle(int step) {
        return obstacle(run.stepped(step).node());
    }

    /** A process as a sentence names it. A branch of an {@code if} gets the name and the line of the {@code if}. */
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
        return Reason.at(run, place.span(), unit, cause);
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
        return reason(place, unit, cause).asking(ask(missing, unit));
    }

    private Cause otherMatch(int step, Constraint guard, boolean inTime) {
        Constraint taken = Summands.guard(Move.taken(run, step));
        return new ChoiceCause.OtherMatch(obstacle(step), run.unitOfStep(step), taken, guard, inTime);
    }
}
