/** The toolbar and the status bar. */
@NullMarked
package tccslicer.ui.controls;

import org.jspecify.annotations.NullMarked;
