package tccslicer.verify.automaton;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tccslicer.language.tree.Temporal;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.verify.automaton.NormalForm.Kind;
import tccslicer.verify.automaton.NormalForm.Node;

/**
 * The generalised Büchi automaton of a formula, with its acceptance on the transitions. It is the usual tableau, built
 * only for the states and letters that a run meets. Where a past operator has an operand about the future, the
 * automaton guesses that it holds, and must then make it hold.
 */
public final class Tableau {
    /** The most states of an automaton that a search follows. */
    public static final int MOST_STATES = 100_000;

    final NormalForm form;

    /** The automaton of the conjunction of some formulas, or of none. */
    public Tableau(List<Temporal> formulas, Alphabet alphabet) {
        form = new NormalForm(formulas, alphabet);
    }

    public static Problem tooLarge(String what, int limit) {
        return Problem.limit("the formula is too large to translate: " + what + " than the limit of " + Counts.of(limit)
                + "; split it, or use shorter distances");
    }

    /** Whether a formula can be false although no finite run shows that. */
    public static boolean hasEventuality(Temporal formula, Alphabet alphabet) {
        return new NormalForm(List.of(formula), alphabet).hasEventuality();
    }

    /** The state before unit 1, which owes the formula. */
    public Term initial() {
        Node root = form.node(form.root);
        List<Integer> owed = root.kind() == Kind.AND ? root.operands() : List.of(form.root);
        return Term.join(Stream.concat(Stream.of(owingNothing()), owed.stream().map(this::owing))
                .toList());
    }

    Term owingNothing() {
        BitSet memory = new BitSet();
        form.past.forEach(node -> memory.set(node, form.node(node).sign()));
        return new Term(Map.of(), memory, Term.NOTHING.postponed());
    }

    /** A state that owes the formula in the next unit as well. */
    Term raise(Term state) {
        return Term.join(List.of(state, owing(form.root)));
    }

    private Term owing(int number) {
        Node node = form.node(number);
        return node.kind() == Kind.SOME || node.kind() == Kind.EVERY
                ? window(number, node.first(), node.width())
                : Term.owing(number, 0, 0);
    }

    /** Owes a window. A wider {@code always} is stronger, and a wider {@code eventually} is weaker. */
    private Term window(int number, int delay, int width) {
        return Term.owing(number, delay, form.node(number).kind() == Kind.EVERY ? width : -width);
    }

    public List<Term> transitions(Term state, BitSet letter) {
        Expansion now = new Expansion(state.memory(), letter);
        List<List<Term>> parts = new ArrayList<>();
        state.owed().forEach((due, strength) -> parts.add(now.of(due.node(), due.delay(), Math.abs(strength))));
        for (int number : form.past) {
            Node node = form.node(number);
            List<Term> held = Term.all(List.of(
                    now.of(node.kind() == Kind.PREVIOUS ? node.left() : number), List.of(Term.remembering(number))));
            parts.add(Term.any(List.of(held, List.of(Term.NOTHING))));
        }
        return Term.withoutSubsumed(
                Term.all(parts).stream().map(this::withoutRenewed).toList());
    }

    /**
     * Drops the untils that an {@code always} raises again anyway. Any number of fairness assumptions then needs
     * only one state.
     */
    private Term withoutRenewed(Term term) {
        Map<Term.Due, Integer> owed = new HashMap<>(term.owed());
        for (Term.Due due : term.owed().keySet()) {
            Node node = form.node(due.node());
            if (node.kind() == Kind.RELEASE && node.left() == NormalForm.FALSE) {
                removeUntils(node.right(), owed);
            }
        }
        return new Term(owed, term.memory(), term.postponed());
    }

    private void removeUntils(int number, Map<Term.Due, Integer> owed) {
        Node node = form.node(number);
        if (node.kind() == Kind.UNTIL) {
            owed.remove(new Term.Due(number, 0));
        } else if (node.kind() == Kind.AND) {
            node.operands().forEach(operand -> removeUntils(operand, owed));
        }
    }

    /** The ways to meet each node in one unit. */
    private final class Expansion {
        private final BitSet memory;
        private final BitSet letter;
        private final Map<Integer, List<Term>> known = new HashMap<>();

        Expansion(BitSet memory, BitSet letter) {
            this.memory = memory;
            this.letter = letter;
        }

        List<Term> of(int number) {
            List<Term> ways = known.get(number);
            if (ways == null) {
                ways = of(number, form.node(number).first(), form.node(number).width());
                known.put(number, ways);
            }
            return ways;
        }

        /** The ways to meet a node. For a window, the delay and the width say how much of it is left. */
        List<Term> of(int number, int delay, int width) {
            Node node = form.node(number);
            return switch (node.kind()) {
                case TRUE, FALSE -> truth(node.kind() == Kind.TRUE);
                case ATOM -> truth(letter.get(node.first()) == node.sign());
                case AND -> Term.all(node.operands().stream().map(this::of).toList());
                case OR -> Term.any(node.operands().stream().map(this::of).toList());
                case SOME, EVERY -> {
                    if (delay > 0 || width == 0) {
                        yield delay > 0 ? List.of(window(number, delay - 1, width)) : of(node.left());
                    }
                    List<List<Term>> nowAndLater = List.of(of(node.left()), List.of(window(number, 0, width - 1)));
                    yield node.kind() == Kind.SOME ? Term.any(nowAndLater) : Term.all(nowAndLater);
                }
                case UNTIL -> until(node, List.of(Term.postponing(number)));
                case SINCE -> until(node, truth(memory.get(number)));
                case RELEASE -> release(node, List.of(owing(number)));
                case TRIGGER -> release(node, truth(memory.get(number)));
                case PREVIOUS -> truth(memory.get(number));
            };
        }

        private List<Term> until(Node node, List<Term> inNeighbour) {
            return Term.any(List.of(of(node.right()), Term.all(List.of(of(node.left()), inNeighbour))));
        }

        private List<Term> release(Node node, List<Term> inNeighbour) {
            return Term.all(List.of(of(node.right()), Term.any(List.of(of(node.left()), inNeighbour))));
        }

        private static List<Term> truth(boolean holds) {
            return holds ? List.of(Term.NOTHING) : List.of();
        }
    }
}
