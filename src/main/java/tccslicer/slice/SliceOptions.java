package tccslicer.slice;

import java.util.Set;

/**
 * What a slice follows, and how much of it is shown.
 *
 * @param causality whether an ask depends on the atoms that entailed its guard
 * @param absences whether what did not happen is followed too, which makes the slice an explanation
 * @param from the first unit to show
 * @param depth how many arrows away from the marks causes are shown
 * @param brief whether to hide the calls and replications, which only pass control on
 * @param opened the steps whose causes are shown whatever the depth
 */
public record SliceOptions(
        boolean causality, boolean absences, int from, int depth, boolean brief, Set<Integer> opened) {
    public static final int ANY_DEPTH = Integer.MAX_VALUE;

    /** The paper's slice, all of it. */
    public static final SliceOptions DEFAULT = new SliceOptions(true, false, 1, ANY_DEPTH, false, Set.of());

    public SliceOptions following(boolean guards, boolean absent) {
        return new SliceOptions(guards, absent, from, depth, brief, opened);
    }

    public SliceOptions showing(int firstUnit, int arrows, boolean briefly) {
        return new SliceOptions(causality, absences, firstUnit, arrows, briefly, Set.of());
    }

    public boolean showsAll() {
        return from <= 1 && depth == ANY_DEPTH && !brief;
    }
}
