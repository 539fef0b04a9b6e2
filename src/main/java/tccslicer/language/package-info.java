/** The modelling language: from source text to a checked model. */
@NullMarked
package tccslicer.language;

import org.jspecify.annotations.NullMarked;
