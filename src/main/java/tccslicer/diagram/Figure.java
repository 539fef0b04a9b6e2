package tccslicer.diagram;

/** Something that can be exported as a picture. */
public interface Figure {
    /** The number of rows, which is known before they are laid out. */
    int rowCount();

    /** A lower bound on the height, which is known before the rows are laid out. */
    double leastHeight();

    /** Cuts the figure into pages, each with this much height for its rows. */
    Picture layOut(double pageHeight);
}
