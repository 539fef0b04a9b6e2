package tccslicer.diagram;

import tccslicer.diagram.Surface.Face;

/**
 * The widths of what stands beside the text of a diagram's rows.
 *
 * @param tracks how many there are for arrows
 * @param narrow whether rails, tracks and line numbers give up room to the text
 */
record Columns(Diagram diagram, int tracks, boolean narrow) {
    static final double MARGIN = 14;
    static final double TAG = 54;

    double lane() {
        return narrow ? 9 : 15;
    }

    double track() {
        return narrow ? 5.5 : 10;
    }

    double laneX(int lane) {
        return MARGIN + lane * lane();
    }

    double textX() {
        return laneX(diagram.rails().width()) + 4 + TAG;
    }

    String line(int number) {
        return narrow ? Integer.toString(number) : "line " + number;
    }

    double lineWidth() {
        return Face.NOTE.width(
                line(Math.max(10, diagram.view().run().model().source().lineCount())));
    }

    /** The width of everything except the text. */
    double width() {
        return textX() + (tracks == 0 ? 0 : tracks * track() + 10) + lineWidth() + MARGIN;
    }
}
