/** The commands. */
@NullMarked
package tccslicer.cli;

import org.jspecify.annotations.NullMarked;
