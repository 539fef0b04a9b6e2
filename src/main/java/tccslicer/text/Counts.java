package tccslicer.text;

/** Numbers as messages write them. */
public final class Counts {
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
}
