package tccslicer.text;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import tccslicer.text.Diagnostic.Severity;

/** Collects the diagnostics of one source, at most one for each place. */
public final class Report {
    public static final int MOST_ERRORS = 200;

    private final Source source;
    private final SortedMap<Integer, Diagnostic> byOffset = new TreeMap<>();
    private int errors;

    public Report(Source source) {
        this.source = source;
    }

    public void error(Span span, String message) {
        add(new Diagnostic(Severity.ERROR, source, span, message));
    }

    public void warning(Span span, String message) {
        if (byOffset.size() < MOST_ERRORS) {
            add(new Diagnostic(Severity.WARNING, source, span, message));
        }
    }

    public void add(Problem problem) {
        problem.diagnostics().forEach(this::add);
    }

    /** Runs a check that throws, and reports its problem at a place. */
    public void attempt(Span span, Runnable check) {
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

    public int line(Span span) {
        return source.line(span);
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    public boolean isFull() {
        return errors >= MOST_ERRORS;
    }

    public List<Diagnostic> diagnostics() {
        List<Diagnostic> all = new ArrayList<>(byOffset.values());
        if (isFull()) {
            Span last = all.get(all.size() - 1).span();
            all.add(new Diagnostic(Severity.ERROR, source, last, "stopped after " + MOST_ERRORS + " errors"));
        }
        return all;
    }
}
