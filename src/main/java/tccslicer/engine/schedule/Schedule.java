package tccslicer.engine.schedule;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.engine.Machine;
import tccslicer.engine.Move;
import tccslicer.engine.rules.Branch;
import tccslicer.engine.rules.Rule;
import tccslicer.language.OpenInput;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;

/** Picks the next step. Asking changes nothing, so looking ahead never alters a run. */
public sealed interface Schedule {
    Schedule FIRST = new First();

    /** Null at the resting point; for the manual schedule, also where the user must pick. */
    @Nullable
    Move next(Machine machine);

    /** Which of the open inputs arrive in a unit. */
    List<Constraint> arrivals(List<OpenInput> open, int unit);

    /** The leftmost process and its first enabled branch, which gives the paper's traces. */
    record First() implements Schedule {
        @Override
        public List<Constraint> arrivals(List<OpenInput> open, int unit) {
            return List.of();
        }

        @Override
        public @Nullable Move next(Machine machine) {
            return machine.leftmost();
        }
    }

    /** Any process and any enabled branch, all equally likely; a star waits one more unit with probability 3/4. */
    record Seeded(long seed) implements Schedule {
        @Override
        public List<Constraint> arrivals(List<OpenInput> open, int unit) {
            return draw(open, unit, 0);
        }

        /**
         * Draws the open inputs of a unit. An input is as likely to be absent as to have any one of its atoms. Each
         * attempt gives a new draw.
         */
        public List<Constraint> draw(List<OpenInput> open, int unit, int attempt) {
            SplitMix64 random = new SplitMix64(seed, unit, Integer.MAX_VALUE - attempt);
            List<Constraint> arrivals = new ArrayList<>();
            for (OpenInput input : open) {
                Num pick = random.below(input.size().plus(Num.ONE));
                if (pick.compareTo(input.size()) < 0) {
                    arrivals.add(input.atom(pick));
                }
            }
            return arrivals;
        }

        @Override
        public @Nullable Move next(Machine machine) {
            int count = machine.countEnabled();
            if (count == 0) {
                return null;
            }
            SplitMix64 random = new SplitMix64(seed, machine.unit(), machine.stepsInUnit());
            int process = machine.enabled(random.below(count));
            Form form = machine.rule(process).form();
            if (form.choosesDelay()) {
                int delay = 0;
                while (random.below(4) != 0) {
                    delay++;
                }
                return new Move(process, Num.of(delay + 1));
            }
            if (form.chooses() != Form.Chooses.NOTHING || machine.rule(process).consumes()) {
                return random.among(process, machine.enabledBranches(process));
            }
            return form.reads() == Form.Reads.TEST ? firstBranch(machine, process) : new Move(process, Num.ONE);
        }
    }

    private static Move firstBranch(Machine machine, int process) {
        return new Move(process, machine.enabledBranches(process).get(0).number());
    }

    /** Takes only the steps in which there is nothing to choose, and leaves the others to the user. */
    record Manual() implements Schedule {
        @Override
        public List<Constraint> arrivals(List<OpenInput> open, int unit) {
            return List.of();
        }

        @Override
        public @Nullable Move next(Machine machine) {
            Move leftmost = machine.leftmost();
            if (leftmost == null || !isPicked(machine, leftmost.process())) {
                return leftmost;
            }
            int count = machine.countEnabled();
            for (int rank = 0; rank < count; rank++) {
                int process = machine.enabled(rank);
                if (!isPicked(machine, process)) {
                    return firstBranch(machine, process);
                }
            }
            List<Branch> branches = machine.enabledBranches(leftmost.process());
            boolean forced = count == 1
                    && branches.size() == 1
                    && branches.get(0).count().equals(Num.ONE);
            return forced && !machine.rule(leftmost.process()).form().choosesDelay() ? leftmost : null;
        }

        /**
         * Whether the user must pick this step. An {@code if} needs no pick, since a consistent store enables at most
         * one of its branches.
         */
        private static boolean isPicked(Machine machine, int process) {
            Rule rule = machine.rule(process);
            return rule.isChoice()
                    && !(rule.node() instanceof Proc.If && machine.store().isConsistent());
        }
    }
}
