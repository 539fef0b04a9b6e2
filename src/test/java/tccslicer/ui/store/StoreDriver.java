package tccslicer.ui.store;

import static tccslicer.ui.FxThread.fx;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tccslicer.ui.FlowFixture;
import tccslicer.ui.PaneDriver;

/** The store pane. */
public final class StoreDriver extends PaneDriver {
    public StoreDriver(FlowFixture fixture) {
        super(fixture);
    }

    private List<StoreViewModel.Atom> listed() {
        return fx(() -> List.copyOf(models().store.atoms.get()));
    }

    public List<String> atoms() {
        return listed().stream().map(StoreViewModel.Atom::label).toList();
    }

    public List<String> ticked() {
        return listed().stream()
                .filter(StoreViewModel.Atom::isMarked)
                .map(StoreViewModel.Atom::label)
                .toList();
    }

    /** What stands around the atoms, a line each: the headings of spaces, counts and badges. */
    public String labels() {
        return listed().stream()
                .flatMap(atom -> Stream.concat(
                        atom.headings().stream().map(atom::heading), Stream.of(atom.count(), atom.badge())))
                .filter(label -> !label.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    public List<String> values() {
        return fx(() -> models().store.values.rows.stream()
                .map(ValuesViewModel.Row::text)
                .toList());
    }

    public void tick(String label) {
        StoreViewModel.Atom atom = listed().stream()
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseThrow();
        act(() -> models().store.setMarked(atom, !atom.isMarked()));
    }

    /** Enters a text in the criteria field, as the kind of question with this title. */
    public void ask(String title, String text) {
        StoreViewModel.Query query = Stream.of(StoreViewModel.Query.values())
                .filter(kind -> kind.title.equals(title))
                .findFirst()
                .orElseThrow();
        act(() -> models().store.submit(query, text));
    }

    public String error() {
        return fx(models().store.error::get);
    }

    public void showOnlyChanges() {
        act(() -> models().store.onlyChanged.set(true));
    }
}
