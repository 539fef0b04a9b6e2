/** The timeline pane. */
@NullMarked
package tccslicer.ui.timeline;

import org.jspecify.annotations.NullMarked;
