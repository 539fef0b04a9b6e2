/** Marking criteria and the slicer. */
@NullMarked
package tccslicer.slice;

import org.jspecify.annotations.NullMarked;
