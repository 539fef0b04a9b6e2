package tccslicer.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import tccslicer.constraint.store.Store;
import tccslicer.diagram.View;
import tccslicer.language.print.Printer;
import tccslicer.language.print.WrittenTerms;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.SpaceVariable;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Cancellation;
import tccslicer.slice.FixedValue;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Problem;
import tccslicer.timeline.SignalKeys;
import tccslicer.timeline.Signals;
import tccslicer.trace.Computation;

/** The stores: a row a unit, and a column for each token and variable. */
final class CsvExport {
    /** A wider table is of no use in a spreadsheet; what has no column goes into a last one. */
    private static final int MOST_COLUMNS = 1_000;

    private CsvExport() {}

    static void write(View view, StoreQueries stores, ValueWriter values, Writer out) throws IOException {
        Computation run = view.run();
        Map<Object, Integer> columns = new LinkedHashMap<>();
        boolean others = false;
        SignalKeys keys = new SignalKeys();
        boolean persists = run.model().calculus().storePersists();
        for (int atom = 0; atom < run.atoms(); atom++) {
            Object key = keys.of(run, atom);
            if (view.showsAtom(atom) && !columns.containsKey(key)) {
                if (columns.size() < MOST_COLUMNS
                        && (!(key instanceof Constraint told) || Spaces.inner(told) instanceof Constraint.Token)) {
                    columns.put(key, columns.size());
                } else {
                    others = true;
                }
            }
        }
        List<String> names =
                columns.keySet().stream().map(Signals::name).collect(Collectors.toCollection(ArrayList::new));
        List<String> blank = new ArrayList<>(columns.keySet().stream()
                .map(signal -> signal instanceof Constraint ? "0" : "")
                .toList());
        if (others) {
            names.add("other atoms");
            blank.add("");
        }
        Map<Integer, List<FixedValue>> derived = persists ? Map.of() : derived(view, stores);
        int other = columns.size();
        // These come last, so that the columns of atoms are where they would be without them.
        derived.values().stream()
                .flatMap(List::stream)
                .map(FixedValue::variable)
                .forEach(variable -> {
                    if (!columns.containsKey(variable) && names.size() < 2 * MOST_COLUMNS) {
                        columns.put(variable, names.size());
                        names.add(Signals.name(variable));
                        blank.add("");
                    }
                });
        row("unit", "consistent", numbered(names), out);
        List<String> cells = new ArrayList<>(blank);
        for (int unit = 1; unit <= run.unit(); unit++) {
            Cancellation.check();
            for (int column = persists ? other : 0; column < cells.size(); column++) {
                cells.set(column, blank.get(column));
            }
            int now = unit;
            BiFunction<Integer, Expr, String> written =
                    (column, value) -> values.noted(WrittenTerms.of(value), names.get(column), now);
            Map<Integer, List<Constraint>> told = new HashMap<>();
            view.atoms(unit).forEach(atom -> {
                int column = Math.min(other, columns.getOrDefault(keys.of(run, atom), other));
                told.computeIfAbsent(column, first -> new ArrayList<>()).add(run.atom(atom));
            });
            told.forEach((column, atoms) -> cells.set(
                    column, column == other ? printed(atoms) : cell(atoms, value -> written.apply(column, value))));
            for (FixedValue fixed : derived.getOrDefault(unit, List.of())) {
                Integer column = columns.get(fixed.variable());
                if (column != null
                        && (fixed.value() != null || cells.get(column).isEmpty())) {
                    cells.set(column, fixed.value() == null ? "?" : written.apply(column, fixed.value()));
                }
            }
            if (persists
                    && run.isConsistent(unit)
                    && (!view.sliced() || view.atoms(unit).findAny().isPresent())) {
                putValues(columns, stores.store(run, unit), written, cells);
            } else if (persists && !run.isConsistent(unit)) {
                columns.forEach(
                        (key, column) -> cells.set(column, key instanceof Expr.Observation ? "?" : cells.get(column)));
            }
            row(Integer.toString(unit), Boolean.toString(run.isConsistent(unit)), cells, out);
        }
    }

    /** For a store that persists: fills in the last element of each stream, and the value of each variable. */
    private static void putValues(
            Map<Object, Integer> columns, Store store, BiFunction<Integer, Expr, String> written, List<String> cells) {
        columns.forEach((key, column) -> {
            Expr term = key instanceof SpaceVariable variable
                    ? variable.variable()
                    : key instanceof Expr last ? last : null;
            try {
                Expr value = term == null ? null : store.resolve(term);
                if (value != null && (Compound.isRigid(value) || key instanceof Expr)) {
                    cells.set(column, Compound.isRigid(value) ? written.apply(column, value) : "");
                }
            } catch (Problem undecided) {
                cells.set(column, "?");
            }
        });
    }

    /** For each unit, the values that its store implies. A slice has only those of the variables in its atoms. */
    private static Map<Integer, List<FixedValue>> derived(View view, StoreQueries stores) {
        Map<Integer, List<FixedValue>> derived = new TreeMap<>();
        for (int unit = 1; unit <= view.run().unit(); unit++) {
            Cancellation.check();
            List<FixedValue> values = FixedValue.derived(view.run(), unit, stores);
            if (view.sliced() && !values.isEmpty()) {
                Set<Named> shown = view.atoms(unit)
                        .mapToObj(view.run()::atom)
                        .flatMap(atom -> Trees.names(atom).stream())
                        .collect(Collectors.toSet());
                values = values.stream()
                        .filter(fixed -> shown.contains(fixed.variable().variable()))
                        .toList();
            }
            if (!values.isEmpty()) {
                derived.put(unit, values);
            }
        }
        return derived;
    }

    /** A name that an earlier column has gets a number, since programs find columns by their names. */
    private static List<String> numbered(List<String> signals) {
        Map<String, Integer> uses = new HashMap<>(Map.of("unit", 1, "consistent", 1));
        List<String> names = new ArrayList<>();
        for (String name : signals) {
            int use = uses.merge(name, 1, Integer::sum);
            names.add(use == 1 ? name : name + " (" + use + ")");
        }
        return names;
    }

    private static String cell(List<Constraint> atoms, Function<Expr, String> written) {
        Expr value = atoms.size() == 1 ? Signals.value(atoms.get(0)) : null;
        return Spaces.inner(atoms.get(0)) instanceof Constraint.Token
                ? Integer.toString(atoms.size())
                : value == null ? printed(atoms) : written.apply(value);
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
