package tccslicer.diagnose;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.solver.Portfolio;
import tccslicer.constraint.store.Theory;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.Failures;
import tccslicer.engine.Semantics;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.language.Reading;
import tccslicer.language.Setup;
import tccslicer.language.check.Constants;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Cancellation;
import tccslicer.limits.ThreadPool;
import tccslicer.slice.Criterion;
import tccslicer.slice.Marking;
import tccslicer.slice.Slice;
import tccslicer.slice.SliceOptions;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.Violation;
import tccslicer.verify.search.ModelChecker;
import tccslicer.verify.search.SearchRequest;
import tccslicer.verify.search.Verdict;

/** Ranks the lines that may be at fault by trying small edits. It counts its effort, so the result repeats. */
public final class Diagnoser {
    private static final int MOST_EDITS = 6_000;

    /** The most states to search for one edit. */
    private static final int MOST_STATES = 50_000;

    /** Many edits give a model endless states, so an edit may have only this many times the original's. */
    private static final long GROWTH = 8;

    private static final int LEAST_STATES = 2_000;

    /** The most states to search for all the edits together. */
    private static final long MOST_WORK = 3_000_000;

    /** The least limit on an edited model's steps in a unit. It is low, since an edit may make a recursion endless. */
    private static final int LEAST_STEPS = 2_000;

    /** How many edits may be under test at once, counting the one whose result is awaited. */
    private static final int AHEAD = 32;

    /** Without a bound, a model's activity is measured over twice the failing run's units, plus these. */
    private static final int UNITS_PAST_FAILURE = 10;

    private final Debugger debugger;
    private final Setup setup;
    private final Portfolio portfolio;
    private final Failure failure;
    private final int units;
    private final int maxSteps;
    private final Consumer<Diagnosis> progress;
    private final Set<Theory> inUse = ConcurrentHashMap.newKeySet();
    private final Set<Edit> planned = new HashSet<>();
    private final AtomicReference<@Nullable String> firstFailure = new AtomicReference<>();
    private int tried;
    private int done;
    private long work;
    private boolean complete = true;

    Diagnoser(Debugger debugger, Failure failure, int units, Consumer<Diagnosis> progress) {
        this.debugger = debugger;
        this.failure = failure;
        this.units = units;
        this.progress = progress;
        setup = debugger.setup();
        portfolio = debugger.theory().portfolio();
        Computation run = debugger.run();
        int longest = IntStream.rangeClosed(1, run.unit())
                .map(unit -> run.endStep(unit) - run.firstStep(unit))
                .max()
                .orElse(0);
        maxSteps = (int) Math.min(debugger.budget().maxSteps(), portfolio.scaled(LEAST_STEPS + 10L * longest));
    }

    /** Diagnoses the run on show: a counterexample within a bound, or a run that is about to meet an error. */
    public static Diagnosis ofCounterexample(Debugger debugger, int bound, Consumer<Diagnosis> progress) {
        Violation violation = debugger.analyses().violation();
        Computation run = debugger.run();
        // An edit that only makes a loop longer is no fix.
        int units = run.loop() == null ? bound : SearchRequest.UNBOUNDED;
        List<Item.Assertion> assertions = debugger.model().assertions();
        int violated = IntStream.range(0, assertions.size())
                .filter(i -> violation != null && assertions.get(i).span().equals(violation.span()))
                .findFirst()
                .orElse(-1);
        // Most edits of a tccp model let a reader fall behind its stream.
        boolean mayGrow = run.loop() != null
                || (bound == SearchRequest.UNBOUNDED
                        && debugger.model().calculus().storePersists());
        long states = MOST_STATES;
        if (mayGrow) {
            Verdict original = ModelChecker.of(debugger.semantics(), new SearchRequest(units, MOST_STATES))
                    .check();
            states = Math.min(MOST_STATES, LEAST_STATES + GROWTH * original.states());
        }
        long scaled = debugger.theory().portfolio().scaled(states);
        Failure failure = new AssertionFailure(units, run.unit(), violated, (int) Math.min(Integer.MAX_VALUE, scaled));
        int judged = units == SearchRequest.UNBOUNDED ? 2 * run.unit() + UNITS_PAST_FAILURE : units;
        List<Criterion> lastStep = run.steps() == 0 ? List.of() : List.of(Criterion.ofStep(run, run.steps() - 1));
        return new Diagnoser(debugger, failure, judged, progress)
                .diagnose(violation != null ? violation.symptoms() : lastStep);
    }

    /** Diagnoses a run by criteria that say what is wrong. Null if they mark no atom, and nothing is missing. */
    public static @Nullable Diagnosis ofCriteria(
            Debugger debugger, List<Criterion> criteria, Consumer<Diagnosis> progress) {
        Marking marking = debugger.analyses().marking(debugger.run(), criteria);
        List<Criterion> marked = marking.atoms().stream()
                .mapToObj(atom -> Criterion.of(debugger.run(), atom))
                .toList();
        if (marked.isEmpty() && marking.missing().isEmpty()) {
            return null;
        }
        Failure failure = new CriteriaFailure(debugger, marked, marking.missing());
        return new Diagnoser(debugger, failure, debugger.run().unit(), progress).diagnose(criteria);
    }

    Diagnosis diagnose(List<Criterion> criteria) {
        Slice explanation = debugger.analyses().slice(criteria, SliceOptions.DEFAULT.following(true, true));
        Reading reading = ModelReader.read(setup);
        Evidence evidence = new Evidence(explanation, reading.diagnostics());
        Activity original = new Activity(new Semantics(debugger.model(), debugger.theory(), maxSteps), units);
        Ranking ranking = new Ranking(setup.source(), failure, original, evidence);
        EditableText text = new EditableText(reading);
        try (ThreadPool threads = new ThreadPool(
                Runtime.getRuntime().availableProcessors(), "diagnose", () -> inUse.forEach(Theory::interrupt))) {
            List<Edit> words = WordEdits.of(text, new Vocabulary(text));
            tryAll(plan(Stream.concat(words.stream(), ProcessEdits.of(text).stream()), evidence), ranking, threads);
            if (!ranking.hasPlainFix()) {
                tryAll(plan(Insertions.of(text, explanation, evidence.missing).stream(), evidence), ranking, threads);
            }
        }
        return diagnosis(ranking, complete);
    }

    /** The new edits that stay within one line, with the cheap ones and those near the explanation first. */
    private List<Edit> plan(Stream<Edit> edits, Evidence evidence) {
        Source source = setup.source();
        ToDoubleFunction<Edit> cost = edit -> edit.kind().cost + 2 * evidence.distance(source.line(edit.span()));
        return edits.filter(edit -> !source.text(edit.span()).contains("\n")
                        && !edit.text().contains("\n")
                        && !source.text(edit.span()).equals(edit.text()))
                .sorted(Comparator.comparingDouble(cost))
                .filter(edit -> planned.add(new Edit(edit.span(), edit.text(), Edit.Kind.NAME)))
                .toList();
    }

    /** The test of one edited model: its cost, and its trial if the edit helped. */
    private record Result(long work, boolean undecided, Ranking.@Nullable Trial trial) {}

    /** Takes results in order, so neither they nor the point where the effort runs out depend on the threads. */
    private void tryAll(List<Edit> edits, Ranking ranking, ThreadPool threads) {
        Deque<Future<Optional<Result>>> running = new ArrayDeque<>();
        Iterator<Edit> next = edits.iterator();
        while (next.hasNext() || !running.isEmpty()) {
            if (tried >= portfolio.scaled(MOST_EDITS) || work > portfolio.scaled(MOST_WORK)) {
                complete = false;
                running.forEach(unwanted -> unwanted.cancel(true));
                return;
            }
            while (next.hasNext() && running.size() < AHEAD) {
                Edit edit = next.next();
                running.add(threads.submit(() -> testAlone(edit)));
            }
            Result result = ThreadPool.await(running.remove()).orElse(null);
            if (result != null) {
                tried++;
                work += result.work();
                complete &= !result.undecided();
                Optional.ofNullable(result.trial()).ifPresent(ranking::add);
            }
            if (done++ % AHEAD == 0 || (result != null && result.trial() != null)) {
                progress.accept(diagnosis(ranking, false));
            }
        }
    }

    /** Whether an edit turns a symbol of an assertion into a variable, so that the assertion says something else. */
    private boolean undeclaresAssertedSymbol(Model edited) {
        Set<Named> names = new HashSet<>();
        edited.assertions().forEach(assertion -> Trees.forEachName(assertion.formula(), names::add));
        Constants original = debugger.model().constants();
        return names.stream().anyMatch(name -> name instanceof Expr.Var && original.isSymbol(name.name()));
    }

    /** Whatever goes wrong with one edit leaves that one undecided, and the others go on. */
    private Optional<Result> testAlone(Edit edit) {
        try {
            return test(edit);
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            Cancellation.check();
            firstFailure.updateAndGet(earlier ->
                    earlier != null ? earlier : Failures.explain(failure).message());
            return Optional.of(new Result(maxSteps / 10, true, null));
        }
    }

    private Optional<Result> test(Edit edit) {
        Setup edited = setup.withSource(new Source(setup.source().name(), edit.applyTo(setup.source())));
        Reading reading = ModelReader.read(edited);
        Model model = reading.model();
        if (model == null || undeclaresAssertedSymbol(model)) {
            return Optional.empty();
        }
        Theory theory = new Theory(model, debugger.budget().effort());
        inUse.add(theory);
        try {
            Semantics semantics = new Semantics(model, theory, maxSteps);
            Failure.Outcome outcome = failure.test(edited, semantics);
            int warnings = reading.diagnostics().size();
            Ranking.Trial trial = outcome.nearness() == 0
                    ? null
                    : new Ranking.Trial(edit, outcome, warnings, new Activity(semantics, units));
            return Optional.of(new Result(outcome.work(), outcome.undecided(), trial));
        } catch (Problem ofTheEditedModel) {
            return Optional.of(new Result(maxSteps / 10, false, null));
        } finally {
            inUse.remove(theory);
            theory.close();
        }
    }

    private Diagnosis diagnosis(Ranking ranking, boolean whole) {
        double fraction = done / (double) Math.max(1, planned.size());
        return new Diagnosis(setup.source(), ranking.suspects(), tried, fraction, whole, firstFailure.get());
    }
}
