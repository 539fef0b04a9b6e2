package tccslicer.verify.automaton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Temporal.Connective;

/** A formula in negation normal form. Equal parts are one node, numbered after its operands. */
final class NormalForm {
    static final int TRUE = 0;
    static final int FALSE = 1;
    private static final int MOST_PAST = 1_000;

    /** A release is the dual of an until, and a trigger that of a since. */
    enum Kind {
        TRUE,
        FALSE,
        ATOM,
        AND,
        OR,
        SOME,
        EVERY,
        UNTIL,
        RELEASE,
        PREVIOUS,
        SINCE,
        TRIGGER
    }

    /**
     * @param first of a window, its first unit; of an atom, its number
     * @param width how many more units a window has
     * @param sign of an atom, whether it is not negated; of a past node, what it takes to have held before unit 1
     */
    record Node(Kind kind, List<Integer> operands, int first, int width, boolean sign) {
        int left() {
            return operands.get(0);
        }

        int right() {
            return operands.get(operands.size() - 1);
        }
    }

    private final Alphabet alphabet;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Integer> numbers = new HashMap<>();

    /** The nodes that remember something of the unit before. */
    final List<Integer> past = new ArrayList<>();

    final int root;

    /** The normal form of the conjunction of some formulas. */
    NormalForm(List<Temporal> formulas, Alphabet alphabet) {
        this.alphabet = alphabet;
        add(Kind.TRUE);
        add(Kind.FALSE);
        List<Integer> conjuncts =
                formulas.stream().map(formula -> of(formula, true)).toList();
        root = conjuncts.size() == 1 ? conjuncts.get(0) : add(Kind.AND, conjuncts);
    }

    Node node(int number) {
        return nodes.get(number);
    }

    int size() {
        return nodes.size();
    }

    private int of(Temporal formula, boolean positive) {
        if (Alphabet.isAtom(formula)) {
            return add(new Node(Kind.ATOM, List.of(), alphabet.number(formula), 0, positive));
        }
        return switch (formula.form()) {
            case PREVIOUS -> {
                int node = of(formula.operands().get(0), positive);
                for (int left = formula.distance(0); left > 0; left--) {
                    node = previous(node, !positive);
                }
                yield node;
            }
            case WITHIN -> {
                Kind kind = ((Temporal.Within) formula).every() == positive ? Kind.EVERY : Kind.SOME;
                List<Integer> operand = List.of(of(formula.operands().get(0), positive));
                int first = formula.distance(0);
                yield add(new Node(kind, operand, first, formula.distance(1) - first, false));
            }
            case COMPOUND -> compound((Temporal.Compound) formula, positive);
            case ENTAILS, CONSISTENT, RESTING, QUANTIFIED -> throw new IllegalArgumentException("a leaf is an atom");
        };
    }

    private int compound(Temporal.Compound formula, boolean positive) {
        List<Integer> operands = new ArrayList<>();
        for (Temporal operand : formula.operands()) {
            boolean negated = formula.is(Connective.NOT) || (formula.is(Connective.IMPLIES) && operands.isEmpty());
            operands.add(of(operand, positive != negated));
        }
        int first = operands.get(0);
        // A negation turns "in some unit" into "in every unit", and the other way round.
        boolean some = (formula.is(Connective.EVENTUALLY) || formula.is(Connective.ONCE)) == positive;
        return switch (formula.connective()) {
            case NOT -> first;
            case AND -> add(positive ? Kind.AND : Kind.OR, operands);
            case OR, IMPLIES -> add(positive ? Kind.OR : Kind.AND, operands);
            case UNTIL -> add(positive ? Kind.UNTIL : Kind.RELEASE, operands);
            case SINCE -> add(positive ? Kind.SINCE : Kind.TRIGGER, operands);
            case EVENTUALLY, ALWAYS -> some ? add(Kind.UNTIL, TRUE, first) : add(Kind.RELEASE, FALSE, first);
            case ONCE, HISTORICALLY -> some ? add(Kind.SINCE, TRUE, first) : add(Kind.TRIGGER, FALSE, first);
            case INITIALLY -> add(Kind.SINCE, TRUE, add(Kind.AND, previous(FALSE, true), first));
        };
    }

    private int previous(int operand, boolean heldBefore) {
        return add(new Node(Kind.PREVIOUS, List.of(operand), 0, 0, heldBefore));
    }

    private int add(Kind kind, Integer... operands) {
        return add(kind, List.of(operands));
    }

    private int add(Kind kind, List<Integer> operands) {
        return add(new Node(kind, operands, 0, 0, kind == Kind.TRIGGER));
    }

    private int add(Node node) {
        Integer known = numbers.putIfAbsent(node, nodes.size());
        if (known != null) {
            return known;
        }
        if (node.kind() == Kind.PREVIOUS || node.kind() == Kind.SINCE || node.kind() == Kind.TRIGGER) {
            past.add(nodes.size());
        }
        if (past.size() > MOST_PAST) {
            throw Tableau.tooLarge("it remembers more of the past", MOST_PAST);
        }
        nodes.add(node);
        return nodes.size() - 1;
    }

    /** Whether the formula has an until, and so can be false although no finite run shows that. */
    boolean hasEventuality() {
        return nodes.stream().anyMatch(node -> node.kind() == Kind.UNTIL);
    }

    /** Whether a finite run may show a node to be false. It errs towards yes. */
    boolean mayFail(int number) {
        Node node = node(number);
        return switch (node.kind()) {
            case TRUE -> false;
            case FALSE, ATOM, PREVIOUS -> true;
            case AND -> node.operands().stream().anyMatch(this::mayFail);
            case OR -> node.operands().stream().allMatch(this::mayFail);
            case SOME, EVERY, RELEASE, SINCE, TRIGGER -> mayFail(node.right());
            case UNTIL -> mayFail(node.right()) && (mayFail(node.left()) || mayFailForGood(node.right()));
        };
    }

    /** Whether a finite run may show a node to be false in every unit that is far enough ahead. */
    private boolean mayFailForGood(int number) {
        Node node = node(number);
        return switch (node.kind()) {
            case TRUE, ATOM -> false;
            case FALSE -> true;
            case AND -> node.operands().stream().anyMatch(this::mayFailForGood);
            case OR -> node.operands().stream().allMatch(this::mayFailForGood);
            case SOME, EVERY, UNTIL, RELEASE, PREVIOUS, SINCE -> mayFailForGood(node.right());
            case TRIGGER -> mayFail(node.right());
        };
    }
}
