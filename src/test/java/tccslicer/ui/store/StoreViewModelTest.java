package tccslicer.ui.store;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;
import tccslicer.ui.ViewModelFixture;
import tccslicer.ui.Workbench;

class StoreViewModelTest extends ViewModelFixture {
    private Workbench workbench;
    private StoreViewModel model;

    @BeforeEach
    void openTheModel() {
        workbench = workbench();
        model = models.store;
        open("cell k = 1\ninput 1: go\nrun tell(a) || tell(x > 1) || next tell(b)");
    }

    @Test
    void stepsAskedForAtOnceAreAllTakenAndEachAtomNamesItsTeller() {
        act(() -> {
            workbench.execution.step();
            workbench.execution.step();
        });
        assertThat(model.atoms.get())
                .extracting(atom -> atom.text() + " " + atom.teller() + " " + atom.isNew())
                .containsExactly("k = 1 cell false", "go input false", "a line 3 false", "x > 1 line 3 true");
    }

    @Test
    void aTickOnAListThatIsAboutToChangeMarksTheAtomThatWasShown() {
        act(workbench.execution::finishUnit);
        StoreViewModel.Atom shown = model.atoms.get().get(1);
        act(() -> {
            workbench.execution.finishUnit();
            model.setMarked(shown, true);
        });
        assertThat(workbench.snapshot().slice().marking().describe()).isEqualTo("go in unit 1");
        assertThat(model.counts()).as("the store on show is that of unit 2").isEqualTo("2 atoms");
    }

    @Test
    void theFilterIgnoresSpacesShowsInTheCountAndEndsWithItsModel() {
        act(() -> {
            workbench.execution.finishUnit();
            model.filter.set("X>");
        });
        assertThat(model.counts()).isEqualTo("1 of 4 atoms");
        act(() -> workbench.open(Runs.setup("run skip"), null));
        assertThat(model.filter.get()).isEmpty();
    }
}
