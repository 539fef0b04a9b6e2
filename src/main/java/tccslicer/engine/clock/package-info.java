/** What a unit starts from, and what outlives it. */
@NullMarked
package tccslicer.engine.clock;

import org.jspecify.annotations.NullMarked;
