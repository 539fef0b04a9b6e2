package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tccslicer.limits.MemoryGuard;
import tccslicer.trace.IntColumn;
import tccslicer.trace.SparseInts;
import tccslicer.verify.automaton.Tableau;
import tccslicer.verify.automaton.Term;

/** The product of a model's transitions and an automaton. Its nodes are state pairs, numbered breadth first. */
final class Product {
    private static final int MOST_READINGS = 300_000;

    /** The bit that stands for an overdue star among the postponed untils. No until has this number. */
    private static final int STAR = 0;

    /** A transition of the automaton on a label. */
    private record Reading(int label, int target, BitSet postponed) {}

    private final Parts parts;
    private final Tableau automaton;
    private final Map<Term, Integer> numbers = new HashMap<>();
    private final List<AutomatonState> automatonStates = new ArrayList<>();
    private final List<Reading> readings = new ArrayList<>();

    /**
     * @param readings its transitions for each label, as positions in the product's list of readings
     * @param nodes the node that pairs it with each state of the model; both numbers are stored plus one
     */
    private record AutomatonState(Term term, Map<Integer, int[]> readings, SparseInts nodes) {}

    private final int modelStates;
    private int expansions;

    // These columns have an entry for each node.
    private final IntColumn states = new IntColumn();
    private final IntColumn partners = new IntColumn();
    private final IntColumn parents = new IntColumn();
    private final IntColumn depths = new IntColumn();
    private final IntColumn firstEdges = new IntColumn();

    // These have one for each edge.
    private final IntColumn targets = new IntColumn();
    private final IntColumn edgeReadings = new IntColumn();

    /** Throws a problem if it is too large. */
    Product(Transitions graph, Parts parts, Tableau automaton) {
        this.parts = parts;
        this.automaton = automaton;
        modelStates = graph.states();
        node(VisitedStates.INITIAL, number(automaton.initial()), -1);
        for (int node = 0; node < size(); node++) {
            MemoryGuard.poll(node);
            firstEdges.add(targets.size());
            AutomatonState partner = automatonStates.get(partners.get(node));
            for (int each = graph.firstTransition(state(node)), end = graph.endTransition(state(node));
                    each < end;
                    each++) {
                for (int reading : read(partner, graph.label(each))) {
                    targets.add(node(graph.target(each), readings.get(reading).target(), node));
                    edgeReadings.add(reading);
                }
            }
        }
        firstEdges.add(targets.size());
    }

    private int[] read(AutomatonState from, int number) {
        int[] found = from.readings().get(number);
        if (found == null) {
            Label label = (Label) parts.get(number);
            if (++expansions > MOST_READINGS) {
                throw Tableau.tooLarge("its automaton has more transitions", MOST_READINGS);
            }
            int first = readings.size();
            for (Term term : automaton.transitions(from.term(), label.letter())) {
                BitSet postponed = (BitSet) term.postponed().clone();
                postponed.set(STAR, label.starWaits());
                readings.add(new Reading(number, number(term.state()), postponed));
            }
            found = IntStream.range(first, readings.size()).toArray();
            from.readings().put(number, found);
        }
        return found;
    }

    private int number(Term state) {
        return numbers.computeIfAbsent(state, term -> {
            if (automatonStates.size() == Tableau.MOST_STATES) {
                throw Tableau.tooLarge("its automaton has more states", Tableau.MOST_STATES);
            }
            automatonStates.add(new AutomatonState(term, new HashMap<>(2), new SparseInts(modelStates + 1)));
            return automatonStates.size() - 1;
        });
    }

    private int node(int state, int partner, int parent) {
        SparseInts nodes = automatonStates.get(partner).nodes();
        if (nodes.get(state + 1) == 0) {
            states.add(state);
            partners.add(partner);
            parents.add(parent);
            depths.add(parent < 0 ? 0 : depth(parent) + 1);
            nodes.set(state + 1, size());
        }
        return nodes.get(state + 1) - 1;
    }

    int size() {
        return states.size();
    }

    int state(int node) {
        return states.get(node);
    }

    /** How many units the shortest run to a node has. */
    int depth(int node) {
        return depths.get(node);
    }

    /** A node's edges end where those of the next begin. */
    int firstEdge(int node) {
        return firstEdges.get(node);
    }

    int target(int edge) {
        return targets.get(edge);
    }

    int label(int edge) {
        return readings.get(edgeReadings.get(edge)).label();
    }

    /** The untils that an edge leaves for later. */
    BitSet postponed(int edge) {
        return readings.get(edgeReadings.get(edge)).postponed();
    }

    /** The edges of the shortest run to a node. */
    List<Integer> pathTo(int node) {
        List<Integer> path = new ArrayList<>();
        for (int at = node; at != 0; at = parents.get(at)) {
            int edge = firstEdge(parents.get(at));
            while (target(edge) != at) {
                edge++;
            }
            path.add(edge);
        }
        Collections.reverse(path);
        return path;
    }
}
