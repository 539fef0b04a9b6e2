package tccslicer.verify.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;
import tccslicer.Thoroughness;
import tccslicer.constraint.store.Theory;
import tccslicer.debugger.Budget;
import tccslicer.debugger.Debugger;
import tccslicer.engine.Semantics;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.language.tree.Item;
import tccslicer.report.VerdictText;
import tccslicer.text.Problem;

/** Holds the default search to the plain one. The system properties seed and minutes choose other models, and more. */
class ReductionProperties {
    private static final int MOST_STATES = 150;
    private static final int MOST_WAYS = 3_000;
    private static final int STEPS_A_UNIT = 60;

    /** So that a model on which the solver struggles is given up soon. */
    private static final double EFFORT = 0.02;

    private enum Outcome {
        INVALID,
        UNDECIDED,
        AGREED
    }

    @Test
    void bothSearchesReachTheSameHistories() {
        forSeeds("histories", Thoroughness.tries(900), ReductionProperties::compareHistories);
    }

    @Test
    void bothSearchesGiveTheSameVerdict() {
        forSeeds("verdicts", Thoroughness.tries(450), ReductionProperties::compareVerdicts);
    }

    private static void forSeeds(String name, int tries, Function<RaceGenerator, Outcome> comparison) {
        long first = Long.getLong("seed", 1);
        long end = System.nanoTime()
                + Duration.ofMinutes(Long.getLong("minutes", 0)).toNanos();
        Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
        List<String> failures = new ArrayList<>();
        long seed = first;
        for (; seed < first + tries || System.nanoTime() - end < 0; seed++) {
            try {
                counts.merge(
                        comparison.apply(new RaceGenerator(new SplittableRandom(seed).nextLong())), 1, Integer::sum);
            } catch (AssertionError | RuntimeException failure) {
                failures.add("seed " + seed);
                System.out.println(name + ", seed " + seed + ": " + failure
                        + (failure instanceof AssertionError ? "" : Arrays.toString(failure.getStackTrace())));
            }
        }
        System.out.println(
                name + ": seeds " + first + " to " + (seed - 1) + ", " + counts + ", failed " + failures.size());
        assertThat(failures).isEmpty();
        assertThat(counts.get(Outcome.AGREED)).isGreaterThan(tries / 2);
    }

    /** A history is what some leaves were in each unit. An assertion that always holds has the monitor remember it. */
    private static Outcome compareHistories(RaceGenerator generator) {
        int units = generator.units();
        String text = generator.model() + "assert true"
                + (generator.oneIn(6) ? List.of(generator.leaf()) : generator.leaves())
                        .stream().map(leaf -> " or prev^" + units + " " + leaf).collect(Collectors.joining());
        Model model = ModelReader.read(Runs.setup(text)).model();
        if (model == null) {
            return Outcome.INVALID;
        }
        try (Theory theory = new Theory(model, EFFORT)) {
            Semantics semantics = new Semantics(model, theory, STEPS_A_UNIT);
            List<Set<Object>> plain = histories(semantics, new SearchRequest(units, MOST_STATES, true));
            List<Set<Object>> reduced = histories(semantics, new SearchRequest(units, MOST_STATES));
            int both = Math.min(plain.size(), reduced.size());
            assertThat(reduced.subList(0, both)).as("%s", text).isEqualTo(plain.subList(0, both));
            return both == units || (both > 0 && plain.get(both - 1).contains("error"))
                    ? Outcome.AGREED
                    : Outcome.UNDECIDED;
        }
    }

    /** For each unit that was searched in full, the histories up to it; or that some run meets an error in it. */
    private static List<Set<Object>> histories(Semantics semantics, SearchRequest request) {
        Search search = new Search(semantics, request.withEffort(1, MOST_WAYS, Long.MAX_VALUE), progress -> {});
        Explorer explorer = new Explorer(search.semantics(), search.scope(Integer.MAX_VALUE));
        List<Set<Object>> histories = new ArrayList<>();
        List<SearchState> states = List.of(explorer.initial());
        for (int unit = 1; unit <= request.units() && states.size() <= request.maxStates(); unit++) {
            Set<StateKey> reached = new LinkedHashSet<>();
            for (SearchState state : states) {
                Explorer.Findings found = explorer.explore(state, (next, label) -> {
                    reached.add(explorer.codec.encode(next));
                    return true;
                });
                if (found.problem != null && !found.problem.isLimit()) {
                    histories.add(Set.of("error"));
                    return histories;
                } else if (found.problem != null || !found.limits.isEmpty()) {
                    return histories;
                }
            }
            histories.add(reached.stream().map(explorer.codec::memoryOf).collect(Collectors.toSet()));
            int next = unit + 1;
            states = reached.stream()
                    .map(key -> explorer.codec.decode(key.parts, next))
                    .toList();
        }
        return histories;
    }

    private static Outcome compareVerdicts(RaceGenerator generator) {
        String text = generator.model() + generator.claim();
        int units = generator.oneIn(2) ? SearchRequest.UNBOUNDED : generator.units();
        Model model = ModelReader.read(Runs.setup(text)).model();
        if (model == null) {
            return Outcome.INVALID;
        }
        String where = text + "\n// " + (units == SearchRequest.UNBOUNDED ? "--all" : "--units " + units);
        try (Debugger debugger = Debugger.of(Runs.setup(text), Schedule.FIRST, new Budget(STEPS_A_UNIT, EFFORT))) {
            Semantics semantics = debugger.semantics();
            Verdict plain = verdict(semantics, new SearchRequest(units, MOST_STATES / 5, true), where);
            Verdict reduced = verdict(semantics, new SearchRequest(units, MOST_STATES), where);
            if (plain == null || reduced == null) {
                assertThat(Stream.of(plain, reduced).filter(Objects::nonNull))
                        .as("%s", where)
                        .noneMatch(ReductionProperties::fails);
                return Outcome.UNDECIDED;
            }
            Stream.of(plain, reduced)
                    .filter(ReductionProperties::fails)
                    .forEach(verdict -> replay(verdict, debugger, where));
            boolean agreed = agree(plain, reduced) && agree(reduced, plain);
            assertThat(agreed)
                    .as("%s%nplain: %s%ndefault: %s", where, VerdictText.headline(plain), VerdictText.headline(reduced))
                    .isTrue();
            return plain.kind() == Verdict.Kind.UNKNOWN || reduced.kind() == Verdict.Kind.UNKNOWN
                    ? Outcome.UNDECIDED
                    : Outcome.AGREED;
        }
    }

    /** Null if the assumptions leave out every run. */
    private static Verdict verdict(Semantics semantics, SearchRequest request, String where) {
        try {
            Verdict verdict = ModelChecker.of(semantics, request.withEffort(1, MOST_WAYS, 30_000))
                    .check();
            assertThat(verdict.stop()).as("%s", where).isNotEqualTo(new StopReason.SpuriousCounterexample());
            return verdict;
        } catch (Problem problem) {
            assertThat(problem.message()).as("%s", where).contains("assumptions leave out");
            return null;
        } catch (RuntimeException fault) {
            throw new IllegalStateException(where + "\n" + fault + Arrays.toString(fault.getStackTrace()), fault);
        }
    }

    /** The debugger takes the counterexample as a run of its own, with the whole store and no merged state. */
    private static void replay(Verdict verdict, Debugger debugger, String where) {
        debugger.stepper().show(verdict);
        assertThat(debugger.analyses().violation()).as("%s", where).isNotNull();
    }

    private static boolean fails(Verdict verdict) {
        return verdict.kind() == Verdict.Kind.VIOLATED;
    }

    /**
     * Whether the other search allows for the failure that one has found. Either may meet an error or a violation
     * first.
     */
    private static boolean agree(Verdict one, Verdict other) {
        if (one.counterexample() == null) {
            return true;
        } else if (one.counterexample().loop() != null) {
            // A loop may close later among states that are merged less, and so past the bound.
            return other.kind() != Verdict.Kind.HOLDS || !other.complete();
        }
        int unit = failingUnit(one);
        return switch (other.kind()) {
            case HOLDS, NOT_FOUND -> false;
            case UNKNOWN -> other.units() < unit;
            case FAILED -> failingUnit(other) <= unit || confirmsLater(one);
            case VIOLATED ->
                other.stop() != null
                        || other.counterexample().loop() != null
                        || failingUnit(other) <= unit
                        || confirmsLater(one);
        };
    }

    private static int failingUnit(Verdict verdict) {
        return verdict.kind() == Verdict.Kind.FAILED
                ? verdict.units() + 1
                : verdict.counterexample().unit();
    }

    /** Under an assumption about the future, the search goes on past a violation, and may then meet an error. */
    private static boolean confirmsLater(Verdict verdict) {
        return verdict.counterexample().model().assertions(Item.Assertion.Kind.ASSUME).stream()
                .anyMatch(Item.Assertion::speaksOfFuture);
    }
}
