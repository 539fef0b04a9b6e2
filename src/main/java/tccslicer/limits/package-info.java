/** What keeps work within bounds: the limits of the language, memory, the stack, and Stop. */
@NullMarked
package tccslicer.limits;

import org.jspecify.annotations.NullMarked;
