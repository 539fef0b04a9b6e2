/** Sources, their encodings, and messages about places in them. */
@NullMarked
package tccslicer.text;

import org.jspecify.annotations.NullMarked;
