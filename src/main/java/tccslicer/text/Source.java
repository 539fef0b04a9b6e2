package tccslicer.text;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A named text. Line ends are always LF, as in the editor, so that spans mean the same everywhere. */
public final class Source {
    private final String name;
    private final String text;
    private final int[] lineStarts;

    public Source(String name, String text) {
        this.name = name;
        this.text = withLineFeeds(text);
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) {
            starts.add(at + 1);
        }
        lineStarts = starts.build().toArray();
    }

    public static String withLineFeeds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    public String name() {
        return name;
    }

    /** The name without its folders. */
    public String fileName() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    public String text() {
        return text;
    }

    public String text(Span span) {
        return text.substring(span.start(), span.end());
    }

    /** The line on which the span starts, from 1. */
    public int line(Span span) {
        int found = Arrays.binarySearch(lineStarts, span.start());
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The column at which the span starts, in characters from 1. */
    public int column(Span span) {
        return text.codePointCount(lineStarts[line(span) - 1], span.start()) + 1;
    }

    public int lineCount() {
        return lineStarts.length;
    }

    public Span lineSpan(int line) {
        return new Span(lineStarts[line - 1], line < lineStarts.length ? lineStarts[line] - 1 : text.length());
    }

    /** A part of a model without its line breaks, and the comments before them. */
    public static String oneLine(String text) {
        return text.replaceAll("(//[^\\n]*)?\\s*\\n\\s*", " ");
    }
}
