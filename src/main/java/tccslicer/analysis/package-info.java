/** Finding the bug for the user: assertions, why-not answers, and the search of every run. */
@NullMarked
package tccslicer.analysis;

import org.jspecify.annotations.NullMarked;
