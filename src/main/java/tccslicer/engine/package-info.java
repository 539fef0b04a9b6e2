/** The collecting semantics, and the schedules that drive it. */
@NullMarked
package tccslicer.engine;

import org.jspecify.annotations.NullMarked;
