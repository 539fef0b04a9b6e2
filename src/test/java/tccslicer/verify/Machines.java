package tccslicer.verify;

import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tccslicer.Generator;

/**
 * A generated state machine as a model, with formulas about it. Each state tells some of a and b; the environment may
 * tell c.
 */
public final class Machines {
    private final Generator random;
    public final int size;
    public final boolean open;
    private final int[] labels;

    /** By state, and by whether c has come. */
    private final int[][][] successors;

    public Machines(long seed) {
        random = new Generator(seed, false);
        size = 1 + random.below(4);
        open = random.below(2) == 0;
        labels = IntStream.range(0, size).map(state -> random.below(4)).toArray();
        successors = new int[size][2][];
        for (int[][] state : successors) {
            Arrays.setAll(
                    state,
                    came -> IntStream.range(0, 1 + random.below(open ? 3 : 4) / 2)
                            .map(i -> random.below(size))
                            .distinct()
                            .toArray());
        }
    }

    public int below(int bound) {
        return random.below(bound);
    }

    public int[] successors(int state, boolean came) {
        return successors[state][came ? 1 : 0];
    }

    public Set<String> tokens(int state, boolean came) {
        Set<String> tokens = new TreeSet<>(came ? Set.of("c") : Set.of());
        IntStream.range(0, 2)
                .filter(bit -> (labels[state] >> bit & 1) == 1)
                .forEach(bit -> tokens.add(bit == 0 ? "a" : "b"));
        return tokens;
    }

    /** The state is a cell, so that runs are in the same state just when the machine is. */
    public String model() {
        StringBuilder text = new StringBuilder(open ? "input any c\n" : "").append("cell s = 0\nrun ! (skip");
        for (int state = 0; state < size; state++) {
            text.append("\n || ask(s = ").append(state).append(", ");
            tokens(state, false)
                    .forEach(token -> text.append("tell(").append(token).append(") || "));
            text.append("(")
                    .append(moves(state, false, "true"))
                    .append(open ? " + " + moves(state, true, "c") : "")
                    .append("))");
        }
        return text + ")\n";
    }

    /** A c only adds moves. */
    private String moves(int state, boolean came, String guard) {
        return Arrays.stream(successors(state, came))
                .mapToObj(next -> "ask(" + guard + ", s := " + next + ")")
                .collect(Collectors.joining(" + "));
    }

    public int[] moves(int state, boolean came) {
        return IntStream.concat(Arrays.stream(successors(state, false)), Arrays.stream(successors(state, came)))
                .distinct()
                .toArray();
    }

    private String pick(String... options) {
        return options[below(options.length)];
    }

    /** With the past and the future freely mixed. */
    public String formula(int depth) {
        if (depth == 0) {
            return pick("a", "b", "not a", "not b", open ? "c" : "a");
        }
        return below(2) == 0
                ? pick(
                                "not ",
                                "next ",
                                "next^2 ",
                                "eventually ",
                                "eventually ",
                                "always ",
                                "eventually[0, 2] ",
                                "eventually[1, 2] ",
                                "always[1, 3] ",
                                "prev ",
                                "prev^2 ",
                                "once ",
                                "historically ",
                                "initially ")
                        + "(" + formula(depth - 1) + ")"
                : "(" + formula(depth - 1) + pick(" and ", " or ", " or ", " -> ", " -> ", " until ", " since ")
                        + formula(below(depth)) + ")";
    }
}
