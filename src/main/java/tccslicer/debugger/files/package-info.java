/** Writing files safely, and the folder of settings and logs. */
@NullMarked
package tccslicer.debugger.files;

import org.jspecify.annotations.NullMarked;
