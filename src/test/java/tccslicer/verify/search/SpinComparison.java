package tccslicer.verify.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tccslicer.Runs;
import tccslicer.verify.Machines;

/**
 * Compares verdicts with Spin's, which needs spin and gcc. {@code -Dformulas=N} says how many; Spin has no past, and
 * here no next.
 */
class SpinComparison {
    @TempDir
    Path folder;

    private static List<String> formula(Machines random, int depth) {
        if (depth == 0) {
            String leaf = List.of("a", "b", random.open ? "c" : "a").get(random.below(3));
            return List.of(leaf, leaf);
        }
        List<String> left = formula(random, depth - 1);
        List<String> right = formula(random, random.below(depth));
        int operator = random.below(8);
        List<String> ours = List.of("not", "eventually", "eventually", "always", "and", "or", "->", "until");
        List<String> spins = List.of("!", "<>", "<>", "[]", "&&", "||", "->", "U");
        return IntStream.range(0, 2)
                .mapToObj(i -> {
                    String sign = (i == 0 ? ours : spins).get(operator);
                    return operator < 4
                            ? "(" + sign + " " + left.get(i) + ")"
                            : "(" + left.get(i) + " " + sign + " " + right.get(i) + ")";
                })
                .toList();
    }

    /** Each unit is one step. Before the first, nothing is claimed. */
    private static String promela(Machines machine, String claim, String assumption) {
        StringBuilder text = new StringBuilder("bit a, b, c, on; byte s;\nactive proctype M() { do\n");
        for (int state = 0; state < machine.size; state++) {
            for (boolean came : machine.open ? List.of(false, true) : List.of(false)) {
                for (int next : machine.moves(state, came)) {
                    Set<String> tokens = machine.tokens(state, came);
                    text.append(String.format(
                            Locale.ROOT,
                            ":: d_step { s == %d; on = 1; a = %b; b = %b; c = %b; s = %d }%n",
                            state,
                            tokens.contains("a"),
                            tokens.contains("b"),
                            came,
                            next));
                }
            }
        }
        return text + "od }\nltl p { ([] (on -> " + assumption + ")) -> [] (on -> " + claim + ") }\n";
    }

    @Test
    void verdictsAgree() throws Exception {
        Map<String, Integer> counts = new TreeMap<>();
        for (int seed = 0; seed < Integer.getInteger("formulas", 300); seed++) {
            Machines machine = new Machines(seed * 7_919L);
            List<String> claim = formula(machine, 1 + machine.below(3));
            List<String> assumed = machine.below(3) == 0 ? formula(machine, machine.below(2)) : List.of("true", "true");
            String text = machine.model() + "assume eventually " + assumed.get(0) + "\nassert " + claim.get(0);
            Files.writeString(folder.resolve("m.pml"), promela(machine, claim.get(1), "<> " + assumed.get(1)));
            Process spin = new ProcessBuilder(
                            "sh", "-c", "spin -a m.pml && gcc -O0 -DNOREDUCE -w -o pan pan.c && ./pan -a -w10")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String said = new String(spin.getInputStream().readAllBytes(), UTF_8);
            assertThat(said).as(text).contains("errors: ");
            Runs.Result ours = Runs.piped(text, "check", "-", "--all");
            String verdict = ours.err().contains("leave out every run")
                    ? "no run"
                    : ours.status() == 0 ? "holds" : ours.out().contains("in a loop") ? "loop" : "prefix";
            assertThat(ours.status())
                    .as(text + ours.err())
                    .isEqualTo(!said.contains("errors: 0") ? 1 : verdict.equals("no run") ? 2 : 0);
            counts.merge(verdict, 1, Integer::sum);
        }
        System.out.println("Spin agrees: " + counts);
    }
}
