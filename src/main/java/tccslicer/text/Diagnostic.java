package tccslicer.text;

/** A message about a place in a source. */
public record Diagnostic(Severity severity, Source source, Span span, String message) {
    private static final int EXCERPT_MARGIN = 70;

    public enum Severity {
        WARNING,
        ERROR,
        /** The model may be right, but it is beyond what the tool takes. */
        LIMIT
    }

    public int line() {
        return source.line(span);
    }

    public int column() {
        return source.column(span);
    }

    /** {@code file:line:column: message}. */
    public String headline() {
        String label = severity == Severity.WARNING ? "warning: " : "";
        return source.name() + ":" + line() + ":" + column() + ": " + label + message;
    }

    /** The headline, then the line and a caret. */
    public String render() {
        Span line = source.lineSpan(line());
        int from = Math.max(line.start(), span.start() - EXCERPT_MARGIN);
        int to = Math.min(line.end(), span.start() + EXCERPT_MARGIN);
        String before = (from > line.start() ? "…" : "") + source.text(new Span(from, span.start()));
        String after = source.text(new Span(span.start(), to)) + (to < line.end() ? "…" : "");
        String excerpt = (before + after).replaceAll("[\\p{Cc}&&[^\\t]]", "?");
        return headline() + "\n" + excerpt + "\n"
                + before.replaceAll("\\p{M}", "").replaceAll("[^\\t]", " ") + "^";
    }
}
