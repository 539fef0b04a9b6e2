package tccslicer.diagram;

/** Something that can be exported as a picture. */
public interface Figure {
    /** How many rows it has in all; it is known before they are laid out. */
    int rowCount();

    /** A bound on its height, known as early. */
    double leastHeight();

    /** With so much room for the rows of one page. */
    Picture layOut(double pageHeight);
}
