/** The window: what its panes share. */
@NullMarked
package tccslicer.ui;

import org.jspecify.annotations.NullMarked;
