package tccslicer.ui.editor;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tccslicer.text.Span;

/** The editor's changes to a text, each as one replacement so that it is undone in one go. */
final class Edits {
    static final String INDENT = "  ";

    /** Puts a text in the place of a span. */
    record Replacement(Span span, String text) {}

    private Edits() {}

    /** Starts a new line with this line's indent, and more after an opening bracket or a definition's head. */
    static Replacement newLine(String text, Span selection) {
        String before = text.substring(lineStart(text, selection.start()), selection.start());
        String indent =
                before.substring(0, before.length() - before.stripLeading().length());
        boolean opens =
                Stream.of("(", "=", ":", "{").anyMatch(before.stripTrailing()::endsWith) && !before.contains("//");
        return new Replacement(selection, "\n" + indent + (opens ? INDENT : ""));
    }

    /** The smallest single replacement that turns one text into another. */
    static Replacement difference(String text, String other) {
        int most = Math.min(text.length(), other.length());
        int start = 0;
        while (start < most && text.codePointAt(start) == other.codePointAt(start)) {
            start++;
        }
        int rest = 0;
        while (rest < most - start
                && text.codePointBefore(text.length() - rest) == other.codePointBefore(other.length() - rest)) {
            rest++;
        }
        return new Replacement(new Span(start, text.length() - rest), other.substring(start, other.length() - rest));
    }

    static Replacement toggleComment(String text, Span selection) {
        boolean commented = lines(text, selection)
                .allMatch(line -> line.isBlank() || line.stripLeading().startsWith("//"));
        UnaryOperator<String> toggle = line -> commented ? line.replaceFirst("// ?", "") : "// " + line;
        return eachLine(text, selection, line -> line.isBlank() ? line : toggle.apply(line));
    }

    static Replacement indent(String text, Span selection, boolean outwards) {
        if (!outwards && selection.start() == selection.end()) {
            return new Replacement(selection, INDENT);
        }
        return eachLine(text, selection, line -> outwards ? line.replaceFirst("^( {1,2}|\t)", "") : INDENT + line);
    }

    private static Replacement eachLine(String text, Span selection, UnaryOperator<String> change) {
        return new Replacement(
                wholeLines(text, selection), lines(text, selection).map(change).collect(Collectors.joining("\n")));
    }

    private static Stream<String> lines(String text, Span selection) {
        Span whole = wholeLines(text, selection);
        return Arrays.stream(text.substring(whole.start(), whole.end()).split("\n", -1));
    }

    private static Span wholeLines(String text, Span selection) {
        int end = text.indexOf('\n', Math.max(selection.start(), selection.end() - 1));
        return new Span(lineStart(text, selection.start()), end < 0 ? text.length() : end);
    }

    private static int lineStart(String text, int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    /** Finds the next match from an offset, or the last one before it. The search wraps around. */
    static Optional<Span> find(String text, String wanted, int from, boolean forwards) {
        int at = forwards ? text.indexOf(wanted, from) : text.lastIndexOf(wanted, from - 1);
        at = at >= 0 ? at : forwards ? text.indexOf(wanted) : text.lastIndexOf(wanted);
        return at < 0 || wanted.isEmpty() ? Optional.empty() : Optional.of(new Span(at, at + wanted.length()));
    }
}
