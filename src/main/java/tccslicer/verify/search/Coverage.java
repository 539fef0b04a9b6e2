package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tccslicer.constraint.store.Observations;
import tccslicer.constraint.store.Trail;
import tccslicer.engine.rules.Rule;
import tccslicer.language.Model;
import tccslicer.language.UndeclaredElements;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.KnownTruth;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Temporal.Connective;
import tccslicer.language.tree.Trees;
import tccslicer.text.Diagnostic;
import tccslicer.text.Span;
import tccslicer.verify.monitor.Monitor;

/**
 * Records what a search has seen happen, so that it can say what never did. In doubt, a thing counts as seen. Each
 * thread has its own.
 */
final class Coverage {

    /** A number, or a name. */
    private static final Pattern WORD = Pattern.compile("(-?[0-9]+)|[\\p{L}_][\\p{L}\\p{N}_']*");

    /** Beyond this many processes, those that were examined are forgotten. */
    private static final int MOST_EXAMINED = 1 << 14;

    /** @param formula a part that must hold at some point, for the premise as it is written to hold at any */
    private record Premise(Item.Assertion claim, Temporal implication, Temporal formula) {}

    private final Model model;
    private final List<Premise> premises = new ArrayList<>();
    private final BitSet held = new BitSet();

    /** The offsets of the tells, calls and assignments that have started. Each of them goes on to step. */
    private final BitSet started = new BitSet();

    /** The offsets that have started in the unit being tried. They count only if it meets the assumptions. */
    private final List<Integer> fresh = new ArrayList<>();

    private final Set<Proc> excused = Collections.newSetFromMap(new IdentityHashMap<>());

    private final UndeclaredElements undeclared;
    private final Set<UndeclaredElements.Read> undeclaredReads = new HashSet<>();

    /** The processes whose reads of undeclared elements have been noted. */
    private final Set<Rule> examined = Collections.newSetFromMap(new IdentityHashMap<>());

    Coverage(Model model) {
        this.model = model;
        undeclared = new UndeclaredElements(model);
        for (Item.Assertion claim : model.claims()) {
            claim.formula().parts().filter(part -> part.is(Connective.IMPLIES)).forEach(implication -> {
                Temporal premise = implication.operands().get(0);
                if ((claim.kind() != Item.Assertion.Kind.INVARIANT || isSeen(premise)) && !isTriviallyFalse(premise)) {
                    needed(premise).forEach(each -> premises.add(new Premise(claim, implication, each)));
                }
            });
        }
    }

    /** Whether a premise is false whatever the store, as is {@code i != j and busy(i)} where i and j are 1. */
    private static boolean isTriviallyFalse(Temporal premise) {
        return premise.is(Connective.AND)
                ? premise.operands().stream().anyMatch(Coverage::isTriviallyFalse)
                : premise instanceof Temporal.Entails leaf && KnownTruth.is(leaf.constraint(), false);
    }

    /** The parts of a premise that one unit decides, and that must each hold in some unit. */
    private static Stream<Temporal> needed(Temporal premise) {
        if (!premise.speaksOf(Temporal.Tense.FUTURE)) {
            return Stream.of(premise);
        } else if (premise.is(Connective.UNTIL) || premise.is(Connective.SINCE)) {
            return needed(premise.operands().get(1));
        }
        return premise.is(Connective.NOT) || premise.is(Connective.OR) || premise.is(Connective.IMPLIES)
                ? Stream.empty()
                : premise.operands().stream().flatMap(Coverage::needed);
    }

    /** Whether an invariant's premise, if it ever holds, does so at a unit's start or end, which the search visits. */
    private boolean isSeen(Temporal premise) {
        boolean antitone = premise.is(Connective.NOT)
                && isMonotone(premise.operands().get(0))
                && !model.calculus().asksConsume();
        return (isMonotone(premise) || antitone)
                && premise.parts().noneMatch(leaf -> Observations.areIn(Trees.constraint(leaf)));
    }

    /** Whether a premise that is true stays true as the store grows. */
    private static boolean isMonotone(Temporal premise) {
        return premise.parts()
                .noneMatch(part ->
                        part.is(Connective.NOT) || part.is(Connective.IMPLIES) || part instanceof Temporal.Consistent);
    }

    void startUnit() {
        fresh.clear();
    }

    /** Notes a start. It looks under {@code next}, since a state merges equal tells and calls of different lines. */
    void started(Proc process, Trail trail) {
        if (process.form().isDelay() || process.onlyGroups()) {
            process.children().forEach(child -> started(child, trail));
        } else if (process.isAction() && !started.get(process.span().start())) {
            fresh.add(process.span().start());
            if (trail.isOn()) {
                trail.log(() -> fresh.remove(fresh.size() - 1));
            }
        }
    }

    /** Notes the array elements that a process reads and that no cell declares. */
    void examine(Rule process) {
        List<Proc.Watching> watches = process.closure().env().watches();
        boolean mayRead = undeclared.mayBeReadBy(process.node())
                || (!watches.isEmpty() && watches.stream().anyMatch(undeclared::mayBeReadBy));
        if (mayRead && examined.add(process)) {
            undeclaredReads.addAll(undeclared.readBy(process.closure()));
            watches.forEach(watch -> undeclaredReads.addAll(undeclared.readBy(new Closure(watch, Env.EMPTY))));
            if (examined.size() > MOST_EXAMINED) {
                examined.clear();
            }
        }
    }

    /** Counts what has started in the unit being tried, now that no assumption leaves it out. */
    void keep() {
        for (int i = 0; i < fresh.size(); i++) {
            started.set(fresh.get(i));
        }
    }

    /** Counts all that a process can reach as started, because the search does not try all its branches. */
    void excuse(Proc process) {
        if (!process.form().isDelay() && excused.add(process)) {
            model.anyReached(process, part -> {
                if (part.isAction()) {
                    started.set(part.span().start());
                }
                return false;
            });
        }
    }

    /** Notes which premises held, of the invariants or of the assertions, just after those were tested. */
    void notePremises(Monitor monitor, int unit, boolean invariants) {
        for (int i = held.nextClearBit(0); i < premises.size(); i = held.nextClearBit(i + 1)) {
            Premise premise = premises.get(i);
            boolean tested = (premise.claim().kind() == Item.Assertion.Kind.INVARIANT) == invariants;
            held.set(i, tested && monitor.values().held(premise.formula(), unit));
        }
    }

    void add(Coverage other) {
        held.or(other.held);
        started.or(other.started);
        undeclaredReads.addAll(other.undeclaredReads);
    }

    /** The reads of undeclared elements, by processes that started or by formulas: one for each place, in order. */
    Collection<Note.UndeclaredRead> undeclaredReads() {
        Map<Span, Item.Assertion> formulas = new HashMap<>();
        model.assertions().forEach(each -> formulas.put(each.span(), each));
        Set<Span> alwaysRead = new HashSet<>(formulas.keySet());
        model.axioms().forEach(axiom -> alwaysRead.add(axiom.span()));
        alwaysRead.remove(Span.NONE);
        Set<Span> warned =
                undeclared.found().stream().map(UndeclaredElements.Read::span).collect(Collectors.toSet());
        Map<Integer, Note.UndeclaredRead> notes = new TreeMap<>();
        Stream.concat(
                        undeclaredReads.stream(),
                        undeclared.found().stream().filter(read -> alwaysRead.contains(read.span())))
                .sorted(Comparator.comparing(read -> Printer.print(read.element())))
                .forEach(read -> {
                    Item.Assertion formula = formulas.get(read.span());
                    Item.Assertion claim = formula != null && formula.isClaim() ? formula : null;
                    Diagnostic warning = warned.contains(read.span()) ? null : undeclared.warning(read);
                    int line = model.source().line(read.span());
                    notes.putIfAbsent(read.span().start(), new Note.UndeclaredRead(claim, line, read, warning));
                });
        return notes.values();
    }

    /** The premises that make a verdict vacuous. One under a {@code forall} does only if no instance of it held. */
    List<Note.UnheldPremise> unheldPremises() {
        Map<List<Object>, List<Premise>> written = new LinkedHashMap<>();
        for (Premise premise : premises) {
            List<Object> key = List.of(premise.claim().span(), withoutValues(premise.implication()));
            written.computeIfAbsent(key, same -> new ArrayList<>()).add(premise);
        }
        Set<Temporal> unheld = unheld().map(Premise::implication).collect(Collectors.toSet());
        return written.values().stream()
                .filter(instances -> instances.stream().allMatch(each -> unheld.contains(each.implication())))
                .map(instances -> neverHeld(instances.get(0)))
                .toList();
    }

    private String withoutValues(Temporal formula) {
        return WORD.matcher(Printer.print(formula))
                .replaceAll(word -> word.group(1) != null || model.constants().isSymbol(word.group()) ? "" : "$0");
    }

    private Stream<Premise> unheld() {
        return IntStream.range(0, premises.size()).filter(i -> !held.get(i)).mapToObj(premises::get);
    }

    private Note.UnheldPremise neverHeld(Premise premise) {
        Item.Assertion claim = premise.claim();
        Temporal written = premise.implication().operands().get(0);
        return new Note.UnheldPremise(claim, model.source().line(claim.span()), written);
    }

    /** The premises that never held, and the lines that never stepped. */
    List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        if (held.cardinality() < premises.size()) {
            notes.add(new Note.UnheldPremises(unheld().map(this::neverHeld).toList()));
        }
        BitSet idle = new BitSet();
        BitSet busy = new BitSet();
        model.forEachProcess(process -> {
            if (process.isAction()) {
                (started.get(process.span().start()) ? busy : idle).set(model.line(process));
            }
        });
        idle.andNot(busy);
        if (!idle.isEmpty()) {
            notes.add(new Note.IdleLines(idle));
        }
        return notes;
    }
}
