package tccslicer.export;

import java.io.IOException;
import java.util.stream.Collectors;
import tccslicer.diagram.View;
import tccslicer.language.print.Printer;
import tccslicer.limits.Cancellation;
import tccslicer.trace.Computation;
import tccslicer.trace.Configurations;

/** The paper's layout: a line a unit, with its configurations as {@code [processes ; store]} and {@code *} for a hole. */
public final class PaperExport {
    private static final String HOLE = "*";

    private PaperExport() {}

    public static void write(View view, Appendable out) throws IOException {
        Computation run = view.run();
        Configurations configurations = new Configurations(run, view::showsProcess);
        for (int unit = 1; unit <= run.unit(); unit++) {
            configurations.nextUnit();
            out.append("{" + unit + " / " + run.unit() + " > ");
            configuration(view, configurations, unit, run.firstStep(unit), out);
            for (int step : view.steps(unit).toArray()) {
                configurations.take(step);
                configuration(view, configurations, unit, step + 1, out.append(" --> "));
            }
            out.append(unit < run.unit() ? "} ==>\n" : "}\n");
        }
    }

    private static void configuration(View view, Configurations configurations, int unit, int steps, Appendable out)
            throws IOException {
        Cancellation.check();
        Computation run = view.run();
        String separator = "";
        out.append('[');
        for (int process : configurations.processes()) {
            out.append(separator)
                    .append(Printer.print(run.asOf(process, view.process(process), unit))
                            .replace(Printer.HOLE, HOLE));
            separator = " || ";
        }
        String store = run.store(unit, steps)
                .atoms()
                .filter(view::showsAtom)
                .mapToObj(atom -> Printer.print(run.atom(atom)))
                .collect(Collectors.joining(", "));
        out.append(!separator.isEmpty() ? "" : view.sliced() ? HOLE : "skip")
                .append(" ; ")
                .append(!store.isEmpty() ? store : view.sliced() ? HOLE : "true")
                .append(']');
    }
}
