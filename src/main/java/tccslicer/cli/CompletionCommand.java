package tccslicer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a completion script for bash and zsh.",
        footer = {"", "Example:", "  source <(tccslicer completion)"})
final class CompletionCommand implements Subcommand {
    /**
     * The line with which picocli stops the shell from offering file names. It offers them itself only for options of
     * type Path, and ours are strings so that {@link LocaleText} can mend them.
     */
    private static final String NO_FILES = "type compopt &>/dev/null && compopt +o default";

    private final CommandLine commands;

    CompletionCommand(CommandLine commands) {
        this.commands = commands;
    }

    @Override
    public int run(Terminal terminal) throws IOException {
        String takingNoFile = commands.getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().options().stream())
                .filter(option ->
                        option.arity().min() > 0 && !option.paramLabel().equals("FILE"))
                .flatMap(option -> Stream.of(option.names()))
                .distinct()
                .collect(Collectors.joining("|"));
        String script = AutoComplete.bash(commands.getCommandName(), commands)
                .replace(NO_FILES, "case ${prev_word} in " + takingNoFile + ") " + NO_FILES + " ;; esac");
        terminal.out().write(script.getBytes(UTF_8));
        terminal.out().flush();
        return Cli.DONE;
    }
}
