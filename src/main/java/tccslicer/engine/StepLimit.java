package tccslicer.engine;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import tccslicer.language.Model;
import tccslicer.language.print.Printer;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.text.Span;
import tccslicer.trace.Computation;
import tccslicer.trace.RecordedStore;

/** Explains a unit that met the step limit. */
final class StepLimit {
    private static final int RECENT_STEPS = 10_000;

    private StepLimit() {}

    static String reached(int unit, int maxSteps) {
        return "unit " + unit + " has not come to rest after the limit of " + Counts.of(maxSteps, "step");
    }

    /** Blames the recursion, or else the abstraction, that the latest steps took most. */
    static Problem explain(Computation run, int unit, int maxSteps) {
        Map<String, Integer> calls = new LinkedHashMap<>();
        Map<Span, Integer> firings = new LinkedHashMap<>();
        for (int step = Math.max(run.firstStep(run.unit()), run.steps() - RECENT_STEPS); step < run.steps(); step++) {
            String callee = run.stepped(step).node().callee();
            if (callee != null) {
                calls.merge(callee, 1, Integer::sum);
            } else if (run.stays(step)) {
                firings.merge(run.stepped(step).node().span(), 1, Integer::sum);
            }
        }
        String limit = reached(unit, maxSteps);
        Model model = run.model();
        boolean consistent = run.isConsistent(run.unit());
        String recursive = calls.keySet().stream()
                .sorted(Comparator.comparing(name -> -calls.getOrDefault(name, 0)))
                .filter(name -> callsItself(model, name))
                .findFirst()
                .orElse(null);
        if (recursive != null) {
            String copies = model.calculus().knowledgeIsTrue()
                    ? "each [P]_a also runs a copy of P, so enter the space outside the recursion, "
                    : "";
            String why = consistent
                    ? recursive + " keeps being called; " + copies
                            + "guard the recursion with next, or raise the limit with --max-steps"
                    : inconsistency(run) + ", so it entails every guard, and none can end the recursion of "
                            + recursive;
            Span name = model.definition(recursive).nameSpan();
            return Problem.limit(limit + ": " + why).at(model.source(), name);
        } else if (firings.isEmpty()) {
            return Problem.limit(limit + "; raise it with --max-steps");
        }
        Span span = Collections.max(firings.keySet(), Comparator.comparing(firings::get));
        String firing = ": the abstraction on line " + model.source().line(span) + " keeps firing";
        String why = consistent
                ? "; if it matches what it tells itself, bound it in its guard or tell that with next"
                : ", and " + inconsistency(run) + ", so no test in its guard can stop it";
        return Problem.limit(limit + firing + why + "; --max-steps raises the limit")
                .at(model.source(), span);
    }

    private static String inconsistency(Computation run) {
        RecordedStore store = run.store(run.unit()).told();
        if (store.consistentAtoms() < 0) {
            return "the axioms make the store inconsistent";
        }
        int atom = store.atom(store.consistentAtoms());
        int teller = run.origin(atom).teller();
        return "the store has been inconsistent since it got " + Printer.brief(run.atom(atom))
                + (teller < 0 ? "" : " on line " + run.line(teller));
    }

    private static boolean callsItself(Model model, String name) {
        return model.anyReached(model.definition(name).body(), part -> name.equals(part.callee()));
    }
}
