/** The editor pane. */
@NullMarked
package tccslicer.ui.editor;

import org.jspecify.annotations.NullMarked;
