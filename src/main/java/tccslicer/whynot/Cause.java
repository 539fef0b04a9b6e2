package tccslicer.whynot;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Trees;
import tccslicer.slice.Obstacle;
import tccslicer.text.Spelling;
import tccslicer.whynot.Reason.Kind;

/**
 * What stood in the way of a place. A cause holds as data all that its sentence states, so that a test can check it
 * against the run.
 */
public sealed interface Cause extends Obstacle.Claim
        permits WaitCause, StartCause, ChoiceCause, PreclusionCause, TimingCause, StoreCause, Cause.NeverTold {
    Kind kind();

    @Override
    default String summary() {
        return text();
    }

    /** A process that stood in the way, by its form and line. */
    record Hindrance(Form form, int line) {
        String text() {
            return "the " + form.noun() + " on line " + line;
        }
    }

    /**
     * No place could tell it.
     *
     * @param atTop whether the model has spaces, in which it may be told all the same
     * @param unknown a name in it that the model never tells, with the names that it does
     * @param nearest otherwise, what is told of its names
     */
    record NeverTold(
            Constraint wanted, boolean atTop, @Nullable String unknown, Set<String> known, List<Constraint> nearest)
            implements Cause {
        @Override
        public Kind kind() {
            return Kind.NEVER_TOLD;
        }

        @Override
        public String text() {
            String text = "nothing in the model tells " + Question.describe(wanted) + (atTop ? " at the top" : "");
            if (!Question.isWorthAsking(wanted)) {
                return Question.describe(wanted) + " is false, so no consistent store entails it";
            } else if (wanted instanceof Constraint.Not) {
                return text + "; 'not' needs a proof, and absence is what unless tests";
            } else if (unknown != null) {
                return text + Spelling.hint(unknown, known);
            }
            return nearest.isEmpty() ? text : text + "; the nearest: " + Phrases.list(nearest) + localHint();
        }

        /** Points out a global name that is wanted, where all the nearest tells have a local one spelt alike. */
        private String localHint() {
            for (Named name : Trees.names(wanted)) {
                Predicate<Named> local =
                        other -> other.serial() == Named.BOUND && other.name().equals(name.name());
                if (name.serial() == Named.GLOBAL && nearest.stream().allMatch(told -> Trees.anyName(told, local))) {
                    return ", but that " + name.name() + " is a local name, not the global one";
                }
            }
            return "";
        }
    }
}
