package tccslicer.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Numbers as messages write them. */
public final class Counts {
    private static final int UNITS_NAMED = 8;

    private Counts() {}

    /** A count as messages write it, the same in every locale. */
    public static String of(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** A count with its noun: "1 step", "1,000 steps". */
    public static String of(long number, String noun) {
        return of(number) + " " + noun + (number == 1 ? "" : noun.endsWith("s") ? "es" : "s");
    }

    /** "unit 3", or "units 1, 4 and 6", cut short if there are many. */
    public static String units(int[] units) {
        List<String> named = Arrays.stream(units)
                .limit(UNITS_NAMED)
                .mapToObj(Integer::toString)
                .collect(Collectors.toList());
        if (units.length > UNITS_NAMED) {
            named.add(of(units.length - UNITS_NAMED) + " more");
        }
        String last = named.remove(named.size() - 1);
        return named.isEmpty() ? "unit " + last : "units " + String.join(", ", named) + " and " + last;
    }
}
