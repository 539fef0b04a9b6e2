package tccslicer.language.check;

import java.util.Collections;
import java.util.List;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.FreeNames;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Placement;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;
import tccslicer.text.Problem;
import tccslicer.text.Report;

/** Reports what a model's calculus does not allow. What only an argument brings in is found when its process runs. */
public record CalculusChecker(Calculus calculus, Report report) {
    /** For an item with its constants put in. */
    public void check(Item item) {
        if (calculus.isPlain()) {
            return;
        }
        if (item instanceof Item.Definition definition) {
            process(definition.body());
        } else if (item instanceof Item.Run run) {
            process(run.process());
            followSpaces(run.process(), 0);
        } else if (item instanceof Item.Linear linear && calculus.kind() != Calculus.Kind.TCC) {
            report.error(
                    linear.span(),
                    "epistemic CCP has no linear tokens, since what is known stays known; leave this line out, or drop the calculus line for spatial CCP, which has them");
        } else if (item instanceof Item.Axiom axiom) {
            constraint(item, axiom.constraint(), Placement.AXIOM);
        } else if (item instanceof Item.Input input) {
            constraint(item, input.constraint(), Placement.TOLD);
        } else if (item instanceof Item.Assertion assertion) {
            assertion.formula().parts().forEach(part -> constraint(item, Trees.constraint(part), Placement.OBSERVED));
        }
    }

    private void constraint(Item item, Constraint constraint, Placement placement) {
        report.attempt(item.span(), () -> placement.check(constraint, calculus));
    }

    private void process(Proc process) {
        report.attempt(process.span(), () -> {
            if (calculus.isEpistemic()) {
                epistemic(process);
            }
            Placement.check(process, Trees.constraint(process), calculus);
            if (process instanceof Proc.Assign assign) {
                Placement.ASKED.check(assign.value(), calculus);
            }
        });
        // The guard of an else only repeats the condition.
        (process instanceof Proc.If conditional
                        ? List.of(conditional.then(), conditional.otherwise().body())
                        : process.children())
                .forEach(this::process);
    }

    private static void epistemic(Proc process) {
        if (process instanceof Proc.Extrude) {
            throw Problem.error(
                    "epistemic CCP has no extrude, since what a space holds is true outside it already; leave it out, or drop the calculus line for spatial CCP");
        } else if (process instanceof Proc.Matching matching
                && matching.pattern().tokens().stream()
                        .flatMap(token -> Spaces.of(token).stream())
                        .anyMatch(agent -> !Collections.disjoint(FreeNames.of(agent), matching.binders()))) {
            throw Problem.error(
                    "in epistemic CCP a match cannot name the agent of a token; give that index a set, as in 'sum a in Agents: …'");
        }
    }

    /** Only in the initial process is it known how deep a part is. */
    private void followSpaces(Proc process, int depth) {
        report.attempt(process.span(), () -> {
            RunTimeChecks.checkDepth(process, depth);
            int inner = depth + (process instanceof Proc.Space ? 1 : process instanceof Proc.Extrude ? -1 : 0);
            process.children().forEach(child -> followSpaces(child, inner));
        });
    }
}
