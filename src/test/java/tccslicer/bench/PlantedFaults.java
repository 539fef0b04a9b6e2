package tccslicer.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plants faults in a model's text by regular expressions. It shares no code with the edits that diagnose tries. */
final class PlantedFaults {
    /** A model with a fault in one line, from 1. */
    record Fault(String text, int line, String kind) {}

    private static final Pattern NAME = Pattern.compile("\\b[A-Za-z]\\w*\\b");
    private static final Set<String> KEYWORDS = Set.of(
            "def run cell const ask tell unless next skip par sum in and or not mod whenever do true".split(" ", -1));
    private static final List<String> RELATIONS = List.of("=", "!=", "<", "<=", ">", ">=");

    private final List<String> lines;
    private final List<String> names;

    PlantedFaults(String model) {
        lines = model.lines().toList();
        names = lines.stream()
                .filter(PlantedFaults::isCode)
                .flatMap(line -> NAME.matcher(line).results())
                .map(MatchResult::group)
                .filter(name -> !KEYWORDS.contains(name))
                .distinct()
                .toList();
    }

    static boolean isCode(String line) {
        return !line.isBlank() && !line.matches("(//|assert|input).*");
    }

    /** Slips of one word, by kind. */
    Map<String, List<Fault>> slips() {
        return group(this::slips);
    }

    /** Faults that no single edit takes back, by kind. */
    Map<String, List<Fault>> larger() {
        return group(line -> Stream.of(
                        replace(
                                line,
                                "a number far off",
                                "\\b\\d+\\b",
                                number -> Stream.of(Integer.toString(Integer.parseInt(number) + 17))),
                        replace(line, "a guard lost", "(?<=ask\\()[^,]+(?=,)", guard -> Stream.of("true", "false")),
                        slips(line)
                                .filter(first -> first.getKey().matches("number|comparison|connective"))
                                .flatMap(first -> slips(first.getValue())
                                        .filter(second -> second.getKey().equals("name"))
                                        .map(second -> Map.entry("two slips in a line", second.getValue()))))
                .flatMap(each -> each));
    }

    private Stream<Map.Entry<String, String>> slips(String line) {
        return Stream.of(
                        replace(
                                line,
                                "number",
                                "\\b\\d+\\b",
                                number -> IntStream.of(-1, 1, 2)
                                        .map(by -> Integer.parseInt(number) + by)
                                        .filter(other -> other >= 0)
                                        .mapToObj(Integer::toString)),
                        replace(
                                line,
                                "name",
                                NAME.pattern(),
                                name -> KEYWORDS.contains(name) ? Stream.empty() : names.stream()),
                        replace(line, "comparison", "(?<= )(=|!=|<=?|>=?)(?= )", old -> RELATIONS.stream()),
                        replace(line, "connective", "\\b(and|or)\\b", old -> Stream.of("and", "or")),
                        replace(
                                line,
                                "operator",
                                "(?<= )(\\+|-|\\|\\|)(?= )",
                                old -> old.equals("+") ? Stream.of("-", "||") : Stream.of("+")),
                        replace(
                                line,
                                "next",
                                "\\bnext |(?=\\btell\\()",
                                old -> Stream.of(old.isEmpty() ? "next " : "")),
                        replace(line, "conjunct lost", " and [^,()]+(\\(\\w+\\))?", old -> Stream.of("")),
                        replace(
                                line,
                                "process lost",
                                "tell\\(\\w+(\\(\\w+\\))?\\)|\\(\\w+ := [^()]+\\)",
                                old -> Stream.of("skip")),
                        replace(line, "replication lost", "! ", old -> Stream.of("")))
                .flatMap(each -> each);
    }

    /** Every way to replace one match, after the head of a declaration. */
    private static Stream<Map.Entry<String, String>> replace(
            String line, String kind, String pattern, Function<String, Stream<String>> others) {
        int from = line.matches("(def|cell|const) .*") ? line.indexOf(" =") + 2 : 0;
        return Pattern.compile(pattern)
                .matcher(line)
                .results()
                .filter(match -> match.start() >= from)
                .flatMap(match -> others.apply(match.group())
                        .filter(other -> !other.equals(match.group()))
                        .map(other -> Map.entry(
                                kind, line.substring(0, match.start()) + other + line.substring(match.end()))));
    }

    private Map<String, List<Fault>> group(Function<String, Stream<Map.Entry<String, String>>> faults) {
        return IntStream.range(0, lines.size())
                .filter(i -> isCode(lines.get(i)))
                .boxed()
                .flatMap(i -> faults.apply(lines.get(i)).map(fault -> {
                    List<String> edited = new ArrayList<>(lines);
                    edited.set(i, fault.getValue());
                    return new Fault(String.join("\n", edited), i + 1, fault.getKey());
                }))
                .collect(Collectors.groupingBy(Fault::kind, TreeMap::new, Collectors.toCollection(ArrayList::new)));
    }
}
