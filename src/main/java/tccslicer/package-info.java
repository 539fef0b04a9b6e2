/** TCC Slicer. Nothing here is a public Java API. */
@NullMarked
package tccslicer;

import org.jspecify.annotations.NullMarked;
