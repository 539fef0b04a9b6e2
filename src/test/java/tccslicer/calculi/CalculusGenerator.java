package tccslicer.calculi;

import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tccslicer.Generator;

/** Writes random models of the other calculi. Tokens have the arguments 0 to 2, and the agents are 1 and 2. */
public final class CalculusGenerator {
    public enum Kind {
        LINEAR,
        SPATIAL,
        LINEAR_SPATIAL,
        EPISTEMIC,
        TCCP
    }

    public final Generator random;
    private final Kind kind;
    private final boolean linear;
    private final boolean spatial;

    public CalculusGenerator(Kind kind, long seed) {
        this.kind = kind;
        random = new Generator(seed, false);
        linear = kind == Kind.LINEAR || kind == Kind.LINEAR_SPATIAL;
        spatial = kind != Kind.LINEAR && kind != Kind.TCCP;
    }

    private String pick(String... options) {
        return options[random.below(options.length)];
    }

    private String number() {
        return pick("0", "1", "2");
    }

    private String located(String text) {
        return spatial && random.below(3) == 0 ? located("[" + text + "]_" + pick("1", "1", "2")) : text;
    }

    public String token() {
        return located(
                linear && random.below(3) > 0
                        ? pick("r", "r", "r", "s(" + number() + ")")
                        : pick("a", "a", "b", "p(" + number() + ")"));
    }

    private String atom() {
        return random.below(9) == 0 ? located("x = " + pick("0", "1")) : token();
    }

    private String conjunction() {
        return random.below(3) == 0 ? atom() + " and " + atom() : atom();
    }

    /** What an unless or an assertion may look at. */
    public String leaf() {
        if (kind == Kind.TCCP && random.below(2) == 0) {
            return "last(" + pick("t", "t", "u") + ") " + pick("=", "!=") + " " + number();
        }
        return linear && random.below(3) == 0
                ? located("count(" + pick("r", "s", "s(1)") + ") " + pick(">=", "=", "<") + " " + number())
                : conjunction();
    }

    String formula() {
        return pick("not (%s and not %s)", "not (%s and %s)", "%s -> %s")
                .formatted("entails(" + leaf() + ")", "entails(" + leaf() + ")");
    }

    public String model(int components, int depth) {
        String head = switch (kind) {
            case LINEAR, LINEAR_SPATIAL -> "linear r, s\ndef Take(k) = ask(k, tell(b))\n";
            case SPATIAL -> "";
            case EPISTEMIC -> "calculus epistemic\n";
            case TCCP ->
                "calculus tccp\ndef Emit(s, n) = (local e) (tell(s = [n | e]) || "
                        + pick(
                                "Emit(e, (n + 1) mod 3)",
                                "(Emit(e, n) + Emit(e, (n + 1) mod 3))",
                                "now a then Emit(e, 2) else next Emit(e, 0)")
                        + ")\n" + "def Copy(s, o) = sum v, e: ask(s = [v | e], (local f) ("
                        + pick("tell(o = [v | f])", "(local w) tell(o = [w | f] and w = (v + 1) mod 3)")
                        + " || now v = 1 then " + process(1, 0) + " || Copy(e, f)))\n";
        };
        String first = kind == Kind.TCCP
                ? pick("Emit(t, 0) || Copy(t, u)", "Emit(t, 1)", "skip")
                : linear ? "tell(r and " + token() + ")" : "skip";
        return head + "input " + pick("1", "2") + ": " + token() + (spatial ? " and [b]_2" : "") + "\nrun " + first
                + Stream.generate(() -> "\n || " + process(depth, 0))
                        .limit(components)
                        .collect(Collectors.joining()) + "\n";
    }

    private String process(int depth, int spaces) {
        if (depth <= 0) {
            return "tell(" + conjunction() + ")";
        }
        Supplier<String> inner = () -> process(depth - 1, spaces);
        Supplier<String> ask = () -> "ask(" + conjunction() + ", " + inner.get() + ")";
        if (spatial && random.below(4) == 0) {
            return spaces > 0 && kind != Kind.EPISTEMIC && random.below(2) == 0
                    ? "extrude " + process(depth - 1, spaces - 1)
                    : "[" + process(spaces == 0 ? depth : depth - 1, spaces + 1) + "]_" + pick("1", "1", "2");
        }
        return switch (random.below(kind == Kind.TCCP ? 11 : linear ? 17 : 14)) {
            case 0, 1, 2 -> ask.get();
            case 3 -> "(" + ask.get() + " + " + (random.below(2) == 0 ? ask.get() : inner.get()) + ")";
            case 4, 5 -> "(" + inner.get() + " || " + inner.get() + ")";
            case 6 -> pick("next ", "next ", "next^2 ") + inner.get();
            case 7 -> "(sum i: ask(" + pattern() + ", tell(q(i)) || " + inner.get() + "))";
            case 8 -> process(0, spaces);
            case 9, 10 ->
                kind == Kind.TCCP
                        ? "(now " + conjunction() + " then (" + inner.get() + ") else " + inner.get() + ")"
                        : "unless (" + leaf() + ") next " + inner.get();
            case 11 -> pick("! ", "whenever " + conjunction() + " do ") + inner.get();
            case 12 -> "(do next " + inner.get() + " watching " + leaf() + ")";
            case 13, 14 -> "(par i: ask(" + pattern() + ", tell(" + located("q(i)") + " and " + pick("a", "b") + ")))";
            case 15 -> "ask(exists i. " + located("s(i)") + ", " + inner.get() + ")";
            default -> "Take(" + pick("r", "a", "r and r", "s(1)") + ")";
        };
    }

    private String pattern() {
        return located(linear ? pick("s(i)", "s(i)", "p(i)") : "p(i)") + pick("", "", " and i > 0", " and " + token());
    }
}
