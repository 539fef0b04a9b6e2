package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FxThread.fx;
import static tccslicer.ui.FxThread.onFx;
import static tccslicer.ui.FxThread.startToolkit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tccslicer.Generator;
import tccslicer.debugger.Budget;
import tccslicer.debugger.files.FaultLog;
import tccslicer.engine.schedule.Schedule;
import tccslicer.slice.Slice;
import tccslicer.text.Problem;
import tccslicer.ui.RandomUser.Action;

/**
 * Random actions on a workbench with its real threads. A seed fixes the choices, but not where Stop lands, so each
 * check holds wherever it does. {@code -Dseeds=N} tries more.
 */
class WorkbenchActionsTest {
    private static final int ROUNDS = 40;
    /** The user loses patience after so many looks at a busy window, and presses Stop. */
    private static final int PATIENCE = 2_000;

    @TempDir
    Path folder;

    private final Workers workers = new Workers();
    private final List<String> failures = new CopyOnWriteArrayList<>();
    private Workbench workbench;
    private RandomUser user;
    private Generator generator;
    /** Whether the chosen schedule alone has made the run. */
    private boolean scheduled;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 50));
    }

    @BeforeEach
    void start() throws Exception {
        startToolkit();
        FaultLog.keepIn(folder);
        workbench = fx(() -> {
            Workbench made = new Workbench(workers);
            made.failure.subscribe(problem -> failures.add(problem == null ? "" : problem.message()));
            made.settings.budget.set(new Budget(200, 1));
            return made;
        });
    }

    @AfterEach
    void close() throws Exception {
        onFx(workers::close);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whateverTheUserDoesTheWindowShowsWhatAFreshRunGives(int seed) throws Exception {
        generator = new Generator(seed, seed % 2 == 0);
        user = new RandomUser(generator, workbench);
        try {
            round(List.of(Action.OPEN), false);
            for (int i = 0; i < ROUNDS; i++) {
                List<Action> actions = new ArrayList<>(List.of(user.pick()));
                while (generator.below(3) == 0) {
                    actions.add(user.pick());
                }
                round(actions, generator.below(3) == 0);
            }
        } catch (AssertionError | RuntimeException failure) {
            throw new AssertionError(
                    "seed " + seed + ": " + failure.getMessage() + "\n" + String.join("\n", user.log), failure);
        }
    }

    /** Queues the actions behind each other, perhaps stops them, and checks what is then on show. */
    private void round(List<Action> actions, boolean stop) throws Exception {
        RunSnapshot before = fx(workbench::snapshot);
        boolean wasStale = fx(workbench.execution.stale::get);
        long delay = 1_000L << generator.below(14);
        onFx(() -> {
            actions.forEach(user::perform);
            if (stop) {
                LockSupport.parkNanos(delay);
                workbench.stop();
            }
        });
        boolean stopped = !settle() || stop;
        user.log.add(stopped ? "-- stopped" : "-- done");
        boolean finished = !stopped && fx(workbench.failure::get) == null;
        for (Action action : actions) {
            scheduled = switch (action) {
                case OPEN -> true;
                case RESTART -> scheduled || (finished && actions.size() == 1);
                case CHECK, TAKE, SCHEDULE -> false;
                default -> scheduled;
            };
        }
        RunSnapshot snapshot = fx(workbench::snapshot);
        assertThat(failures).noneMatch(message -> message.contains("a fault of TCC Slicer"));
        assertThat(workbench.draft.setup().inputs())
                .extracting(input -> input.text().replaceFirst("\\d+: ", ""))
                .isEqualTo(user.inputs);
        if (snapshot == null) {
            return;
        }
        assertThat(snapshot.setup().source().name())
                .as("the document of the run")
                .isEqualTo(workbench.draft.setup().source().name());
        Schedule schedule = workbench.settings.schedule.get();
        assertThat(debuggersSchedule()).isEqualTo(schedule);
        try (FreshRun fresh = new FreshRun(snapshot, schedule)) {
            compare(snapshot, fresh, stopped || snapshot.equals(before));
            if (finished && actions.equals(List.of(Action.RUN_TO))) {
                checkArrival(wasStale ? null : before, snapshot, fresh);
            }
        } catch (Problem problem) {
            // The solver's limit depends on what it was asked before.
            assertThat(problem.isLimit()).as(problem.message()).isTrue();
        }
    }

    private void compare(RunSnapshot snapshot, FreshRun fresh, boolean stopped) {
        assertThat(FreshRun.stores(snapshot.whole())).isEqualTo(FreshRun.stores(fresh.run()));
        if (scheduled && !(workbench.settings.schedule.get() instanceof Schedule.Manual)) {
            assertThat(fresh.departures).as("steps against the schedule").isEmpty();
        }
        Problem failure = snapshot.sliced().failure();
        if (failure != null && failure.isLimit()) {
            assertThat(stopped || !failure.message().contains("stopped")).isTrue();
            return;
        }
        assertThat(FreshRun.describe(snapshot.violation()))
                .isEqualTo(FreshRun.describe(fresh.violationAt(snapshot.run())));
        Slice slice;
        try {
            slice = fresh.slice(snapshot.criteria(), workbench.slicing.options.getValue());
        } catch (Problem problem) {
            assertThat(problem.isLimit() || failure != null)
                    .as(problem.message())
                    .isTrue();
            return;
        }
        assertThat(failure).isNull();
        if (slice.isExact() && snapshot.slice().isExact()) {
            assertThat(FreshRun.describe(snapshot.slice())).isEqualTo(FreshRun.describe(slice));
        }
    }

    /** Run to ends at its unit, at a choice or at a violation, and passes no violation on the way. */
    private void checkArrival(RunSnapshot before, RunSnapshot after, FreshRun fresh) throws Exception {
        int unit = after.run().unit();
        assertThat(fx(workbench.execution.stale::get)).as("stale").isFalse();
        assertThat(
                        after.run().isResting()
                                ? unit == workbench.settings.targetUnit.get() || fresh.isViolated(unit)
                                : workbench.settings.schedule.get() instanceof Schedule.Manual)
                .as("a reason to end at " + after.describePosition())
                .isTrue();
        int first = before == null ? 1 : before.run().unit() + (before.run().isResting() ? 1 : 0);
        assertThat(IntStream.range(first, unit).filter(fresh::isViolated))
                .as("violations passed")
                .isEmpty();
    }

    private Schedule debuggersSchedule() throws Exception {
        CompletableFuture<Schedule> answer = new CompletableFuture<>();
        onFx(() -> workbench.ask(
                debugger -> debugger.stepper().schedule(), answer::complete, answer::completeExceptionally));
        return answer.get(60, TimeUnit.SECONDS);
    }

    /** Waits until all work is delivered; returns false if that took a Stop. */
    private boolean settle() throws Exception {
        int looks = 0;
        while (!fx(workers::areIdle)) {
            assertThat(++looks).as("looks at a busy window").isLessThan(100 * PATIENCE);
            if (looks % PATIENCE == 0) {
                onFx(workbench::stop);
            }
            LockSupport.parkNanos(300_000);
        }
        return looks < PATIENCE;
    }
}
