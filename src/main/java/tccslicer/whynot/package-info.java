/** Why a store does not entail a constraint. */
@NullMarked
package tccslicer.whynot;

import org.jspecify.annotations.NullMarked;
