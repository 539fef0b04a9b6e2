package tccslicer.language;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tccslicer.language.parse.Lexeme;
import tccslicer.language.parse.Lexer;
import tccslicer.language.parse.Parser;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Num;
import tccslicer.text.Source;
import tccslicer.text.Span;

/**
 * An input as it is written: an {@code input} line of the model, a line of a file of inputs, or one that was typed.
 *
 * @param file its place among the setup's added inputs; -1 for the model's own
 * @param read with its constants put in; null while the model has errors
 */
public record InputLine(
        int file, Source source, Span span, String units, String constraint, Item.@Nullable Input read) {
    private static final String TYPED = "input";

    /** The model's inputs and then those of its files of inputs, apart from any with a syntax error. */
    public static List<InputLine> of(Setup setup, Reading reading) {
        Model model = reading.model();
        List<InputLine> lines = new ArrayList<>();
        for (Item.Input input : reading.inputs()) {
            Item.Input read = model == null ? null : model.inputs().get(lines.size());
            lines.add(of(setup, input.span(), read));
        }
        return lines;
    }

    private static InputLine of(Setup setup, Span span, Item.@Nullable Input read) {
        Source source = setup.file(span.file());
        String text = source.text(span);
        List<Lexeme> words = Lexer.scan(text);
        Lexeme colon = words.stream().filter(word -> word.is(":")).findFirst().orElseThrow();
        int start = words.get(0).is("input") && !words.get(1).equals(colon)
                ? words.get(0).end()
                : 0;
        String units = text.substring(start, colon.start()).strip();
        String constraint = text.substring(colon.end()).strip();
        return new InputLine(span.file() - 1, source, span, units, constraint, read);
    }

    /** A typed input is kept as a file of one line. */
    public static Source typed(String units, String constraint) {
        return new Source(TYPED, units + ": " + constraint);
    }

    public String text() {
        return units + ": " + constraint;
    }

    public static boolean isTyped(Source input) {
        return input.name().equals(TYPED);
    }

    /** Where it is written, in a word or two. */
    public String place() {
        return file < 0 ? "line " + source.line(span) : isTyped(source) ? "typed" : source.fileName();
    }

    public boolean isIn(int unit) {
        return read != null && KnownSet.of(read.units()).positionOf(Num.of(unit)) != null;
    }

    /** The earliest unit in which it arrives; 0 while the model has errors. */
    public int firstUnit() {
        List<Expr> units = read == null ? List.of() : read.units().parts();
        return units.stream().mapToInt(unit -> ((Num) unit).clamped()).min().orElse(0);
    }

    /** Whether the file of this input is still unchanged in a setup. */
    public boolean isOf(Setup setup) {
        return file < setup.inputs().size() && setup.file(span.file()).text().equals(source.text());
    }

    public Setup changedIn(Setup setup, String otherUnits, String otherConstraint) {
        return replaced(
                setup, span.start(), span.end(), (file < 0 ? "input " : "") + otherUnits + ": " + otherConstraint);
    }

    /** Removes this input with any . or ; after it, and its whole line if nothing else is on that. */
    public Setup removedFrom(Setup setup) {
        String text = source.text();
        Matcher after = Pattern.compile("[ \\t]*[.;]?[ \\t]*").matcher(text).region(span.end(), text.length());
        int end = after.lookingAt() ? after.end() : span.end();
        int lineStart = source.lineSpan(source.line(span)).start();
        boolean alone =
                text.substring(lineStart, span.start()).isBlank() && (end == text.length() || text.charAt(end) == '\n');
        return alone
                ? replaced(setup, lineStart, Math.min(text.length(), end + 1), "")
                : replaced(setup, span.start(), end, "");
    }

    private Setup replaced(Setup setup, int start, int end, String with) {
        String text = source.text().substring(0, start) + with + source.text().substring(end);
        if (file < 0) {
            return setup.withSource(new Source(setup.source().name(), text));
        }
        List<Source> files = new ArrayList<>(setup.inputs());
        if (text.isBlank()) {
            files.remove(file);
        } else {
            files.set(file, new Source(source.name(), text));
        }
        return new Setup(setup.source(), setup.constants(), List.copyOf(files));
    }

    /** The same model, with its added inputs as {@code input} lines at its end. */
    public static Setup writtenIntoModel(Setup setup) {
        StringBuilder text = new StringBuilder(setup.source().text());
        Reading reading = ModelReader.read(setup);
        Lexeme first = Lexer.scan(text.toString()).stream()
                .filter(word -> word.kind() != Lexeme.Kind.COMMENT)
                .findFirst()
                .orElseThrow();
        if (!reading.keywords().get(first.start()) || !Parser.KEYWORDS.contains(first.text())) {
            // A process on its own needs its keyword once there are other items.
            text.insert(first.start(), "run ");
        }
        text.append(text.charAt(text.length() - 1) == '\n' ? "" : "\n");
        of(setup, reading).stream()
                .filter(line -> line.file() >= 0)
                .forEach(line -> text.append("input " + line.text() + "\n"));
        return new Setup(new Source(setup.source().name(), text.toString()), setup.constants(), List.of());
    }
}
