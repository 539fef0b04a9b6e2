/** Runs saved to a file, and read back. */
@NullMarked
package tccslicer.debugger.recording;

import org.jspecify.annotations.NullMarked;
