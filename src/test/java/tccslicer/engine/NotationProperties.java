package tccslicer.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tccslicer.Generator;
import tccslicer.Runs;
import tccslicer.debugger.Debugger;
import tccslicer.language.print.Printer;
import tccslicer.trace.Computation;

/** Holds the forms that are notation against what they stand for. */
class NotationProperties {
    private static final int UNITS = 5;

    /** Each unit's store as a set; for an inconsistent one, just that. */
    private static List<Set<String>> stores(String text) {
        try (Debugger debugger = Runs.run(text, UNITS)) {
            Computation run = debugger.run();
            return IntStream.rangeClosed(1, UNITS)
                    .mapToObj(unit -> !run.isConsistent(unit)
                            ? Set.of("inconsistent")
                            : run.store(unit).stream().map(Printer::print).collect(Collectors.toSet()))
                    .toList();
        }
    }

    /** A process, and the same with each delay spelt out as time-outs on a guard. */
    private static List<String> withExpansion(Generator generator, int depth, List<String> definitions, String guard) {
        if (depth == 0) {
            return Collections.nCopies(2, generator.process(0));
        }
        List<String> inner = withExpansion(generator, depth - 1, definitions, guard);
        String timeOut = "unless (" + guard + ") next ";
        String other = generator.guard();
        String name = "R" + definitions.size();
        switch (generator.below(7)) {
            case 0 -> {
                return List.of("next " + inner.get(0), timeOut + inner.get(1));
            }
            case 1 -> {
                return List.of("next^3 " + inner.get(0), timeOut.repeat(3) + inner.get(1));
            }
            case 2 -> {
                return List.of("ask(" + other + ", " + inner.get(0) + ")", "ask(" + other + ", " + inner.get(1) + ")");
            }
            case 3 -> {
                definitions.add("def " + name + " = " + inner.get(1) + " || " + timeOut + name + "\n");
                return List.of("always " + inner.get(0), name);
            }
            case 4 -> {
                // The token stands for "either guard is entailed", which is less than their disjunction.
                String token = "either" + generator.below(1_000_000);
                return List.of(
                        "unless (" + other + ") next " + inner.get(0),
                        "(ask(" + other + ", tell(" + token + ")) || ask(" + guard + ", tell(" + token
                                + ")) || unless (" + token + ") next " + inner.get(1) + ")");
            }
            default -> {
                List<String> second = withExpansion(generator, depth - 1, definitions, guard);
                return List.of(
                        "(" + inner.get(0) + " || " + second.get(0) + ")",
                        "(" + inner.get(1) + " || " + second.get(1) + ")");
            }
        }
    }

    @Property(seed = "51", tries = 200)
    void watchingIsItsExpansionIntoUnless(@ForAll long seed) {
        Generator generator = new Generator(seed, true);
        List<String> definitions = new ArrayList<>();
        String guard = generator.guard();
        List<String> both = withExpansion(generator, 3, definitions, guard);
        String head =
                generator.declarations() + "input " + (1 + generator.below(4)) + ": a and b and c and p(1) and x = 2\n";
        String text = head + "run do " + both.get(0) + " watching " + guard;
        assertThat(stores(text))
                .as(text)
                .isEqualTo(stores(head + String.join("", definitions) + "run " + both.get(1)).stream()
                        .map(store -> store.stream()
                                .filter(atom -> !atom.startsWith("either"))
                                .collect(Collectors.toSet()))
                        .toList());
    }

    @Property(seed = "52", tries = 200)
    void anAbstractionIsAParOverARangeThatHoldsItsMatches(@ForAll long seed) {
        Generator generator = new Generator(seed, false);
        Supplier<String> index = () -> List.of("i", "j", "i", "j", "2").get(generator.below(5));
        Supplier<String> rule = () -> "ask("
                + List.of(
                                "e(i, j)",
                                "e(j, i) and p(j)",
                                "p(i) and p(j) and i < j",
                                "e(i, i) and x = j",
                                "e(i, 1) and e(1, j)",
                                "e(i, j) and e(j, i) and a")
                        .get(generator.below(6))
                + ", " + (generator.below(3) == 0 ? "next " : "") + "tell("
                + (generator.below(2) == 0
                        ? "p(" + index.get() + ")"
                        : "e(" + index.get() + ", (" + index.get() + " + 1) mod 4)")
                + "))";
        String facts = Stream.generate(() -> "next^" + generator.below(2) + " tell("
                        + List.of(
                                        "a",
                                        "x = 1",
                                        "p(" + generator.below(4) + ")",
                                        "e(" + generator.below(4) + ", " + generator.below(4) + ")")
                                .get(Math.min(3, generator.below(7)))
                        + ")")
                .limit(9)
                .collect(Collectors.joining(" || "));
        String text = "run ! (@" + rule.get() + ") || " + facts + " || ! (@" + rule.get() + ")";
        assertThat(stores(text.replace("@", "par i, j: ")))
                .as(text)
                .isEqualTo(stores(text.replace("@", "par i in 0..3: par j in 0..3: ")));
    }

    @Property(seed = "53", tries = 200)
    void anIfIsTwoAsksAndAQuantifierIsItsInstances(@ForAll long seed) {
        Generator generator = new Generator(seed, true);
        String condition = "(" + generator.guard() + ")";
        String then = generator.process(0);
        String otherwise = generator.process(0);
        String head =
                generator.declarations() + "run ! (" + generator.process(0) + " || " + generator.process(0) + " || ";
        assertThat(
                        stores(
                                head + "if " + condition + " then " + then + " else " + otherwise
                                        + " || ask((forall i in 0..1: s[i] >= i) or (exists i in {0, 2}: p(i)) or sum i in 0..1: s[i] > 1, tell(some)))"))
                .as(head + condition)
                .isEqualTo(
                        stores(
                                head + "ask(" + condition + ", " + then + ") + ask(not " + condition + ", " + otherwise
                                        + ") || ask((s[0] >= 0 and s[1] >= 1) or p(0) or p(2) or s[0] + s[1] > 1, tell(some)))"));
    }
}
