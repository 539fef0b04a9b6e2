package tccslicer.diagnose;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.Model;
import tccslicer.language.Reading;
import tccslicer.language.parse.Layout;
import tccslicer.language.parse.Lexeme;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Trees;
import tccslicer.text.Source;
import tccslicer.text.Span;

/** The words of a model, and which parts of it may be edited. What the assertions and inputs say, or use, may not. */
final class EditableText {
    final Model model;
    final Source source;

    /** The lexemes of the model, without its comments. */
    private final List<Lexeme> lexemes;

    private final BitSet keywords;
    private final int[] starts;
    private final Map<Integer, Layout> layouts;

    EditableText(Reading reading) {
        model = reading.orThrow();
        source = model.source();
        keywords = reading.keywords();
        layouts = reading.layouts();
        lexemes = reading.lexemes().stream()
                .filter(lexeme -> lexeme.kind() != Lexeme.Kind.COMMENT && lexeme.kind() != Lexeme.Kind.END)
                .toList();
        starts = lexemes.stream().mapToInt(Lexeme::start).toArray();
    }

    List<Lexeme> all() {
        return lexemes;
    }

    List<Lexeme> in(Span span) {
        return lexemes.subList(firstFrom(span.start()), firstFrom(span.end()));
    }

    private int firstFrom(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 1;
    }

    /** A name that is no keyword where it stands. */
    boolean isName(Lexeme lexeme) {
        return lexeme.isName() && !keywords.get(lexeme.start());
    }

    String text(List<Lexeme> words) {
        return source.text(span(words));
    }

    static Span span(List<Lexeme> words) {
        return new Span(words.get(0).start(), words.get(words.size() - 1).end());
    }

    /** A stretch that may be edited, with the names that are bound in it. */
    record Region(List<Lexeme> words, List<String> bound) {}

    List<Region> regions() {
        List<Region> regions = new ArrayList<>();
        regions.add(region(afterFirst("run", model.runSpan()), model.run(), List.of()));
        Set<String> fixed = usedByAssertionsAndInputs();
        for (Item.Declaration declaration : model.declarations()) {
            if (declaration instanceof Item.Definition definition) {
                regions.add(region(afterFirst("=", definition.span()), definition.body(), definition.parameters()));
            } else if (declaration instanceof Item.Let let && !fixed.contains(let.name())) {
                regions.add(new Region(afterFirst("=", let.span()), let.parameters()));
            } else if (declaration instanceof Item.Cell
                    || (declaration instanceof Item.Const && !fixed.contains(declaration.name()))) {
                regions.add(new Region(afterFirst("=", declaration.span()), List.of()));
            }
        }
        model.axioms().forEach(axiom -> regions.add(new Region(afterFirst("axiom", axiom.span()), List.of())));
        return regions;
    }

    private static Region region(List<Lexeme> words, Proc body, List<String> parameters) {
        Set<String> bound = new LinkedHashSet<>(parameters);
        Trees.forEachProcess(body, process -> bound.addAll(process.binders()));
        bound.remove(Proc.BOUNDED_INDEX);
        return new Region(words, List.copyOf(bound));
    }

    private List<Lexeme> afterFirst(String word, Span item) {
        return in(item).stream().dropWhile(lexeme -> !lexeme.is(word)).skip(1).toList();
    }

    private Set<String> usedByAssertionsAndInputs() {
        Set<String> used = new HashSet<>();
        Deque<Span> unread = new ArrayDeque<>();
        Stream.<Item>concat(model.assertions().stream(), model.inputs().stream())
                .filter(item -> item.span().isInModel())
                .forEach(item -> unread.add(item.span()));
        model.openInputs().forEach(input -> unread.add(input.span()));
        model.inputs().forEach(input -> Trees.forEachName(input.constraint(), name -> used.add(name.name())));
        while (!unread.isEmpty()) {
            for (Lexeme word : in(unread.remove())) {
                if (word.isName() && used.add(word.text())) {
                    model.declarations().stream()
                            .filter(item -> (item instanceof Item.Const || item instanceof Item.Let)
                                    && item.name().equals(word.text()))
                            .forEach(constant -> unread.add(constant.span()));
                }
            }
        }
        return used;
    }

    /** The parts of some words between the separators that are outside all brackets. */
    static List<List<Lexeme>> split(List<Lexeme> words, Predicate<Lexeme> separator) {
        List<List<Lexeme>> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < words.size(); i++) {
            depth += nesting(words.get(i));
            if (depth == 0 && separator.test(words.get(i))) {
                parts.add(words.subList(start, i));
                start = i + 1;
            }
        }
        parts.add(words.subList(start, words.size()));
        return parts;
    }

    /** The words inside the bracket that opens at an index. */
    static List<Lexeme> inside(List<Lexeme> words, int open) {
        int end = open + 1;
        for (int depth = 1; end < words.size() && depth + nesting(words.get(end)) > 0; end++) {
            depth += nesting(words.get(end));
        }
        return words.subList(open + 1, end);
    }

    private static int nesting(Lexeme word) {
        return word.isAny("(", "[", "{") ? 1 : word.isAny(")", "]", "]_", "}") ? -1 : 0;
    }

    /** Null for a form that has no constraint or body, and for a part that is not written, as a missing else is not. */
    @Nullable
    Layout layout(Proc process) {
        return layouts.get(process.span().start());
    }

    /** Where the word after another starts. */
    int after(Lexeme word) {
        return starts[firstFrom(word.end())];
    }

    /** The words of what a process tells or asks itself. Of a list in its parentheses, those of the first element. */
    List<Lexeme> constraintOf(Proc process) {
        Layout layout = process.form().hasGuard() || process.form().tells() ? layout(process) : null;
        List<Lexeme> words = layout == null ? List.of() : in(layout.constraint());
        boolean enclosed = !words.isEmpty()
                && lexemes.get(firstFrom(words.get(0).start()) - 1).is("(");
        return enclosed ? split(words, word -> word.is(",")).get(0) : words;
    }
}
