package tccslicer.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import tccslicer.diagram.View;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.limits.Cancellation;
import tccslicer.timeline.Signals;
import tccslicer.trace.Computation;

/** The stores: a row a unit, and a column for each token and variable. */
final class CsvExport {
    /** A wider table is of no use in a spreadsheet; what has no column goes into a last one. */
    private static final int MOST_COLUMNS = 1_000;

    private CsvExport() {}

    static void write(View view, Writer out) throws IOException {
        Computation run = view.run();
        Map<Object, Integer> columns = new LinkedHashMap<>();
        boolean others = false;
        for (int atom = 0; atom < run.atoms(); atom++) {
            Constraint told = run.atom(atom);
            if (view.showsAtom(atom) && !columns.containsKey(Signals.of(told))) {
                if (columns.size() < MOST_COLUMNS
                        && (told instanceof Constraint.Token || Signals.of(told) instanceof Expr)) {
                    columns.put(Signals.of(told), columns.size());
                } else {
                    others = true;
                }
            }
        }
        List<String> names = names(columns.keySet());
        List<String> blank = new ArrayList<>(columns.keySet().stream()
                .map(signal -> signal instanceof Expr ? "" : "0")
                .toList());
        if (others) {
            names.add("other atoms");
            blank.add("");
        }
        row("unit", "consistent", names, out);
        for (int unit = 1; unit <= run.unit(); unit++) {
            Cancellation.check();
            List<String> cells = new ArrayList<>(blank);
            view.atoms(unit)
                    .mapToObj(run::atom)
                    .collect(Collectors.groupingBy(atom -> columns.getOrDefault(Signals.of(atom), columns.size())))
                    .forEach((column, atoms) ->
                            cells.set(column, column == columns.size() ? printed(atoms) : cell(atoms)));
            row(Integer.toString(unit), Boolean.toString(run.isConsistent(unit)), cells, out);
        }
    }

    /** A name that an earlier column has gets a number, since programs find columns by their names. */
    private static List<String> names(Set<Object> signals) {
        Map<String, Integer> uses = new HashMap<>(Map.of("unit", 1, "consistent", 1));
        List<String> names = new ArrayList<>();
        for (Object signal : signals) {
            String name = Signals.name(signal);
            int use = uses.merge(name, 1, Integer::sum);
            names.add(use == 1 ? name : name + " (" + use + ")");
        }
        return names;
    }

    private static String cell(List<Constraint> atoms) {
        Expr value = atoms.size() == 1 ? Signals.value(atoms.get(0)) : null;
        return atoms.get(0) instanceof Constraint.Token ? "1" : value == null ? printed(atoms) : Printer.print(value);
    }

    private static String printed(List<Constraint> atoms) {
        return atoms.stream().map(Printer::print).collect(Collectors.joining("; "));
    }

    private static void row(String unit, String consistent, List<String> cells, Writer out) throws IOException {
        out.write(unit + "," + consistent);
        for (String cell : cells) {
            // A spreadsheet would take "-x < 3" for a formula.
            String text = cell.startsWith("-") && !cell.matches("-\\d+") ? "'" + cell : cell;
            out.write(
                    "," + (text.contains(",") || text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text));
        }
        out.write("\r\n");
    }
}
