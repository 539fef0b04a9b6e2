/** The store of a unit, and the propagation that decides most questions about it. */
@NullMarked
package tccslicer.constraint.store;

import org.jspecify.annotations.NullMarked;
