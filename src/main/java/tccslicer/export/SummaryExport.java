package tccslicer.export;

import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import tccslicer.diagram.View;
import tccslicer.slice.Slice;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.Violation;

/** Writes how many units, steps and atoms a run has, and how many of them its slice keeps. */
final class SummaryExport {
    private SummaryExport() {}

    static void write(View view, @Nullable Violation violation, Writer out) throws IOException {
        Computation run = view.run();
        out.write("units: " + run.unit() + "\nsteps: " + run.steps() + "\natoms: " + run.atoms() + "\n");
        Slice slice = view.slice();
        if (slice.hasCriteria()) {
            out.write("marked atoms: " + slice.marking().atoms().cardinality() + "\nkept steps: " + slice.keptSteps()
                    + "\nrelevant atoms: " + slice.atoms().count() + "\nexact: " + (slice.isExact() ? "yes" : "no")
                    + "\n");
        }
        if (slice.options().absences()) {
            out.write("obstacles: " + slice.obstacleRowCount() + "\n");
        }
        if (run.loop() != null) {
            out.write("loop: " + run.loop().units() + "\n");
        }
        if (violation != null) {
            out.write("violation: unit " + violation.unit() + ", line " + violation.line() + "\n");
        }
    }
}
