/** A run as signals over time: which rows there are, what each holds in a unit, and their plot. */
@NullMarked
package tccslicer.timeline;

import org.jspecify.annotations.NullMarked;
