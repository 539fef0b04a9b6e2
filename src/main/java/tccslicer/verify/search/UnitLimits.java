package tccslicer.verify.search;

import java.util.List;
import tccslicer.engine.Machine;
import tccslicer.engine.RecordingMachine;
import tccslicer.engine.Semantics;
import tccslicer.engine.rules.Rule;
import tccslicer.language.Model;
import tccslicer.text.Counts;
import tccslicer.text.Problem;

/** The problems of a unit that the search cannot finish. */
final class UnitLimits {
    private UnitLimits() {}

    /** The cause of a unit that does not rest is read from its trace, which the search does not keep. */
    static Problem explained(Semantics semantics, Problem stepLimit, Script script) {
        try {
            Machine machine = new RecordingMachine(semantics, script.start());
            machine.nextUnit(script.arrivals());
            script.moves().forEach(machine::take);
            return stepLimit;
        } catch (Problem withCause) {
            return withCause;
        }
    }

    static Problem tooManyInterleavings(Model model, SearchRequest request, int unit, boolean everyOrder) {
        String limit = Counts.of(request.maxInterleavings());
        if (everyOrder) {
            String advice = request.plain()
                    ? "; use the default search"
                    : ", and the order can matter: a match may take a variable or its value, or a step may make the store inconsistent or a divisor zero; fix such variables by cells or inputs";
            return Problem.limit("the steps of unit " + unit + " have more orders than the limit of " + limit + advice
                    + ", or raise it with --max-states");
        }
        return Problem.limit("the choices " + (model.openInputs().isEmpty() ? "" : "and open inputs ")
                + "of unit " + unit + " can go more ways than the limit of " + limit
                + "; make fewer in one unit, or raise it with --max-states");
    }

    static Problem endless(Model model, Machine machine) {
        List<Rule> enabled = machine.enabledRules();
        Rule again = enabled.stream()
                .filter(rule -> model.anyReached(rule.node(), part -> part.callee() != null))
                .findFirst()
                .orElse(enabled.get(0));
        return Problem.limit("unit " + machine.unit() + " can go on for ever, coming back to this "
                        + (again.isChoice() ? "choice" : "process")
                        + " with nothing changed; such a run has no resting point at which to test the assertions")
                .at(model.source(), again.node().span());
    }
}
