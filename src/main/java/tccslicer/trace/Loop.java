package tccslicer.trace;

/** The last units of a run, after which it is as it was before them, so that they can repeat for ever. */
public record Loop(int from, int to) {
    public int length() {
        return to - from + 1;
    }

    public boolean contains(int unit) {
        return from <= unit && unit <= to;
    }

    /** The recorded unit that a unit of the endless run repeats. */
    public int recorded(long unit) {
        return (int) (unit <= to ? unit : from + (unit - from) % length());
    }

    /** Its units in words, such as "units 2–4". */
    public String units() {
        return from == to ? "unit " + from : "units " + from + "–" + to;
    }

    public String describe() {
        return units() + (from == to ? " repeats" : " repeat") + " for ever";
    }
}
