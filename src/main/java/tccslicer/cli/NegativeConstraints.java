package tccslicer.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Keeps picocli from taking a constraint such as {@code -x > 7} for an option. */
final class NegativeConstraints {
    /** Put before a constraint's minus sign to hide it from picocli. No real argument can hold it. */
    private static final String ESCAPE = "\0";

    /** Matches an argument that starts with a minus and has a relation, unless it is {@code --name=value}. */
    private static final Pattern CONSTRAINT = Pattern.compile("(?s)(?!--[\\w-]+=)-.*([<>=≤≥≠∈]|\\sin\\b).*");

    private NegativeConstraints() {}

    /** Escapes only where a value or a constraint is due, so a misspelt option elsewhere still gets its error. */
    static String[] escape(CommandSpec command, String[] arguments) {
        String[] escaped = arguments.clone();
        List<Integer> candidates = new ArrayList<>();
        int positionals = 0;
        boolean optionsEnded = false;
        boolean valueIsDue = false;
        for (int i = 1; i < arguments.length; i++) {
            String argument = arguments[i];
            OptionSpec option = command.optionsMap().get(argument);
            int value = argument.indexOf('=') + 1;
            if (valueIsDue) {
                escaped[i] = escape(argument);
                valueIsDue = false;
            } else if (optionsEnded || argument.equals("-") || !argument.startsWith("-")) {
                positionals++;
            } else if (argument.equals("--")) {
                optionsEnded = true;
            } else if (option != null) {
                valueIsDue = option.arity().min() > 0;
            } else if (CONSTRAINT.matcher(argument).matches()) {
                candidates.add(i);
            } else if (value > 0) {
                escaped[i] = argument.substring(0, value) + escape(argument.substring(value));
            } else {
                // What follows a misspelt option is not the constraint, which would then be blamed too.
                valueIsDue = argument.startsWith("--");
            }
        }
        // The first positional is the file, and a second one is a constraint.
        if (positionals == 1 && command.positionalParameters().size() == 2) {
            // Given a choice, -o=FILE is the option.
            candidates.stream()
                    .min(Comparator.comparing(i -> arguments[i].startsWith("-o")))
                    .ifPresent(i -> escaped[i] = escape(arguments[i]));
        }
        return escaped;
    }

    private static String escape(String value) {
        return CONSTRAINT.matcher(value).matches() ? ESCAPE + value : value;
    }

    static String unescape(String text) {
        return text.replace(ESCAPE, "");
    }
}
