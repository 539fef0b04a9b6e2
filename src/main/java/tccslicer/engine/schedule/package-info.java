/** Who steps next. */
@NullMarked
package tccslicer.engine.schedule;

import org.jspecify.annotations.NullMarked;
