package tccslicer.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.engine.rules.Components;
import tccslicer.engine.rules.Instance;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.Model;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.limits.Limits;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Problem;
import tccslicer.text.Source;

/** The processes of a run in progress, and which of them can step. {@link Machine} takes the steps. */
final class Configuration {
    private final Source source;
    private final Agenda agenda = new Agenda();
    private final Sequence sequence;

    /** The processes that came to be in this unit, by identifier. One that has stepped leaves a blank, and is soon collected. */
    private final List<Agent> born = new ArrayList<>();

    private final Agent blank;
    private int firstBorn;

    /** Those known to be enabled, as positions in {@link #born}; used instead of the agenda to pick any but the leftmost. */
    private final RankedSet enabled = new RankedSet();

    /** For each later unit, the first of a chain of processes that wake in it. */
    private final Map<Integer, Agent> longSleepers = new HashMap<>();

    private final List<Agent> unchecked = new ArrayList<>();

    Configuration(Model model) {
        source = model.source();
        blank = new Agent(0, new Instance(new Closure(model.run(), Env.EMPTY)), agenda);
        blank.state = Agent.State.GONE;
        sequence = new Sequence(blank);
    }

    List<Agent> agents() {
        return sequence.toList();
    }

    /** Adds, on the right, a process left from before the first recorded unit. */
    void inherit(Instance instance, int wakeUnit) {
        Agent agent = new Agent(0, instance, agenda);
        sequence.append(agent);
        agent.state = Agent.State.ASLEEP;
        sleepUntil(agent, wakeUnit);
    }

    /** The process with this identifier, if it came to be in this unit and has not stepped. */
    @Nullable
    Agent find(int id) {
        int index = id - firstBorn;
        return index >= 0 && index < born.size() && born.get(index).state != Agent.State.GONE ? born.get(index) : null;
    }

    /** The leftmost process that can step, with its first enabled branch. */
    @Nullable
    Move leftmost(Store store) {
        while (enabled.size() > 0) {
            int index = enabled.get(0);
            enabled.set(index, false);
            agenda.offer(born.get(index));
        }
        for (Agent agent = agenda.leftmost(); agent != null; agent = agenda.leftmost()) {
            Num branch = check(agent, store);
            if (branch != null) {
                return new Move(agent.id, branch);
            }
            agenda.dropLeftmost();
        }
        return null;
    }

    /** The choices that it passes are counted as enabled, so that each is passed only once. */
    @Nullable
    Move leftmostWithoutChoice(Store store) {
        for (Agent agent = agenda.leftmost(); agent != null; agent = agenda.leftmost()) {
            Num branch = check(agent, store);
            if (branch != null && !Schedule.isChoice(agent.instance.closure())) {
                return new Move(agent.id, branch);
            }
            enabled.set(agent.id - firstBorn, branch != null);
            agenda.dropLeftmost();
        }
        return null;
    }

    /** How many processes can step. */
    int countEnabled(Store store) {
        agenda.drainTo(unchecked);
        for (int i = 0; i < unchecked.size(); i++) {
            MemoryGuard.poll(i);
            if (check(unchecked.get(i), store) != null) {
                enabled.set(unchecked.get(i).id - firstBorn, true);
            }
        }
        unchecked.clear();
        return enabled.size();
    }

    /** Among those just counted, oldest first. */
    Agent enabled(int rank) {
        return born.get(enabled.get(rank));
    }

    /** Sets the process aside if it is blocked. */
    private @Nullable Num check(Agent agent, Store store) {
        try {
            Num branch = agent.instance.firstEnabled(store);
            if (branch == null) {
                agent.state = Agent.State.WAITING;
                agent.instance.watch(store, agent);
            }
            return branch;
        } catch (Problem problem) {
            throw problem.at(source, agent.instance.node().span());
        }
    }

    /** Takes a process that is about to step off the agenda. */
    void withdraw(Agent agent, Store store) {
        if (agenda.leftmost() == agent) {
            agenda.dropLeftmost();
        } else {
            countEnabled(store);
            enabled.set(agent.id - firstBorn, false);
        }
        born.set(agent.id - firstBorn, blank);
    }

    /** Puts new processes in the place of one, left to right; they have the identifiers from {@code firstId} on. */
    void replace(Agent old, Instance[] components, int firstId) {
        if (sequence.size() + components.length - 1 > Limits.LIVE_PROCESSES) {
            throw Components.tooMany();
        }
        int from = born.size();
        firstBorn = from == 0 ? firstId : firstBorn;
        for (int i = 0; i < components.length; i++) {
            Agent agent = new Agent(firstId + i, components[i], agenda);
            born.add(agent);
            if (components[i].node() instanceof Proc.Next) {
                agent.state = Agent.State.ASLEEP;
            } else {
                agenda.offer(agent);
            }
            MemoryGuard.poll(i);
        }
        old.state = Agent.State.GONE;
        sequence.replace(old, born, from);
    }

    /** A process that sleeps past the next unit costs nothing until it wakes. */
    void sleepUntil(int id, int wakeUnit) {
        sleepUntil(requireNonNull(find(id)), wakeUnit);
    }

    private void sleepUntil(Agent agent, int wakeUnit) {
        agent.wakeUnit = wakeUnit;
        agent.nextSleeper = longSleepers.put(wakeUnit, agent);
    }

    static boolean outlivesUnit(Agent agent) {
        Proc node = agent.instance.node();
        return node instanceof Proc.Next || node instanceof Proc.Unless || node instanceof Proc.Whenever;
    }

    /** Ends a unit that rests: drops the asks still waiting, and returns what wakes in the next, left to right. */
    List<Agent> endUnit(int nextUnit) {
        List<Agent> waking = new ArrayList<>();
        for (Agent agent = longSleepers.isEmpty() ? null : longSleepers.remove(nextUnit);
                agent != null;
                agent = agent.nextSleeper) {
            waking.add(agent);
        }
        for (Agent agent : born) {
            if (agent.state == Agent.State.GONE || agent.wakeUnit != 0) {
                continue;
            }
            if (outlivesUnit(agent)) {
                waking.add(agent);
            } else {
                sequence.remove(agent);
            }
        }
        born.clear();
        waking.sort(null);
        return waking;
    }
}
