/** The trace pane. */
@NullMarked
package tccslicer.ui.trace;

import org.jspecify.annotations.NullMarked;
