/** The inputs pane, where what the environment tells is listed and changed. */
@NullMarked
package tccslicer.ui.inputs;

import org.jspecify.annotations.NullMarked;
