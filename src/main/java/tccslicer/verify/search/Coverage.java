package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import tccslicer.constraint.store.Observations;
import tccslicer.constraint.store.Trail;
import tccslicer.language.Model;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Temporal.Connective;
import tccslicer.language.tree.Trees;
import tccslicer.text.Counts;
import tccslicer.verify.monitor.Monitor;

/** What a search has seen happen, so that it can say what never did. In doubt, a thing counts as seen. For one thread. */
final class Coverage {
    private static final int NAMED = 5;

    private record Premise(Item.Assertion claim, Temporal formula) {}

    private final Model model;
    private final List<Premise> premises = new ArrayList<>();
    private final BitSet held = new BitSet();

    /** The offsets of the tells, calls and assignments that have started. Each of them goes on to step. */
    private final BitSet started = new BitSet();

    /** Those of the present way, which an assumption may yet leave out. */
    private final List<Integer> fresh = new ArrayList<>();

    private final Set<Proc> excused = Collections.newSetFromMap(new IdentityHashMap<>());

    Coverage(Model model) {
        this.model = model;
        for (Item.Assertion claim : model.claims()) {
            claim.formula()
                    .parts()
                    .filter(part -> part.is(Connective.IMPLIES))
                    .map(part -> part.operands().get(0))
                    .filter(premise -> claim.kind() == Item.Assertion.Kind.INVARIANT
                            ? lasts(premise)
                                    && premise.parts().noneMatch(leaf -> Observations.areIn(Trees.constraint(leaf)))
                            : !premise.speaksOf(Temporal.Tense.FUTURE))
                    .forEach(premise -> premises.add(new Premise(claim, premise)));
        }
    }

    /** Another may hold only at a point that the search has no need to visit. */
    private static boolean lasts(Temporal premise) {
        return premise.parts()
                .noneMatch(part ->
                        part.is(Connective.NOT) || part.is(Connective.IMPLIES) || part instanceof Temporal.Consistent);
    }

    private static boolean acts(Proc process) {
        return process instanceof Proc.Tell || process instanceof Proc.Call || process instanceof Proc.Assign;
    }

    void startUnit() {
        fresh.clear();
    }

    /** It looks through delays, since equal tells and calls are one in a state, whatever their lines. */
    void started(Proc process, Trail trail) {
        if (process instanceof Proc.Next next) {
            started(next.body(), trail);
        } else if (process instanceof Proc.Par) {
            process.children().forEach(child -> started(child, trail));
        } else if (acts(process) && !started.get(process.span().start())) {
            fresh.add(process.span().start());
            if (trail.isOn()) {
                trail.log(() -> fresh.remove(fresh.size() - 1));
            }
        }
    }

    /** The present way counts. */
    void keep() {
        for (int i = 0; i < fresh.size(); i++) {
            started.set(fresh.get(i));
        }
    }

    /** For a process whose branches are not all tried. */
    void excuse(Proc process) {
        if (!(process instanceof Proc.Next) && !excused.contains(process)) {
            excused.add(process);
            model.anyReached(process, part -> {
                if (acts(part)) {
                    started.set(part.span().start());
                }
                return false;
            });
        }
    }

    /** Of the invariants or of the assertions, just after they were tested. */
    void notePremises(Monitor monitor, int unit, boolean invariants) {
        for (int i = held.nextClearBit(0); i < premises.size(); i = held.nextClearBit(i + 1)) {
            held.set(
                    i,
                    (premises.get(i).claim().kind() == Item.Assertion.Kind.INVARIANT) == invariants
                            && monitor.values().held(premises.get(i).formula(), unit));
        }
    }

    void add(Coverage other) {
        held.or(other.held);
        started.or(other.started);
    }

    /** What makes the verdict that the claims hold hollow. */
    List<String> notes() {
        List<String> notes = new ArrayList<>(IntStream.range(0, premises.size())
                .filter(i -> !held.get(i))
                .mapToObj(premises::get)
                .map(premise -> "the premise " + Printer.shorten(Printer.print(premise.formula()), 60) + " on line "
                        + model.source().line(premise.claim().span()) + " never held")
                .distinct()
                .toList());
        if (notes.size() > NAMED + 1) {
            int more = notes.size() - NAMED;
            notes.subList(NAMED, notes.size()).clear();
            notes.add(Counts.of(more) + " more premises never held");
        }
        BitSet idle = new BitSet();
        BitSet busy = new BitSet();
        model.forEachProcess(process -> {
            if (acts(process)) {
                (started.get(process.span().start()) ? busy : idle).set(model.line(process));
            }
        });
        idle.andNot(busy);
        if (!idle.isEmpty()) {
            notes.add("the tells, calls and assignments on "
                    + Counts.named("line", idle.stream().toArray()) + " never stepped");
        }
        return notes;
    }
}
