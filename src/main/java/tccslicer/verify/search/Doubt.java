package tccslicer.verify.search;

import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Item;
import tccslicer.text.Diagnostic;

/**
 * Why a verdict that the claims hold may be hollow: true, but not for the reason that was meant.
 *
 * @param reason a clause for the verdict's own line
 * @param consequence what follows from it, to come after the reason; or nothing
 * @param advice what to do about it
 * @param claim the one that it is about; null if it bears on all
 * @param warning its place, if reading the model has not warned of that
 */
public record Doubt(
        String reason,
        String consequence,
        @Nullable String advice,
        Item.@Nullable Assertion claim,
        @Nullable Diagnostic warning) {
    public String note() {
        return reason + consequence + (advice == null ? "" : "; " + advice);
    }
}
