package tccslicer.text;

/** A stretch of a source, as offsets; the end is exclusive. */
public record Span(int start, int end) {
    public static final Span NONE = new Span(0, 0);

    public boolean contains(int offset) {
        return start <= offset && offset < end;
    }
}
