/** A tree back to text. */
@NullMarked
package tccslicer.language.print;

import org.jspecify.annotations.NullMarked;
