package tccslicer.verify.monitor;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Temporal;
import tccslicer.limits.Cancellation;
import tccslicer.slice.Causes;
import tccslicer.slice.Criterion;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.whynot.Question;

/** Follows a violated assertion down to the leaves that decided it. */
public final class Symptoms {
    private static final int NAMED = 6;

    private final Monitor monitor;
    private final Computation run;
    private final StoreQueries stores;
    private final int now;
    private final IdentityHashMap<Temporal, BitSet> visited = new IdentityHashMap<>();
    private final Set<Criterion> marks = new LinkedHashSet<>();
    private final Set<Question> absent = new LinkedHashSet<>();
    private final Set<String> facts = new LinkedHashSet<>();

    private Symptoms(Monitor monitor, Computation run, StoreQueries stores, int now) {
        this.monitor = monitor;
        this.run = run;
        this.stores = stores;
        this.now = now;
    }

    /** The violation in a unit of the run, if there is one. */
    public static @Nullable Violation of(Monitor monitor, Computation run, int unit, StoreQueries stores) {
        Item.Assertion assertion = monitor.violated(unit);
        if (assertion == null) {
            return null;
        }
        Symptoms found = new Symptoms(monitor, run, stores, unit);
        found.explain(assertion.formula(), unit);
        String sentence = "the assertion " + Printer.shorten(Printer.print(assertion.formula()), 80)
                + " is violated in unit "
                + unit + ": " + found.facts.stream().limit(NAMED).collect(Collectors.joining(", "))
                + (found.facts.size() > NAMED ? ", and " + Counts.of(found.facts.size() - NAMED) + " more" : "");
        return new Violation(
                unit,
                assertion.span(),
                run.model().source().line(assertion.span()),
                List.copyOf(found.marks),
                List.copyOf(found.absent),
                sentence);
    }

    private void explain(Temporal part, int unit) {
        BitSet seen = visited.computeIfAbsent(part, key -> new BitSet());
        if (seen.get(unit)) {
            return;
        }
        seen.set(unit);
        Cancellation.check();
        boolean truth = monitor.held(part, unit);
        switch (part.form()) {
            case ENTAILS -> leaf(((Temporal.Entails) part).constraint(), truth, unit);
            case CONSISTENT -> consistent(((Temporal.Consistent) part).constraint(), truth, unit);
            case PREVIOUS -> previous((Temporal.Previous) part, unit);
            case QUANTIFIED -> throw new IllegalArgumentException("a checked assertion has no quantifier");
            case COMPOUND -> compound((Temporal.Compound) part, truth, unit);
        }
    }

    private void consistent(Constraint leaf, boolean truth, int unit) {
        String verb = truth ? "nothing contradict" : "the store contradict";
        facts.add(verb + tense("s " + Printer.brief(leaf), "ed " + Printer.brief(leaf), unit));
        if (!truth) {
            mark(Criterion.Kind.CONFLICTS, leaf, new Constraint.Not(leaf), unit);
        }
    }

    private void previous(Temporal.Previous previous, int unit) {
        if (unit > Monitor.distance(previous)) {
            explain(previous.operand(), unit - Monitor.distance(previous));
        } else {
            facts.add(brief(previous) + " looks back before unit 1");
        }
    }

    private void leaf(Constraint leaf, boolean truth, int unit) {
        Constraint denial = new Constraint.Not(leaf);
        if (truth) {
            facts.add(Printer.brief(leaf) + tense(" holds", " held", unit));
            mark(Criterion.Kind.ENTAILS, leaf, leaf, unit);
        } else if (!Question.isWorthAsking(leaf)) {
            facts.add(Printer.brief(leaf) + " never holds");
        } else {
            boolean contradicted = entails(denial, unit);
            String state = contradicted ? "contradicted" : "absent";
            facts.add(Printer.brief(leaf) + tense(" is " + state, " was " + state, unit));
            if (contradicted) {
                mark(Criterion.Kind.CONFLICTS, leaf, denial, unit);
            }
            absent.add(new Question(leaf, unit));
        }
    }

    private boolean entails(Constraint constraint, int unit) {
        try {
            return stores.store(run, unit).entails(constraint);
        } catch (Problem undecided) {
            // The leaf is absent either way, and the violation must not be lost.
            return false;
        }
    }

    private void compound(Temporal.Compound part, boolean truth, int unit) {
        Temporal first = part.operands().get(0);
        switch (part.connective()) {
            case NOT -> explain(first, unit);
            case AND, OR -> part.operands().forEach(operand -> explainIf(operand, truth, unit));
            case IMPLIES -> {
                explainIf(first, !truth, unit);
                explainIf(part.operands().get(1), truth, unit);
            }
            case ONCE -> explainLatest(first, true, unit);
            case HISTORICALLY -> explainLatest(first, false, unit);
            case SINCE -> since(first, part.operands().get(1), truth, unit);
        }
    }

    private void explainIf(Temporal operand, boolean deciding, int unit) {
        if (monitor.held(operand, unit) == deciding) {
            explain(operand, unit);
        }
    }

    private void explainLatest(Temporal operand, boolean deciding, int unit) {
        int latest = latest(operand, deciding, unit);
        if (latest >= 1) {
            explain(operand, latest);
            return;
        }
        facts.add(brief(operand) + (deciding ? " has never held" : " has always held"));
        if (deciding && operand instanceof Temporal.Entails leaf) {
            absent.add(new Question(leaf.constraint(), unit));
        }
    }

    private void since(Temporal kept, Temporal start, boolean truth, int unit) {
        int started = latest(start, true, unit);
        if (truth) {
            explain(start, started);
            for (int later = started + 1; later <= unit; later++) {
                explain(kept, later);
            }
            return;
        }
        if (latest(kept, false, unit) >= 1) {
            explainLatest(kept, false, unit);
        }
        if (started < 1) {
            explainLatest(start, true, unit);
        }
    }

    private int latest(Temporal part, boolean truth, int unit) {
        return truth
                ? monitor.history(part).previousSetBit(unit)
                : monitor.history(part).previousClearBit(unit);
    }

    /** Marks the atoms one by one, so that each can be unticked; an inexact set stays a criterion, which says so. */
    private void mark(Criterion.Kind kind, Constraint written, Constraint entailed, int unit) {
        Causes causes = stores.entailing(run, unit, entailed);
        if (causes.exact()) {
            causes.stream().forEach(atom -> marks.add(Criterion.of(run, atom)));
        } else {
            marks.add(new Criterion(kind, Printer.whole(written), unit));
        }
    }

    private String tense(String present, String past, int unit) {
        return unit == now ? present : past + " in unit " + unit;
    }

    private static String brief(Temporal part) {
        return Printer.shorten(Printer.print(part), 60);
    }
}
