package tccslicer.slice;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import tccslicer.language.tree.Num;

/**
 * Which parts of a process were used, as a tree beside its syntax. The keys are the branches of a choice, the pieces
 * of a tell, or the components of a body.
 */
record Usage(SortedMap<Num, Usage> parts) {
    static final Usage NONE = new Usage(Collections.emptySortedMap());

    /** Every part. No position is negative. */
    static final Usage WHOLE = new Usage(new TreeMap<>(Map.of(Num.of(-1), NONE)));

    /** Gives back this very usage when the other adds nothing, so a long replication shares a few. */
    Usage with(Usage other) {
        if (parts.isEmpty() || other.equals(WHOLE)) {
            return other;
        } else if (equals(WHOLE)) {
            return this;
        }
        SortedMap<Num, Usage> merged = null;
        for (Map.Entry<Num, Usage> part : other.parts.entrySet()) {
            Usage mine = parts.get(part.getKey());
            Usage both = mine == null ? part.getValue() : mine.with(part.getValue());
            if (!both.equals(mine)) {
                merged = merged == null ? new TreeMap<>(parts) : merged;
                merged.put(part.getKey(), both);
            }
        }
        return merged == null ? this : new Usage(merged);
    }
}
