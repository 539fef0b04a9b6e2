/** Text to a tree. */
@NullMarked
package tccslicer.language.parse;

import org.jspecify.annotations.NullMarked;
