package tccslicer.verify.monitor;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import tccslicer.constraint.store.Observations;
import tccslicer.constraint.store.Store;
import tccslicer.engine.rules.Rule;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Spaces;
import tccslicer.slice.Causes;
import tccslicer.slice.Criterion;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.Fact.Status;
import tccslicer.whynot.Counting;
import tccslicer.whynot.Question;

/** Collects the leaves that decided a formula: the atoms to mark, what was absent, and the facts to report. */
final class DecidingLeaves {

    private static final int MOST_AWAITED = 100;

    final Set<Criterion> marks = new LinkedHashSet<>();
    final Set<Question> absent = new LinkedHashSet<>();

    final Map<Fact, BitSet> facts = new LinkedHashMap<>();

    private final Computation run;
    private final StoreQueries stores;

    DecidingLeaves(Computation run, StoreQueries stores) {
        this.run = run;
        this.stores = stores;
    }

    /** Adds a fact, and returns the units in which it is known to be so. */
    BitSet note(Fact fact) {
        return facts.computeIfAbsent(fact, key -> new BitSet());
    }

    void consistent(Constraint leaf, boolean truth, int unit) {
        note(new Fact.Leaf(leaf, truth ? Status.CONSISTENT : Status.INCONSISTENT))
                .set(unit);
        if (!truth) {
            mark(Criterion.Kind.CONFLICTS, leaf, new Constraint.Not(leaf), unit);
        }
    }

    void leaf(Constraint leaf, boolean truth, int unit) {

        if (truth) {
            note(new Fact.Leaf(leaf, Status.HOLDS)).set(unit);
            mark(Criterion.Kind.ENTAILS, leaf, leaf, unit);
            counting(leaf, unit)
                    .flatMap(part -> part.absences().stream())
                    .forEach(more -> absent.add(new Question(more, unit)));
        } else if (!Question.isWorthAsking(leaf)) {
            note(new Fact.Leaf(leaf, Status.NEVER_HOLDS));
        } else {
            Constraint denial = new Constraint.Not(leaf);
            boolean contradicted = entails(denial, unit);
            note(new Fact.Leaf(leaf, contradicted ? Status.CONTRADICTED : Status.ABSENT))
                    .set(unit);
            counting(leaf, unit).forEach(part -> noteCounts(part, unit));
            if (contradicted) {
                mark(Criterion.Kind.CONFLICTS, leaf, denial, unit);
            }
            absent.add(new Question(leaf, unit));
        }
    }

    private Stream<Counting> counting(Constraint leaf, int unit) {
        return leaf.conjuncts().stream()
                .filter(Observations::areIn)
                .map(conjunct -> new Counting(conjunct, stores.store(run, unit)));
    }

    private void noteCounts(Counting counting, int unit) {
        for (Expr.Observation count : counting.counts()) {
            note(new Fact.Count(count, Spaces.of(counting.conjunct()), counting.value(count)))
                    .set(unit);
        }
    }

    /** A deadlock is explained by what its processes wait for. */
    void resting(boolean truth) {
        note(new Fact.Resting(truth));
        Store store = stores.store(run, run.unit());
        run.lifetimes()
                .live()
                .filter(process -> truth)
                .mapToObj(run::closure)
                .filter(process -> !process.form().isDelay() && !process.form().timesOut())
                .flatMap(process -> Rule.of(process).candidates(store).stream())
                .flatMap(branch -> Question.missing(branch.guard(), store).stream())
                .filter(Question::isWorthAsking)
                .limit(MOST_AWAITED)
                .forEach(guard -> {
                    note(new Fact.Leaf(guard, Status.AWAITED));
                    absent.add(new Question(guard, run.unit()));
                });
    }

    private boolean entails(Constraint constraint, int unit) {
        try {
            return stores.store(run, unit).entails(constraint);
        } catch (Problem undecided) {
            // The leaf is absent either way, and the violation must not be lost.
            return false;
        }
    }

    /**
     * Marks the atoms that entail a constraint one by one, so that each can be unticked. The constraint itself is the
     * mark if the set is not exact, or if it may be a whole stream.
     */
    private void mark(Criterion.Kind kind, Constraint written, Constraint entailed, int unit) {
        Causes causes = stores.entailing(run, unit, entailed);
        if (causes.exact() && !Observations.areIn(written)) {
            causes.stream().forEach(atom -> marks.add(Criterion.of(run, atom)));
        } else {
            marks.add(new Criterion(kind, Printer.whole(written), unit).atEndOf(run));
        }
    }
}
