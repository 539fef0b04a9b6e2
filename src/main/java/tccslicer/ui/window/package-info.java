/** The application and its one window: layout, menus and commands. */
@NullMarked
package tccslicer.ui.window;

import org.jspecify.annotations.NullMarked;
