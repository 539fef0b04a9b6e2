package tccslicer.ui.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import tccslicer.Runs;
import tccslicer.ui.Workbench;
import tccslicer.ui.Workers;

/** The view model over a real workbench, with no view. */
class StoreViewModelTest {
    private final Workers workers = new Workers();
    private Workbench workbench;
    private StoreViewModel store;

    @BeforeEach
    void open() throws Exception {
        FxToolkit.registerPrimaryStage();
        act(() -> {
            workbench = new Workbench(workers);
            store = new StoreViewModel(workbench, workers);
            workbench.open(Runs.setup("cell k = 1\ninput 1: go\nrun tell(a) || tell(x > 1) || next tell(b)"), null);
        });
    }

    @AfterEach
    void close() {
        WaitForAsyncUtils.waitForAsyncFx(10_000, workers::close);
    }

    private void act(Runnable action) throws TimeoutException {
        WaitForAsyncUtils.waitForAsyncFx(10_000, action);
        WaitForAsyncUtils.waitFor(
                60, TimeUnit.SECONDS, () -> WaitForAsyncUtils.waitForAsyncFx(10_000, workers::areIdle));
    }

    @Test
    void stepsAskedForAtOnceAreAllTakenAndEachAtomNamesItsTeller() throws Exception {
        act(() -> {
            workbench.execution.step();
            workbench.execution.step();
        });
        assertThat(store.atoms.get())
                .extracting(atom -> atom.text() + " " + atom.teller() + " " + atom.isNew())
                .containsExactly("k = 1 cell false", "go input false", "a line 3 false", "x > 1 line 3 true");
    }

    @Test
    void aTickOnAListThatIsAboutToChangeMarksTheAtomThatWasShown() throws Exception {
        act(workbench.execution::finishUnit);
        StoreViewModel.Atom shown = store.atoms.get().get(1);
        act(() -> {
            workbench.execution.finishUnit();
            store.setMarked(shown, true);
        });
        assertThat(workbench.snapshot().slice().marking().describe()).isEqualTo("go in unit 1");
        assertThat(store.counts()).as("the store on show is that of unit 2").isEqualTo("2 atoms");
    }

    @Test
    void theFilterIgnoresSpacesShowsInTheCountAndEndsWithItsModel() throws Exception {
        act(() -> {
            workbench.execution.finishUnit();
            store.filter.set("X>");
        });
        assertThat(store.counts()).isEqualTo("1 of 4 atoms");
        act(() -> workbench.open(Runs.setup("run skip"), null));
        assertThat(store.filter.get()).isEmpty();
    }
}
