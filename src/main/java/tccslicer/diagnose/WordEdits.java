package tccslicer.diagnose;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.diagnose.Edit.Kind;
import tccslicer.language.parse.Lexeme;
import tccslicer.language.tree.Num;
import tccslicer.text.Span;
import tccslicer.text.Spelling;

/** The edits that put one word for another. Those that make no model are dropped when they are read. */
record WordEdits(EditableText text, Vocabulary names, List<Edit> edits) {
    private static final int OTHER_NUMBERS = 6;
    private static final List<List<String>> ALIKE = List.of(
            List.of("=", "!=", "<", "<=", ">", ">="),
            List.of("and", "or"),
            List.of("+", "-", "*", "div", "mod"),
            List.of("||", "+"),
            List.of("true", "false"),
            List.of("when", "whenever"),
            List.of("par", "sum"),
            List.of("forall", "exists"),
            List.of("min", "max"),
            List.of("!", "*"),
            List.of("always", "hence", "eventually"));

    static List<Edit> of(EditableText text, Vocabulary names) {
        WordEdits found = new WordEdits(text, names, new ArrayList<>());
        for (EditableText.Region region : text.regions()) {
            for (int i = 0; i < region.words().size(); i++) {
                found.addEdits(region, i);
            }
        }
        return found.edits;
    }

    private void addEdits(EditableText.Region region, int index) {
        List<Lexeme> words = region.words();
        Lexeme word = words.get(index);
        if (word.kind() == Lexeme.Kind.NUMBER) {
            number(word, index > 0 && words.get(index - 1).is("^") ? words.get(index - 1) : null, region.bound());
        } else if (text.isName(word)) {
            name(word, region, joinedTo(words, index));
        } else {
            ALIKE.stream()
                    .filter(group -> group.contains(word.text()))
                    .flatMap(List::stream)
                    .filter(other -> !word.is(other))
                    .forEach(other -> add(
                            word,
                            Character.isLetter(other.charAt(0)) ? spaced(word, other) : other,
                            isOffByOne(word.text(), other) ? Kind.OFF_BY_ONE : Kind.OPERATOR));
        }
        if ((word.is("=") || word.is("!=")) && index + 1 < words.size()) {
            otherSymbols(word, words.get(index + 1));
        }
        if (text.isName(word)
                && index + 1 < words.size()
                && words.get(index + 1).isAny("(", "[")) {
            swaps(EditableText.split(EditableText.inside(words, index + 1), each -> each.is(",")));
        }
    }

    /** Turns {@code = a} into {@code != b} and the reverse, which differ unless there are just two symbols. */
    private void otherSymbols(Lexeme relation, Lexeme symbol) {
        Span both = new Span(relation.start(), symbol.end());
        for (String other : names.symbols()) {
            if (names.symbols().contains(symbol.text()) && !symbol.is(other)) {
                edits.add(new Edit(both, (relation.is("=") ? "!= " : "= ") + other, Kind.NEGATION));
            }
        }
    }

    private String spaced(Lexeme sign, String word) {
        String all = text.source.text();
        return (Character.isWhitespace(all.charAt(sign.start() - 1)) ? "" : " ")
                + word
                + (sign.end() == all.length() || Character.isWhitespace(all.charAt(sign.end())) ? "" : " ");
    }

    private static boolean isOffByOne(String one, String other) {
        return (one.startsWith("<") || one.startsWith(">")) && one.charAt(0) == other.charAt(0);
    }

    private void number(Lexeme word, @Nullable Lexeme caret, List<String> bound) {
        Num number = Vocabulary.number(word);
        List<Num> neighbours = List.of(number.minus(Num.ONE), number.plus(Num.ONE));
        Set<Num> others = new LinkedHashSet<>(neighbours);
        names.near(number)
                .limit(OTHER_NUMBERS + 1)
                .filter(other -> !other.equals(number))
                .forEach(others::add);
        for (Num other : others) {
            Kind kind = neighbours.contains(other) ? Kind.OFF_BY_ONE : Kind.NUMBER;
            if (caret != null && other.equals(Num.ONE)) {
                edits.add(new Edit(new Span(caret.start(), word.end()), "", kind));
            } else if (other.signum() >= 0) {
                add(word, other.toString(), kind);
            }
        }
        Stream.concat(names.constants().stream(), bound.stream())
                .forEach(name -> add(word, name, Kind.OTHER_KIND_OF_NAME));
    }

    /** The tokens that {@code and} or {@code or} joins to a word. Putting one for it would give {@code a and a}. */
    private List<String> joinedTo(List<Lexeme> words, int index) {
        return IntStream.of(-1, 1)
                .filter(side -> index + 2 * side >= 0
                        && index + 2 * side < words.size()
                        && words.get(index + side).isAny("and", "or"))
                .mapToObj(side -> words.get(index + 2 * side).text())
                .filter(names::isPlainToken)
                .toList();
    }

    private void name(Lexeme word, EditableText.Region region, List<String> joined) {
        List<String> bound = region.bound();
        String name = word.text();
        boolean isBound = bound.contains(name);
        if (name.equals("_")) {
            names.symbols().forEach(symbol -> add(word, symbol, Kind.NAME));
        }
        Predicate<String> isNearby = other -> !names.isProcess(other)
                && !names.constants().contains(other)
                && region.words().stream().anyMatch(near -> near.is(other));
        (isBound ? bound.stream() : names.like(name))
                .filter(other -> !other.equals(name) && !joined.contains(other))
                .forEach(other -> add(word, other, isNearby.test(other) ? Kind.NEARBY_NAME : Kind.NAME));
        if (isBound || names.constants().contains(name)) {
            Stream.concat(isBound ? names.constants().stream() : bound.stream(), Stream.of("0", "1"))
                    .forEach(other -> add(word, other, Kind.OTHER_KIND_OF_NAME));
            Stream.of(" + 1", " - 1").forEach(step -> add(word, "(" + name + step + ")", Kind.OTHER_KIND_OF_NAME));
        } else if (text.all().stream().filter(other -> other.is(name)).count() == 1) {
            // A name that occurs once may be misspelt, and then its kind says nothing.
            Stream<String> alike = names.all().filter(other -> names.isProcess(other) == names.isProcess(name));
            Spelling.nearest(name, alike.toList()).ifPresent(meant -> add(word, meant, Kind.OFF_BY_ONE));
        }
        if (!isBound && !names.constants().contains(name)) {
            bound.forEach(other -> add(word, other, Kind.OTHER_KIND_OF_NAME));
        }
    }

    private void swaps(List<List<Lexeme>> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            int last = arguments.get(i).isEmpty() ? i : Math.min(arguments.size() - 1, i + 4);
            for (int j = i + 1; j <= last && !arguments.get(j).isEmpty(); j++) {
                Span one = EditableText.span(arguments.get(i));
                Span other = EditableText.span(arguments.get(j));
                Span between = new Span(/* start= */ one.end(), /* end= */ other.start());
                String swapped = text.source.text(other) + text.source.text(between) + text.source.text(one);
                edits.add(new Edit(new Span(one.start(), other.end()), swapped, Kind.SWAP));
            }
        }
    }

    private void add(Lexeme word, String other, Kind kind) {
        edits.add(new Edit(word.span(), other, kind));
    }
}
