/** What a user does, without a screen: load, step, go back, mark, save. Both front ends call it. */
@NullMarked
package tccslicer.debugger;

import org.jspecify.annotations.NullMarked;
