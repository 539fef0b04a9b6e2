package tccslicer.text;

/**
 * A stretch of a file, as offsets; the end is exclusive.
 *
 * @param file its number among the files that a model is read from: the model's own text is 0, then come the files of
 *     inputs, and then the values that override constants
 */
public record Span(int file, int start, int end) {
    public static final Span NONE = new Span(0, 0);

    /** A stretch of the model's own text. */
    public Span(int start, int end) {
        this(0, start, end);
    }

    /** Whether it is in the model's own text. */
    public boolean isInModel() {
        return file == 0;
    }

    public boolean contains(int offset) {
        return start <= offset && offset < end;
    }

    /** Whether another stretch starts in this one. */
    public boolean contains(Span other) {
        return file == other.file && contains(other.start);
    }

    /** The empty stretch where this one ends. */
    public Span atEnd() {
        return new Span(file, end, end);
    }
}
