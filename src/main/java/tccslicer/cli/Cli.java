package tccslicer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import tccslicer.debugger.Failures;
import tccslicer.report.Version;
import tccslicer.text.Problem;
import tccslicer.text.Spelling;

/** The top command, which opens the window, and how every failure becomes a message and an exit status. */
@Command(
        name = "tccslicer",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Cli.VersionProvider.class,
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
public final class Cli implements Callable<Integer> {
    static final int DONE = 0;
    static final int VIOLATED = 1;
    static final int WRONG = 2;
    static final int LIMIT = 3;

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
        Map<String, Supplier<Object>> all = new LinkedHashMap<>();
        all.put("run", () -> new RunCommand(terminal));
        all.put("slice", () -> new SliceCommand(terminal));
        all.put("why-not", () -> new WhyNotCommand(terminal));
        all.put("check", () -> new CheckCommand(terminal));
        all.put("find", () -> new FindCommand(terminal));
        all.put("diagnose", () -> new DiagnoseCommand(terminal));
        all.put("completion", () -> new CompletionCommand(commands, terminal));
        // Reading a command's annotations is a good part of the start-up, so the others are left out.
        String named = arguments.length > 0 && all.containsKey(arguments[0]) && !arguments[0].equals("completion")
                ? arguments[0]
                : null;
        all.forEach((name, command) -> {
            if (named == null || named.equals(name)) {
                commands.addSubcommand(name, command.get());
            }
        });
        commands.setOut(out)
                .setErr(new PrintWriter(terminal.err(), true, UTF_8))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .registerConverter(String.class, NegativeConstraints::unescape)
                .setOverwrittenOptionsAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler((wrong, given) -> explain(wrong, all.keySet(), given, terminal))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, terminal));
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

    private static int explain(
            CommandLine.ParameterException wrong, Set<String> commands, String[] given, Terminal terminal) {
        boolean noCommand = wrong.getCommandLine().getParent() == null && given.length > 1 && !given[0].startsWith("-");
        terminal.err()
                .println("tccslicer: "
                        + (noCommand
                                ? given[0] + " is no command" + Spelling.hint(given[0], commands)
                                : NegativeConstraints.unescape(String.valueOf(wrong.getMessage()))));
        if (!noCommand) {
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
    public Integer call() {
        if (file != null && !Files.exists(LocaleText.path(file))) {
            throw Problem.error("cannot read " + file + ": no such file or folder"
                    + Spelling.hint(file, List.of("run", "slice", "why-not", "check", "find", "diagnose")));
        }
        window.accept(file == null ? null : LocaleText.forWindow(LocaleText.path(file)));
        return DONE;
    }

    static final class VersionProvider implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Version.TEXT};
        }
    }
}
