package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.engine.Machine;
import tccslicer.engine.Move;
import tccslicer.engine.rules.Branch;
import tccslicer.language.Model;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Num;
import tccslicer.text.Problem;
import tccslicer.verify.search.Footprints.Footprint;

/**
 * Finds the choices that no other choice can affect or be affected by. Such a choice gains nothing by holding back, and
 * of its branches that leave the same behind, one is enough. Processes bear on each other where one may tell a token
 * that the other asks for. For one thread.
 */
final class IsolatedChoices {
    /** At most this many branches of a choice are compared with each other. */
    private static final int WIDEST = 64;

    /** An isolated choice's enabled branches, and those of them that need not be taken. */
    record Options(List<Branch> enabled, List<Branch> redundant) {}

    private record Member(int id, Footprint footprint) {}

    private final Footprints footprints;
    private final StateCodec codec;

    /**
     * Whether the model preempts. Then no choice is isolated, since the guard that a sleeping process is under is in no
     * footprint.
     */
    private final boolean preempts;

    private final Coverage coverage;

    IsolatedChoices(Model model, StateCodec codec, Coverage coverage) {
        this.coverage = coverage;
        footprints = new Footprints(model);
        preempts = model.has(form -> form.reads() == Form.Reads.PREEMPTION);
        this.codec = codec;
    }

    /** The isolated choices by process, at a point where only choices can step. The machine is left at that point. */
    Map<Integer, Options> find(Machine machine, boolean lastUnit) {
        int choices = machine.countEnabled();
        List<Member> members = choices > 1 && !preempts && machine.store().hasPlainTokens() ? members(machine) : null;
        if (members == null) {
            return Map.of();
        }
        Groups groups = new Groups(members);
        int[] ids = IntStream.range(0, choices).map(machine::enabled).toArray();
        for (int id : ids) {
            groups.choices[groups.of(id)]++;
        }
        Map<Integer, Options> found = new HashMap<>();
        Machine.Mark mark = machine.mark();
        BitSet untried = new BitSet();
        for (int id : ids) {
            int group = groups.of(id);
            if (lastUnit && !groups.observed[group] && !groups.assigns[group]) {
                // No unit follows, and no assertion can tell its branches apart.
                untried.set(group);
                Branch first = machine.enabledBranches(id).get(0);
                found.put(id, new Options(List.of(new Branch(first.number(), Num.ONE, first.guard())), List.of()));
            } else if (groups.choices[group] == 1 && !machine.rule(id).form().choosesDelay()) {
                List<Branch> enabled = machine.enabledBranches(id);
                // What the other choices may still cancel or start must not hide a difference.
                IntPredicate settled = process -> !groups.contains(process)
                        || groups.of(process) == group
                        || groups.choices[groups.of(process)] == 0;
                List<Branch> redundant =
                        groups.observed[group] ? List.of() : redundant(machine, mark, id, enabled, settled);
                found.put(id, new Options(enabled, redundant));
            }
        }
        for (int i = 0; i < members.size() && !untried.isEmpty(); i++) {
            if (untried.get(groups.root(i))) {
                coverage.excuse(machine.rule(members.get(i).id()).node());
            }
        }
        return found;
    }

    /** The processes of the unit with their footprints; null if some footprint is not known. */
    private @Nullable List<Member> members(Machine machine) {
        footprints.trim();
        List<Member> members = new ArrayList<>();
        boolean known = machine.allProcesses((rule, id) -> {
            Footprint footprint = footprints.of(rule);
            return footprint != null && members.add(new Member(id, footprint));
        });
        return known ? members : null;
    }

    /** Takes each branch in turn, to see which leave the same as an earlier one. */
    private List<Branch> redundant(
            Machine machine, Machine.Mark mark, int id, List<Branch> enabled, IntPredicate settled) {
        List<Branch> redundant = new ArrayList<>();
        Set<StateKey> outcomes = new HashSet<>();
        int others = machine.countEnabled() - 1;
        int tried = 0;
        for (Branch branches : enabled) {
            for (Num branch = branches.number();
                    branches.covers(branch) && tried++ < WIDEST;
                    branch = branch.plus(Num.ONE)) {
                try {
                    machine.take(new Move(id, branch));
                    machine.takeStepsWithoutChoice();
                    if (machine.countEnabled() == others
                            && !outcomes.add(codec.encodeExactly(machine.state(settled)))) {
                        redundant.add(new Branch(branch, Num.ONE, branches.guard()));
                    }
                } catch (Problem problem) {
                    // The branch stays, so the search will meet this again.
                } finally {
                    machine.undoTo(mark);
                }
            }
        }
        return redundant;
    }

    /** The processes, in groups that are connected by what one tells and another asks (union-find). */
    private final class Groups {
        /**
         * For each group: how many choices in it can step, whether it may tell what an assertion asks, and whether it
         * may assign.
         */
        final int[] choices;

        final boolean[] observed;
        final boolean[] assigns;
        private final int[] ids;
        private final int[] parents;

        Groups(List<Member> members) {
            ids = members.stream().mapToInt(Member::id).toArray();
            parents = IntStream.range(0, ids.length).toArray();
            choices = new int[ids.length];
            observed = new boolean[ids.length];
            assigns = new boolean[ids.length];
            int[] writers = new int[footprints.size()];
            boolean[] asked = new boolean[footprints.size()];
            Arrays.fill(writers, -1);
            for (int i = 0; i < ids.length; i++) {
                for (int token : members.get(i).footprint().writes()) {
                    writers[token] = i;
                }
            }
            for (int i = 0; i < ids.length; i++) {
                for (int token : members.get(i).footprint().reads()) {
                    asked[token] = true;
                    join(i, writers[token]);
                }
            }
            for (int i = 0; i < ids.length; i++) {
                for (int token : members.get(i).footprint().writes()) {
                    join(i, asked[token] ? writers[token] : -1);
                }
            }
            for (int i = 0; i < ids.length; i++) {
                for (int token : members.get(i).footprint().writes()) {
                    observed[root(i)] |= footprints.isObserved(token);
                }
                assigns[root(i)] |= members.get(i).footprint().assigns();
            }
        }

        boolean contains(int id) {
            return Arrays.binarySearch(ids, id) >= 0;
        }

        int of(int id) {
            return root(Arrays.binarySearch(ids, id));
        }

        private void join(int member, int other) {
            if (other >= 0) {
                parents[root(member)] = root(other);
            }
        }

        private int root(int member) {
            int root = member;
            while (parents[root] != root) {
                parents[root] = parents[parents[root]];
                root = parents[root];
            }
            return root;
        }
    }
}
