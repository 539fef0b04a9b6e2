package tccslicer.verify.automaton;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import tccslicer.language.tree.Temporal;
import tccslicer.limits.LruCache;
import tccslicer.verify.automaton.NormalForm.Kind;
import tccslicer.verify.automaton.NormalForm.Node;

/**
 * Follows a formula that must hold in every unit along a finite run. Its state is the set of the tableau's states that
 * some future could still satisfy, were every later leaf as it liked. When none is left, the run has shown the formula
 * false. For one thread.
 */
public final class Obligations {
    private record Step(Set<Term> states, BitSet letter) {}

    private final Tableau tableau;
    private final NormalForm form;
    private final Map<Step, Set<Term>> steps = new LruCache<>(1 << 12);

    private Obligations(Tableau tableau) {
        this.tableau = tableau;
        form = tableau.form;
    }

    /** One follower for each conjunct that a finite run can show false. In one, their states would multiply. */
    public static List<Obligations> of(Temporal formula, Alphabet alphabet) {
        if (formula.is(Temporal.Connective.AND) && !Alphabet.isAtom(formula)) {
            return formula.operands().stream()
                    .flatMap(operand -> of(operand, alphabet).stream())
                    .toList();
        }
        Tableau tableau = new Tableau(List.of(formula), alphabet);
        return tableau.form.mayFail(tableau.form.root) ? List.of(new Obligations(tableau)) : List.of();
    }

    public Set<Term> initial() {
        return Set.of(tableau.owingNothing());
    }

    public Set<Term> after(Set<Term> states, BitSet letter) {
        return steps.computeIfAbsent(new Step(states, letter), step -> {
            List<Term> next = states.stream()
                    .flatMap(state -> tableau.transitions(tableau.raise(state), letter).stream())
                    .map(Term::state)
                    .distinct()
                    .toList();
            return Set.copyOf(
                    Term.withoutSubsumed(next).stream().filter(this::canBeMet).toList());
        });
    }

    /** Whether some future meets a state. Only the past can rule that out, as in {@code next prev a} without a. */
    private boolean canBeMet(Term state) {
        if (form.past.isEmpty() || state.owed().isEmpty()) {
            return true;
        }
        List<BitSet> values = new ArrayList<>();
        for (int node = 0; node < form.size(); node++) {
            values.add(ahead(node, state.memory(), values));
        }
        return state.owed().entrySet().stream().allMatch(due -> {
            Node node = form.node(due.getKey().node());
            return (node.kind() == Kind.SOME || node.kind() == Kind.EVERY)
                    ? within(node, values.get(node.left()), due.getKey().delay(), Math.abs(due.getValue()))
                    : values.get(due.getKey().node()).get(0);
        });
    }

    /** How many units ahead the past still matters. After those, no node changes its value. */
    private int steady() {
        return form.past.size();
    }

    /** The units ahead in which a node can hold, given those of the nodes before it. */
    private BitSet ahead(int number, BitSet memory, List<BitSet> values) {
        Node node = form.node(number);
        BitSet left = node.operands().isEmpty() ? memory : values.get(node.left());
        BitSet right = node.operands().isEmpty() ? memory : values.get(node.right());
        boolean backwards = node.kind() == Kind.UNTIL || node.kind() == Kind.RELEASE;
        boolean neighbour = backwards ? node.kind() == Kind.RELEASE : memory.get(number);
        BitSet holds = new BitSet();
        for (int i = 0; i <= steady(); i++) {
            int unit = backwards ? steady() - i : i;
            Predicate<Integer> holdsNow = operand -> values.get(operand).get(unit);
            neighbour = switch (node.kind()) {
                case TRUE, ATOM -> true;
                case FALSE -> false;
                case AND -> node.operands().stream().allMatch(holdsNow);
                case OR -> node.operands().stream().anyMatch(holdsNow);
                case SOME, EVERY -> within(node, left, (long) unit + node.first(), node.width());
                case UNTIL, SINCE -> right.get(unit) || (left.get(unit) && neighbour);
                case RELEASE, TRIGGER -> right.get(unit) && (left.get(unit) || neighbour);
                case PREVIOUS -> unit == 0 ? neighbour : left.get(unit - 1);
            };
            holds.set(unit, neighbour);
        }
        return holds;
    }

    private boolean within(Node window, BitSet operand, long first, int width) {
        int from = (int) Math.min(first, steady());
        int deciding = window.kind() == Kind.SOME ? operand.nextSetBit(from) : operand.nextClearBit(from);
        return (deciding >= 0 && deciding <= Math.min(first + width, steady())) == (window.kind() == Kind.SOME);
    }
}
