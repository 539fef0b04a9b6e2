package tccslicer.export;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tccslicer.diagram.View;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Proc;
import tccslicer.limits.Cancellation;
import tccslicer.trace.Computation;
import tccslicer.trace.Configurations;

/** The paper's layout: a line a unit, with configurations as {@code [processes ; store]} and * for a hole. */
public final class PaperExport {
    private static final String HOLE = "*";

    private PaperExport() {}

    public static void write(View view, int firstUnit, Appendable out) throws IOException {
        Computation run = view.run();
        // A process takes its place from its parent, so without all the parents every process is followed.
        boolean followsAll = !view.slice().isClosed();
        Configurations configurations = new Configurations(run, process -> followsAll || view.showsProcess(process));
        for (int unit = 1; unit <= run.unit(); unit++) {
            configurations.nextUnit();
            if (unit < firstUnit
                    || (view.sliced() && unit < view.slice().options().from())) {
                Cancellation.check();
                IntStream.range(run.firstStep(unit), run.endStep(unit)).forEach(configurations::take);
                continue;
            }
            out.append("{" + unit + " / " + run.unit() + " > ");
            configuration(view, configurations, unit, run.firstStep(unit), out);
            for (int step : (followsAll ? IntStream.range(run.firstStep(unit), run.endStep(unit)) : view.steps(unit))
                    .toArray()) {
                configurations.take(step);
                if (!view.sliced() || view.slice().keepsStep(step)) {
                    configuration(view, configurations, unit, step + 1, out.append(" --> "));
                }
            }
            for (int obstacle : view.slice().obstacleRows(unit).toArray()) {
                out.append(" -/-> (" + view.slice().obstacle(obstacle).text() + ")");
            }
            String end = run.loop() == null ? "}\n" : "} ==> {" + run.loop().from() + "} for ever\n";
            out.append(unit < run.unit() ? "} ==>\n" : end);
        }
    }

    private static void configuration(View view, Configurations configurations, int unit, int steps, Appendable out)
            throws IOException {
        Cancellation.check();
        Computation run = view.run();
        String separator = "";
        out.append('[');
        for (int process : Arrays.stream(configurations.processes())
                .filter(view::showsProcess)
                .toArray()) {
            Closure closure = run.closure(process);
            Proc term = run.lifetimes()
                    .asOf(process, view.sliced() ? view.slice().sliced(process) : closure.process(), unit);
            String text = Printer.print(closure.env().around(term, Env.EMPTY));
            out.append(separator).append(text.replace(Printer.HOLE, HOLE));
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
