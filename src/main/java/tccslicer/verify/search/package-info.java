/** The search of every run for a violation. */
@NullMarked
package tccslicer.verify.search;

import org.jspecify.annotations.NullMarked;
