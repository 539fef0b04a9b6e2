/** Finds the atoms of a store that the patterns of a guard stand for. */
@NullMarked
package tccslicer.constraint.match;

import org.jspecify.annotations.NullMarked;
