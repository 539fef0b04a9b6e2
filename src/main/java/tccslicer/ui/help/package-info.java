/** Help that needs no network. */
@NullMarked
package tccslicer.ui.help;

import org.jspecify.annotations.NullMarked;
