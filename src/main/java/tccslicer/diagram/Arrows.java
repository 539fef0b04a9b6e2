package tccslicer.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import tccslicer.limits.MemoryGuard;
import tccslicer.trace.IntColumn;
import tccslicer.trace.SparseInts;

/**
 * Lays out the causality arrows. All the arrows from one row share a track, which is a vertical line to the right of
 * the text. Short arrows lie inside long ones, so that few of them cross.
 */
public final class Arrows {
    /** The number of separate tracks. The arrows that do not fit in them share one more. */
    static final int TRACKS = 7;

    private final Rows rows;
    private final SparseInts lastTargets;
    /** For each source row, its track plus one. Zero means none. */
    private final SparseInts tracks;
    /** For each track, its source rows, in the order of their last targets. */
    private final IntColumn[] sources = new IntColumn[TRACKS];

    private int width;

    Arrows(View view, Rows rows) {
        this.rows = rows;
        lastTargets = new SparseInts(rows.size());
        tracks = new SparseInts(rows.size());
        Arrays.setAll(sources, track -> new IntColumn());
        // Holds each target row, followed by its source rows and then -1.
        IntColumn links = new IntColumn();
        BitSet shared = new BitSet();
        for (int row = 0, end = view.slice().hasCriteria() ? rows.size() : 0; row < end; row++) {
            MemoryGuard.poll(row);
            int[] from = sourcesOf(row);
            if (from.length > 0) {
                links.add(row);
                for (int source : from) {
                    if (lastTargets.get(source) != 0) {
                        shared.set(source);
                    }
                    lastTargets.set(source, row);
                    links.add(source);
                }
                links.add(-1);
            }
        }
        int[] busyUntil = new int[TRACKS];
        for (int at = 0; at < links.size(); ) {
            at = place(links, at, shared, busyUntil);
        }
    }

    /** Gives tracks to the arrows into a target, and returns the next one's index. Unshared sources get one track. */
    private int place(IntColumn links, int at, BitSet shared, int[] busyUntil) {
        int target = links.get(at);
        int joint = -1;
        int end = at + 1;
        for (int source = links.get(end); source >= 0; source = links.get(++end)) {
            if (!shared.get(source)) {
                if (joint < 0) {
                    joint = claim(source, target, busyUntil);
                }
                tracks.set(source, joint + 1);
            }
        }
        for (int i = end - 1; i > at; i--) {
            int source = links.get(i);
            if (shared.get(source) && lastTargets.get(source) == target) {
                tracks.set(source, claim(source, target, busyUntil) + 1);
            }
        }
        return end + 1;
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
        int[] found = rows.causes(row);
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
