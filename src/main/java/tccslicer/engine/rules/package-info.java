/** The rules of the semantics, a class for each process form. */
@NullMarked
package tccslicer.engine.rules;

import org.jspecify.annotations.NullMarked;
