package tccslicer.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import tccslicer.limits.MemoryGuard;
import tccslicer.trace.IntColumn;
import tccslicer.trace.SparseInts;

/**
 * The causality arrows. Those from one row run down one track, right of the text; the shorter lie inside the longer, so
 * that they cross as little as they can.
 */
public final class Arrows {
    /** Arrows beyond these tracks share one more. */
    static final int TRACKS = 7;

    private final Rows rows;
    private final SparseInts lastTargets;
    /** Of each source row: its track, plus one. */
    private final SparseInts tracks;
    /** For each track, its source rows, in the order of their last targets. */
    private final IntColumn[] sources = new IntColumn[TRACKS];

    private int width;

    Arrows(View view, Rows rows) {
        this.rows = rows;
        lastTargets = new SparseInts(rows.size());
        tracks = new SparseInts(rows.size());
        Arrays.setAll(sources, track -> new IntColumn());
        IntColumn targets = new IntColumn();
        BitSet shared = new BitSet();
        for (int row = 0; view.slice().hasCriteria() && row < rows.size(); row++) {
            MemoryGuard.poll(row);
            int[] from = sourcesOf(row);
            for (int source : from) {
                shared.set(source, lastTargets.get(source) != 0);
                lastTargets.set(source, row);
            }
            if (from.length > 0) {
                targets.add(row);
            }
        }
        int[] busyUntil = new int[TRACKS];
        for (int i = 0; i < targets.size(); i++) {
            place(targets.get(i), shared, busyUntil);
        }
    }

    /** Places the arrows that end here. Those that lead nowhere else join into one. */
    private void place(int target, BitSet shared, int[] busyUntil) {
        int[] from = sourcesOf(target);
        int joint = -1;
        for (int source : from) {
            if (!shared.get(source)) {
                if (joint < 0) {
                    joint = claim(source, target, busyUntil);
                }
                tracks.set(source, joint + 1);
            }
        }
        for (int i = from.length - 1; i >= 0; i--) {
            if (shared.get(from[i]) && lastTargets.get(from[i]) == target) {
                tracks.set(from[i], claim(from[i], target, busyUntil) + 1);
            }
        }
    }

    private int claim(int source, int target, int[] busyUntil) {
        int track = 0;
        while (track < TRACKS && busyUntil[track] >= source) {
            track++;
        }
        if (track < TRACKS) {
            busyUntil[track] = target;
            sources[track].add(source);
        }
        width = Math.max(width, track + 1);
        return track;
    }

    /** The rows from which an arrow leads to this one, top to bottom. */
    public int[] sourcesOf(int row) {
        int[] found = rows.causes(row).clone();
        int count = 0;
        for (int atom : found) {
            int source = rows.ofAtom(atom);
            if (source >= 0 && (count == 0 || found[count - 1] != source)) {
                found[count++] = source;
            }
        }
        return count == found.length ? found : Arrays.copyOf(found, count);
    }

    /** The last row to which an arrow leads from this one, or -1. */
    public int lastTarget(int row) {
        return lastTargets.get(row) == 0 ? -1 : lastTargets.get(row);
    }

    int track(int source) {
        return tracks.get(source) - 1;
    }

    int width() {
        return width;
    }

    /** The source rows above a row whose tracks reach it or beyond. */
    List<Integer> passing(int row) {
        List<Integer> found = new ArrayList<>();
        for (IntColumn track : sources) {
            int next = track.firstAbove(row - 1, 0, track.size());
            if (next > 0 && lastTarget(track.get(next - 1)) >= row) {
                found.add(track.get(next - 1));
            }
        }
        return found;
    }
}
