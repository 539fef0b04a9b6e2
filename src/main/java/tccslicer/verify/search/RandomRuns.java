package tccslicer.verify.search;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Theory;
import tccslicer.constraint.store.Trail;
import tccslicer.engine.Machine;
import tccslicer.engine.Move;
import tccslicer.engine.RecordingMachine;
import tccslicer.engine.Semantics;
import tccslicer.engine.State;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.Model;
import tccslicer.language.OpenInput;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.limits.Cancellation;
import tccslicer.limits.MemoryGuard;
import tccslicer.limits.ThreadPool;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.trace.Recorder;
import tccslicer.verify.monitor.Monitor;

/** Tries random runs, for a model too large to search. It uses all cores, and their number changes no answer. */
final class RandomRuns implements ModelChecker {
    /** How often a unit's open inputs are drawn, until they meet the assumptions that speak only of them. */
    private static final int ATTEMPTS = 1_000;

    /**
     * How a run ended: in a violation, in a problem, by breaking an assumption, or at its last unit.
     *
     * @param steps those of its last unit, up to the violation
     */
    private record Outcome(
            int number,
            int unit,
            int steps,
            Item.@Nullable Assertion violated,
            @Nullable Problem problem,
            boolean leftOut) {
        Verdict.Kind kind() {
            if (violated != null) {
                return Verdict.Kind.VIOLATED;
            }
            return problem == null
                    ? Verdict.Kind.NOT_FOUND
                    : problem.isLimit() ? Verdict.Kind.UNKNOWN : Verdict.Kind.FAILED;
        }
    }

    private static final Comparator<Outcome> WORST_FIRST =
            Comparator.comparing(Outcome::kind).thenComparingInt(Outcome::unit).thenComparingInt(Outcome::number);

    private final Semantics semantics;
    private final int runs;
    private final int units;
    private final long firstSeed;
    private final boolean assumes;
    private final SearchProgress progress = new SearchProgress();
    private final AtomicInteger violating = new AtomicInteger();
    private final AtomicInteger leftOut = new AtomicInteger();
    private final AtomicInteger leftOutAtOnce = new AtomicInteger();
    private final AtomicInteger cutShort = new AtomicInteger();
    private final AtomicReference<Note.@Nullable Inconsistency> inconsistency = new AtomicReference<>();

    RandomRuns(Semantics semantics, int runs, int units, long firstSeed, Consumer<SearchProgress> watcher) {
        this.semantics = semantics;
        this.runs = runs;
        this.units = units;
        this.firstSeed = firstSeed;
        assumes = !semantics.model().assertions(Item.Assertion.Kind.ASSUME).isEmpty();
        progress.runs = runs;
        watcher.accept(progress);
    }

    @Override
    public Verdict check() {
        Model model = semantics.model();
        Search.requireClaims(model);
        Outcome worst = tryAll();
        if (leftOutAtOnce.get() == runs) {
            throw Search.noRun(model, "every random run in its first unit");
        }
        Verdict.Kind kind = worst.kind();
        int reach = kind == Verdict.Kind.FAILED ? worst.unit() - 1 : units;
        Computation run = kind == Verdict.Kind.VIOLATED || kind == Verdict.Kind.FAILED ? recorded(worst) : null;
        StopReason stop = worst.problem() == null ? null : new StopReason.Thrown(worst.problem());
        Verdict.Trials trials = new Verdict.Trials(runs, violating.get(), firstSeed + worst.number());
        Note.Inconsistency seen = inconsistency.get();
        return new Verdict(kind, reach, false, 0, run, worst.violated(), stop, seen, notes(kind), List.of(), trials);
    }

    /** Plays a run again with a trace, up to its violation or its error. */
    private Computation recorded(Outcome outcome) {
        RecordingMachine machine = new RecordingMachine(semantics, State.initial(semantics.model()));
        play(semantics, machine, outcome.number());
        if (outcome.violated() == null) {
            // The error may be in an assertion. Committing takes the rest back, so the unit does not count as checked.
            machine.trace().commit();
            return machine.trace().whole();
        }
        Computation run = machine.trace().whole();
        return run.upTo(outcome.unit(), run.firstStep(outcome.unit()) + outcome.steps());
    }

    private Outcome tryAll() {
        int cores = Math.min(runs, Runtime.getRuntime().availableProcessors());
        List<Theory> theories =
                Stream.generate(semantics.theory()::copy).limit(cores).toList();
        try (ThreadPool threads = new ThreadPool(cores, "random runs", () -> theories.forEach(Theory::interrupt))) {
            List<Future<Optional<Outcome>>> shares = theories.stream()
                    .map(theory -> threads.submit(() -> tryShare(semantics.with(theory))))
                    .toList();
            return shares.stream()
                    .map(ThreadPool::await)
                    .flatMap(Optional::stream)
                    .min(WORST_FIRST)
                    .orElseThrow();
        } finally {
            theories.forEach(Theory::close);
        }
    }

    private Optional<Outcome> tryShare(Semantics own) {
        AtomicInteger begun = progress.runsBegun;
        Outcome worst = null;
        for (int number = begun.getAndIncrement(); number < runs && number >= 0; number = begun.getAndIncrement()) {
            Outcome outcome =
                    play(own, new Machine(own, State.initial(own.model()), new Recorder() {}, new Trail()), number);
            violating.addAndGet(outcome.violated() == null ? 0 : 1);
            cutShort.addAndGet(outcome.problem() == null ? 0 : 1);
            leftOut.addAndGet(outcome.leftOut() ? 1 : 0);
            leftOutAtOnce.addAndGet(outcome.leftOut() && outcome.unit() == 1 ? 1 : 0);
            worst = worst == null || WORST_FIRST.compare(outcome, worst) < 0 ? outcome : worst;
        }
        return Optional.ofNullable(worst);
    }

    private Outcome play(Semantics own, Machine machine, int number) {
        Schedule.Seeded schedule = new Schedule.Seeded(firstSeed + number);
        Monitor monitor = new Monitor(own.model());
        Item.Assertion violated = null;
        int steps = 0;
        try {
            while (machine.unit() < units && violated == null) {
                Cancellation.check();
                machine.nextUnit(arrivals(own, machine, schedule, monitor));
                for (Move move = schedule.next(machine); ; move = schedule.next(machine)) {
                    MemoryGuard.poll(machine.stepsInUnit() + 1);
                    if (violated == null) {
                        steps = machine.stepsInUnit();
                        violated = monitor.falseInvariant(machine.store(), machine.unit(), move == null);
                    }
                    if (move == null || (violated != null && !assumes)) {
                        break;
                    }
                    machine.take(move);
                }
                if (violated != null && !assumes) {
                    break;
                }
                Item.Assertion failed = monitor.observe(machine.store());
                violated = violated == null ? failed : violated;
                if (monitor.failed(Item.Assertion.Kind.ASSUME, machine.unit()) != null) {
                    return new Outcome(number, machine.unit(), steps, null, null, true);
                }
                for (List<Expr> space : machine.store().conflicts()) {
                    inconsistency.updateAndGet(new Note.Inconsistency(machine.unit(), space)::or);
                }
            }
            return new Outcome(number, machine.unit(), steps, violated, null, false);
        } catch (Problem problem) {
            // As in the search, an error keeps the assumptions from being tested.
            boolean counts = violated != null && problem.isLimit();
            return new Outcome(number, machine.unit(), steps, counts ? violated : null, counts ? null : problem, false);
        }
    }

    /** Draws a unit's open inputs until they meet the assumptions; otherwise hardly any long run would. */
    private static List<Constraint> arrivals(
            Semantics own, Machine machine, Schedule.Seeded schedule, Monitor monitor) {
        int unit = machine.unit() + 1;
        List<OpenInput> open = own.environment().inputs().openIn(unit);
        for (int attempt = 0; ; attempt++) {
            List<Constraint> drawn = schedule.draw(open, unit, attempt);
            if (attempt == ATTEMPTS || open.isEmpty() || !monitor.assumesOfEnvironment()) {
                return drawn;
            }
            Machine trial = new Machine(own, machine.state(process -> false), new Recorder() {}, new Trail());
            trial.nextUnit(drawn);
            if (monitor.admits(trial.store())) {
                return drawn;
            }
        }
    }

    private List<Note> notes(Verdict.Kind kind) {
        boolean violated = kind == Verdict.Kind.VIOLATED;
        Model model = semantics.model();
        return Stream.<@Nullable Note>of(
                        leftOut.get() > 0 ? new Note.RunsLeftOut(leftOut.get()) : null,
                        cutShort.get() > 0 && violated ? new Note.RunsCutShort(cutShort.get()) : null,
                        Search.assumesOfFuture(model) ? Note.Caveat.RANDOM_RUNS_IGNORE_FUTURE_ASSUMPTIONS : null,
                        !violated && ModelChecker.needsLoops(model) ? Note.Caveat.RANDOM_RUNS_FIND_NO_LOOPS : null,
                        violated ? null : inconsistency.get())
                .filter(Objects::nonNull)
                .toList();
    }
}
