/** The sentences and the JSON of results. The commands and the window both use them, so they cannot differ. */
@NullMarked
package tccslicer.report;

import org.jspecify.annotations.NullMarked;
