package tccslicer.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.Trail;
import tccslicer.engine.LiveProcess.Status;
import tccslicer.engine.clock.Clock;
import tccslicer.engine.rules.Components;
import tccslicer.engine.rules.Rule;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.limits.Limits;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.text.Span;
import tccslicer.trace.Recorder;

/** The processes of a run in progress, and which of them can step. {@link Machine} takes the steps. */
final class Configuration {
    private static final Rule NONE = Rule.startingNext(new Closure(new Proc.Skip(Span.NONE), Env.EMPTY));

    private final Source source;
    private final Trail trail;
    private final Agenda agenda = new Agenda();
    private final ProcessOrder order;

    /**
     * The processes that started in this unit, by identifier. One that has stepped is replaced by a blank, so that it
     * can be collected.
     */
    private final List<LiveProcess> born = new ArrayList<>();

    private final LiveProcess blank;
    private int firstBorn;

    /**
     * The positions in {@link #born} of the enabled processes. A schedule that does not pick the leftmost uses this,
     * and not the agenda.
     */
    private final RankedSet enabled = new RankedSet();

    /** For each unit after the next, the first of a chain of processes that wake in it. */
    private final Map<Integer, LiveProcess> longSleepers = new HashMap<>();

    private final Preemptions preemptions = new Preemptions();
    /** The dormant processes whose guards are to be tested when the next unit has its store. */
    private final List<LiveProcess> roused = new ArrayList<>(0);

    private final List<LiveProcess> unchecked = new ArrayList<>();

    /** The processes of a state, about to start their unit. */
    Configuration(Source source, List<State.Delayed> delayed, Trail trail) {
        this.source = source;
        this.trail = trail;
        blank = new LiveProcess(0, NONE, this, trail);
        blank.status = Status.GONE;
        order = new ProcessOrder(blank);
        for (State.Delayed each : delayed) {
            LiveProcess process = new LiveProcess(0, each.rule(), this, trail);
            process.status = Status.ASLEEP;
            process.wakeUnit = each.wakeUnit();
            order.append(process);
            born.add(process);
        }
    }

    /** Left to right. */
    void forEach(Consumer<LiveProcess> action) {
        order.forEach(action);
    }

    int size() {
        return order.size();
    }

    /**
     * Whether all the processes that started in this unit and have not stepped pass a test. The oldest is tested first.
     */
    boolean allBorn(Predicate<LiveProcess> test) {
        for (LiveProcess process : born) {
            if (process.status != Status.GONE && !test.test(process)) {
                return false;
            }
        }
        return true;
    }

    /** The process with this identifier, if it started in this unit and has not stepped. */
    @Nullable
    LiveProcess find(int id) {
        int index = id - firstBorn;
        return index >= 0 && index < born.size() && born.get(index).status != Status.GONE ? born.get(index) : null;
    }

    // What can step

    /** The leftmost process that can step, with its first enabled branch. */
    @Nullable
    Move leftmost(Store store) {
        recheckEnabled();
        for (LiveProcess process = agenda.leftmost(); process != null; process = agenda.leftmost()) {
            Num branch = check(process, store);
            if (branch != null) {
                return new Move(process.id, branch);
            }
            agenda.dropLeftmost();
        }
        return null;
    }

    /**
     * The leftmost process that can step and is no choice. The choices to its left are marked as enabled, so that each
     * is passed only once.
     */
    @Nullable
    Move leftmostWithoutChoice(Store store, Predicate<Rule> isChoice) {
        for (LiveProcess process = agenda.leftmost(); process != null; process = agenda.leftmost()) {
            Num branch = check(process, store);
            if (branch != null && !isChoice.test(process.rule)) {
                return new Move(process.id, branch);
            } else if (branch != null) {
                change(process, Status.ENABLED);
            }
            agenda.dropLeftmost();
        }
        return null;
    }

    /** How many processes can step. It leaves the agenda empty. */
    int countEnabled(Store store) {
        if (!agenda.isEmpty()) {
            agenda.drainTo(unchecked);
            for (int i = 0; i < unchecked.size(); i++) {
                MemoryGuard.poll(i);
                if (check(unchecked.get(i), store) != null) {
                    change(unchecked.get(i), Status.ENABLED);
                }
            }
            unchecked.clear();
        }
        return enabled.size();
    }

    /** One of the enabled processes that were just counted; the oldest has rank 0. */
    LiveProcess enabled(int rank) {
        return born.get(enabled.get(rank));
    }

    /**
     * The first enabled branch of a process. A blocked process is set aside until the store wakes it. One that another
     * may take tokens from watches the store even while it is enabled.
     */
    private @Nullable Num check(LiveProcess process, Store store) {
        try {
            Num branch = process.rule.firstEnabled(store);
            if (branch == null) {
                change(process, Status.WAITING);
            }
            if (branch == null || process.rule.consumes()) {
                watch(process, store);
            }
            return branch;
        } catch (Problem problem) {
            throw problem.at(source, process.rule.node().span());
        }
    }

    /**
     * Has the store wake a process when its guard may hold. That guard changes only if it has terms or reads a value.
     */
    private void watch(LiveProcess process, Store store) {
        Constraint before = process.watched;
        Constraint awaited = store.awaited(process.rule.awaited());
        if (!awaited.equals(before)) {
            store.watch(awaited, process);
            process.watched = awaited;
            if (trail.isOn()) {
                trail.log(() -> process.watched = before);
            }
        }
    }

    void offer(LiveProcess process) {
        change(process, Status.OFFERED);
        agenda.offer(process);
    }

    private void change(LiveProcess process, Status status) {
        Status before = process.status;
        // The agenda is empty at every mark, so going back never needs to restore the status "offered".
        if (trail.isOn() && before != Status.OFFERED) {
            trail.log(() -> set(process, before));
        }
        set(process, status);
    }

    private void set(LiveProcess process, Status status) {
        if (status == Status.ENABLED || process.status == Status.ENABLED) {
            enabled.set(process.id - firstBorn, status == Status.ENABLED);
        }
        process.status = status;
    }

    // Changing

    /** Takes a process that is about to step off the agenda. */
    void withdraw(LiveProcess process, Store store) {
        if (agenda.leftmost() == process) {
            agenda.dropLeftmost();
        } else {
            countEnabled(store);
        }
        change(process, Status.GONE);
    }

    /** Puts new processes in the place of one that has stepped. */
    void replace(LiveProcess old, Rule[] components, int firstId, int unit) {
        LiveProcess before = old.left;
        int from = born.size();
        start(old, components, firstId, unit);
        boolean stays = old.rule.stays();
        if (stays) {
            offer(old);
        } else {
            born.set(old.id - firstBorn, blank);
        }
        if (!stays && !trail.isOn()) {
            // The store may hold on to it as a watcher until the unit ends.
            old.rule = NONE;
            old.watched = null;
        }
        if (trail.isOn()) {
            trail.log(() -> {
                order.restore(old, before, components.length + (stays ? 1 : 0));
                born.set(old.id - firstBorn, old);
                for (int last = born.size() - 1; last >= from; last--) {
                    set(born.remove(last), Status.GONE);
                }
            });
        }
    }

    /** Puts new processes in the place of one, left to right; they have the identifiers from {@code firstId} on. */
    void start(LiveProcess old, Rule[] components, int firstId, int unit) {
        if (order.size() + components.length - 1 > Limits.LIVE_PROCESSES) {
            throw Components.tooMany();
        }
        int from = born.size();
        firstBorn = from == 0 ? firstId : firstBorn;
        for (int i = 0; i < components.length; i++) {
            LiveProcess process = new LiveProcess(firstId + i, components[i], this, trail);
            born.add(process);
            int sleep = components[i].sleep();
            if (sleep > 0) {
                process.status = Status.ASLEEP;
                process.wakeUnit = (int) Math.min(Integer.MAX_VALUE, (long) unit + sleep);
            } else {
                agenda.offer(process);
            }
        }
        old.status = Status.GONE;
        order.replace(old, born, from, old.rule.stays());
    }

    /** Puts those that are known to be able to step back on the agenda. */
    void recheckEnabled() {
        while (enabled.size() > 0) {
            offer(enabled(0));
        }
    }

    /** Empties the agenda, after going back to a mark. */
    void clearAgenda() {
        agenda.clear();
        unchecked.clear();
    }

    /**
     * Ends a unit that rests: drops what does not survive it, and returns what wakes in the next. A
     * process that sleeps for longer costs nothing until it wakes.
     */
    List<LiveProcess> endUnit(int nextUnit, Clock clock, Recorder recorder) {
        List<LiveProcess> waking = new ArrayList<>();
        for (LiveProcess process = longSleepers.isEmpty() ? null : longSleepers.remove(nextUnit);
                process != null;
                process = process.nextSleeper) {
            waking.add(process);
        }
        for (LiveProcess process : born) {
            if (process.status == Status.GONE) {
                continue;
            }
            if (process.wakeUnit > nextUnit) {
                process.nextSleeper = longSleepers.put(process.wakeUnit, process);
                preemptions.add(process);
            } else if (clock.keepsWaiting(process.rule)) {
                // A process that was restored from a state does not watch the store yet, so it must be tested.
                if (process.status == Status.WAITING) {
                    process.status = Status.DORMANT;
                } else {
                    rouse(process);
                }
            } else if (clock.survives(process.rule)) {
                waking.add(process);
                preemptions.add(process);
            } else {
                order.remove(process);
            }
        }
        born.clear();
        preemptions.endUnit(nextUnit, clock, recorder, process -> {
            process.status = Status.GONE;
            order.remove(process);
        });
        waking.removeIf(process -> process.status == Status.GONE);
        return waking;
    }

    void rouse(LiveProcess process) {
        process.status = Status.ASLEEP;
        roused.add(process);
    }

    /** Adds the dormant processes that the store of a new unit lets step. The others cost nothing. */
    void addEnabledSleepers(List<LiveProcess> waking, Store store) {
        for (int i = 0; i < roused.size(); i++) {
            LiveProcess process = roused.get(i);
            if (check(process, store) == null) {
                process.status = Status.DORMANT;
            } else {
                waking.add(process);
            }
        }
        roused.clear();
    }
}
