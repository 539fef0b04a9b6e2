/** The why-not pane. */
@NullMarked
package tccslicer.ui.whynot;

import org.jspecify.annotations.NullMarked;
