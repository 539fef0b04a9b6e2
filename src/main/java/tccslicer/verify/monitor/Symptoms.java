package tccslicer.verify.monitor;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.engine.rules.Rule;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Cancellation;
import tccslicer.slice.Causes;
import tccslicer.slice.Criterion;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.trace.Computation;
import tccslicer.trace.Loop;
import tccslicer.whynot.Question;

/** Follows a formula that a run has decided down to the leaves that did. */
public final class Symptoms {
    private static final int NAMED = 6;
    private static final int LONGEST_FORMULA = 80;

    /** Of a stretch in which every unit counts, only so many are followed: the last. */
    private static final int LONGEST_STRETCH = 100;

    private final Valuation values;
    private final Computation run;
    private final StoreQueries stores;
    private final @Nullable Loop loop;
    private final IdentityHashMap<Temporal, BitSet> visited = new IdentityHashMap<>();
    private final Set<Criterion> marks = new LinkedHashSet<>();
    private final Set<Question> absent = new LinkedHashSet<>();

    /** A fact as it is said of the last unit and of earlier ones. One that is of no unit has no past form. */
    private record Fact(String present, String past) {}

    private final Map<Fact, BitSet> facts = new LinkedHashMap<>();

    private Symptoms(Monitor monitor, Item.Assertion assertion, Computation run, StoreQueries stores) {
        this.run = run;
        this.stores = stores;
        loop = assertion.speaksOfFuture() && monitor.firstFailure(assertion, run.unit()) == 0 ? run.loop() : null;
        values = new Valuation(assertion.formula(), monitor.values(), run.unit(), loop);
    }

    /** Of a claim that fails where a run ends. */
    public static Violation of(Monitor monitor, Item.Assertion claim, Computation run, StoreQueries stores) {
        Symptoms symptoms = new Symptoms(monitor, claim, run, stores);
        Temporal shown = symptoms.falsePart(claim.formula(), symptoms.failsIn(claim));
        return symptoms.violation(
                claim,
                shown,
                "the " + claim.kind().noun() + " " + Printer.shorten(Printer.print(shown), LONGEST_FORMULA)
                        + " is violated");
    }

    /** Of a run that reaches a formula, given the assertion that denies it. */
    public static Violation ofFind(Item.Assertion denial, Computation run, StoreQueries stores) {
        Monitor monitor = new Monitor(run.model().withAssertions(List.of(denial)));
        IntStream.rangeClosed(1, run.unit()).forEach(unit -> monitor.observe(stores.store(run, unit)));
        return new Symptoms(monitor, denial, run, stores)
                .violation(
                        denial,
                        denial.formula(),
                        brief(denial.formula().operands().get(0)) + " is reached");
    }

    private int failsIn(Item.Assertion claim) {
        return claim.speaksOfFuture() ? values.firstUnit(Valuation.FALSE) : run.unit();
    }

    /** Of a conjunction that is too long to show, as a {@code forall} makes, a conjunct that is false. */
    private Temporal falsePart(Temporal formula, int unit) {
        return formula.is(Temporal.Connective.AND) && Printer.print(formula).length() > LONGEST_FORMULA
                ? falsePart(
                        formula.operands().stream()
                                .filter(operand -> is(operand, false, unit))
                                .findFirst()
                                .orElseThrow(),
                        unit)
                : formula;
    }

    private Violation violation(Item.Assertion claim, Temporal shown, String what) {
        int now = run.unit();
        explain(claim.formula(), failsIn(claim));
        int steps = run.steps() - run.firstStep(now);
        String where = loop != null
                ? " by a run in which " + loop.describe()
                : claim.kind() != Item.Assertion.Kind.INVARIANT
                        ? " in unit " + now
                        : steps == 0
                                ? " at the start of unit " + now
                                : " in unit " + now + ", after step " + Counts.of(steps);
        String sentence = what + where + ": "
                + facts.entrySet().stream().limit(NAMED).map(this::describe).collect(Collectors.joining(", "))
                + (facts.size() > NAMED ? ", and " + Counts.of(facts.size() - NAMED) + " more" : "");
        return new Violation(
                now,
                run.steps(),
                loop,
                new Item.Assertion(claim.span(), claim.kind(), shown),
                run.model().source().line(claim.span()),
                List.copyOf(marks),
                List.copyOf(absent),
                sentence);
    }

    private String describe(Map.Entry<Fact, BitSet> fact) {
        BitSet units = fact.getValue();
        return units.isEmpty() || (loop == null && units.nextSetBit(0) == run.unit())
                ? fact.getKey().present()
                : (loop == null ? fact.getKey().past() : fact.getKey().present()) + " in "
                        + Counts.units(units.stream().toArray());
    }

    private void note(String present, String past, int unit) {
        facts.computeIfAbsent(new Fact(present, past), fact -> new BitSet()).set(unit);
    }

    private void note(String timeless) {
        facts.putIfAbsent(new Fact(timeless, ""), new BitSet());
    }

    private boolean is(Temporal part, boolean truth, long unit) {
        return values.value(part, unit) == (truth ? Valuation.TRUE : Valuation.FALSE);
    }

    /** The unit is one of the endless run, and the part is true or false there. */
    private void explain(Temporal part, long endless) {
        int unit = values.steady().recorded(endless);
        BitSet seen = visited.computeIfAbsent(part, key -> new BitSet());
        if (seen.get(unit)) {
            return;
        }
        seen.set(unit);
        Cancellation.check();
        boolean truth = is(part, true, unit);
        switch (part.form()) {
            case ENTAILS -> leaf(Trees.constraint(part), truth, recorded(unit));
            case CONSISTENT -> consistent(Trees.constraint(part), truth, recorded(unit));
            case RESTING -> resting(truth);
            case PREVIOUS -> {
                if (unit > part.distance(0)) {
                    explain(part.operands().get(0), unit - part.distance(0));
                } else {
                    note(brief(part) + " looks back before unit 1");
                }
            }
            case WITHIN ->
                ahead(
                        part.operands().get(0),
                        truth,
                        ((Temporal.Within) part).every() != truth,
                        (long) unit + part.distance(0),
                        (long) unit + part.distance(1));
            case QUANTIFIED -> throw new IllegalArgumentException("a checked assertion has no quantifier");
            case COMPOUND -> compound((Temporal.Compound) part, truth, unit);
        }
    }

    private int recorded(int unit) {
        return loop == null ? Math.min(unit, run.unit()) : loop.recorded(unit);
    }

    private void consistent(Constraint leaf, boolean truth, int unit) {
        String verb = truth ? "nothing contradict" : "the store contradict";
        note(verb + "s " + Printer.brief(leaf), verb + "ed " + Printer.brief(leaf), unit);
        if (!truth) {
            mark(Criterion.Kind.CONFLICTS, leaf, new Constraint.Not(leaf), unit);
        }
    }

    private void leaf(Constraint leaf, boolean truth, int unit) {
        String text = Printer.brief(leaf);
        if (truth) {
            note(text + " holds", text + " held", unit);
            mark(Criterion.Kind.ENTAILS, leaf, leaf, unit);
        } else if (!Question.isWorthAsking(leaf)) {
            note(text + " never holds");
        } else {
            Constraint denial = new Constraint.Not(leaf);
            boolean contradicted = entails(denial, unit);
            String state = contradicted ? "contradicted" : "absent";
            note(text + " is " + state, text + " was " + state, unit);
            if (contradicted) {
                mark(Criterion.Kind.CONFLICTS, leaf, denial, unit);
            }
            absent.add(new Question(leaf, unit));
        }
    }

    /** A deadlock is explained by what its processes wait for. */
    private void resting(boolean truth) {
        note(truth ? "no process can step" : "a process can still step");
        Store store = stores.store(run, run.unit());
        run.live()
                .filter(process -> truth)
                .mapToObj(run::closure)
                .filter(process -> !(process.node() instanceof Proc.Next || process.node() instanceof Proc.Unless))
                .flatMap(process -> Rule.of(process).candidates(store).stream())
                .flatMap(branch -> Question.missing(branch.guard(), store).stream())
                .filter(Question::isWorthAsking)
                .limit(LONGEST_STRETCH)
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

    private void compound(Temporal.Compound part, boolean truth, int unit) {
        Temporal first = part.operands().get(0);
        switch (part.connective()) {
            case NOT -> explain(first, unit);
            case AND, OR -> part.operands().forEach(operand -> explainIf(operand, truth, unit));
            case IMPLIES -> {
                explainIf(first, !truth, unit);
                explainIf(part.operands().get(1), truth, unit);
            }
            case INITIALLY -> explain(first, 1);
            case ONCE -> explainLatest(first, true, unit);
            case HISTORICALLY -> explainLatest(first, false, unit);
            case SINCE -> since(first, part.operands().get(1), truth, unit);
            case EVENTUALLY, ALWAYS ->
                ahead(first, truth, part.is(Temporal.Connective.EVENTUALLY) == truth, unit, Long.MAX_VALUE);
            case UNTIL -> until(first, part.operands().get(1), truth, unit);
        }
    }

    private void explainIf(Temporal operand, boolean deciding, long unit) {
        if (is(operand, deciding, unit)) {
            explain(operand, unit);
        }
    }

    /** A stretch of units ahead is decided by the first of them in which an operand has a value, or by them all. Of an endless one, the loop stands for all. */
    private void ahead(Temporal operand, boolean truth, boolean byOne, long from, long to) {
        if (byOne) {
            explain(operand, earliest(operand, truth, from));
        } else if (to == Long.MAX_VALUE) {
            explainAll(operand, truth, values.steady().from(), values.steady().to());
        } else {
            explainAll(operand, truth, from, to);
        }
    }

    private void explainAll(Temporal operand, boolean truth, long from, long to) {
        for (long unit = Math.max(from, to - LONGEST_STRETCH + 1); unit <= to; unit++) {
            explainIf(operand, truth, unit);
        }
    }

    private void until(Temporal kept, Temporal goal, boolean truth, int unit) {
        long end = truth ? earliest(goal, true, unit) : earliest(kept, false, unit);
        if (end == Long.MAX_VALUE) {
            ahead(goal, false, false, unit, end);
            return;
        }
        explain(truth ? goal : kept, end);
        explainAll(truth ? kept : goal, truth, unit, truth ? end - 1 : end);
    }

    /** The greatest long if there is none. */
    private long earliest(Temporal part, boolean truth, long from) {
        return LongStream.rangeClosed(
                        from,
                        Math.max(from, values.steady().from()) + values.steady().length())
                .filter(unit -> is(part, truth, unit))
                .findFirst()
                .orElse(Long.MAX_VALUE);
    }

    private void explainLatest(Temporal operand, boolean deciding, int unit) {
        int latest = latest(operand, deciding, unit);
        if (latest >= 1) {
            explain(operand, latest);
            return;
        }
        note(brief(operand) + (deciding ? " has never held" : " has always held"));
        if (deciding && operand instanceof Temporal.Entails leaf) {
            absent.add(new Question(leaf.constraint(), recorded(unit)));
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
        int latest = unit;
        while (latest >= 1 && !is(part, truth, latest)) {
            latest--;
        }
        return latest;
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

    static String brief(Temporal part) {
        return Printer.shorten(Printer.print(part), 60);
    }
}
