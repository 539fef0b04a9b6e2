package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FxThread.onFx;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tccslicer.Runs;
import tccslicer.debugger.Position;
import tccslicer.diagram.Painter;
import tccslicer.trace.Computation;

/**
 * Times the window, from an action until the trace is redrawn, or all work is done, and the scene is laid out:
 * {@code mvn test -Dtest=WindowLatency -DquickTests=}.
 */
class WindowLatency extends WindowFixture {
    private Node trace;
    private RunSnapshot before;
    private Object drawnBefore;
    private boolean untilWhole;

    private void time(String what, IntConsumer action) {
        time(what, turn -> {}, action);
    }

    private void time(String what, IntConsumer prepare, IntConsumer action) {
        double[] millis = new double[21];
        for (int i = 0; i < millis.length; i++) {
            int turn = i;
            prepare.accept(turn);
            robot.sleep(150);
            CompletableFuture<Long> took = new CompletableFuture<>();
            Platform.runLater(() -> {
                trace = node("#trace");
                before = workbench().snapshot();
                drawnBefore = trace.getUserData();
                long start = System.nanoTime();
                action.accept(turn);
                whenIdle(() -> took.complete(System.nanoTime() - start));
            });
            millis[i] = took.join() / 1e6;
        }
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "%-46s median %4.0f ms, worst %4.0f ms%n",
                what,
                millis[millis.length / 2],
                millis[millis.length - 1]);
    }

    /** The dimming of the source may come later than this. */
    private boolean isRedrawn() {
        RunSnapshot now = workbench().snapshot();
        return !now.equals(before)
                && !(untilWhole && now.slice().isPartial())
                && trace.getUserData() instanceof Painter drawn
                && !drawn.equals(drawnBefore)
                && drawn.diagram().view().slice().marking().equals(now.slice().marking())
                && !(untilWhole && drawn.diagram().view().slice().isPartial());
    }

    private void whenIdle(Runnable then) {
        CompletableFuture.delayedExecutor(1, TimeUnit.MILLISECONDS, Platform::runLater)
                .execute(() -> {
                    if (models.workers.areIdle() || isRedrawn()) {
                        stage.getScene().getRoot().applyCss();
                        stage.getScene().getRoot().layout();
                        then.run();
                    } else {
                        whenIdle(then);
                    }
                });
    }

    @ParameterizedTest
    @CsvSource({"counter, 467000", "chain, 1", "ring, 10000"})
    void onAMillionSteps(String name, int units) {
        open(Runs.workload(name).replace("N = 10000", "N = 499999"));
        runTo(units);
        untilWhole = false;
        // The first seconds after so long a run go to the collector and the compiler.
        robot.sleep(3_000);
        Computation run = snapshot().run();
        assertThat(run.steps()).isGreaterThan(999_000);
        ScrollBar bar = (ScrollBar) node("#trace-scroll");
        time(name + ": scroll a page", turn -> bar.setValue(bar.getMax() / 2 + turn * 20));
        time(name + ": step back, full trace", turn -> workbench().navigation.stepBack());
        time(
                name + ": jump",
                turn -> workbench().navigation.goTo(Position.after(run, 500_000 + turn * 7 % 20 * 24_000)));
        for (boolean whole : new boolean[] {false, true}) {
            untilWhole = whole;
            time(
                    name + (whole ? ": tick, until the whole slice" : ": tick"),
                    turn -> {
                        onFx(workbench().marks::clear);
                        act(() -> workbench().navigation.goTo(Position.endOf(run)));
                    },
                    turn -> workbench()
                            .marks
                            .setMarked(run, workbench().snapshot().run().atoms() - 1, true));
        }
        time(
                name + ": step back, sliced",
                turn -> {
                    act(workbench().execution::step);
                },
                turn -> workbench().navigation.stepBack());
    }

    @Test
    void stopping() {
        onFx(() -> workbench().settings.targetUnit.set(999_999_999));
        open(Runs.workload("ring"));
        IntConsumer start = turn -> {
            onFx(workbench().execution::restart);
            onFx(workbench().execution::runToTarget);
            robot.sleep(150);
        };
        time("stop a run", start, turn -> workbench().stop());
        open("run tell(x > 0 and y > 0 and z > 0) || ask(x * x * x + y * y * y != z * z * z, tell(fermat))");
        time("stop the solver", start, turn -> workbench().stop());
        assertThat(text("#status")).contains("Stopped");
    }

    @Test
    void typing() {
        open("run D0(0)\n"
                + IntStream.range(0, 5_000)
                        .mapToObj(i -> "def D" + i + "(n) = tell(a" + i + ") || ask(a" + i + " and n > 0, next D"
                                + (i + 1) % 5_000 + "(n + 1))\n")
                        .collect(Collectors.joining()));
        click("#step");
        CodeArea area = editor();
        time("type in 5,000 lines", turn -> area.insertText(turn % 2 == 0 ? 9 : 10, turn % 2 == 0 ? "(" : " "));
        assertThat(text("#problems")).contains("1:");
    }
}
