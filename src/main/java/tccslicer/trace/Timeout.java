package tccslicer.trace;

import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.text.Span;

/**
 * A guard whose absence let something go on: that of an {@code unless}, of a {@code watching}, or of a {@code now}
 * which took its else.
 *
 * @param process the unless or the now, or one of those that lived on under the watching
 */
public record Timeout(int unit, int process, Closure closure) {
    public Constraint guard() {
        return closure.constraint();
    }

    public Span span() {
        return closure.node().span();
    }
}
