package tccslicer.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.diagram.Surface.Face;

/**
 * A row's text fitted into a width: elided on the screen, wrapped in a picture.
 *
 * @param label names the atoms on the arrow into the row
 */
record RowBox(RowText content, List<Piece> pieces, int lines, String label) {
    static final double GAP = 10;
    static final double CHIP_PADDING = 7;
    /** For the arrow's head, and the line on both sides of its label. */
    static final double ARROW_ROOM = 34;

    private static final int LABEL_CELLS = 30;

    /** The process, or a chip, or a line of either. */
    record Piece(String text, RowText.@Nullable Chip chip, int line, double x, double width) {}

    /** Where a line's last piece ends. */
    double end(int line) {
        return pieces.stream()
                .filter(piece -> piece.line() == line)
                .mapToDouble(piece -> piece.x() + piece.width())
                .max()
                .orElse(0);
    }

    double width() {
        return Math.max(IntStream.range(0, lines).mapToDouble(this::end).max().orElse(0), end(0) + room(label));
    }

    private static double room(String label) {
        return label.isEmpty() ? 0 : Face.SMALL_CODE.width(label) + ARROW_ROOM;
    }

    static RowBox wrapped(RowText content, double width) {
        String label = label(content.causes(), LABEL_CELLS);
        double available = width - room(label);
        List<Piece> pieces = new ArrayList<>();
        int line = -1;
        double x = 0;
        for (String part : Grid.wrap(content.text(), cells(available, Face.CODE) - 2)) {
            double indent = ++line == 0 ? 0 : 2 * Face.CODE.cell();
            pieces.add(new Piece(part, null, line, indent, Face.CODE.width(part)));
            x = indent + Face.CODE.width(part) + GAP;
        }
        line = Math.max(0, line);
        for (RowText.Chip chip : content.chips()) {
            for (String part : Grid.wrap(chip.label(), cells(available - 2 * CHIP_PADDING, Face.SMALL_CODE))) {
                if (x > 0 && x + chipWidth(part) > available) {
                    line++;
                    x = 0;
                }
                pieces.add(new Piece(part, chip, line, x, chipWidth(part)));
                x += chipWidth(part) + GAP / 2;
            }
        }
        return new RowBox(content, pieces, line + 1, label);
    }

    static RowBox elided(RowText content, double width) {
        double wanted = Face.CODE.width(Grid.elide(content.text(), 400));
        // Several causes can shrink to their number, but one has only its name.
        double share = width / (content.causes().size() == 1 ? 4 : 9);
        String label = label(
                content.causes(),
                Math.min(LABEL_CELLS, cells(Math.max(share, width - wanted - ARROW_ROOM), Face.SMALL_CODE)));
        double available = width - room(label);
        double forChips = content.chips().stream()
                .limit(4)
                .mapToDouble(chip -> chipWidth(chip.label()) + GAP)
                .sum();
        String text = Grid.elide(content.text(), cells(available - Math.min(forChips, available * 0.45), Face.CODE));
        List<Piece> pieces = new ArrayList<>(List.of(new Piece(text, null, 0, 0, Face.CODE.width(text))));
        double x = text.isEmpty() ? 0 : Face.CODE.width(text) + GAP;
        for (int i = 0; i < content.chips().size(); i++) {
            RowText.Chip chip = content.chips().get(i);
            int left = content.chips().size() - i - 1;
            double room = available - x;
            boolean last = left == 0 || chipWidth(chip.label()) + 9 * Face.SMALL_CODE.cell() + 3 * CHIP_PADDING > room;
            String more = last && left > 0 ? " +" + left : "";
            String shown = Grid.elide(
                            chip.label(), Math.max(3, cells(room - 2 * CHIP_PADDING, Face.SMALL_CODE) - more.length()))
                    + more;
            pieces.add(new Piece(shown, chip, 0, x, chipWidth(shown)));
            x += chipWidth(shown) + GAP / 2;
            if (last) {
                break;
            }
        }
        return new RowBox(content, pieces, 1, label);
    }

    private static String label(List<String> causes, int cells) {
        String all = causes.stream().limit(cells).collect(Collectors.joining(", "));
        if (Grid.of(all) <= cells || causes.size() == 1) {
            return Grid.elide(all, cells);
        }
        return causes.size() + (cells > 7 ? " atoms" : "×");
    }

    private static double chipWidth(String text) {
        return Face.SMALL_CODE.width(text) + 2 * CHIP_PADDING;
    }

    private static int cells(double width, Face face) {
        return Math.max(4, (int) (width / face.cell() + 0.01));
    }
}
