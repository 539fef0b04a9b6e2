package tccslicer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs what the manual shows. A console block's commands work on the model of the block before, as example.tcc. */
class DocsTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```(tcc|console)\n(.*?)```");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(Stream.of(Path.of("README.md")), docs.filter(Files::isRegularFile))
                    .toList();
        }
    }

    private Runs.Result run(String line) {
        return Runs.command(Runs.words(line).stream()
                .skip(1)
                .map(word -> word.matches("[\\w-]+\\.\\w+") ? folder.resolve(word) : word)
                .toArray());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandPrintsWhatThePageShows(Path page) throws IOException {
        boolean modelAwaitsItsCommand = false;
        for (MatchResult block : BLOCK.matcher(Files.readString(page)).results().toList()) {
            boolean isModel = block.group(1).equals("tcc");
            assertThat(isModel && modelAwaitsItsCommand).isFalse();
            modelAwaitsItsCommand = isModel;
            if (isModel) {
                Files.writeString(folder.resolve("example.tcc"), block.group(2));
                continue;
            }
            for (String call : block.group(2).substring(2).split("(?m)^\\$ ", -1)) {
                String line = call.substring(0, call.indexOf('\n'));
                Runs.Result result = run(line);
                assertThat((result.out() + result.err()).replace(folder + File.separator, ""))
                        .as(line)
                        .isEqualToNormalizingNewlines(call.substring(line.length() + 1));
                assertThat(result.status()).as(line).isLessThan(2);
            }
        }
        assertThat(modelAwaitsItsCommand).isFalse();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        for (MatchResult link : Pattern.compile("]\\(([\\w./-]+)(?:#([\\w-]+))?\\)")
                .matcher(Files.readString(page))
                .results()
                .toList()) {
            Path target = page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(Files.readString(target))
                        .containsIgnoringCase("# " + link.group(2).replace('-', ' ') + "\n");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "run", "slice", "why-not", "check", "diagnose"})
    void theExamplesOfTheHelpRun(String command) {
        List<String> examples = Runs.command(Runs.words(command + " --help").toArray())
                .out()
                .lines()
                .filter(line -> line.startsWith("  tccslicer "))
                .toList();
        assertThat(examples)
                .isNotEmpty()
                .allSatisfy(line -> assertThat(run(line).status()).isLessThan(2));
    }

    @Test
    void theArchitecturePageNamesCodeThatExists() throws Exception {
        List<MatchResult> names = Pattern.compile("`([a-z.]+\\.[A-Z]\\w+)(?:\\.(\\w+))?`")
                .matcher(Files.readString(Path.of("docs/architecture.md")))
                .results()
                .toList();
        assertThat(names).hasSizeGreaterThan(15);
        for (MatchResult name : names) {
            Class<?> type = Class.forName("tccslicer." + name.group(1));
            if (name.group(2) != null) {
                assertThat(type.getDeclaredMethods())
                        .anyMatch(method -> method.getName().equals(name.group(2)));
            }
        }
    }
}
