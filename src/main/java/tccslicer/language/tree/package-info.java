/** The tree of a model, and the walks and substitutions over it. */
@NullMarked
package tccslicer.language.tree;

import org.jspecify.annotations.NullMarked;
