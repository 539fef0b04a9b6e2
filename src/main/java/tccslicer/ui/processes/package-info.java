/** The processes pane. */
@NullMarked
package tccslicer.ui.processes;

import org.jspecify.annotations.NullMarked;
