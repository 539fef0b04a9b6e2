/** Assertions, evaluated along one run. */
@NullMarked
package tccslicer.verify.monitor;

import org.jspecify.annotations.NullMarked;
