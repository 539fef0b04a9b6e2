package tccslicer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import tccslicer.debugger.Failures;
import tccslicer.report.Version;
import tccslicer.text.Problem;
import tccslicer.text.Spelling;

/** The top command. It opens the window, and turns every failure into a message and an exit status. */
@Command(
        name = "tccslicer",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        description = "A slicing debugger for concurrent constraint programs. Without a command, it opens the window.",
        footer = {
            "",
            "Examples:",
            "  tccslicer samples/rhythm-bug.tcc",
            "  tccslicer slice samples/rhythm-bug.tcc --units 15 --mark beat --mark stop",
            "",
            "Exit status: 0 done; 1 an assertion is violated; 2 a wrong call, file or model;",
            "3 a limit was met, or the solver could not decide."
        })
public final class Cli implements Subcommand {
    static final int DONE = 0;
    static final int VIOLATED = 1;
    static final int WRONG = 2;
    static final int LIMIT = 3;

    private static final List<String> ON_MODELS = List.of("run", "slice", "why-not", "check", "find", "diagnose");
    private static final List<String> ALL =
            Stream.concat(ON_MODELS.stream(), Stream.of("completion")).toList();

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A model or a recording to open.")
    private @Nullable String file;

    private final Consumer<@Nullable Path> window;

    private Cli(Consumer<@Nullable Path> window) {
        this.window = window;
    }

    /** Runs a command and returns its exit status. */
    public static int execute(Terminal terminal, Consumer<@Nullable Path> window, String... arguments) {
        LocaleText.repairWorkingFolder();
        PrintWriter out = new PrintWriter(new OutputStreamWriter(terminal.out(), UTF_8));
        CommandLine commands = new CommandLine(new Cli(window));
        commands.getCommandSpec().version(Version.TEXT);
        // Reading a command's annotations is a good part of the start-up, so the others are left out.
        String named = arguments.length > 0 && ON_MODELS.contains(arguments[0]) ? arguments[0] : null;
        for (String name : named == null ? ALL : List.of(named)) {
            commands.addSubcommand(name, create(name, commands));
        }
        commands.setOut(out)
                .setErr(new PrintWriter(terminal.err(), true, UTF_8))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .registerConverter(String.class, NegativeConstraints::unescape)
                .setOverwrittenOptionsAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler((wrong, given) -> explain(wrong, given, terminal))
                .setExecutionStrategy(parsed -> runLast(parsed, terminal));
        try {
            String[] typed = LocaleText.recover(arguments);
            CommandLine command =
                    named == null ? null : commands.getSubcommands().get(named);
            return commands.execute(
                    command == null ? typed : NegativeConstraints.escape(command.getCommandSpec(), typed));
        } catch (RuntimeException | Error e) {
            return report(e, terminal);
        } finally {
            out.flush();
        }
    }

    private static Subcommand create(String name, CommandLine commands) {
        return switch (name) {
            case "run" -> new RunCommand();
            case "slice" -> new SliceCommand();
            case "why-not" -> new WhyNotCommand();
            case "check" -> new CheckCommand();
            case "find" -> new FindCommand();
            case "diagnose" -> new DiagnoseCommand();
            default -> new CompletionCommand(commands);
        };
    }

    private static int runLast(CommandLine.ParseResult parsed, Terminal terminal) {
        List<CommandLine> named = parsed.asCommandLineList();
        try {
            return CommandLine.printHelpIfRequested(parsed)
                    ? DONE
                    : named.get(named.size() - 1).<Subcommand>getCommand().run(terminal);
        } catch (IOException | RuntimeException e) {
            return report(e, terminal);
        }
    }

    private static int explain(CommandLine.ParameterException wrong, String[] given, Terminal terminal) {
        boolean noCommand = wrong.getCommandLine().getParent() == null && given.length > 1 && !given[0].startsWith("-");
        if (noCommand) {
            terminal.err().println("tccslicer: " + given[0] + " is no command" + Spelling.hint(given[0], ALL));
        } else {
            terminal.err().println("tccslicer: " + NegativeConstraints.unescape(String.valueOf(wrong.getMessage())));
            CommandLine.UnmatchedArgumentException.printSuggestions(wrong, terminal.err());
        }
        terminal.err().println("See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return WRONG;
    }

    private static int report(Throwable failure, Terminal terminal) {
        Problem problem = Failures.explain(failure);
        terminal.err().println((problem.diagnostics().isEmpty() ? "tccslicer: " : "") + problem.render());
        return problem.isLimit() ? LIMIT : WRONG;
    }

    @Override
    public int run(Terminal terminal) {
        if (file != null && !Files.exists(LocaleText.path(file))) {
            throw Problem.error("cannot read " + file + ": no such file or folder" + Spelling.hint(file, ON_MODELS));
        }
        window.accept(file == null ? null : LocaleText.forWindow(LocaleText.path(file)));
        return DONE;
    }
}
