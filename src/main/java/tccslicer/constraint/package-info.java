/** Atoms, the store, entailment and minimal subsets. The only package that knows Z3. */
@NullMarked
package tccslicer.constraint;

import org.jspecify.annotations.NullMarked;
