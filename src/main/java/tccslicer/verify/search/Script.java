package tccslicer.verify.search;

import java.util.List;
import tccslicer.engine.Move;
import tccslicer.engine.State;
import tccslicer.language.tree.Constraint;

/**
 * One interleaving of a unit, recorded so that it can be taken again.
 *
 * @param start the state before it, in which the stars that end are due
 * @param moves with the processes numbered from the unit's first; the last may be one that failed
 * @param rests whether they lead to the resting point
 */
record Script(State start, List<Constraint> arrivals, List<Move> moves, boolean rests) {}
