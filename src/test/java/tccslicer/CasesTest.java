package tccslicer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the models that carry their expected results in comments: a command, then lines that say what must hold. */
class CasesTest {
    private static final Pattern EXPECTATION = Pattern.compile(
            "// ((?:exit|says|prints|inconsistent|marked|kept|reaches|skips|violation|verdict|reason|kinds|explains|suspect|fix|complete|loop|found)(?=:)"
                    + "|(?:store|values|order|keeps|atoms|absent|arrows)(?= ))(?: (\\d+))?:(.*)");

    @TestFactory
    List<DynamicTest> everyCaseGivesItsExpectedResult() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/cases"))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                refuseUnknownExpectations(Files.readString(file));
                Arrays.stream(Files.readString(file).split("(?m)^// \\$ "))
                        .skip(1)
                        .map(text -> text.lines().toList())
                        .forEach(lines -> tests.add(DynamicTest.dynamicTest(
                                file.getFileName() + ": " + lines.get(0), () -> check(file, lines))));
            }
        }
        assertThat(tests).hasSizeGreaterThan(60);
        return tests;
    }

    /** A misspelt expectation would otherwise be a comment, and its case would pass. */
    private static void refuseUnknownExpectations(String text) {
        boolean underCommand = false;
        for (String line : text.lines().toList()) {
            if (line.startsWith("// $ ")) {
                underCommand = true;
            } else if (!line.startsWith("//")) {
                underCommand = false;
            } else if (underCommand || line.matches("// ?[a-z]+( \\d+)?:.*")) {
                assertThat(line).as("an expectation").matches(EXPECTATION);
                assertThat(underCommand).as(line + " follows a command").isTrue();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"// $ run\n// stoer 1: a", "// $ run\n// store: a", "// $ run\n// exit 1", "// exit: 1"})
    void anExpectationThatIsNotKnownIsRefused(String text) {
        assertThatThrownBy(() -> refuseUnknownExpectations(text)).isInstanceOf(AssertionError.class);
    }

    @Test
    void aLocalIsNotTheGlobalOfItsName() {
        assertThat(plain("y#1 = 2")).isNotEqualTo(plain("y = 2"));
    }

    private static void check(Path file, List<String> lines) throws IOException {
        List<String> arguments = new ArrayList<>(Runs.words(lines.get(0)));
        arguments.add(1, file.toString());
        if (!arguments.contains("--format")) {
            arguments.addAll(List.of("--format", "json"));
        }
        Runs.Result result = Runs.command(arguments.toArray());
        Iterator<String> printed = result.out().lines().iterator();
        int status = 0;
        for (Matcher line : lines.stream()
                .map(EXPECTATION::matcher)
                .filter(Matcher::matches)
                .toList()) {
            String wanted = line.group(3).strip();
            String where = file + ": " + lines.get(0) + " " + line.group() + "\n" + result.err();
            switch (line.group(1)) {
                case "exit" -> status = Integer.parseInt(wanted);
                case "says" -> assertThat(result.err()).as(where).contains(wanted);
                case "prints" ->
                    assertThat(plain(printed.hasNext() ? printed.next() : ""))
                            .as(where)
                            .isEqualTo(plain(wanted));
                default ->
                    compare(
                            line.group(1),
                            wanted,
                            observed(line.group(1), line.group(2), result.json())
                                    .map(CasesTest::plain)
                                    .toList(),
                            where);
            }
        }
        assertThat(result.status()).as(file + result.err()).isEqualTo(status);
    }

    private static void compare(String key, String text, List<String> found, String where) {
        List<String> wanted = Arrays.stream(text.split(";"))
                .filter(part -> !part.isBlank())
                .map(CasesTest::plain)
                .toList();
        switch (key) {
            case "reason" -> assertThat(found).as(where).contains(String.join(";", wanted));
            case "reaches", "explains", "fix", "values" ->
                assertThat(found).as(where).containsAll(wanted);
            case "skips" -> assertThat(found).as(where).doesNotContainAnyElementsOf(wanted);
            case "order", "keeps", "violation" -> assertThat(found).as(where).isEqualTo(wanted);
            default -> assertThat(found).as(where).containsExactlyInAnyOrderElementsOf(wanted);
        }
    }

    private static Stream<String> observed(String key, String unit, JsonNode answer) {
        JsonNode here = answer.path("units")
                .valueStream()
                .filter(each -> each.get("unit").asText().equals(unit))
                .findFirst()
                .orElse(answer.path("none"));
        return switch (key) {
            case "order" -> fields(here.path("steps"), "%s", "id");
            case "keeps" -> fields(here.path("steps"), "%s", "process");
            case "arrows" -> fields(here.path("arrows"), "%s %s>%s", "atom", "from", "to");
            case "marked" -> fields(answer.get("marked"), "%s@%s", "atom", "unit");
            case "explains" ->
                Stream.concat(
                        observed("reaches", unit, answer),
                        answer.get("units")
                                .valueStream()
                                .flatMap(each -> Stream.of("line", "place")
                                        .flatMap(field -> fields(each.get("obstacles"), "%s", field))));
            case "suspect" -> fields(answer.get("suspects"), "%s", "line").limit(1);
            case "fix" ->
                answer.get("suspects")
                        .valueStream()
                        .map(suspect -> suspect.path("fix").path("line").asText());
            case "kinds" -> fields(answer.get("reasons"), "%s", "kind");
            case "reason" -> fields(answer.get("reasons"), "%s;%s", "kind", "line");
            case "reaches", "skips" ->
                answer.get("units").valueStream().flatMap(each -> fields(each.get("steps"), "%s", "line"));
            case "inconsistent" ->
                answer.get("units")
                        .valueStream()
                        .filter(each -> !each.get("consistent").asBoolean())
                        .map(each -> each.get("unit").asText());
            case "kept" -> Stream.of(answer.get("keptSteps").asText());
            case "verdict" -> Stream.of(answer.get("verdict").asText());
            case "complete" -> Stream.of(answer.get("complete").asText());
            case "loop" -> Stream.of(Boolean.toString(answer.get("violation").hasNonNull("loop")));
            case "found" ->
                Stream.of(answer.get("unit"))
                        .filter(found -> answer.get("found").asBoolean())
                        .map(JsonNode::asText);
            case "violation" -> answer.get("violation").valueStream().limit(2).map(JsonNode::asText);
            default -> here.path(key).valueStream().map(JsonNode::asText);
        };
    }

    private static Stream<String> fields(JsonNode objects, String layout, String... names) {
        return objects.valueStream()
                .map(object -> String.format(
                        layout,
                        Arrays.stream(names)
                                .map(name -> object.get(name).asText())
                                .toArray()));
    }

    /** Without spaces and parentheses. */
    private static String plain(String text) {
        return Pattern.compile("next\\^(\\d+)")
                .matcher(text)
                .replaceAll(next -> "next".repeat(Integer.parseInt(next.group(1))))
                .replaceAll("[\\s()]", "")
                .replace("asktrue,", "");
    }
}
