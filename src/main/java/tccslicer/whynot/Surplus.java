package tccslicer.whynot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tccslicer.engine.rules.Rule;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;
import tccslicer.slice.StoreQueries;
import tccslicer.trace.Computation;
import tccslicer.trace.RecordedStore;

/** Why a count is too high: the occurrences that are left, and the processes that wait on their way to taking one. */
record Surplus(Computation run, Question question, StoreQueries stores) {
    private static final int MOST_TAKERS = 5;

    /** The reasons why a conjunct is missing; empty unless fewer occurrences would make it true. */
    List<Reason> of(Constraint conjunct) {
        int unit = question.unit();
        Counting counting = new Counting(conjunct, stores.store(run, unit));
        RecordedStore told = run.store(unit).told();
        List<Reason> reasons = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Expr.Observation count : counting.surplus()) {
            int[] left = counting.occurrences(count).stream()
                    .mapToInt(occurrence -> told.atom(occurrence.position()))
                    .sorted()
                    .toArray();
            int newest = left[left.length - 1];
            names.add(((Named) Spaces.inner(run.atom(newest))).name());
            Cause cause = new StoreCause.TooMany(count, Spaces.of(conjunct), left.length);
            Reason reason = Reason.ofAtom(run, newest, cause).marking(run, left);
            reasons.add(reason.leadingTo(reason.marks().stream().distinct().toList(), List.of()));
        }
        if (!names.isEmpty()) {
            IntStream live = run.upTo(unit, run.steps()).lifetimes().live();
            live.boxed()
                    .flatMap(process -> waits(process, names))
                    .limit(MOST_TAKERS)
                    .forEach(reasons::add);
        }
        return reasons;
    }

    private Stream<Reason> waits(int process, Set<String> names) {
        Closure waiting = run.closure(process);
        Proc node = waiting.node();
        List<Proc> takers = new ArrayList<>();
        if (node.form().isDelay()
                || node.form().timesOut()
                || !run.model().anyReached(node, part -> takes(part, names) && takers.add(part))) {
            return Stream.empty();
        }
        ObstacleReasons reasons = new ObstacleReasons(run, question, stores);
        return Rule.of(waiting).candidates(stores.store(run, question.unit())).stream()
                .map(branch -> reasons.waited(takers.get(0), waiting, node, branch.guard(), question.unit())
                        .by(new Reason.Site(process, waiting)))
                .filter(reason -> reason.kind() == Reason.Kind.BLOCKED);
    }

    private static boolean takes(Proc process, Set<String> names) {
        return process.form().asks() && Trees.anyName(process.constraint(), name -> names.contains(name.name()));
    }
}
