package tccslicer.slice;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import tccslicer.engine.rules.Components;
import tccslicer.engine.rules.Summands;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.FreeNames;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Trees;
import tccslicer.trace.Computation;
import tccslicer.trace.IntColumn;
import tccslicer.trace.SparseInts;

/** Builds the paper's sliced terms, in which • stands for what is irrelevant. */
final class SlicedTerms {
    private final Computation run;
    private final KeptProcesses kept;
    private final BitSet relevant;
    private final BitSet steps;

    /** What the kept firings of each abstraction used, for the units in {@link #unitsRead}. */
    private final Map<Integer, Usage> firings = new HashMap<>();

    private final BitSet unitsRead = new BitSet();

    /** For each copy of a replication or a whenever: one more than the index of its usage. */
    private final SparseInts known;

    private final List<Usage> usages = new ArrayList<>();

    SlicedTerms(Computation run, KeptProcesses kept, BitSet relevant, BitSet steps) {
        this.steps = steps;
        this.run = run;
        this.kept = kept;
        this.relevant = relevant;
        known = new SparseInts(run.endProcess(run.unit()));
    }

    Proc sliced(int process) {
        return process(run.closure(process), usage(process));
    }

    // What was used

    private Usage usage(int process) {
        int step = kept.stepOf(process);
        Closure closure = run.closure(process);
        Form form = closure.form();
        if (kept.isWhole(process) && step < 0) {
            return Usage.WHOLE;
        } else if (form.isDelay() || form.timesOut()) {
            return usageOfWoken(process);
        } else if (step < 0 && run.model().calculus().asksKeepWaiting()) {
            // It waited, and took its step as the process that it woke as.
            return usage(kept.inBodyOf(process));
        } else if (closure.node().isAction()) {
            return form.tells() ? usageOfPieces(step) : Usage.NONE;
        } else if (form.replicates() || form.steps() == Form.Steps.IN_ANY_UNIT) {
            return usageOfCopies(process);
        } else if (form.steps() == Form.Steps.FOR_EACH_MATCH) {
            return usageOfFirings(process);
        } else if (form.isSum() || !closure.node().sides().isEmpty()) {
            return new Usage(new TreeMap<>(Map.of(requireNonNull(run.branch(step)), usageOfStarted(step))));
        }
        // A step that delays its body starts a next, which the source does not have.
        boolean delays = form.choosesDelay()
                ? !Num.ONE.equals(run.branch(step))
                : closure.delay().signum() > 0;
        return delays ? usageOfWoken(run.firstCreated(step)) : usageOfStarted(step);
    }

    private Usage usageOfPieces(int tell) {
        SortedMap<Num, Usage> pieces = new TreeMap<>();
        run.told(tell).filter(relevant::get).forEach(atom -> pieces.put(Num.of(run.piece(atom)), Usage.NONE));
        // A tell that is marked itself may have no relevant atom.
        return pieces.isEmpty() ? Usage.WHOLE : new Usage(pieces);
    }

    private Usage usageOfFirings(int abstraction) {
        int unit = run.unitOfProcess(abstraction);
        if (!unitsRead.get(unit)) {
            unitsRead.set(unit);
            // A firing may have started another abstraction, whose own come later.
            for (int step = steps.previousSetBit(run.endStep(unit) - 1);
                    step >= run.firstStep(unit);
                    step = steps.previousSetBit(step - 1)) {
                if (run.stays(step)) {
                    firings.merge(run.process(step), usageOfStarted(step), Usage::with);
                }
            }
        }
        return firings.getOrDefault(abstraction, Usage.NONE);
    }

    private Usage usageOfStarted(int step) {
        Usage started = usageOf(run.firstCreated(step), run.endCreated(step));
        if (!run.model().calculus().stepsTakeTime() || !run.stepped(step).form().takesTime()) {
            return started;
        }
        // Each component was started inside a delay that the source does not have.
        SortedMap<Num, Usage> components = new TreeMap<>(started.parts());
        components.replaceAll((index, delayed) -> delayed.parts().getOrDefault(Num.ZERO, delayed));
        return new Usage(components);
    }

    private Usage usageOfWoken(int delayed) {
        int first = kept.inBodyOf(delayed);
        if (first == 0) {
            return kept.isWhole(delayed) ? Usage.WHOLE : Usage.NONE;
        }
        int end = first;
        while (run.lifetimes().delayedAs(first - 1) == delayed) {
            first--;
        }
        while (end < run.endProcess(run.unit()) && run.lifetimes().delayedAs(end) == delayed) {
            end++;
        }
        return usageOf(first, end);
    }

    private Usage usageOf(int first, int end) {
        SortedMap<Num, Usage> components = null;
        for (int process = first; process < end; process++) {
            if (kept.contains(process)) {
                components = components == null ? new TreeMap<>() : components;
                components.put(Num.of(process - first), usage(process));
            }
        }
        return components == null ? Usage.NONE : new Usage(components);
    }

    /** What this copy or any later one used. A loop, since there is a copy for every unit. */
    private Usage usageOfCopies(int process) {
        IntColumn copies = new IntColumn();
        int copy = process;
        for (; copy != 0 && known.get(copy) == 0; copy = nextCopy(copy)) {
            copies.add(copy);
        }
        int index = copy == 0 ? 0 : known.get(copy);
        for (int i = copies.size() - 1; i >= 0; i--) {
            Usage later = index == 0 ? Usage.NONE : usages.get(index - 1);
            Usage usage = later.with(usageOfOneCopy(copies.get(i)));
            if (index == 0 || !usage.equals(later)) {
                usages.add(usage);
                index = usages.size();
            }
            known.set(copies.get(i), index);
        }
        return usages.get(index - 1);
    }

    private int nextCopy(int copy) {
        if (kept.isWhole(copy)) {
            return 0;
        } else if (run.closure(copy).form().replicates()) {
            return kept.inBodyOf(run.endCreated(kept.stepOf(copy)) - 1);
        }
        return kept.inBodyOf(copy);
    }

    private Usage usageOfOneCopy(int copy) {
        int step = kept.stepOf(copy);
        if (step < 0 || kept.isWhole(copy)) {
            return kept.isWhole(copy) ? Usage.WHOLE : Usage.NONE;
        }
        boolean carriesItself = run.closure(copy).form().replicates();
        return usageOf(run.firstCreated(step), run.endCreated(step) - (carriesItself ? 1 : 0));
    }

    // The term that shows it

    private Proc process(Closure closure, Usage usage) {
        Proc node = closure.node();
        if (usage.equals(Usage.WHOLE) || (node.pattern() != null && decideParts(node))) {
            return closure.process();
        } else if (node.form().tells()) {
            Constraint told = sliceConstraints(closure.written(), usage, new int[1]);
            return node.with(told, closure.terms(), null, List.of());
        } else if (!node.sides().isEmpty()) {
            return closure.process().withSides(side(closure, 1, usage), side(closure, 2, usage));
        } else if (node.form().isSum()) {
            return choice(closure, usage);
        }
        Env inner = Substitution.inside(node, closure.env());
        List<Proc> children =
                node.children().stream().map(child -> body(child, inner, usage)).toList();
        return Substitution.BINDINGS.withChildren(node, closure.env(), children);
    }

    /** One side of a conditional, counted from 1. An else that was not written stays so. */
    private Proc side(Closure conditional, int number, Usage usage) {
        Proc body = conditional.node().sides().get(number - 1);
        Usage used = usage.parts().get(Num.of(number));
        return body.form().doesNothing()
                ? body
                : used == null ? new Proc.Hole(body.span()) : body(body, conditional.env(), used);
    }

    /** Whether the indices are in a set, a delay or an agent, so that each match may have other parts. */
    private static boolean decideParts(Proc matching) {
        boolean[] found = {false};
        Trees.forEachProcess(
                matching.children().get(0),
                part -> found[0] |= !part.isAction()
                        && part.terms().stream()
                                .anyMatch(term -> !Collections.disjoint(FreeNames.of(term), matching.binders())));
        return found[0];
    }

    private Proc choice(Closure sum, Usage usage) {
        List<Proc> shown = new ArrayList<>();
        usage.parts().forEach((branch, used) -> {
            Closure summand = Summands.at(sum, branch);
            boolean guarded = summand.form().guardsSummand();
            shown.add(guarded ? process(summand, used) : body(summand.node(), summand.env(), used));
        });
        if (Summands.width(sum).clamped() > shown.size()) {
            shown.add(new Proc.Hole(sum.node().span()));
        }
        return shown.size() == 1 ? shown.get(0) : new Proc.Sum(sum.node().span(), shown);
    }

    private Proc body(Proc body, Env env, Usage usage) {
        if (usage.equals(Usage.WHOLE)) {
            return new Closure(body, env).process();
        }
        List<Closure> components = Components.of(body, env, run.model().source());
        List<Proc> shown = new ArrayList<>();
        int next = 0;
        for (Map.Entry<Num, Usage> part : usage.parts().entrySet()) {
            int index = part.getKey().clamped();
            if (index > next) {
                shown.add(new Proc.Hole(body.span()));
            }
            Closure component = components.get(index);
            shown.add(component.env().around(process(component, part.getValue()), env));
            next = index + 1;
        }
        if (next < components.size()) {
            shown.add(new Proc.Hole(body.span()));
        }
        return shown.isEmpty()
                ? new Proc.Skip(body.span())
                : shown.size() == 1 ? shown.get(0) : new Proc.Par(body.span(), shown);
    }

    /** The paper's function of this name; {@code piece} counts the atoms passed so far. */
    private static Constraint sliceConstraints(Constraint told, Usage usage, int[] piece) {
        if (told instanceof Constraint.Exists exists) {
            Constraint body = sliceConstraints(exists.body(), usage, piece);
            return body instanceof Constraint.Hole ? body : new Constraint.Exists(exists.names(), body);
        } else if (!(told instanceof Constraint.And)) {
            return usage.parts().containsKey(Num.of(piece[0]++)) ? told : new Constraint.Hole();
        }
        List<Constraint> shown = new ArrayList<>();
        for (Constraint conjunct : told.conjuncts()) {
            Constraint sliced = sliceConstraints(conjunct, usage, piece);
            boolean afterHole = !shown.isEmpty() && shown.get(shown.size() - 1) instanceof Constraint.Hole;
            if (!(afterHole && sliced instanceof Constraint.Hole)) {
                shown.add(sliced);
            }
        }
        return Constraint.and(shown);
    }
}
