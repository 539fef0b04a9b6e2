/** The model's text and its file: opening, saving, and never losing an edit. */
@NullMarked
package tccslicer.ui.document;

import org.jspecify.annotations.NullMarked;
