/** What a parsed tree must satisfy, and what it says of its names: constants, uses and sorts. */
@NullMarked
package tccslicer.language.check;

import org.jspecify.annotations.NullMarked;
