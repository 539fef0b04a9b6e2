package tccslicer.language.tree;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import tccslicer.limits.Limits;
import tccslicer.text.Counts;
import tccslicer.text.Problem;

/**
 * Which member of the family a model is written in. An analysis asks how it behaves, and never which one it is.
 *
 * @param hasSpaces whether it or its inputs name any space
 * @param linear the names of the tokens that are resources
 */
public record Calculus(Kind kind, boolean hasSpaces, Set<String> linear) {
    public static final Calculus PLAIN = new Calculus(Kind.TCC, false, Set.of());

    /** What a {@code calculus} line can say. */
    public enum Kind {
        TCC,
        EPISTEMIC,
        TCCP;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Whether there is one store, to which steps only add, and which is emptied after each unit. That is so in tcc. */
    public boolean hasSimpleStore() {
        return !storePersists() && !hasSpaces && !asksConsume();
    }

    /** Whether a unit starts with all that the store held in the unit before. Otherwise it starts empty. */
    public boolean storePersists() {
        return kind == Kind.TCCP;
    }

    /** Whether what a step tells is seen, and what it starts is run, only in the next unit. */
    public boolean stepsTakeTime() {
        return kind == Kind.TCCP;
    }

    /** The units from a step to its effect. */
    public int stepDelay() {
        return stepsTakeTime() ? 1 : 0;
    }

    /** Whether an ask that has not fired is still there in the next unit. Otherwise it is dropped. */
    public boolean asksKeepWaiting() {
        return kind == Kind.TCCP;
    }

    /** Whether some tokens are linear, so that an ask may take them out of the store. */
    public boolean asksConsume() {
        return !linear.isEmpty();
    }

    /** Whether what holds in an agent's space also holds around it. */
    public boolean knowledgeIsTrue() {
        return kind == Kind.EPISTEMIC;
    }

    /** Whether it is a linear token, perhaps in a space. A local one goes by its name, as for a range. */
    public boolean isLinear(Constraint conjunct) {
        return asksConsume()
                && Spaces.inner(conjunct) instanceof Constraint.Token token
                && token.serial() != Named.BOUND
                && linear.contains(token.name());
    }

    /** Whether a linear token is among the conjuncts of a guard, or of its existentials. */
    public boolean consumes(Constraint guard) {
        if (!asksConsume() || !(guard instanceof Constraint.And || guard instanceof Constraint.Exists)) {
            return isLinear(guard);
        }
        for (Constraint part : Trees.operands(guard)) {
            if (consumes(part)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a linear token is anywhere in it, so that a store may cease to entail it. */
    public boolean mentionsLinear(Constraint constraint) {
        return asksConsume()
                && Trees.anyName(constraint, name -> name instanceof Constraint.Token token && isLinear(token));
    }

    /** The normal form of a space. An agent knows what it knows, so its space within its own is that same space. */
    public List<Expr> normal(List<Expr> space) {
        return !knowledgeIsTrue() || space.size() < 2
                ? space
                : IntStream.range(0, space.size())
                        .filter(i -> i == 0 || !space.get(i).equals(space.get(i - 1)))
                        .mapToObj(space::get)
                        .toList();
    }

    /** The constraint with each of its spaces in normal form. */
    public Constraint normal(Constraint constraint) {
        if (!knowledgeIsTrue()) {
            return constraint;
        } else if (constraint instanceof Constraint.Exists exists) {
            return new Constraint.Exists(exists.names(), normal(exists.body()));
        }
        return constraint instanceof Constraint.And and
                ? Constraint.and(and.operands().stream().map(this::normal).toList())
                : Spaces.in(normal(Spaces.of(constraint)), Spaces.inner(constraint));
    }

    /** What a constraint says in each space where it could be contradicted. All that is known holds at the top. */
    public Map<List<Expr>, Constraint> contradictable(Constraint constraint) {
        return knowledgeIsTrue() ? Map.of(Spaces.TOP, Spaces.inner(constraint)) : Spaces.split(constraint);
    }

    /** The spaces in which an atom holds once it is told in one. Where knowledge is true, that is every subsequence. */
    public Collection<List<Expr>> reachedFrom(List<Expr> space) {
        if (!knowledgeIsTrue()) {
            return List.of(space);
        }
        Set<List<Expr>> reached = new LinkedHashSet<>(List.of(Spaces.TOP));
        for (Expr agent : space) {
            List.copyOf(reached).forEach(outer -> reached.add(normal(Spaces.inside(outer, agent))));
            if (reached.size() > Limits.KNOWING_SPACES) {
                throw Problem.limit("this atom holds in more spaces than the limit of "
                        + Counts.of(Limits.KNOWING_SPACES) + "; nest knowledge less deeply");
            }
        }
        return reached;
    }
}
