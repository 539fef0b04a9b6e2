/** Satisfiability of what propagation leaves open: a search of finite domains, and Z3. */
@NullMarked
package tccslicer.constraint.solver;

import org.jspecify.annotations.NullMarked;
