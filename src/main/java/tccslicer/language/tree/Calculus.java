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
 * Which member of the family a model is written in.
 *
 * @param spatial whether it or its inputs name any space
 * @param linear the names of the tokens that are resources
 */
public record Calculus(Kind kind, boolean spatial, Set<String> linear) {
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

    /** Whether it is tcc, with one store that only grows within a unit. */
    public boolean isPlain() {
        return kind == Kind.TCC && !spatial && !hasLinear();
    }

    public boolean isEpistemic() {
        return kind == Kind.EPISTEMIC;
    }

    /** Whether the store is never emptied, and steps take time. */
    public boolean isTccp() {
        return kind == Kind.TCCP;
    }

    public boolean hasLinear() {
        return !linear.isEmpty();
    }

    /** Whether it is a linear token, perhaps in a space. A local one goes by its name, as for a range. */
    public boolean isLinear(Constraint conjunct) {
        return hasLinear()
                && Spaces.inner(conjunct) instanceof Constraint.Token token
                && token.serial() != Named.BOUND
                && linear.contains(token.name());
    }

    /** Whether a linear token is among the conjuncts of a guard, or of its existentials. */
    public boolean consumes(Constraint guard) {
        if (!hasLinear() || !(guard instanceof Constraint.And || guard instanceof Constraint.Exists)) {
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
        return hasLinear()
                && Trees.names(constraint).stream()
                        .anyMatch(name -> name instanceof Constraint.Token token && isLinear(token));
    }

    /** The one name of a space. An agent knows what it knows, so its space within its own is that same space. */
    public List<Expr> normal(List<Expr> space) {
        return !isEpistemic() || space.size() < 2
                ? space
                : IntStream.range(0, space.size())
                        .filter(i -> i == 0 || !space.get(i).equals(space.get(i - 1)))
                        .mapToObj(space::get)
                        .toList();
    }

    /** With each space under its one name. */
    public Constraint normal(Constraint constraint) {
        if (!isEpistemic()) {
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
        return isEpistemic() ? Map.of(Spaces.TOP, Spaces.inner(constraint)) : Spaces.split(constraint);
    }

    /** The spaces in which an atom holds that is told in one. What is known is true, so that is every subsequence. */
    public Collection<List<Expr>> reachedFrom(List<Expr> space) {
        if (!isEpistemic()) {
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
