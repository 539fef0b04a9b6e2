package tccslicer.text;

import java.util.ArrayList;
import java.util.List;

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

    /** "unit 3", or "units 1, 4–7 and 9", cut short if there are many. */
    public static String units(int[] units) {
        return named("unit", units);
    }

    /** "line 3", or "lines 1, 4–7 and 9": a noun with its numbers, cut short if there are many. */
    public static String named(String noun, int[] numbers) {
        List<String> named = new ArrayList<>();
        int next = 0;
        while (next < numbers.length && named.size() < UNITS_NAMED) {
            int end = next + 1;
            while (end < numbers.length && numbers[end] == numbers[end - 1] + 1) {
                end++;
            }
            boolean range = end - next > 3;
            named.add(numbers[next] + (range ? "–" + numbers[end - 1] : ""));
            next = range ? end : next + 1;
        }
        if (next < numbers.length) {
            named.add(of(numbers.length - next) + " more");
        }
        String last = named.remove(named.size() - 1);
        return noun
                + (numbers.length == 1 ? " " : "s ")
                + (named.isEmpty() ? "" : String.join(", ", named) + " and ")
                + last;
    }
}
