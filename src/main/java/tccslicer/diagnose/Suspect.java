package tccslicer.diagnose;

import org.jspecify.annotations.Nullable;
import tccslicer.text.Span;

/**
 * A place in the source that may be at fault.
 *
 * @param text why it is suspected
 * @param fix an edit there that mends what is wrong, if one was found
 */
public record Suspect(
        Span span, int line, String text, @Nullable Edit fix) {}
