/** Exports, the clipboard and recordings. */
@NullMarked
package tccslicer.ui.sharing;

import org.jspecify.annotations.NullMarked;
