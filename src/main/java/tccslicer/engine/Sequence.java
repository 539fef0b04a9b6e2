package tccslicer.engine;

import java.util.ArrayList;
import java.util.List;
import tccslicer.limits.Limits;

/**
 * The paper's Γ: the processes from left to right. Each has a label that grows to the right, so that any two compare
 * at once. Where labels run out, a stretch wide enough to stay sparse is labelled anew.
 */
final class Sequence {
    private static final long END = 1L << 62;

    /** Closes the ring: it stands before the first process and after the last. */
    private final Agent edge;

    private int size;

    Sequence(Agent edge) {
        this.edge = edge;
    }

    int size() {
        return size;
    }

    void append(Agent agent) {
        link(edge.left, agent);
        link(agent, edge);
        agent.label = ++size * (END / (Limits.LIVE_PROCESSES + 2));
    }

    /** Takes a process out, and puts the agents from an index on in its place. */
    void replace(Agent old, List<Agent> agents, int from) {
        int count = agents.size() - from;
        Agent before = old.left;
        Agent after = old.right;
        size += count - 1;
        Agent last = before;
        for (int i = from; i < agents.size(); i++) {
            link(last, agents.get(i));
            last = agents.get(i);
        }
        link(last, after);
        // A process that is gone may still be queued, where it must not keep the others alive.
        old.left = old;
        old.right = old;
        if (count == 1) {
            last.label = old.label;
        } else if (count > 1) {
            label(before, after, count);
        }
    }

    void remove(Agent agent) {
        replace(agent, List.of(), 0);
    }

    private void label(Agent from, Agent to, int between) {
        Agent before = from;
        Agent after = to;
        long count = between;
        boolean crowded = high(after) - low(before) <= count;
        while (crowded) {
            for (long more = count; more > 0; more--) {
                if (before != edge) {
                    before = before.left;
                    count++;
                }
                if (after != edge) {
                    after = after.right;
                    count++;
                }
            }
            crowded = (before != edge || after != edge) && (high(after) - low(before)) / count < count << 12;
        }
        long gap = (high(after) - low(before)) / (count + 1);
        long label = low(before);
        for (Agent agent = before.right; agent != after; agent = agent.right) {
            label += gap;
            agent.label = label;
        }
    }

    private long low(Agent before) {
        return before == edge ? 0 : before.label;
    }

    private long high(Agent after) {
        return after == edge ? END : after.label;
    }

    private static void link(Agent left, Agent right) {
        left.right = right;
        right.left = left;
    }

    List<Agent> toList() {
        List<Agent> all = new ArrayList<>(size);
        for (Agent agent = edge.right; agent != edge; agent = agent.right) {
            all.add(agent);
        }
        return all;
    }
}
