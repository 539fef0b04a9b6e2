package tccslicer.diagnose;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.text.Counts;
import tccslicer.text.Source;

/**
 * The suspects so far, best first.
 *
 * @param source the text that their places are in
 * @param tried how many edited models have been tested
 * @param fraction how much of the work that is known has been done
 * @param complete false while the work goes on, and if the effort ran out or left an edit undecided
 * @param failure why some edit could not be tested at all; null if each could
 */
public record Diagnosis(
        Source source,
        List<Suspect> suspects,
        int tried,
        double fraction,
        boolean complete,
        @Nullable String failure) {
    public String describe() {
        long fixes = suspects.stream().filter(suspect -> suspect.fix() != null).count();
        return Counts.of(suspects.size(), "suspect") + (fixes == 0 ? ", but no fix," : ", " + fixes + " with a fix,")
                + " from " + Counts.of(tried, "edit")
                + (failure != null
                        ? "; not every edit could be tested: " + failure
                        : complete ? "" : "; the effort ran out before all were decided");
    }
}
