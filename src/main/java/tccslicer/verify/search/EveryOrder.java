package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Trail;
import tccslicer.engine.Machine;
import tccslicer.engine.Move;
import tccslicer.engine.Semantics;
import tccslicer.engine.State;
import tccslicer.engine.rules.Branch;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;

/** The ways through a unit with {@link MatchRaces}: every order of the steps that take part, and every branch. */
final class EveryOrder implements Ways {
    /** Describing a point takes as long as the steps before it. */
    private static final int MERGE_STEPS = 3_000;

    private final Machine machine;
    private final UnitPoints<Point> points;
    private final MatchRaces races;
    private final int longestDelay;
    private final List<Point> path = new ArrayList<>();
    private @Nullable Proc loop;

    private record Option(int process, Proc node, Branch branches) {}

    /** Where several steps can be taken. They come one at a time: a sum may have billions. */
    private static final class Point {
        final Machine.Mark mark;
        final List<Option> options;
        int option;
        Num offset = Num.ZERO;

        Point(Machine.Mark mark, List<Option> options) {
            this.mark = mark;
            this.options = options;
        }

        Move move() {
            Option taken = options.get(option);
            return taken.branches()
                    .move(taken.process(), taken.branches().number().plus(offset));
        }

        boolean advance() {
            offset = offset.plus(Num.ONE);
            if (offset.equals(options.get(option).branches().count())) {
                offset = Num.ZERO;
                option++;
            }
            return option < options.size();
        }
    }

    EveryOrder(
            Semantics semantics,
            State state,
            int longestDelay,
            ProcessKey.Factory keys,
            Idempotence idempotence,
            MatchRaces races) {
        this.longestDelay = longestDelay;
        this.races = races;
        Trail trail = new Trail();
        points = new UnitPoints<>(trail, keys, idempotence, races);
        machine = new Machine(semantics, state, points, trail);
    }

    @Override
    public Machine machine() {
        return machine;
    }

    @Override
    public boolean run() {
        if (path.isEmpty()) {
            machine.nextUnit();
        } else {
            machine.undoTo(path.get(path.size() - 1).mark);
            machine.take(path.get(path.size() - 1).move());
        }
        for (machine.takeStepsOtherThan(races::takesPart);
                machine.countEnabled() > 0;
                machine.takeStepsOtherThan(races::takesPart)) {
            Point fresh = new Point(
                    machine.mark(),
                    IntStream.range(0, machine.countEnabled())
                            .map(machine::enabled)
                            .boxed()
                            .flatMap(this::options)
                            .toList());
            Point earlier = machine.stepsInUnit() < MERGE_STEPS ? points.putIfAbsent(machine, Map.of(), fresh) : null;
            if (earlier != null) {
                loop = path.contains(earlier)
                        ? earlier.options.get(earlier.option).node()
                        : loop;
                return false;
            }
            path.add(fresh);
            machine.take(fresh.move());
        }
        return true;
    }

    private Stream<Option> options(int process) {
        Proc node = machine.rule(process).node();
        return (node instanceof Proc.Star
                        ? List.of(new Branch(Num.ONE, Num.of(longestDelay + 1L), Constraint.Truth.TRUE))
                        : machine.enabledBranches(process))
                .stream().map(branches -> new Option(process, node, branches));
    }

    @Override
    public boolean advance() {
        while (!path.isEmpty() && !path.get(path.size() - 1).advance()) {
            path.remove(path.size() - 1);
        }
        return !path.isEmpty();
    }

    @Override
    public @Nullable Proc loop() {
        return loop;
    }

    @Override
    public Consumer<Machine> script() {
        List<Move> script = path.stream().map(Point::move).toList();
        return other -> {
            other.nextUnit();
            other.takeStepsOtherThan(races::takesPart);
            for (Move move : script) {
                other.take(move);
                other.takeStepsOtherThan(races::takesPart);
            }
            // Finding that nothing can step is what records the resting point.
            other.countEnabled();
        };
    }
}
