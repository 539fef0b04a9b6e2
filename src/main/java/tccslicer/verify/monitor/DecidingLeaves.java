package tccslicer.verify.monitor;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tccslicer.constraint.store.Observations;
import tccslicer.constraint.store.Store;
import tccslicer.engine.rules.Rule;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Spaces;
import tccslicer.slice.Causes;
import tccslicer.slice.Criterion;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.whynot.Counting;
import tccslicer.whynot.Question;

/** The leaves that decided a formula: their marks, their absences, and what to say of them. */
final class DecidingLeaves {
    private static final int NAMED = 6;
    private static final int MOST_AWAITED = 100;

    final Set<Criterion> marks = new LinkedHashSet<>();
    final Set<Question> absent = new LinkedHashSet<>();

    /** A fact as it is said of the last unit and of earlier ones. One that is of no unit has no past form. */
    private record Fact(String present, String past) {}

    private final Map<Fact, BitSet> facts = new LinkedHashMap<>();
    private final Computation run;
    private final StoreQueries stores;
    private final boolean looping;

    DecidingLeaves(Computation run, StoreQueries stores, boolean looping) {
        this.run = run;
        this.stores = stores;
        this.looping = looping;
    }

    String describe() {
        return facts.entrySet().stream().limit(NAMED).map(this::describe).collect(Collectors.joining(", "))
                + (facts.size() > NAMED ? ", and " + Counts.of(facts.size() - NAMED) + " more" : "");
    }

    private String describe(Map.Entry<Fact, BitSet> fact) {
        BitSet units = fact.getValue();
        return units.isEmpty() || (!looping && units.nextSetBit(0) == run.unit())
                ? fact.getKey().present()
                : (!looping ? fact.getKey().past() : fact.getKey().present()) + " in "
                        + Counts.units(units.stream().toArray());
    }

    private void note(String present, String past, int unit) {
        facts.computeIfAbsent(new Fact(present, past), fact -> new BitSet()).set(unit);
    }

    void note(String timeless) {
        facts.putIfAbsent(new Fact(timeless, ""), new BitSet());
    }

    void consistent(Constraint leaf, boolean truth, int unit) {
        String verb = truth ? "nothing contradict" : "the store contradict";
        note(verb + "s " + Printer.brief(leaf), verb + "ed " + Printer.brief(leaf), unit);
        if (!truth) {
            mark(Criterion.Kind.CONFLICTS, leaf, new Constraint.Not(leaf), unit);
        }
    }

    void leaf(Constraint leaf, boolean truth, int unit) {
        String text = Printer.brief(leaf);
        if (truth) {
            note(text + " holds", text + " held", unit);
            mark(Criterion.Kind.ENTAILS, leaf, leaf, unit);
            counting(leaf, unit)
                    .flatMap(part -> part.absences().stream())
                    .forEach(more -> absent.add(new Question(more, unit)));
        } else if (!Question.isWorthAsking(leaf)) {
            note(text + " never holds");
        } else {
            Constraint denial = new Constraint.Not(leaf);
            boolean contradicted = entails(denial, unit);
            String state = contradicted ? "contradicted" : "absent";
            note(text + " is " + state, text + " was " + state, unit);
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
            List<Expr> space = Spaces.of(counting.conjunct());
            String name = Printer.brief(count) + (space.isEmpty() ? "" : " in the space of " + Spaces.name(space));
            String value = Counts.of(counting.value(count));
            note(name + " is " + value, name + " was " + value, unit);
        }
    }

    /** A deadlock is explained by what its processes wait for. */
    void resting(boolean truth) {
        note(truth ? "no process can step" : "a process can still step");
        Store store = stores.store(run, run.unit());
        run.live()
                .filter(process -> truth)
                .mapToObj(run::closure)
                .filter(process -> !(process.node() instanceof Proc.Next || process.node() instanceof Proc.Unless))
                .flatMap(process -> Rule.of(process).candidates(store).stream())
                .flatMap(branch -> Question.missing(branch.guard(), store).stream())
                .filter(Question::isWorthAsking)
                .limit(MOST_AWAITED)
                .forEach(guard -> {
                    note(Question.describe(guard) + " is awaited");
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

    /** Marks the atoms one by one, so that each can be unticked; an inexact set stays a criterion, which says so, and so does what may be a whole stream. */
    private void mark(Criterion.Kind kind, Constraint written, Constraint entailed, int unit) {
        Causes causes = stores.entailing(run, unit, entailed);
        if (causes.exact() && !Observations.areIn(written)) {
            causes.stream().forEach(atom -> marks.add(Criterion.of(run, atom)));
        } else {
            marks.add(new Criterion(kind, Printer.whole(written), unit).atEndOf(run));
        }
    }
}
