package tccslicer.language.check;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import tccslicer.language.Model;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.FreeNames;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Placement;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;
import tccslicer.text.Problem;
import tccslicer.text.Report;

/** Reports what a model's calculus does not allow. A constraint that is passed as an argument is checked as it runs. */
public record CalculusChecker(Calculus calculus, Report report) {
    static final String LAST =
            "last(s) reads a stream only in the assertions and criteria of a tccp model, so in a guard match it, as in 'sum v, rest: ask(s = [v | rest], P)'";

    private static final int FOLLOWED_DEPTH = 4;
    private static final String STREAM = "a value that changes is a stream, as in 'tell(s = [v | rest])'";

    /** Checks an item that has its constants put in. */
    public void check(Item item) {
        if (calculus.hasSimpleStore()) {
            return;
        }
        if (item instanceof Item.Definition definition) {
            process(definition.body());
        } else if (item instanceof Item.Run run) {
            process(run.process());
            if (calculus.kind() != Calculus.Kind.TCCP) {
                followSpaces(run.process(), 0);
            }
        } else if (calculus.kind() == Calculus.Kind.TCCP && !notInTccp(item).isEmpty()) {
            report.error(item.span(), "tccp has no " + notInTccp(item));
        } else if (item instanceof Item.Linear linear && calculus.knowledgeIsTrue()) {
            report.error(
                    linear.span(),
                    "epistemic CCP has no linear tokens, since what is known stays known; leave this line out, or drop the calculus line for spatial CCP, which has them");
        } else if (item instanceof Item.Assertion assertion) {
            assertion.formula().parts().forEach(part -> constraint(item, Trees.constraint(part), Placement.OBSERVED));
        } else {
            constraint(item, item.constraint(), item instanceof Item.Axiom ? Placement.AXIOM : Placement.TOLD);
        }
    }

    private void constraint(Item item, Constraint constraint, Placement placement) {
        report.attempt(item.span(), () -> placement.check(constraint, calculus));
    }

    private void process(Proc process) {
        report.attempt(process.span(), () -> {
            if (calculus.knowledgeIsTrue()) {
                epistemic(process);
            } else if (calculus.kind() == Calculus.Kind.TCCP) {
                tccp(process);
            }
            Placement.check(process, process.constraint(), calculus);
            if (process.form().reads() == Form.Reads.VALUE) {
                Placement.ASKED.check(process.terms().get(1), calculus);
            }
        });
        // The guard of an else only repeats the condition.
        (process instanceof Proc.If conditional
                        ? List.of(conditional.then(), conditional.otherwise().body())
                        : process.children())
                .forEach(this::process);
    }

    /** For an item that tccp lacks, its name and what to write instead; otherwise empty. */
    private static String notInTccp(Item item) {
        if (item instanceof Item.Cell) {
            return "cells: " + STREAM;
        } else if (item instanceof Item.Linear) {
            return "linear tokens, since its store only grows: " + STREAM;
        } else if (item instanceof Item.Assertion claim && claim.kind() == Item.Assertion.Kind.INVARIANT) {
            return "invariants, since the steps of a unit are all at once: write assert";
        }
        return item instanceof Item.Open open
                        && open.constraint().conjuncts().stream().anyMatch(Constraint.Distinct.class::isInstance)
                ? "open variables, since a value stays for ever: write an open token, or a process that chooses each element of a stream"
                : "";
    }

    private void tccp(Proc process) {
        String replicate = "replication: write a recursion, as in 'def Again = P || Again'";
        String star = "*: write a recursion that chooses, as in 'def Some = P + Some'";
        String refused = switch (process.form()) {
            case SKIP, HOLE, TELL, CALL, PAR, SUM, IF, ASK, LOCAL, NEXT, MATCH, NOW -> "";
            case INDEXED_PAR -> process.binders().contains(Proc.BOUNDED_INDEX) ? replicate : "";
            case INDEXED_SUM -> process.binders().contains(Proc.BOUNDED_INDEX) ? star : "";
            case BANG -> replicate;
            case STAR -> star;
            case UNLESS -> "unless: write 'now c then skip else next P'";
            case WHENEVER -> "whenever: write 'ask(c, P)', which goes on waiting";
            case WATCHING ->
                "watching: test in each round of a recursion, as in 'def P = now c then skip else (Q || P)'";
            case ABSTRACTION -> "abstractions: write 'sum x: ask(c, P)' in a recursion along a stream";
            case ASSIGN -> "cells: " + STREAM;
            case SPACE, EXTRUDE -> throw Problem.error(Placement.NO_SPACES);
        };
        Predicate<Expr> isLast = term -> term instanceof Compound last
                && last.name().equals("last")
                && last.arguments().get(0) instanceof Expr.Var;
        if (!refused.isEmpty()) {
            throw Problem.error("tccp has no " + refused);
        } else if (!process.form().tells() && Trees.anyTerm(process.constraint(), isLast)) {
            report.warning(process.span(), "here last is a constructor; " + LAST);
        }
    }

    private static void epistemic(Proc process) {
        if (process.form().moves() == Form.Moves.OUTWARD) {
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

    /** Checks the nesting of spaces in the initial process. For a definition, it depends on the caller. */
    private void followSpaces(Proc process, int depth) {
        report.attempt(process.span(), () -> {
            RunTimeChecks.checkDepth(process, depth);
            process.children().forEach(child -> followSpaces(child, depthWithin(process, depth)));
        });
    }

    /** Warns of a guard in a space that waits for a cell, which is only at the top. Epistemic CCP asks there too. */
    public void warnOfCells(Model model) {
        if (calculus.hasSpaces()
                && !calculus.knowledgeIsTrue()
                && !model.cells().isEmpty()) {
            Set<String> cells = model.cells().keySet().stream().map(Named::name).collect(Collectors.toSet());
            warnOfCells(model.run(), 0, model, cells, new HashSet<>());
        }
    }

    private void warnOfCells(Proc process, int depth, Model model, Set<String> cells, Set<List<Object>> calls) {
        Trees.names(process.constraint()).stream()
                .filter(name -> depth > 0 && !process.form().tells())
                .filter(name -> name.serial() == Named.GLOBAL && cells.contains(name.name()))
                .forEach(
                        cell -> report.warning(
                                process.span(),
                                "the cell " + cell.name()
                                        + " belongs to the top, and a process in a space does not see it; ask under extrude, or have the top tell it into the space"));
        int inner = depthWithin(process, depth);
        if (process instanceof Proc.Call call
                && Math.abs(depth) <= FOLLOWED_DEPTH
                && calls.add(List.of(call.callee(), depth))) {
            warnOfCells(model.definition(call.callee()).body(), depth, model, cells, calls);
        }
        process.children().forEach(child -> warnOfCells(child, inner, model, cells, calls));
    }

    private static int depthWithin(Proc process, int depth) {
        return switch (process.form().moves()) {
            case NOWHERE -> depth;
            case INWARD -> depth + 1;
            case OUTWARD -> depth - 1;
        };
    }
}
