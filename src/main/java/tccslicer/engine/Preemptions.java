package tccslicer.engine;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import tccslicer.engine.clock.Clock;
import tccslicer.language.tree.Proc;
import tccslicer.trace.Recorder;

/**
 * The delayed processes under each {@code watching}. A unit costs a test for each guard, however many sleep under it.
 */
final class Preemptions {
    private final Map<Proc.Watching, PriorityQueue<LiveProcess>> delayed = new LinkedHashMap<>();

    /** Adds a process that goes on in a later unit, unless one of its guards preempts it. */
    void add(LiveProcess process) {
        List<Proc.Watching> watches = process.rule.closure().env().watches();
        for (int i = 0; i < watches.size(); i++) {
            delayed.computeIfAbsent(
                            watches.get(i),
                            watch -> new PriorityQueue<>(Comparator.comparingInt((LiveProcess each) -> each.wakeUnit)
                                    .thenComparingInt(each -> each.id)))
                    .add(process);
        }
    }

    /** Ends the processes under each guard that the resting store entails. The removal must mark a process as gone. */
    void endUnit(int nextUnit, Clock clock, Recorder recorder, Consumer<LiveProcess> removal) {
        if (delayed.isEmpty()) {
            return;
        }
        delayed.forEach((watch, processes) -> {
            if (clock.preempts(watch)) {
                for (LiveProcess process : processes) {
                    if (process.status != LiveProcess.Status.GONE) {
                        recorder.preempted(process.id, watch);
                        removal.accept(process);
                    }
                }
            }
        });
        delayed.forEach((watch, processes) -> {
            dropWhile(processes, process -> process.status == LiveProcess.Status.GONE);
            if (!processes.isEmpty()) {
                recorder.outlived(processes.element().id, watch);
            }
            dropWhile(processes, process -> process.wakeUnit <= nextUnit);
        });
        delayed.values().removeIf(PriorityQueue::isEmpty);
    }

    private static void dropWhile(PriorityQueue<LiveProcess> processes, Predicate<LiveProcess> test) {
        while (!processes.isEmpty() && test.test(processes.element())) {
            processes.remove();
        }
    }
}
