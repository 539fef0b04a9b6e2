package tccslicer.whynot;

import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tccslicer.Generator;

/** Writes small random models in which time matters: delays, preemption, cells and open inputs, with few states. */
final class TimedModels {
    private static final Set<Integer> NOT_IN_TCCP = Set.of(7, 8, 9, 10, 11, 12, 14, 18);

    private final Generator random;
    private final boolean tccp;
    private boolean inDefinition;

    TimedModels(Generator random, boolean tccp) {
        this.random = random;
        this.tccp = tccp;
    }

    private String pick(String... options) {
        return options[random.below(options.length)];
    }

    private String number() {
        return inDefinition && random.below(2) == 0 ? "n" : pick("0", "1", "2");
    }

    /** What a model may tell, or lack. */
    String atom() {
        return switch (random.below(9)) {
            case 0, 1 -> "p(" + number() + ")";
            case 2 -> pick("k", "m[0]", "m[1]") + " = " + number();
            default -> pick("a", "b", "c", "go");
        };
    }

    private String guard() {
        return switch (random.below(9)) {
            case 0 -> atom() + " and (" + atom() + " or " + atom() + ")";
            case 1 -> atom() + " and " + atom();
            case 2, 5 -> number() + " > " + pick("0", "1");
            case 3, 4 -> pick("go", "stop");
            default -> atom();
        };
    }

    String model() {
        inDefinition = true;
        String definitions = "def A(n) = " + process(2, false) + "\ndef B(n) = " + process(1, false) + " || next "
                + pick("B((n + 1) mod 3)", "next B(n)", "A(n)")
                + "\ndef Wait(n) = if n > 0 then next Wait(n - 1) else " + process(0, false) + "\n";
        inDefinition = false;
        return (tccp ? "calculus tccp\n" : "cell k = 0\ncell m[0..1] = 0\n") + "input any go, stop\ninput "
                + pick("1", "2", "2..3") + ": " + pick("a", "y = 1", "b and p(1)")
                + "\n" + definitions + "run "
                + Stream.generate(() -> process(3, true))
                        .limit(2 + random.below(2))
                        .collect(Collectors.joining(" || "))
                + "\n";
    }

    private String process(int depth, boolean calls) {
        if (depth == 0 && tccp) {
            return "tell(" + pick(atom(), atom(), "y = k") + ")";
        } else if (depth == 0) {
            return switch (random.below(10)) {
                case 0, 1 -> "(k := " + pick(number(), number(), "(k + 1) mod 3", "y") + ")";
                case 2 -> "(m[" + number() + " mod 2] := " + number() + ")";
                case 3, 4 -> pick("skip", "tell(unread)", "tell(y = 1)", "(tell(k = 3) || m[0] := 1)");
                default -> "tell(" + pick("a", "b", "c", "p(" + number() + ")") + ")";
            };
        }
        Supplier<String> inner = () -> process(depth - 1, calls);
        int form = random.below(24);
        if (tccp && NOT_IN_TCCP.contains(form)) {
            return "(now " + guard() + " then (" + inner.get() + ") else " + inner.get() + ")";
        }
        return switch (form) {
            case 0, 1, 2 -> "ask(" + guard() + ", " + inner.get() + ")";
            case 3 -> "(ask(" + guard() + ", " + inner.get() + ") + " + inner.get() + ")";
            case 4 -> "(" + inner.get() + " || " + inner.get() + ")";
            case 5, 6 -> "next^" + pick("1", "2", "4") + " " + inner.get();
            case 7 -> "unless (" + guard() + ") next " + inner.get();
            case 8, 9 -> "! " + pick(inner.get(), inner.get(), "(m[0] := 1)");
            case 10, 11 -> "(do " + pick("", "next ", "next^3 ") + inner.get() + " watching " + guard() + ")";
            case 12 -> "whenever " + guard() + " do " + inner.get();
            case 13 -> "(if " + guard() + " then (" + inner.get() + ") else " + inner.get() + ")";
            case 14 -> pick("* ", "*[0, 2] ", "![1, 2] ") + inner.get();
            case 15 -> "(sum w in " + pick("0", "2") + "..5000: ask(k = w, " + inner.get() + "))";
            case 16, 17 ->
                "(" + (tccp ? "sum" : pick("sum", "par")) + " l: ask("
                        + pick(
                                "p(l)",
                                "p(l) and l > 0",
                                "p(l) and k = l",
                                "k = l and " + atom(),
                                "l = k and m[0] = l + 1")
                        + ", " + pick("", "next ") + "tell(z(l)) || " + process(0, false) + "))";
            case 18 -> "ask(" + pick("k = 0", "a") + ", " + pick("skip", "* " + process(0, false)) + ")";
            case 19, 20 -> {
                String own = pick("h", "v = 1");
                yield "(local " + own.charAt(0) + ") (" + pick("", "next ") + "ask(" + own + ", " + inner.get()
                        + ") || " + pick("", "next ", "next^3 ") + "ask(" + pick(guard(), "true") + ", tell(" + own
                        + ")))";
            }
            default -> calls ? pick("A", "B", "Wait") + "(" + pick("0", "1", "2") + ")" : process(0, false);
        };
    }
}
