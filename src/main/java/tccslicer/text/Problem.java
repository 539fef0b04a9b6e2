package tccslicer.text;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Collectors;

/** Why something cannot go on, in words for the user; with its place in a source once that is known. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean limit;
    private final transient List<Diagnostic> diagnostics;

    private Problem(boolean limit, String message, List<Diagnostic> diagnostics) {
        super(message, null, false, false);
        this.limit = limit;
        this.diagnostics = diagnostics;
    }

    /** A wrong call, file or model. */
    public static Problem error(String message) {
        return new Problem(false, message, List.of());
    }

    /** A limit was met, or the solver could not decide. */
    public static Problem limit(String message) {
        return new Problem(true, message, List.of());
    }

    public static Problem of(List<Diagnostic> diagnostics) {
        boolean limit = diagnostics.stream().anyMatch(d -> d.severity() == Diagnostic.Severity.LIMIT);
        return new Problem(limit, diagnostics.get(0).message(), List.copyOf(diagnostics));
    }

    /** This problem at a place, unless it has a more exact one already. */
    public Problem at(Source source, Span span) {
        if (!diagnostics.isEmpty()) {
            return this;
        }
        Diagnostic.Severity severity = limit ? Diagnostic.Severity.LIMIT : Diagnostic.Severity.ERROR;
        return of(List.of(new Diagnostic(severity, source, span, message())));
    }

    /** The same problem at the same place, with words before its message. */
    public Problem prefixed(String words) {
        List<Diagnostic> longer = diagnostics.stream()
                .map(each -> new Diagnostic(each.severity(), each.source(), each.span(), words + each.message()))
                .toList();
        return new Problem(limit, words + message(), longer);
    }

    public boolean isLimit() {
        return limit;
    }

    public String message() {
        return requireNonNull(getMessage());
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Every diagnostic with its line and caret, or else the bare message. */
    public String render() {
        return diagnostics.isEmpty()
                ? message()
                : diagnostics.stream().map(Diagnostic::render).collect(Collectors.joining("\n"));
    }
}
