/** Which atoms of a store entail a constraint: its minimal subsets. */
@NullMarked
package tccslicer.constraint.explain;

import org.jspecify.annotations.NullMarked;
