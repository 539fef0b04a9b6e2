/** The record of a run: its steps, who created whom, and who told what. */
@NullMarked
package tccslicer.trace;

import org.jspecify.annotations.NullMarked;
