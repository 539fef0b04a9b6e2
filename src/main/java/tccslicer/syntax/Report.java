package tccslicer.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import tccslicer.syntax.Diagnostic.Severity;

/** Collects the diagnostics of one source, at most one for each place. */
final class Report {
    private final Source source;
    private final SortedMap<Integer, Diagnostic> byOffset = new TreeMap<>();
    private int errors;

    Report(Source source) {
        this.source = source;
    }

    void error(Span span, String message) {
        add(new Diagnostic(Severity.ERROR, source, span, message));
    }

    void warning(Span span, String message) {
        if (byOffset.size() < Limits.ERRORS) {
            add(new Diagnostic(Severity.WARNING, source, span, message));
        }
    }

    void add(Problem problem) {
        problem.diagnostics().forEach(this::add);
    }

    /** Runs a check that throws, and reports its problem at a place. */
    void attempt(Span span, Runnable check) {
        try {
            check.run();
        } catch (Problem problem) {
            add(problem.at(source, span));
        }
    }

    private void add(Diagnostic diagnostic) {
        if (!isFull()
                && byOffset.putIfAbsent(diagnostic.span().start(), diagnostic) == null
                && diagnostic.severity() != Severity.WARNING) {
            errors++;
        }
    }

    int line(Span span) {
        return source.line(span);
    }

    boolean hasErrors() {
        return errors > 0;
    }

    boolean isFull() {
        return errors >= Limits.ERRORS;
    }

    List<Diagnostic> diagnostics() {
        List<Diagnostic> all = new ArrayList<>(byOffset.values());
        if (isFull()) {
            Span last = all.get(all.size() - 1).span();
            all.add(new Diagnostic(Severity.ERROR, source, last, "stopped after " + Limits.ERRORS + " errors"));
        }
        return all;
    }
}
