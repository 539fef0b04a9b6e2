package tccslicer.slice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Closure;
import tccslicer.text.Span;

/**
 * Something that kept a tell or an assignment from acting: a row of an explanation.
 *
 * @param kind the kind of the why-not reason, as a word
 * @param process the one that stood in the way, or 0 if none ever started
 * @param shown that process, or its branch that was not taken; null for an input, and where no place could tell
 * @param span the source of the obstacle
 * @param place the source of what it kept from acting
 * @param claim what it says of the run
 * @param causes the atoms that stopped it
 */
public record Obstacle(
        String kind,
        int unit,
        int process,
        @Nullable Closure shown,
        @Nullable Span span,
        @Nullable Span place,
        Claim claim,
        List<Integer> causes,
        Absence absence) {
    /** A statement about a run, as a sentence and in a few words. */
    public interface Claim {
        String text();

        /** For a row that shows the process, its line and its unit already. */
        String summary();
    }

    public String text() {
        return claim.text();
    }

    /** The text in a few words; all of it, where there is no source to show beside it. */
    public String summary() {
        return span == null ? claim.text() : claim.summary();
    }

    /** What its row shows. Obstacles that are equal in this share a row. */
    List<Object> appearance() {
        return List.of(process, String.valueOf(span), summary(), causes);
    }

    /** Why an absence matters: the kind and the number of the row that raised it. */
    public record Absence(Origin origin, int number) {
        public enum Origin {
            CRITERION,
            TIMEOUT,
            CELL_ATOM,
            OBSTACLE
        }
    }
}
