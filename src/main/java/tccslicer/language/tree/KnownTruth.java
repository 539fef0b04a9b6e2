package tccslicer.language.tree;

import java.util.List;
import java.util.Set;

/** Decides a substituted constraint by the values in it, without any store. */
public final class KnownTruth {
    private KnownTruth() {}

    /** Whether its values alone decide it that way. */
    public static boolean is(Constraint constraint, boolean truth) {
        List<Constraint> operands = Trees.operands(constraint);
        return switch (constraint.form()) {
            case HOLE, TOKEN, EXISTS, QUANTIFIED -> false;
            case DISTINCT -> {
                List<Expr> elements = Trees.terms(constraint);
                yield elements.stream().allMatch(Expr::isValue)
                        && (Set.copyOf(elements).size() == elements.size()) == truth;
            }
            case TRUTH -> constraint.equals(Constraint.Truth.TRUE) == truth;
            case COMPARISON -> compares((Constraint.Comparison) constraint, truth);
            case MEMBER -> isMember((Constraint.Member) constraint, truth);
            // Whether a space is inconsistent is not known.
            case LOCATED -> operands.get(0) != Constraint.Truth.FALSE && is(operands.get(0), truth);
            case NOT -> is(operands.get(0), !truth);
            case AND, OR ->
                truth == (constraint instanceof Constraint.Or)
                        ? operands.stream().anyMatch(operand -> is(operand, truth))
                        : operands.stream().allMatch(operand -> is(operand, truth));
            case IMPLIES -> is(new Constraint.Or(List.of(new Constraint.Not(operands.get(0)), operands.get(1))), truth);
        };
    }

    /** True or false for a constraint with no variable or token in it; any other is returned as it is. */
    public static Constraint decide(Constraint constraint) {
        boolean holds = is(constraint, true);
        boolean isLeaf = (constraint instanceof Constraint.Not not ? not.operand() : constraint)
                instanceof Constraint.Comparison;
        if ((holds || is(constraint, false))
                && (isLeaf || Trees.names(constraint).isEmpty())) {
            return holds ? Constraint.Truth.TRUE : Constraint.Truth.FALSE;
        }
        return constraint;
    }

    private static boolean compares(Constraint.Comparison c, boolean truth) {
        if (c.left() instanceof Num left && c.right() instanceof Num right) {
            return c.relation().holds(left.compareTo(right)) == truth;
        }
        return c.left().isValue()
                && c.right().isValue()
                && !c.relation().isOrder()
                && c.relation().holds(c.left().equals(c.right()) ? 0 : 1) == truth;
    }

    private static boolean isMember(Constraint.Member member, boolean truth) {

        return member.element().isValue()
                && KnownSet.isKnown(member.set())
                && (KnownSet.of(member.set()).positionOf(member.element()) != null) == truth;
    }
}
