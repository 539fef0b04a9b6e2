package tccslicer.whynot;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import tccslicer.constraint.store.Theory;
import tccslicer.language.tree.Constraint;
import tccslicer.limits.Cancellation;
import tccslicer.slice.Criterion;
import tccslicer.slice.Marker;
import tccslicer.slice.Marking;
import tccslicer.slice.Obstacle;
import tccslicer.slice.Obstacle.Absence;
import tccslicer.slice.Slice;
import tccslicer.slice.SliceOptions;
import tccslicer.slice.Slicer;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Problem;
import tccslicer.text.Span;
import tccslicer.trace.Computation;
import tccslicer.trace.Loop;
import tccslicer.trace.RecordedStore;
import tccslicer.trace.Timeout;

/**
 * Makes the explanation: the slice, closed under absence. Each absence that matters keeps its obstacles as why-not
 * finds them, and what those depend on may raise further absences.
 */
public final class Explainer implements Slicer.Listener {
    private static final int MOST_QUESTIONS = 2_000;

    /** Each question reads the whole run, so a long run gets fewer: this many steps in all. */
    private static final long MOST_STEPS = 30_000_000;

    private static final String CUT_SHORT =
            "the explanation is cut short: the earliest absences were not followed; --effort lets it go on";

    /** A question that is yet to be answered. Obstacles up to the unit {@code since} do not matter to it. */
    private record Open(Question question, Computation run, Absence absence, int since, int order) {}

    private final Computation run;
    private final Theory theory;
    private final StoreQueries stores;
    private final Slicer slicer;

    /** The latest first, so that what is cut short is far from the marks. */
    private final PriorityQueue<Open> open = new PriorityQueue<>(
            Comparator.comparingInt((Open each) -> -each.question().unit()).thenComparingInt(Open::order));

    /**
     * The assignments in a loop that are yet to be kept. They must wait, since they are found during a sweep of the
     * slicer.
     */
    private final Deque<Integer> assignments = new ArrayDeque<>();

    private final Set<Question> asked = new HashSet<>();
    private final Set<List<Object>> obstacles = new HashSet<>();
    private final long mostQuestions;

    private Explainer(Computation run, Theory theory, StoreQueries stores, Slicer slicer) {
        this.run = run;
        this.theory = theory;
        this.stores = stores;
        this.slicer = slicer;
        mostQuestions =
                theory.portfolio().scaled(Math.max(10, Math.min(MOST_QUESTIONS, MOST_STEPS / (run.steps() + 1))));
    }

    public static Slice explain(
            Computation run, Marking marking, SliceOptions options, Theory theory, StoreQueries stores) {
        Slicer slicer = new Slicer(run, marking, options.causality(), stores);
        Explainer explainer = new Explainer(run, theory, stores, slicer);
        for (Criterion missing : marking.missing()) {
            Question question = new Question(missing.constraint(run.model()), missing.unit());
            explainer.ask(question, missing.within(run), new Absence(Absence.Origin.CRITERION, 0), 0);
        }
        slicer.keepMarked(explainer);
        explainer.answerAll();
        return slicer.finish(options);
    }

    @Override
    public void timeout(int timeout) {
        Timeout fired = run.timeouts().get(timeout);
        if (Question.isWorthAsking(fired.guard())) {
            ask(new Question(fired.guard(), fired.unit()), new Absence(Absence.Origin.TIMEOUT, timeout), 0);
        }
    }

    /** A cell has its value also because nothing has assigned it since. */
    @Override
    public void atom(int atom) {
        if (run.cell(atom) != null && run.atom(atom) instanceof Constraint.Comparison held) {
            int assignment = run.origin(atom).step();
            int set = assignment < 0 ? 0 : run.unitOfStep(assignment);
            Constraint changed = new Constraint.Comparison(Constraint.Relation.NE, held.left(), held.right());
            Absence absence = new Absence(Absence.Origin.CELL_ATOM, atom);
            Loop loop = run.loop();
            if (loop != null && set < loop.from() && loop.contains(run.unitOfAtom(atom))) {
                inLaterRounds(atom, changed, absence, loop);
            }
            // If a unit has been asked about, so have all those before it.
            int unit = run.unitOfAtom(atom);
            while (unit > set + 1 && ask(new Question(changed, unit), absence, Math.max(set, unit - 2))) {
                unit--;
            }
        }
    }

    /** The value that a cell brings into a loop is, from the second round on, the one that the loop leaves it. */
    private void inLaterRounds(int atom, Constraint changed, Absence absence, Loop loop) {
        ask(new Question(changed, loop.from()), absence, loop.from() - 1);
        int step = run.steps() - 1;
        while (step >= run.firstStep(loop.from())
                && !(run.stepped(step).form().assigns()
                        && run.stepped(step).cell().equals(run.cell(atom)))) {
            step--;
        }
        if (step >= run.firstStep(loop.from())) {
            assignments.add(step);
        }
        for (int unit = run.unitOfAtom(atom) + 1; step < run.firstStep(loop.from()) && unit <= loop.to(); unit++) {
            ask(new Question(changed, unit), absence, unit - 2);
        }
    }

    private boolean ask(Question question, Absence absence, int since) {
        return ask(question, run, absence, since);
    }

    /** Raises a question about a part of the run, and returns whether it is new. */
    private boolean ask(Question question, Computation part, Absence absence, int since) {
        if (asked.size() > 100 * mostQuestions) {
            slicer.note(CUT_SHORT);
            return false;
        }
        return asked.add(question.alone()) && open.add(new Open(question.alone(), part, absence, since, asked.size()));
    }

    private void answerAll() {
        for (int answered = 0; keepAssignments(); answered++) {
            Cancellation.check();
            if (answered == mostQuestions) {
                slicer.note(CUT_SHORT);
                return;
            }
            Open next = open.remove();
            if (!Question.asksForValue(next.question().constraint())) {
                slicer.keepAbsent(next.question().constraint());
            }
            Answer answer = WhyNot.answer(next.run(), next.question(), theory, stores);
            if (answer.entailed() && run.model().calculus().stepsTakeTime()) {
                keepSeenLater(next);
            }
            answer.notes().forEach(note -> slicer.note("the explanation is " + note));
            for (Reason reason : answer.reasons()) {
                // What comes after a loop is the loop again.
                boolean pastLoop =
                        run.loop() != null && reason.cause() instanceof TimingCause.Due due && due.unit() > run.unit();
                if (!pastLoop
                        && (next.absence().origin() != Absence.Origin.CELL_ATOM || isUnmadeAssignment(reason, next))) {
                    keep(reason, next);
                }
            }
        }
    }

    /** Explains an else whose guard was told in its own unit, too late to be seen. */
    private void keepSeenLater(Open about) {
        Question question = about.question();
        int unit = question.unit();
        for (int atom :
                stores.entailing(run, unit, question.constraint()).stream().toArray()) {
            if (run.unitOfAtom(atom) == unit && run.origin(atom).teller() >= 0) {
                Reason late = Reason.ofAtom(run, atom, new TimingCause.SeenLater(run.atom(atom), unit));
                keep(late.leadingTo(List.of(), List.of()), about);
            }
        }
        Question.unseen(question.constraint(), unit, run, stores)
                .ifPresent(earlier -> ask(earlier, about.absence(), 0));
    }

    /** Keeps the waiting assignments, and returns whether any question is open. */
    private boolean keepAssignments() {
        while (!assignments.isEmpty()) {
            slicer.keepStep(assignments.remove());
        }
        return !open.isEmpty();
    }

    /**
     * Whether a reason says why a cell was not assigned. That it holds its value, or was assigned at other times,
     * explains nothing.
     */
    private static boolean isUnmadeAssignment(Reason reason, Open about) {
        return switch (reason.kind()) {
            case BLOCKED, PRECLUDED, NOT_CHOSEN -> true;
            case NEVER_STARTED -> reason.unit() > about.since();
            case OTHER_UNIT -> reason.cause() instanceof TimingCause.Due;
            case CONSUMED, OTHER_SPACE, TOO_WEAK, NEVER_TOLD -> false;
        };
    }

    private void keep(Reason reason, Open about) {
        BitSet atoms = Marker.mark(run, reason.marks(), stores).atoms();
        if (reason.cause() instanceof StoreCause.CellHolds
                || reason.cause() instanceof StoreCause.StreamEnds
                || reason.cause() instanceof StoreCause.TooMany) {
            atoms.stream().forEach(slicer::keep);
            reason.further().forEach(tail -> ask(tail, about.absence(), 0));
            return;
        }
        if (reason.cause() instanceof PreclusionCause.Consumed consumed) {
            slicer.keepStep(consumed.step());
        } else if (reason.cause() instanceof Cause.NeverTold never) {
            Lookalikes lookalikes =
                    new Lookalikes(run, never.wanted(), about.question().unit());
            lookalikes.reasons().forEach(each -> keep(each, about));
        }
        Reason.Site site = reason.site();
        int process = site == null ? 0 : site.process();
        Span span = site == null ? reason.place() : site.shown().node().span();
        Cause shown = reason.cause() instanceof StartCause.Unreached unreached && unreached.nearest() != null
                ? unreached.nearest()
                : reason.cause();
        // A process may wait, or sleep until it is preempted, in later units than its first.
        boolean later = shown instanceof PreclusionCause.Preempted
                || shown instanceof WaitCause
                || shown instanceof StartCause.NotYet;
        int unit = process == 0 ? about.question().unit() : later ? reason.unit() : run.unitOfProcess(process);
        String where = process == 0 && span == null ? reason.text() : String.valueOf(span);
        boolean preempted = shown instanceof PreclusionCause.Preempted;
        if (!obstacles.add(List.of(process, preempted, where, String.valueOf(reason.place())))) {
            return;
        }
        reason.further().stream().flatMapToInt(this::contradicting).forEach(atoms::set);
        RecordedStore told = run.store(unit).told();
        List<Integer> causes = atoms.stream().filter(told::has).boxed().toList();
        int number = slicer.keep(new Obstacle(
                reason.kind().word(),
                unit,
                process,
                site == null ? null : site.shown(),
                span,
                reason.place(),
                reason.cause(),
                causes,
                about.absence()));
        reason.further().forEach(lacked -> ask(lacked, about.run(), new Absence(Absence.Origin.OBSTACLE, number), 0));
    }

    /** The atoms that rule out what a guard lacked. */
    private IntStream contradicting(Question lacked) {
        Constraint denial = new Constraint.Not(lacked.constraint());
        try {
            return Question.asksForValue(denial)
                            || !stores.store(run, lacked.unit()).entails(denial)
                    ? IntStream.empty()
                    : stores.entailing(run, lacked.unit(), denial).stream();
        } catch (Problem undecided) {
            // The constraint is absent either way, and its absence is explained next.
            return IntStream.empty();
        }
    }
}
