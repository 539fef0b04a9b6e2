package tccslicer.whynot;

import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Trees;

/**
 * A tell or an assignment, as a source of what is wanted.
 *
 * @param varies whether it may act and give something else, so that a sentence which denies it must say what it denies
 */
public record Supply(Proc place, Constraint wanted, boolean varies) {
    static Supply of(Proc place, Constraint wanted, Calculus calculus) {
        Constraint told = Goal.told(new Closure(place, Env.EMPTY));
        return new Supply(place, wanted, calculus.hasSpaces() || Trees.anyName(told, Goal::isOpen));
    }

    boolean assigns() {
        return place.form().assigns();
    }

    /** The words that end a sentence which denies that the place acts: "… to give c". */
    String purpose() {
        return varies ? " to give " + Question.describe(wanted) : "";
    }
}
