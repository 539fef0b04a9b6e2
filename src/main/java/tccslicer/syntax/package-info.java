/** Text to a checked tree with source spans, and back. */
@NullMarked
package tccslicer.syntax;

import org.jspecify.annotations.NullMarked;
