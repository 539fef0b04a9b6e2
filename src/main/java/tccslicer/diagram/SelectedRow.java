package tccslicer.diagram;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The row that is selected on screen, or -1.
 *
 * @param causes the atoms that enabled its step, if that is outside the slice
 */
public record SelectedRow(int row, List<Integer> causes) {
    public static final SelectedRow NONE = new SelectedRow(-1, List.of());

    /** The rows that added the causes, from top to bottom. */
    public IntStream sources(Diagram diagram) {
        return causes.stream()
                .mapToInt(diagram.rows()::ofAtom)
                .filter(source -> source >= 0)
                .distinct();
    }

    public RowText text(Diagram diagram) {
        int[] atoms = causes.stream().mapToInt(atom -> atom).toArray();
        return causes.isEmpty() ? diagram.text(row) : RowText.of(diagram.view(), diagram.rows(), row, atoms);
    }
}
