package tccslicer.constraint.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.LinearTerm;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;

/**
 * Shows that a linear constraint can be met whatever the rest of the store says, as {@code r = m + 1} can where nothing
 * else constrains m. Such a constraint contradicts nothing, and tells nothing of the other variables. So a long chain
 * of them needs neither the solver nor a look at the whole chain for each link.
 */
final class Slack {
    /** Past so many variables it gives up, so that its cost does not grow with the store. */
    private static final int MOST_TRIED = 32;

    private final Facts facts;
    private final List<Node.Open> met = new ArrayList<>(2);

    /** For each constraint that is met, the variable that meets it. */
    private final List<Node> moved = new ArrayList<>(2);

    private int tried;

    private Slack(Facts facts) {
        this.facts = facts;
    }

    /** The variables whose values can be chosen so that a constraint is met; null if none are found. */
    static @Nullable List<Node> of(Node.Open constraint, Facts facts) {
        Slack slack = new Slack(facts);
        return slack.canMeet(constraint) ? slack.moved : null;
    }

    /** Whether the store is found to allow a variable to be any integer. */
    static boolean isFree(Node variable, Facts facts) {
        return new Slack(facts).canMove(variable, null);
    }

    private boolean canMeet(Node.Open constraint) {
        LinearTerm linear = constraint.constraint instanceof Constraint.Comparison c && !met.contains(constraint)
                ? LinearTerm.difference(c, facts.theory::isNumber)
                : null;
        if (linear == null) {
            return false;
        }
        boolean equation = ((Constraint.Comparison) constraint.constraint).relation() == Constraint.Relation.EQ;
        met.add(constraint);
        int before = moved.size();
        int metBefore = met.size();
        int triedBefore = tried;
        for (Node node : byFewestConstraints(constraint)) {
            Num factor = linear.factors().get(node.key);
            // Each variable of the new constraint gets the whole allowance, since the first may start a long chain.
            tried = metBefore == 1 ? triedBefore : tried;
            if (factor != null && (!equation || factor.times(factor).equals(Num.ONE)) && canMove(node, constraint)) {
                return true;
            }
            moved.subList(before, moved.size()).clear();
            met.subList(metBefore, met.size()).clear();
        }
        return false;
    }

    private static List<Node> byFewestConstraints(Node.Open constraint) {
        List<Node> nodes = new ArrayList<>(constraint.nodes);
        nodes.sort(Comparator.comparingInt(Node::countOpen));
        return nodes;
    }

    /**
     * Whether a variable may take any integer, since each of its other constraints has a variable of its own that can
     * follow.
     */
    private boolean canMove(Node variable, Node.@Nullable Open except) {
        if (++tried > MOST_TRIED
                || variable.countOpen() > MOST_TRIED
                || moved.contains(variable)
                || !facts.domain((Expr.Var) variable.key).hasEveryInteger()) {
            return false;
        }
        moved.add(variable);
        for (Node.Open other : variable.open(facts.trail)) {
            if (!other.equals(except) && !canMeet(other)) {
                return false;
            }
        }
        return true;
    }
}
