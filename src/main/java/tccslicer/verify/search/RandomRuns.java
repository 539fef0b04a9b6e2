package tccslicer.verify.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.Theory;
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
import tccslicer.language.tree.Item;
import tccslicer.limits.Cancellation;
import tccslicer.limits.MemoryGuard;
import tccslicer.limits.ThreadPool;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.trace.Recorder;
import tccslicer.verify.monitor.Monitor;

/** Tries random runs on all cores, for a model that is too large to search. The answer does not depend on how many cores there are. */
public final class RandomRuns {
    /** How often a unit's open inputs are drawn, until they meet the assumptions that speak only of them. */
    private static final int ATTEMPTS = 1_000;

    /**
     * What the runs showed.
     *
     * @param violating how many of the runs violate a claim
     * @param seed that of the counterexample
     */
    public record Result(Verdict verdict, int runs, int violating, long seed) {
        public String describe() {
            String tried = Counts.of(runs, "random run") + " of " + Counts.of(verdict.units(), "unit");
            return switch (verdict.kind()) {
                case VIOLATED ->
                    "violated: " + Counts.of(violating) + " of " + tried + " ("
                            + String.format(Locale.ROOT, "%.1f", 100.0 * violating / runs) + "%); the shortest has "
                            + Counts.of(requireNonNull(verdict.counterexample()).unit(), "unit") + ", with seed "
                            + seed;
                case HOLDS, NOT_FOUND -> "not-found: none of " + tried + " violates an assertion, which is no proof";
                case UNKNOWN ->
                    "unknown: the run with seed " + seed + " met a limit, and none of " + tried
                            + " violates an assertion";
                case FAILED -> "the run with seed " + seed + " meets this error in unit " + (verdict.units() + 1);
            };
        }
    }

    /** How a run ended: in a violation or a problem, or else left out or at its last unit. The steps are those of that unit up to the violation. */
    private record Outcome(
            int number,
            int unit,
            int steps,
            Item.@Nullable Assertion violated,
            @Nullable Problem problem,
            boolean leftOut) {
        /** The lower is the one to report. */
        int rank() {
            return violated != null ? 0 : problem == null ? 3 : problem.isLimit() ? 2 : 1;
        }
    }

    private static final Comparator<Outcome> WORST_FIRST = Comparator.comparingInt(Outcome::rank)
            .thenComparingInt(Outcome::unit)
            .thenComparingInt(Outcome::number);

    private final Semantics semantics;
    private final int runs;
    private final int units;
    private final long firstSeed;
    private final boolean assumes;
    private final AtomicInteger begun = new AtomicInteger();
    private final AtomicInteger violating = new AtomicInteger();
    private final AtomicInteger leftOut = new AtomicInteger();
    private final AtomicInteger leftOutAtOnce = new AtomicInteger();
    private final AtomicInteger cutShort = new AtomicInteger();
    private final FirstConflicts conflicts = new FirstConflicts();

    /** The runs are those of the seeds from the first on. */
    public RandomRuns(Semantics semantics, int runs, int units, long firstSeed) {
        this.semantics = semantics;
        this.runs = runs;
        this.units = units;
        this.firstSeed = firstSeed;
        assumes = !semantics.model().assertions(Item.Assertion.Kind.ASSUME).isEmpty();
    }

    /** Any thread may ask. */
    public int begun() {
        return Math.min(runs, begun.get());
    }

    public Result check() {
        Model model = semantics.model();
        Search.requireClaims(model);
        Outcome worst = tryAll();
        if (leftOutAtOnce.get() == runs) {
            throw Search.noRun(model, "every random run in its first unit");
        }
        RecordingMachine machine = new RecordingMachine(semantics, State.initial(model));
        if (worst.rank() < 2) {
            play(semantics, machine, worst.number());
        }
        if (worst.rank() == 1) {
            // The error may be in an assertion. Committing takes the rest back, so that the unit does not count as
            // checked.
            machine.trace().commit();
        }
        Computation run = machine.trace().whole();
        Verdict.Kind kind = List.of(
                        Verdict.Kind.VIOLATED, Verdict.Kind.FAILED, Verdict.Kind.UNKNOWN, Verdict.Kind.NOT_FOUND)
                .get(worst.rank());
        return new Result(
                new Verdict(
                        kind,
                        kind == Verdict.Kind.FAILED ? worst.unit() - 1 : units,
                        false,
                        0,
                        worst.rank() == 0
                                ? run.upTo(worst.unit(), run.firstStep(worst.unit()) + worst.steps())
                                : worst.rank() == 1 ? run : null,
                        worst.violated(),
                        worst.problem(),
                        conflicts.atTop(),
                        notes(kind),
                        List.of()),
                runs,
                violating.get(),
                firstSeed + worst.number());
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
                machine.store().conflicts().forEach(space -> conflicts.add(machine.unit(), space));
            }
            return new Outcome(number, machine.unit(), steps, violated, null, false);
        } catch (Problem problem) {
            // As in the search, an error keeps the assumptions from being tested.
            boolean counts = violated != null && problem.isLimit();
            return new Outcome(number, machine.unit(), steps, counts ? violated : null, counts ? null : problem, false);
        }
    }

    /** Were they not drawn again, hardly a long run would meet its assumptions. */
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

    private List<String> notes(Verdict.Kind kind) {
        Model model = semantics.model();
        List<String> notes = new ArrayList<>();
        if (leftOut.get() > 0) {
            notes.add(Counts.of(leftOut.get(), "run") + " broke an assumption, and counted only up to there");
        }
        if (cutShort.get() > 0 && kind == Verdict.Kind.VIOLATED) {
            notes.add(Counts.of(cutShort.get(), "run") + " met an error or a limit");
        }
        if (model.assertions(Item.Assertion.Kind.ASSUME).stream().anyMatch(Item.Assertion::speaksOfFuture)) {
            notes.add("random runs cannot tell whether a run goes on to meet the assumptions about the future");
        }
        if (kind != Verdict.Kind.VIOLATED && Search.needsLoops(model)) {
            notes.add("random runs find no loops, so they cannot show that something never happens");
        }
        if (kind != Verdict.Kind.VIOLATED) {
            conflicts.doubt().map(Doubt::note).ifPresent(notes::add);
        }
        return notes;
    }
}
