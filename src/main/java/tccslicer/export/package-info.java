/** A class for each format in which a trace can be written. */
@NullMarked
package tccslicer.export;

import org.jspecify.annotations.NullMarked;
