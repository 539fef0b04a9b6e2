/** Translates formulas about the future into automata. */
@NullMarked
package tccslicer.verify.automaton;

import org.jspecify.annotations.NullMarked;
