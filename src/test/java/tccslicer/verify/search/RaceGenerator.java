package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Writes small models in which the order of steps is likely to matter. They have few names, so that the processes meet,
 * and each draws its own mix of the language's features.
 */
final class RaceGenerator {
    private enum Feature {
        TERMS,
        MATCHING,
        EXISTENTIALS,
        AXIOMS,
        DIVISION,
        CELLS,
        TIME,
        CHOICES,
        LINEAR,
        SPACES,
        EPISTEMIC,
        TCCP
    }

    private final Random random;
    private final Set<Feature> features = new HashSet<>();
    private final List<String> indices = new ArrayList<>();
    private String linear = "";
    private boolean inSpace;

    RaceGenerator(long seed) {
        random = new Random(seed);
        for (Feature feature : Feature.values()) {
            if (random.nextInt(100) < percentWith(feature)) {
                features.add(feature);
            }
        }
        if (has(Feature.TCCP)) {
            features.removeAll(Set.of(Feature.LINEAR, Feature.SPACES, Feature.EPISTEMIC, Feature.CELLS));
        } else if (has(Feature.EPISTEMIC)) {
            features.remove(Feature.LINEAR);
            features.add(Feature.SPACES);
        }
    }

    private static int percentWith(Feature feature) {
        return switch (feature) {
            case MATCHING, TIME, CHOICES -> 70;
            case TERMS, EXISTENTIALS, CELLS, DIVISION -> 45;
            case AXIOMS, LINEAR, SPACES, TCCP -> 22;
            case EPISTEMIC -> 6;
        };
    }

    private boolean has(Feature feature) {
        return features.contains(feature);
    }

    boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    private boolean sometimes(Feature feature, int chances) {
        return has(feature) && oneIn(chances);
    }

    private String pick(String... options) {
        return options[random.nextInt(options.length)];
    }

    /** A unit of tccp is one step of each process, so its models need more of them to do anything. */
    int units() {
        return has(Feature.TCCP) ? 4 : 2 + random.nextInt(2);
    }

    /** Without any claim. */
    String model() {
        StringBuilder text = new StringBuilder(
                has(Feature.TCCP) ? "calculus tccp\n" : has(Feature.EPISTEMIC) ? "calculus epistemic\n" : "");
        linear = has(Feature.LINEAR) ? pick("m", "m", "r", "m, r") : "";
        text.append(has(Feature.LINEAR) ? "linear " + linear + "\n" : "")
                .append(has(Feature.CELLS) ? "cell k = " + number() + ", j = 0\n" : "")
                .append(has(Feature.DIVISION) ? "const T = [1, 0]\n" : "")
                .append(oneIn(6) ? "var x in 0..1\n" : "")
                .append(has(Feature.AXIOMS) ? "axiom " + axiom() + "\n" : "")
                .append(oneIn(4) ? "input " + pick("1", "2") + ": " + atom() + "\n" : "")
                .append(oneIn(8) ? "input any " + pick("a", "b") + "\n" : "");
        indices.add("n");
        text.append("def D(n) = "
                + (has(Feature.MATCHING) && oneIn(2)
                        ? match(has(Feature.TERMS) && oneIn(2) ? "n = [%s | _]" : pattern(), 1)
                        : process(1, false))
                + "\n");
        indices.clear();
        text.append("def Emit(c) = tell(c)\ndef Spin = ask(" + guard() + ", skip) + (" + leafProcess() + " || Spin)\n");
        if (has(Feature.TCCP) && has(Feature.TERMS)) {
            text.append("def Gen(s, n) = (local e) (tell(s = [n | e]) || "
                    + pick("Gen(e, 1 - n)", "(Gen(e, 0) + Gen(e, 1))", "next Gen(e, n)") + ")\n");
        }
        if (has(Feature.TCCP)) {
            text.append("def Up(n) = (local e) (tell(n " + pick("<", "<=", "=", "!=", "+ 1 =") + " e"
                    + pick("", "", " and e < 3", " and e <= y") + ") || " + pick("Up(e)", "Up(e)", "tell(y = e)")
                    + ")\n");
        }
        List<String> parts = oneIn(4) ? new ArrayList<>() : race();
        for (int count = parts.isEmpty() ? 4 : random.nextInt(3); count > 0; count--) {
            parts.add(process(random.nextInt(3), true));
        }
        Collections.shuffle(parts, random);
        if (oneIn(3)) {
            // Delayed processes are parts of a state, where equal ones may be merged.
            parts.add(parts.get(random.nextInt(parts.size())));
            parts.replaceAll(part -> "next " + part);
        }
        return text + "run " + String.join("\n || ", parts) + "\n";
    }

    /** A process that reads a value, one that supplies it, and one or two that may change what is read. */
    private List<String> race() {
        List<String> parts = new ArrayList<>();
        String written = has(Feature.TERMS) && has(Feature.EXISTENTIALS)
                ? pick("x", "1", "[_]", "t")
                : pick("x", "x", "x", "1", term());
        if (sometimes(Feature.DIVISION, 2)) {
            parts.add("tell(" + pick("2 div y = 1", "T[y + 2] = 1", "x = 0") + ")");
            parts.add(
                    has(Feature.CELLS) && oneIn(2)
                            ? "(k := " + pick("2 div y", "T[y + 2]", "if x > 0 and 2 div y > 0 then 1 else 0") + ")"
                            : oneIn(2) ? choice(this::leafProcess) : match(pick("2 div y = %s", "T[y + 2] = %s"), 1));
            parts.add(disturbance("y = 0"));
        } else if (sometimes(Feature.TERMS, 2)) {
            parts.add(
                    oneIn(4)
                            ? "D([" + pick("x", "t") + "])"
                            : "tell(" + pick("", "", "a -> ") + "l = [" + written + " | t])");
            parts.add(match(pick("l = [%s | _]", "l = [%s | _]", "l = %s"), 1));
            parts.add(disturbance(pick("l = [1]", "l = [[1]]", "l = [y | t]", "x = 1", "t = []")));
        } else {
            String space = sometimes(Feature.SPACES, 2) ? "[%s]_1" : "%s";
            parts.add("tell("
                    + space.formatted(sometimes(Feature.EXISTENTIALS, 3) ? "exists e. m(e)" : "m(" + written + ")")
                    + ")");
            parts.add(
                    sometimes(Feature.LINEAR, 2)
                            ? "ask(" + space.formatted(pick("m(x)", "m(1)")) + ", " + process(1, false) + ")"
                            : match(space.formatted(pick("m(%s)", "m(%s)", "m(%s)", "x = %s")), 1));
            parts.add(disturbance(space.formatted(pick("x = 1", "x = 1", "m(1)", "x = y"))));
        }
        if (oneIn(4)) {
            // A second reader, of what the first may tell.
            parts.add(match("q(%s)", 1) + (oneIn(2) ? " || tell(q(1))" : ""));
        }
        if (oneIn(2)) {
            parts.add(disturbance(located(pick("x = 0", "x = 1", "a", "a", "b", "false", "y = 1", "m(0)"))));
        }
        return parts;
    }

    private String disturbance(String atom) {
        String tell = "tell(" + atom + ")";
        return switch (random.nextInt(8)) {
            case 0 -> "(" + tell + " + skip)";
            case 1 -> "(tell(b) || ask(b, " + tell + "))";
            case 2 -> "Emit(" + atom + ")";
            default -> tell;
        };
    }

    private String axiom() {
        return has(Feature.TERMS) && oneIn(2)
                ? pick("a -> l = [x | t]", "b -> l = [1]", "a -> t = [_ | _]")
                : pick(
                        "a -> x = 1",
                        "b -> y = 0",
                        "a -> not b",
                        "x = 1 -> y = 0",
                        "x = y",
                        "q(1) -> x = 1",
                        "not q(0)");
    }

    private String number() {
        return pick("0", "1", "1");
    }

    private String index() {
        return indices.get(random.nextInt(indices.size()));
    }

    private String term() {
        if (!indices.isEmpty() && !oneIn(3)) {
            return index();
        } else if (sometimes(Feature.TERMS, 5)) {
            return pick("[x]", "[1]", "t", "[]");
        } else if (sometimes(Feature.CELLS, 6) && !inSpace) {
            return "k";
        }
        return oneIn(12) ? pick("x + 0", "if a then 1 else 0") : pick("0", "1", "x", "x", "y");
    }

    private String located(String text) {
        return sometimes(Feature.SPACES, 3) ? "[" + text + "]_" + pick("1", "1", "2") : text;
    }

    private String token() {
        return oneIn(2) ? pick("m", "m", "q") + "(" + term() + ")" : pick("a", "b", "r");
    }

    private String equation() {
        if (sometimes(Feature.TERMS, 2)) {
            return pick("l = [x | t]", "l = [1 | t]", "l = [y]", "l = t", "t = []", "t = [0]", "l = [" + term() + "]");
        } else if (sometimes(Feature.DIVISION, 3)) {
            return pick("2 div y = 1", "T[y] = 1", "y = 0", "y = 2");
        }
        return pick("x = " + number(), "x = " + number(), "y = " + number(), "x = y", "x > 0");
    }

    private String atom() {
        if (sometimes(Feature.EXISTENTIALS, 5)) {
            return has(Feature.TERMS) && oneIn(2)
                    ? pick("m([_])", "l = [_ | t]", "(a -> l = [1 | _])")
                    : pick("(exists e. m(e))", "(exists e. q(e) and e = x)", "(exists e. x = e + 1)");
        } else if (oneIn(14)) {
            return has(Feature.TERMS) && oneIn(2)
                    ? pick("(l = [0] or l = [x])", "(x > 0 -> l = [y | t])", "l != []")
                    : pick("not a", "(b -> x = 1)", "not q(0)", "false");
        }
        return located(oneIn(2) ? token() : equation());
    }

    private String guard() {
        if (sometimes(Feature.EXISTENTIALS, 8)) {
            return located("(exists e. m(e))");
        }
        return oneIn(5) ? located(token()) + " and " + located(token()) : located(oneIn(3) ? equation() : token());
    }

    private String leafProcess() {
        if (sometimes(Feature.CELLS, 4) && !inSpace) {
            return "(" + pick("k", "j") + " := "
                    + (has(Feature.DIVISION) && !oneIn(3)
                            ? pick(
                                    "2 div y",
                                    "T[y]",
                                    "2 div k",
                                    "if x > 0 and 2 div y > 0 then 1 else 0",
                                    "if a then 2 div y else 0")
                            : pick("x", "1 - k", "y", number()))
                    + ")";
        } else if (!indices.isEmpty() && oneIn(3)) {
            return pick(
                            "tell(s[%s] = 1)",
                            "(if %s = 1 then tell(a) else tell(b))",
                            "(tell(a) + tell(q(%s)))",
                            "tell(z = size(%s))",
                            "tell(y = %s + 1)",
                            "tell(y = 2 div %s)",
                            "ask(%s > 0, tell(a))",
                            "ask(%s = 0 and s[z] = 1, skip)",
                            "tell(t = [%s])",
                            "tell(%s = 1)",
                            "(unless (q(%s)) next tell(b))",
                            "(sum w: ask(q(w), next tell(q(w))) || tell(q(%s)))")
                    .formatted(index());
        }
        return oneIn(12) ? "Emit(" + atom() + ")" : "tell(" + atom() + (oneIn(5) ? ", " + atom() : "") + ")";
    }

    private String pattern() {
        if (sometimes(Feature.SPACES, 5) && !has(Feature.EPISTEMIC)) {
            return pick("[a]_%s", "[m(1)]_%s", "m(%1$s) and [a]_%1$s", "m(%1$s) and [x = 1]_%1$s");
        }
        return located(
                has(Feature.TERMS) && oneIn(2)
                        ? pick(
                                "l = [%s | _]",
                                "l = [_ | %s]", "m([%s])", "l = %s", "[x] = [%s]", term() + " = [%s | _]")
                        : sometimes(Feature.DIVISION, 4)
                                ? pick("2 div y = %s", "T[y] = %s", "m(%1$s) and 2 div %1$s > 0")
                                : pick(
                                        "m(%s)",
                                        "m(%s)",
                                        "m(%s)",
                                        "x = %s",
                                        "m(%1$s) and %1$s = 1",
                                        "m(%s) and a",
                                        "m(%1$s) and q(%1$s)",
                                        "m(%1$s) and x = %1$s",
                                        "q(%s)",
                                        "q(%s)"));
    }

    /** The body of an abstraction tells no m, so that it ends. */
    private String match(String pattern, int depth) {
        String index = "v" + indices.size();
        boolean abstraction = !has(Feature.TCCP) && oneIn(3);
        indices.add(index);
        String body = oneIn(2)
                ? pick("", "next ") + "tell(" + located("q(" + index + ")") + ")"
                : oneIn(4) ? "(tell(a) + tell(r))" : process(depth - 1, false);
        indices.remove(index);
        return "(" + (abstraction ? "par " : "sum ") + index + ": ask(" + pattern.formatted(index) + ", "
                + (abstraction ? body.replaceAll("\\bm\\(", "q(") : body) + "))";
    }

    private String process(int depth, boolean calls) {
        if (depth <= 0) {
            return leafProcess();
        }
        Supplier<String> inner = () -> process(depth - 1, calls);
        if (sometimes(Feature.MATCHING, 3)) {
            return match(pattern(), depth);
        } else if (sometimes(Feature.TIME, 4)) {
            return timed(inner);
        } else if (sometimes(Feature.CHOICES, 4)) {
            return choice(inner);
        } else if (sometimes(Feature.SPACES, 5) && !inSpace) {
            inSpace = true;
            String body = inner.get();
            inSpace = false;
            return "[" + body + "]_1";
        } else if (inSpace && calls && !has(Feature.EPISTEMIC) && oneIn(4)) {
            return "extrude " + leafProcess();
        } else if (calls && !has(Feature.TCCP) && oneIn(12)) {
            return "Spin";
        } else if (calls && sometimes(Feature.TCCP, 3)) {
            return has(Feature.TERMS) && oneIn(2) ? "Gen(" + pick("l", "t") + ", 0)" : "Up(" + pick("x", "0") + ")";
        }
        return switch (random.nextInt(5)) {
            case 0, 1 -> "ask(" + guard() + ", " + inner.get() + ")";
            case 2 -> "(local " + pick("x", "x", "a", "t") + ") (" + inner.get() + " || " + inner.get() + ")";
            case 3 -> calls && !inSpace ? "D(" + term() + ")" : inner.get();
            default -> "(" + inner.get() + " || " + inner.get() + ")";
        };
    }

    private String timed(Supplier<String> inner) {
        return switch (random.nextInt(has(Feature.TCCP) ? 3 : 8)) {
            case 0, 1 -> pick("next ", "next ", "next^2 ", "next^5 ") + inner.get();
            case 2 ->
                has(Feature.TCCP)
                        ? "(now " + guard() + " then (" + inner.get() + ") else " + inner.get() + ")"
                        : "unless (" + guard() + ") next " + inner.get();
            case 3, 4 -> pick("! ", "! ", "! next ", "! ! ") + inner.get();
            case 5 -> pick("", "! ") + "whenever " + guard() + " do " + inner.get();
            case 6 -> pick("* ", "* ", "! * ") + inner.get();
            default -> "(do next " + inner.get() + " watching " + guard() + ")";
        };
    }

    private String choice(Supplier<String> inner) {
        return switch (random.nextInt(5)) {
            case 0 -> "(" + inner.get() + " + " + inner.get() + ")";
            case 1 ->
                "(if " + pick("x = 1", "y = 0", "x > y") + " then (" + inner.get() + ") else " + inner.get() + ")";
            case 2 ->
                "(sum i in 0..5: ask("
                        + (has(Feature.DIVISION) ? pick("2 div y = i", "x = i and 2 div i > 0") : "x = i")
                        + ", tell(q(i))))";
            case 3 -> "(ask(" + guard() + ", " + inner.get() + ") + " + inner.get() + ")";
            default -> "(ask(" + guard() + ", " + inner.get() + ") + ask(" + guard() + ", " + inner.get() + "))";
        };
    }

    /** What tells most runs of the model apart. */
    List<String> leaves() {
        return Stream.concat(
                        Stream.of(
                                        "a",
                                        "b",
                                        "r",
                                        "q(0)",
                                        "q(1)",
                                        "q(x)",
                                        "m(1)",
                                        "consistent(true)",
                                        "[q(1)]_1",
                                        "[a]_1")
                                .filter(leaf -> has(Feature.SPACES) || !leaf.startsWith("[")),
                        Stream.generate(this::leaf).limit(5))
                .toList();
    }

    /** Something that a claim may look at. */
    String leaf() {
        if (sometimes(Feature.TCCP, 4) && has(Feature.TERMS)) {
            return "last(" + pick("l", "t") + ") = " + number();
        } else if (linear.contains("m") && oneIn(4)) {
            return pick("count(m) = 1", "count(m(1)) > 0", "entails(m(1) and m(1))", "entails(m(x))");
        } else if (sometimes(Feature.SPACES, 10) && !has(Feature.EPISTEMIC)) {
            return "entails(exists e. "
                    + (has(Feature.TERMS) ? "l = [e | _] and [l = [e | _]]_1)" : "x = e and [x = e]_1)");
        } else if (sometimes(Feature.CELLS, 4)) {
            return pick("k", "j") + " = " + pick("0", "1", "2");
        }
        return oneIn(8)
                ? "consistent(" + pick("true", "true", "x = 0", "y = 1") + ")"
                : "entails(" + located(pick("a", "b", "r", "q(0)", "q(1)", "q(1)", "q(x)", "m(1)", equation())) + ")";
    }

    /** An assertion about the past or the future, or an invariant; perhaps with an assumption. */
    String claim() {
        String shape = has(Feature.TCCP) || !oneIn(3)
                ? "assert "
                        + pick(
                                "not (%s and %s)",
                                "%s -> %s",
                                "prev %s -> %s",
                                "not (prev %s and %s)",
                                "%s -> next %s",
                                "%s -> eventually %s",
                                "%s or eventually always not %s")
                : "invariant " + pick("%s -> %s", "not (%s and not %s)", "%s -> resting or %s", "resting and %s -> %s");
        return shape.formatted(leaf(), leaf())
                + (oneIn(8) ? "\nassume " + pick("not ", "eventually not ") + leaf() : "");
    }
}
