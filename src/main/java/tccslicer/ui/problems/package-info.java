/** The problems pane. */
@NullMarked
package tccslicer.ui.problems;

import org.jspecify.annotations.NullMarked;
