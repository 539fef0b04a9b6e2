package tccslicer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tccslicer.cli.Cli;
import tccslicer.cli.Terminal;
import tccslicer.debugger.Budget;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.Sample;
import tccslicer.engine.Move;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.language.Setup;
import tccslicer.language.print.Printer;
import tccslicer.limits.DeepStackThreads;
import tccslicer.slice.Criterion;
import tccslicer.text.Source;
import tccslicer.trace.Computation;

/** Short ways to a model, a run and a command's result. */
public final class Runs {
    private Runs() {}

    public static Setup setup(String text) {
        return new Setup(new Source("test.tcc", text));
    }

    public static Model model(String text) {
        return ModelReader.read(setup(text)).orThrow();
    }

    public static Debugger debugger(String text) {
        return Debugger.of(setup(text), Schedule.FIRST, Budget.DEFAULT);
    }

    public static Debugger run(String text, int units) {
        Debugger debugger = debugger(text);
        debugger.stepper().runTo(units, Integer.MAX_VALUE, false);
        return debugger;
    }

    public static String sample(String name) {
        return new Sample(name, name).source().text();
    }

    public static String workload(String name) {
        try (InputStream in = Runs.class.getResourceAsStream("/workloads/" + name + ".tcc")) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<Criterion> marks(String... atoms) {
        return Arrays.stream(atoms)
                .map(atom -> Criterion.parse(Criterion.Kind.MARK, atom))
                .toList();
    }

    /** The store at the end of a computation. */
    public static List<String> store(Computation run) {
        return run.store(run.unit()).stream().map(Printer::print).toList();
    }

    public static List<Move> moves(Computation run) {
        return IntStream.range(0, run.steps())
                .mapToObj(step -> Move.of(run, step))
                .toList();
    }

    public record Result(int status, String out, String err) {
        public JsonNode json() throws IOException {
            return new ObjectMapper().readTree(out);
        }
    }

    public static Result command(Object... arguments) {
        return piped("", arguments);
    }

    /** Runs a command, as the launcher does, on a thread with a deep stack. */
    public static Result piped(String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintStream(err, true, UTF_8), false);
        int status = CompletableFuture.supplyAsync(
                        () -> Cli.execute(
                                terminal,
                                file -> terminal.err().println("window " + file),
                                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new)),
                        work -> DeepStackThreads.create(work, "command").start())
                .join();
        assertThat(err.toString(UTF_8)).doesNotContain("\tat ", "a fault of TCC Slicer");
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Splits a command line as a shell does, for single quotes. */
    public static List<String> words(String line) {
        return Pattern.compile("'([^']*)'|(\\S+)")
                .matcher(line)
                .results()
                .map(word -> word.group(word.group(1) != null ? 1 : 2))
                .toList();
    }
}
