package tccslicer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the models that carry their expected results in comments: a command, then lines that say what must hold. */
class CasesTest {
    private static final Pattern EXPECTATION = Pattern.compile(
            "// ((?:exit|says|shows|lacks|prints|at-most|inconsistent|marked|kept|reaches|skips|violation|verdict|reason|kinds|explains|suspect|fix|complete|loop|found)(?=:)"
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run\n// store 1: a and b or c -> d ; y#1 = 2",
                "run\n// store 1: a and (b or c) -> d ; y = 2",
                "run\n// store 2:",
                "slice --mark y#1=2\n// keeps 2:",
                "slice --mark y#1=2\n// store 1:",
                "run --format text\n// shows: Unit 2",
                "run --format text\n// lacks: Unit 1"
            })
    void anExpectationThatIsOnlyNearlyMetFails(String command, @TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("m.tcc"), "run tell(a and (b or c) -> d) || (local y) tell(y = 2)");
        check(file, List.of("run", "// store 1: a and (b or c) -> d ; y#1 = 2"));
        check(file, command.lines().limit(1).toList());
        assertThatThrownBy(() -> check(file, command.lines().toList())).isInstanceOf(AssertionError.class);
    }

    private static Runs.Result run(Path file, String command) {
        List<String> arguments = new ArrayList<>(Runs.words(command));
        arguments.add(1, file.toString());
        if (!arguments.contains("--format")) {
            arguments.addAll(List.of("--format", "json"));
        }
        return Runs.command(arguments.toArray());
    }

    private static void check(Path file, List<String> lines) throws IOException {
        Runs.Result result = run(file, lines.get(0));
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
                case "shows" -> assertThat(result.out()).as(where).contains(wanted);
                case "lacks" ->
                    assertThat(result.out() + result.err()).as(where).doesNotContain(wanted);
                case "prints" ->
                    assertThat(printed.hasNext() ? printed.next().strip() : null)
                            .as(where)
                            .isEqualTo(wanted);
                case "at-most" ->
                    assertThat(result.out().lines()).as(where).hasSizeLessThanOrEqualTo(Integer.parseInt(wanted));
                default -> {
                    JsonNode here = line.group(2) == null
                            ? result.json()
                            : unit(line.group(2), line.group(1), result.json(), file, lines.get(0));
                    compare(line.group(1), wanted, observed(line.group(1), here).toList(), where);
                }
            }
        }
        assertThat(result.status()).as(file + result.err()).isEqualTo(status);
    }

    private static void compare(String key, String text, List<String> found, String where) {
        List<String> wanted = Arrays.stream(text.split(";"))
                .filter(part -> !part.isBlank())
                .map(String::strip)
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

    /**
     * A slice leaves out the units in which it keeps nothing, so the whole trace must show that the run has the unit.
     */
    private static JsonNode unit(String number, String key, JsonNode answer, Path file, String command)
            throws IOException {
        Optional<JsonNode> listed = listedUnit(number, answer);
        if (listed.isPresent()) {
            return listed.get();
        }
        assertThat(command).as("%s: %s has no unit %s", file, command, number).startsWith("slice");
        assertThat(key).isIn("keeps", "atoms", "absent", "arrows");
        assertThat(listedUnit(number, run(file, command + " --full").json()))
                .as("%s: unit %s of %s", file, number, command)
                .isPresent();
        return new ObjectMapper().readTree("{\"steps\": [], \"atoms\": [], \"absent\": [], \"arrows\": []}");
    }

    private static Optional<JsonNode> listedUnit(String number, JsonNode answer) {
        return field(answer, "units")
                .valueStream()
                .filter(each -> each.get("unit").asText().equals(number))
                .findFirst();
    }

    private static JsonNode field(JsonNode object, String name) {
        assertThat(object.has(name)).as("the result has " + name).isTrue();
        return object.get(name);
    }

    /** @param answer the whole result, or the unit that the expectation names */
    private static Stream<String> observed(String key, JsonNode answer) {
        return switch (key) {
            case "order" -> fields(field(answer, "steps"), "%s", "id");
            case "keeps" -> fields(field(answer, "steps"), "%s", "process");
            case "arrows" -> fields(field(answer, "arrows"), "%s %s>%s", "atom", "from", "to");
            case "marked" -> fields(answer.get("marked"), "%s@%s", "atom", "unit");
            case "explains" ->
                Stream.concat(
                        observed("reaches", answer),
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
            default -> field(answer, key).valueStream().map(JsonNode::asText);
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
}
