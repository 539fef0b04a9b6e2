/** A slice laid out as rows, rails and arrows: one layout for the screen and every picture. */
@NullMarked
package tccslicer.diagram;

import org.jspecify.annotations.NullMarked;
