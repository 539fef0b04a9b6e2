/** The store pane, where atoms are marked. */
@NullMarked
package tccslicer.ui.store;

import org.jspecify.annotations.NullMarked;
