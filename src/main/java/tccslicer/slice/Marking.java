package tccslicer.slice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tccslicer.language.print.Printer;
import tccslicer.text.Counts;

/**
 * What some criteria mark in a run: the paper's S_sliced.
 *
 * @param criteria each with its unit
 * @param steps those that are marked themselves
 * @param sources the atoms whose effects are asked for
 * @param missing the criteria of that kind whose constraints are indeed absent
 * @param notes one for each criterion that marked nothing, or more than it should, saying why
 */
public record Marking(
        List<Criterion> criteria,
        BitSet atoms,
        BitSet steps,
        BitSet sources,
        List<Criterion> missing,
        boolean exact,
        List<String> notes) {
    private static final int NAMED = 8;

    /** Whether there is no atom and no step to slice on. */
    public boolean isEmpty() {
        return atoms.isEmpty() && steps.isEmpty() && sources.isEmpty();
    }

    /** The criteria in words: "beat, stop in unit 15". */
    public String describe() {
        Map<Integer, List<String>> byUnit = new TreeMap<>();
        for (Criterion criterion : criteria.subList(0, Math.min(NAMED, criteria.size()))) {
            int unit = criterion.kind() == Criterion.Kind.LINE ? 0 : criterion.unit();
            byUnit.computeIfAbsent(unit, key -> new ArrayList<>()).add(Printer.shorten(criterion.describe(), 80));
        }
        String named = byUnit.entrySet().stream()
                .map(entry ->
                        String.join(", ", entry.getValue()) + (entry.getKey() == 0 ? "" : " in unit " + entry.getKey()))
                .collect(Collectors.joining("; "));
        return criteria.size() > NAMED ? named + "; and " + Counts.of(criteria.size() - NAMED) + " more" : named;
    }
}
