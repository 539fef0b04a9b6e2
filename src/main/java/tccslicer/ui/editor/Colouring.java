package tccslicer.ui.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import tccslicer.language.Reading;
import tccslicer.language.parse.Lexeme;
import tccslicer.language.tree.Item;
import tccslicer.text.Diagnostic;
import tccslicer.ui.Draft;

/** The style classes of a text's characters, as the language's own lexer and parser see them. */
final class Colouring {
    private static final List<String> KINDS = List.of("plain", "keyword", "number", "comment", "definition");

    private final Draft.Read read;
    private final byte[] kinds;
    private final BitSet errors = new BitSet();
    private final BitSet warnings = new BitSet();

    Colouring(Draft.Read read) {
        this.read = read;
        Reading reading = read.reading();
        String text = read.setup().source().text();
        kinds = new byte[text.length()];
        Set<String> definitions = reading.declarations().stream()
                .filter(item -> item instanceof Item.Definition || item instanceof Item.Let)
                .map(Item.Declaration::name)
                .collect(Collectors.toSet());
        for (Lexeme lexeme : reading.lexemes()) {
            Arrays.fill(kinds, lexeme.start(), lexeme.end(), (byte) KINDS.indexOf(kind(lexeme, reading, definitions)));
        }
        for (Diagnostic diagnostic : reading.diagnostics()) {
            if (diagnostic.source().equals(read.setup().source())) {
                // An error about something missing at the end of a line is underlined on the character before.
                int start = diagnostic.span().start();
                while (start > 0 && (start >= text.length() || text.charAt(start) == '\n')) {
                    start--;
                }
                (diagnostic.severity() == Diagnostic.Severity.WARNING ? warnings : errors)
                        .set(start, Math.max(start + 1, diagnostic.span().end()));
            }
        }
    }

    private static String kind(Lexeme lexeme, Reading reading, Set<String> definitions) {
        return switch (lexeme.kind()) {
            case COMMENT -> "comment";
            case NUMBER -> "number";
            case NAME ->
                reading.keywords().get(lexeme.start())
                        ? "keyword"
                        : definitions.contains(lexeme.text()) ? "definition" : "plain";
            case SIGN ->
                lexeme.is("!")
                                || (!lexeme.text().isEmpty()
                                        && Character.isLetter(lexeme.text().charAt(0)))
                        ? "keyword"
                        : "plain";
            case ERROR, END -> "plain";
        };
    }

    String text() {
        return read.setup().source().text();
    }

    Reading reading() {
        return read.reading();
    }

    List<String> classesAt(int offset) {
        List<String> classes = new ArrayList<>(2);
        classes.add(KINDS.get(kinds[offset]));
        if (errors.get(offset) || warnings.get(offset)) {
            classes.add(errors.get(offset) ? "error" : "warning");
        }
        return classes;
    }

    /** The index of the lexeme that holds an offset, or else of the one that ends there; or -1. */
    int lexemeAt(int offset) {
        List<Lexeme> lexemes = reading().lexemes();
        int found = Collections.binarySearch(
                lexemes,
                new Lexeme(Lexeme.Kind.END, "", offset, offset, false),
                Comparator.comparingInt(Lexeme::start));
        int index = found >= 0 ? found : -found - 2;
        return index >= 0 && lexemes.get(index).end() >= offset ? index : -1;
    }

    /** The offsets of the bracket next to the caret and of its partner; none if there is no such pair. */
    Set<Integer> brackets(int caret) {
        List<Lexeme> lexemes = reading().lexemes();
        for (int index : new int[] {lexemeAt(caret - 1), lexemeAt(caret)}) {
            int kind = index < 0 ? -1 : bracket(lexemes.get(index));
            int direction = kind % 2 == 0 ? 1 : -1;
            for (int at = index, depth = 0; kind >= 0 && at >= 0 && at < lexemes.size(); at += direction) {
                int other = bracket(lexemes.get(at));
                depth += other == kind ? 1 : other == (kind ^ 1) ? -1 : 0;
                if (depth == 0) {
                    return Set.of(lexemes.get(index).start(), lexemes.get(at).start());
                }
            }
        }
        return Set.of();
    }

    private static int bracket(Lexeme lexeme) {
        return lexeme.kind() == Lexeme.Kind.SIGN && lexeme.text().length() == 1 ? "()[]{}".indexOf(lexeme.text()) : -1;
    }
}
