package tccslicer.diagnose;

import tccslicer.language.parse.Lexer;
import tccslicer.language.print.Printer;
import tccslicer.text.Source;
import tccslicer.text.Span;

/**
 * A small change within one line of a model.
 *
 * @param span what is replaced; empty for an insertion
 */
public record Edit(Span span, String text, Kind kind) {
    /** The kinds of edit, each with how unlikely it is as the slip that was made. */
    public enum Kind {
        /** The next number, or a comparison with or without equality. */
        OFF_BY_ONE(0.8),
        /** A name that the same definition uses already. For a constant, a wrong value is as likely. */
        NEARBY_NAME(0.9),
        OPERATOR(1),
        NAME(1),
        NUMBER(1.1),
        NEGATION(1.1),
        DELAY(1.2),
        REPLICATED_CALL(1.2),
        SWAP(1.1),
        PREFIX(1.3),
        OTHER_KIND_OF_NAME(1.5),
        FEWER_CONJUNCTS(1.5),
        MORE_CONJUNCTS(1.7),
        PROCESS_FOR_SKIP(1.5),
        MORE_PROCESSES(1.9),
        FEWER_PROCESSES(2.1);

        final double cost;

        Kind(double cost) {
            this.cost = cost;
        }
    }

    public String applyTo(Source source) {
        return source.text().substring(0, span.start()) + text + source.text().substring(span.end());
    }

    /** The whole line, as edited. */
    public String line(Source source) {
        Span line = source.lineSpan(source.line(span));
        return source.text(new Span(line.start(), span.start())) + text + source.text(new Span(span.end(), line.end()));
    }

    /** The same change, without the text at either end that it leaves as it is. Words are not cut. */
    public Edit trimmed(Source source) {
        String old = source.text(span);
        if (kind == Kind.MORE_PROCESSES) {
            return this;
        }
        int head = 0;
        while (head < Math.min(old.length(), text.length()) && old.charAt(head) == text.charAt(head)) {
            head++;
        }
        while (head > 0 && (cutsWord(old, head) || cutsWord(text, head))) {
            head--;
        }
        int tail = 0;
        while (tail < Math.min(old.length(), text.length()) - head
                && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
            tail++;
        }
        while (tail > 0 && (cutsWord(old, old.length() - tail) || cutsWord(text, text.length() - tail))) {
            tail--;
        }
        return new Edit(
                new Span(span.start() + head, span.end() - tail), text.substring(head, text.length() - tail), kind);
    }

    private static boolean cutsWord(String text, int at) {
        return at > 0
                && at < text.length()
                && ((Lexer.continuesName(text.charAt(at - 1)) && Lexer.continuesName(text.charAt(at)))
                        || Character.isLowSurrogate(text.charAt(at))
                        || ("<>!:".indexOf(text.charAt(at - 1)) >= 0 && text.charAt(at) == '='));
    }

    /** The edit in words. */
    public String describe(Source source) {
        String old = quoted(source.text(span));
        if (kind == Kind.MORE_PROCESSES) {
            boolean enclosed = span.end() > span.start();
            String added = enclosed ? text.substring(span.end() - span.start() + 1, text.length() - 1) : text;
            return "with " + quoted(added) + " added";
        } else if (text.isBlank()) {
            return "without " + old;
        }
        return source.text(span).isBlank() ? "with " + quoted(text) + " added" : "with " + quoted(text) + " for " + old;
    }

    private static String quoted(String text) {
        return "'" + Printer.shorten(text.strip(), 50) + "'";
    }
}
