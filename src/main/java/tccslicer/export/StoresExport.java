package tccslicer.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import tccslicer.diagram.View;
import tccslicer.language.print.Printer;
import tccslicer.limits.Cancellation;
import tccslicer.slice.FixedValue;
import tccslicer.slice.StoreQueries;
import tccslicer.trace.Computation;

/** Each unit's store, a line each; in tccp, what the unit added. */
public final class StoresExport {
    private StoresExport() {}

    public static void write(View view, StoreQueries stores, Writer out) throws IOException {
        Computation run = view.run();
        for (int unit = 1; unit <= run.unit(); unit++) {
            Cancellation.check();
            int first = unit;
            while (unit < run.unit() && isBlank(run, first) && isBlank(run, unit + 1)) {
                unit++;
            }
            String store = run.added(unit).isEmpty()
                    ? (run.model().calculus().storePersists() ? "(nothing new)" : "(empty)")
                    : run.added(unit).stream().map(Printer::print).collect(Collectors.joining(", "));
            out.write((first == unit ? "Unit " : "Units " + first + "–") + unit + ": " + store
                    + (run.isConsistent(unit) ? "" : "  (inconsistent)") + (run.rests(unit) ? "" : "  (not finished)")
                    + "\n");
            writeValues(view, unit, stores, out);
        }
        if (run.loop() != null) {
            out.write("Back to unit " + run.loop().from() + ", for ever\n");
        }
    }

    static void writeValues(View view, int unit, StoreQueries stores, Writer out) throws IOException {
        List<FixedValue> values = view.showsValues() ? FixedValue.derived(view.run(), unit, stores) : List.of();
        if (!values.isEmpty()) {
            out.write("  so " + values.stream().map(FixedValue::text).collect(Collectors.joining(", ")) + "\n");
        }
    }

    private static boolean isBlank(Computation run, int unit) {
        return run.added(unit).isEmpty() && run.rests(unit);
    }
}
