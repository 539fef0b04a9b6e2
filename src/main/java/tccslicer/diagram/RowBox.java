package tccslicer.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.diagram.Surface.Face;
import tccslicer.text.Counts;

/**
 * A row's text wrapped into a width. The code is laid out first, and the arrow's label gets the room that is left.
 *
 * @param label names the atoms on the arrow into the row's last line
 */
record RowBox(RowText content, List<Piece> pieces, int lines, String label) {
    static final double CHIP_PADDING = 7;
    /** How many lines of its code a row shows on screen while it is not selected. */
    static final int FEW_LINES = 3;

    private static final double GAP = 10;
    private static final double HEAD_ROOM = 12;
    /** The width of an arrow's head, and of the line on both sides of its label. */
    private static final double ARROW_ROOM = 34;

    private static final int LONGEST_LABEL = 40;
    private static final int LONGEST_SPACE = 16;
    private static final int SHORTEST_LABEL = 6;
    private static final int CAUSES_NAMED = 30;

    /** A line of text, or a chip. */
    record Piece(String text, Face face, RowText.@Nullable Chip chip, int line, double x) {
        double width() {
            return face.width(text) + (chip == null ? 0 : 2 * CHIP_PADDING);
        }
    }

    /** Where a line's last piece ends. */
    double end(int line) {
        return rightEdge(pieces.stream().filter(piece -> piece.line() == line));
    }

    private static double rightEdge(Stream<Piece> pieces) {
        return pieces.mapToDouble(piece -> piece.x() + piece.width()).max().orElse(0);
    }

    double width() {
        double arrow = !label.isEmpty()
                ? Face.SMALL_CODE.width(label) + ARROW_ROOM
                : content.causes().isEmpty() ? 0 : HEAD_ROOM;
        return Math.max(rightEdge(pieces.stream()), end(lines - 1) + arrow);
    }

    /** Lays out a row. If it may have over {@link #FEW_LINES}, causes that do not fit on the arrow go below it. */
    static RowBox of(Rows rows, int row, RowText content, double width, int mostLines) {
        Lines lines = new Lines(width - (content.causes().isEmpty() ? 0 : HEAD_ROOM), mostLines);
        if (rows.kind(row) == Rows.Kind.UNIT || rows.kind(row) == Rows.Kind.LOOP) {
            lines.addText(content.text(), Face.HEADING, -Columns.TAG);
        } else if (rows.kind(row) == Rows.Kind.FOLD) {
            lines.addText((rows.fold(row).opens() ? "▸ " : "") + content.text(), Face.NOTE, -Columns.TAG);
        } else {
            RowText.Chip chip = new RowText.Chip(content.space(), RowText.Chip.Role.SPACE);
            Piece space = new Piece(Grid.elide(content.space(), LONGEST_SPACE), Face.SMALL_CODE, chip, 0, 0);
            boolean named = !content.space().isEmpty() && !content.text().isEmpty();
            if (named) {
                lines.pieces.add(space);
            }
            lines.addText(content.text(), Face.CODE, named ? space.width() + GAP / 2 : 0);
            lines.addChips(content.chips());
        }
        List<String> causes = content.causes();
        String names = causes.stream().limit(CAUSES_NAMED).collect(Collectors.joining(", "))
                + (causes.size() > CAUSES_NAMED ? ", and " + Counts.of(causes.size() - CAUSES_NAMED) + " more" : "");
        int room = Math.min(LONGEST_LABEL, cells(width - lines.end - ARROW_ROOM, Face.SMALL_CODE));
        String label = "";
        if (Grid.of(names) <= room) {
            label = names;
        } else if (mostLines > FEW_LINES && !causes.isEmpty()) {
            lines.addText("because " + names, Face.SMALL_CODE, 0);
        } else if (room >= SHORTEST_LABEL) {
            label = Grid.elide(causes.size() == 1 ? names : causes.size() + " atoms", room);
        }
        return new RowBox(content, lines.pieces, Math.max(0, lines.line) + 1, label);
    }

    private static int cells(double width, Face face) {
        return (int) (width / face.cell() + 0.01);
    }

    /** Places pieces from left to right, and starts new lines as they fill. */
    private static final class Lines {
        private final List<Piece> pieces = new ArrayList<>();
        private final double width;
        private final int mostLines;
        private int line = -1;
        private double end;

        Lines(double width, int mostLines) {
            this.width = width;
            this.mostLines = mostLines;
        }

        /** Adds wrapped text, starting on a new line. */
        void addText(String text, Face face, double x) {
            List<String> parts = Grid.wrap(text, Math.max(6, cells(width - x, face)), 2, mostLines);
            for (int i = 0; i < parts.size(); i++) {
                add(new Piece(parts.get(i), face, null, ++line, x + (i == 0 ? 0 : 2 * face.cell())));
            }
        }

        void addChips(List<RowText.Chip> chips) {
            long lastLine = (long) line + mostLines - 1;
            for (int i = 0; i < chips.size(); i++) {
                if (line >= lastLine && i < chips.size() - 1) {
                    addChip(new RowText.Chip(
                            "and " + Counts.of(chips.size() - i) + " more", RowText.Chip.Role.OUTCOME));
                    return;
                }
                addChip(chips.get(i));
            }
        }

        private void addChip(RowText.Chip chip) {
            for (String part : Grid.wrap(
                    chip.label(), Math.max(4, cells(width - 2 * CHIP_PADDING, Face.SMALL_CODE)), 0, mostLines)) {
                double gap = pieces.isEmpty() || pieces.get(pieces.size() - 1).chip() == null ? GAP : GAP / 2;
                Piece beside = new Piece(part, Face.SMALL_CODE, chip, line, end + gap);
                boolean fits = line >= 0 && beside.x() + beside.width() <= width;
                add(fits ? beside : new Piece(part, Face.SMALL_CODE, chip, ++line, 0));
            }
        }

        private void add(Piece piece) {
            pieces.add(piece);
            end = piece.x() + piece.width();
        }
    }
}
