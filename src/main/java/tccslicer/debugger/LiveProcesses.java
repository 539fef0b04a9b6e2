package tccslicer.debugger;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Match;
import tccslicer.constraint.store.Store;
import tccslicer.engine.Move;
import tccslicer.engine.rules.Branch;
import tccslicer.engine.rules.Rule;
import tccslicer.engine.rules.Summands;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Spaces;
import tccslicer.limits.Cancellation;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Problem;
import tccslicer.text.Span;
import tccslicer.trace.Computation;
import tccslicer.trace.RecordedStore;
import tccslicer.whynot.Matches;
import tccslicer.whynot.Question;

/**
 * The processes at a point of a run: those that can step, those that wait, and those of later units. Each list holds
 * the first few of its count.
 *
 * @param unexamined processes that were too many to look at, or whose guards were not decided; they may be of either of
 *     the first two kinds
 */
public record LiveProcesses(Group<Ready> ready, Group<Waiting> waiting, Group<Later> later, int unexamined) {
    private static final int LISTED = 200;
    private static final int EXAMINED = 20_000;
    private static final int OPTIONS = 12;
    private static final int TEXT = 200;

    public record Group<T>(List<T> listed, int count) {}

    /** A process that can step; it is open if it has more branches than the options listed. */
    public record Ready(Entry entry, List<Option> options, boolean open) {}

    public record Option(Move move, String text) {}

    /** A process that waits until one of its alternatives lacks nothing. {@code unlisted} counts those left out. */
    public record Waiting(Entry entry, List<Alternative> alternatives, int unlisted) {}

    /** What one alternative of a process lacks. For a sum, it names the branch. */
    public record Alternative(@Nullable Entry branch, List<Question> missing) {}

    /**
     * A process that starts in a later unit. It is preempted, and will never start, if the store entails a guard that
     * it is under.
     */
    public record Later(Entry entry, int unit, boolean preempted) {}

    public record Entry(int process, String text, Span span, String space) {}

    static LiveProcesses of(Computation run, StoreQueries stores) {
        Tally<Ready> ready = new Tally<>();
        Tally<Waiting> waiting = new Tally<>();
        // The soonest are listed, so the latest is the one to drop.
        PriorityQueue<int[]> later = new PriorityQueue<>(Comparator.<int[]>comparingInt(pair -> pair[1])
                .thenComparingInt(pair -> pair[0])
                .reversed());
        int laterCount = 0;
        int seen = 0;
        int undecided = 0;
        for (PrimitiveIterator.OfInt live = run.lifetimes().live().iterator(); live.hasNext(); ) {
            int process = live.nextInt();
            Closure closure = run.closure(process);
            if (closure.form().isDelay()) {
                int unit =
                        closure.delay().plus(Num.of(run.unitOfProcess(process))).clamped();
                if (laterCount++ < LISTED || unit < later.element()[1]) {
                    later.add(new int[] {process, unit});
                }
                if (later.size() > LISTED) {
                    later.remove();
                }
            } else if (seen++ < EXAMINED) {
                Cancellation.check();
                Rule rule = rule(run, process);
                try {
                    if (!run.isResting() && mayStep(rule, run, stores)) {
                        ready.add(() -> ready(run, process, rule, stores));
                    } else {
                        waiting.add(() -> waiting(run, process, rule, stores));
                    }
                } catch (Problem limit) {
                    undecided++;
                }
            }
        }
        List<Later> soonest = later.stream()
                .sorted(requireNonNull(later.comparator()).reversed())
                .map(pair -> new Later(entry(run, pair[0]), pair[1], isPreempted(run, pair[0], stores)))
                .toList();
        int unexamined = Math.max(0, seen - EXAMINED) + undecided;
        waiting.count += run.isResting() ? unexamined : 0;
        return new LiveProcesses(
                ready.group(), waiting.group(), new Group<>(soonest, laterCount), run.isResting() ? 0 : unexamined);
    }

    /** A process's rule, which knows the matches that the process has already stepped on in this unit. */
    private static Rule rule(Computation run, int process) {
        int first = Math.max(run.firstStep(run.unit()), run.lifetimes().creator(process));
        IntStream ownSteps = IntStream.range(first, run.steps()).filter(step -> run.process(step) == process);
        return Rule.of(run.closure(process)).after(ownSteps.mapToObj(step -> requireNonNull(run.match(step))));
    }

    private static boolean isPreempted(Computation run, int process, StoreQueries stores) {
        try {
            // Until the unit rests, a linear token may yet be taken.
            return run.closure(process).env().watches().stream()
                    .filter(watch -> run.isResting() || !run.model().calculus().mentionsLinear(watch.guard()))
                    .anyMatch(watch -> stores.seen(run, run.unit()).entails(watch.guard()));
        } catch (Problem undecided) {
            // It is listed with its guard either way, and starting the next unit shows the problem.
            return false;
        }
    }

    private static boolean mayStep(Rule rule, Computation run, StoreQueries stores) {
        try {
            return rule.firstEnabled(stores.seen(run, run.unit())) != null;
        } catch (Problem ofItsStep) {
            if (ofItsStep.isLimit()) {
                throw ofItsStep;
            }
            // Taking the step is what shows the error, with its place.
            return true;
        }
    }

    static boolean canTake(Computation run, Move move, StoreQueries stores) {
        if (move.branch().signum() <= 0 || run.lifetimes().live().noneMatch(process -> process == move.process())) {
            return false;
        }
        Closure closure = run.closure(move.process());
        try {
            return rule(run, move.process()).canTake(move, stores.seen(run, run.unit()));
        } catch (Problem problem) {
            throw problem.at(run.model().source(), closure.node().span());
        }
    }

    private static Ready ready(Computation run, int process, Rule rule, StoreQueries stores) {
        Closure closure = rule.closure();
        List<Option> options = new ArrayList<>();
        try {
            if (closure.form().choosesDelay()) {
                for (int delay = 0; delay < 4; delay++) {
                    String when = delay == 0 ? "now" : "in unit " + (run.unit() + delay);
                    options.add(new Option(new Move(process, Num.of(delay + 1)), when));
                }
                return new Ready(entry(run, process), options, true);
            } else if ((rule.isChoice() || closure.form().reads() == Form.Reads.TEST)
                    && !isOneMove(rule, stores.seen(run, run.unit()))) {
                for (Branch branch : rule.enabled(stores.seen(run, run.unit()))) {
                    for (Num number = branch.number(); branch.covers(number); number = number.plus(Num.ONE)) {
                        if (options.size() == OPTIONS) {
                            return new Ready(entry(run, process), options, true);
                        }
                        options.add(
                                new Option(branch.move(process, number), option(run, process, number, branch.match())));
                    }
                }
            }
        } catch (Problem ofItsStep) {
            options.clear();
        }
        return new Ready(entry(run, process), options, false);
    }

    /** A branch by its number and its text. One of several matches also has its rank, and says what it takes. */
    private static String option(Computation run, int process, Num number, @Nullable Match match) {
        if (match == null || match.pattern().names().isEmpty()) {
            return branch(process, run.closure(process), number).text();
        }
        RecordedStore store = run.store(run.unit()).told();
        return number + "." + (match.rank() + 1) + ": "
                + (match.hasIndices()
                        ? brief(match.instance().process())
                        : match.consumed().stream()
                                .map(atom -> Printer.brief(store.get(atom.position())))
                                .collect(Collectors.joining(", ", "take ", "")));
    }

    /** An ask for linear tokens is a choice only if it has several matches. */
    private static boolean isOneMove(Rule rule, Store store) {
        return rule.consumes() && !rule.form().isSum() && rule.enabled(store).size() == 1;
    }

    private static Waiting waiting(Computation run, int process, Rule rule, StoreQueries stores) {
        try {
            Store store = stores.seen(run, run.unit());
            Function<Constraint, List<Question>> missing = guard -> Question.missing(guard, store).stream()
                    .map(conjunct -> new Question(conjunct, run.unit()))
                    .toList();
            List<Branch> branches = rule.candidates(store);
            Closure closure = rule.closure();
            Stream<Alternative> guards = branches.stream().limit(OPTIONS).map(branch -> {
                Entry named = rule.form().isSum() && rule.isChoice() ? branch(process, closure, branch.number()) : null;
                boolean matches = Summands.at(closure, branch.number()).node().pattern() != null;
                Constraint guard = matches ? Matches.conditions((Constraint.Exists) branch.guard()) : branch.guard();
                return new Alternative(named, missing.apply(guard));
            });
            Stream<Alternative> values = rule.reads().stream()
                    .map(term -> new Alternative(null, missing.apply(closure.locate(Question.valueOf(term)))));
            List<Alternative> alternatives = Stream.concat(guards, values)
                    .filter(alternative -> !alternative.missing().isEmpty())
                    .distinct()
                    .toList();
            return new Waiting(entry(run, process), alternatives, Math.max(0, branches.size() - OPTIONS));
        } catch (Problem undecided) {
            return new Waiting(entry(run, process), List.of(), 0);
        }
    }

    private static Entry branch(int process, Closure sum, Num number) {
        Closure summand = sum.form().reads() == Form.Reads.TEST
                ? sum.with(sum.node().sides().get(number.clamped() - 1))
                : Summands.at(sum, number);
        String text = number + ": " + brief(summand.process());
        return new Entry(process, text, summand.node().span(), "");
    }

    private static Entry entry(Computation run, int process) {
        Closure closure = run.closure(process);
        Env env = closure.env();
        Proc shown = closure.form().isDelay()
                ? env.around(run.lifetimes().asOf(process, closure.process(), run.unit()), Env.EMPTY)
                : closure.located();
        return new Entry(process, brief(shown), closure.node().span(), Spaces.name(env.space()));
    }

    private static String brief(Proc process) {
        return Printer.shorten(Printer.print(process), TEXT);
    }

    private static final class Tally<T> {
        private final List<T> listed = new ArrayList<>();
        private int count;

        void add(Supplier<T> item) {
            if (count++ < LISTED) {
                listed.add(item.get());
            }
        }

        Group<T> group() {
            return new Group<>(List.copyOf(listed), count);
        }
    }
}
