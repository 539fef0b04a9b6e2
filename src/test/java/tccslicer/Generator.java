package tccslicer;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tccslicer.debugger.Budget;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.Halt;
import tccslicer.debugger.LiveProcesses;
import tccslicer.engine.Move;
import tccslicer.engine.schedule.Schedule;
import tccslicer.language.tree.Num;

/** Writes random models that use every form of the language. The same seed gives the same model. */
public final class Generator {
    private final Random random;
    private final boolean cells;
    private final List<String> indices = new ArrayList<>();
    /** Definitions from this one on may be called without a next before them. */
    private int callable;

    private boolean endless;
    private boolean data;

    public Generator(long seed, boolean cells) {
        random = new Random(seed);
        this.cells = cells;
    }

    /** Also writes recursions that only a guard ends, so that a unit may never come to rest. */
    public Generator withEndlessUnits() {
        endless = true;
        return this;
    }

    /** Also writes terms, functions, quantifiers, conditionals, matching and preemption. */
    public Generator withData() {
        data = true;
        return this;
    }

    /** Every other seed has the forms of {@link #withData}. */
    public static Generator mixed(long seed, boolean cells) {
        Generator generator = new Generator(seed, cells);
        return seed % 2 == 0 ? generator.withData() : generator;
    }

    /** A constructed term, or what may be a part of one. */
    public String constructed(int depth, boolean wildcards) {
        Supplier<String> part = () -> wildcards && below(4) == 0 ? "_" : constructed(depth - 1, wildcards);
        return switch (below(depth == 0 ? 6 : 11)) {
            case 0, 1, 2 -> pick("t", "u", "v");
            case 3 -> "[]";
            case 4 -> pick("o", "o", "up", "y + 1");
            case 5 -> known();
            case 6 -> "f(" + part.get() + ")";
            case 7 -> "g(" + part.get() + ", " + part.get() + ")";
            case 8 -> "[" + part.get() + "]";
            default -> "[" + part.get() + " | " + part.get() + "]";
        };
    }

    /** Mostly equations of terms. */
    public String aboutTerms() {
        String variable = pick("t", "u", "v");
        return switch (below(14)) {
            case 0 -> variable + " != " + constructed(1, true);
            case 1 -> "r(" + constructed(1, false) + ")";
            case 2 ->
                "(" + variable + " = " + constructed(1, true) + " or " + pick("t", "u", "v") + " = "
                        + constructed(1, false) + ")";
            case 3 -> "g(t, " + constructed(1, false) + ") = g(" + constructed(1, false) + ", " + variable + ")";
            case 4 -> "(exists h. " + variable + " = [h | _] and " + pick("h > 0", "h != up", "r(h)", "h = u") + ")";
            case 5 -> pick("o", "y") + " = " + known();
            default -> variable + " = " + constructed(1 + below(2), below(3) == 0);
        };
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    private String pick(String... options) {
        return options[below(options.length)];
    }

    /** The items other than processes. */
    public String declarations() {
        return pick("", "var x in 0..6\n", "var x, y in -2..9\n") + "var d in {up, down, flat}\n"
                + (data
                        ? "input 9: t = [f(u) | v] and u = [g(t, t)] and v = [up, o]\nconst T = [2, 0, 1]\nlet Near(i, j) = abs(i - j) <= 1\n"
                        : "")
                + pick("", "", "axiom a -> b\n", "axiom c and x > 1 -> p(0)\n", "axiom x > 0 -> y > 0\n")
                + pick("", "input 1: a\n", "input 2..3: b and x > 0\n")
                + (cells ? "cell k = 0\ncell m[0..1] = 1\n" : "");
    }

    public String model(int components, int depth) {
        StringBuilder text = new StringBuilder(declarations());
        indices.add("n");
        for (int i = 0; i < 2; i++) {
            callable = i + 1;
            text.append("def D" + i + "(n) = " + process(depth - 1) + pick("", "", " || next D" + i + "((n + 1) mod 3)")
                    + "\n");
        }
        text.append("def Emit(t, v) = " + pick("tell(t(v))", "tell(w = v)", "(local x) (tell(x = v) || tell(t(x)))")
                        + "\n")
                .append("def Await(t) = " + pick("ask(t, tell(c))", "unless (t) next tell(t)", "tell(t)") + "\n")
                .append(data ? "def React(needs, makes) = ask(needs, next tell(makes))\n" : "")
                .append("def Down(n) = " + process(0) + " || " + recursion() + "\n");
        indices.clear();
        callable = 0;
        return text + "run "
                + Stream.generate(() -> process(depth)).limit(components).collect(Collectors.joining("\n || ")) + "\n";
    }

    private String recursion() {
        return endless && below(2) == 0
                ? pick("ask(n > 0, Down(n - 1))", "(ask(a, skip) + ask(" + token() + ", Down(n)))")
                : "par j in 1..n: Down(j - 1)";
    }

    private String known() {
        return indices.isEmpty() || random.nextBoolean()
                ? Integer.toString(below(3))
                : indices.get(below(indices.size()));
    }

    private String token() {
        return below(4) == 0 ? "p(" + known() + ")" : pick("a", "b", "c");
    }

    private String variable() {
        return pick("x", "x", "y", "s[" + below(2) + "]");
    }

    /** Mostly tokens and bounds, which make long chains of causes. */
    private String simple() {
        return data && below(4) == 0
                ? ofData()
                : below(3) > 0
                        ? token()
                        : below(4) == 0 ? constraint(1) : variable() + pick(" > ", " >= ", " >= ", " = ") + known();
    }

    private String ofData() {
        return switch (below(12)) {
            case 0 -> "(" + pick("forall", "exists") + " j in 0.." + known() + ": p(j))";
            case 1 -> "distinct {x, y, " + known() + "}";
            case 2 -> "Near(x, " + known() + ")";
            case 3, 4 -> "e(" + known() + ", " + pick(known(), known(), "x") + ")";
            case 5 -> "x = " + computed(1);
            default -> aboutTerms();
        };
    }

    private String computed(int depth) {
        return switch (below(6)) {
            case 0 -> pick("min", "max") + "(" + term(depth - 1) + ", " + term(depth - 1) + ")";
            case 1 -> pick("abs(" + term(depth - 1) + ")", "(y mod 2) ^ 2");
            case 2 ->
                "(if " + pick("a", "x > 1", "y = 0") + " then " + term(depth - 1) + " else " + term(depth - 1) + ")";
            case 3 -> "(sum j in 0..1: s[j])";
            case 4 -> "(count j in 0..1: (s[j] > " + below(3) + "))";
            default -> "T[" + pick("y", "y", "1") + "]";
        };
    }

    private String processOfData(int depth) {
        Supplier<String> inner = () -> process(depth - 1);
        return switch (below(10)) {
            case 0, 1 ->
                "(if " + pick(guard(), guard(), known() + " > 0") + " then (" + inner.get() + ")"
                        + pick(")", " else " + inner.get() + ")");
            case 2, 3, 4 -> "(do " + pick("", "! ", "next ") + inner.get() + " watching " + guard() + ")";
            case 5 -> "React(" + guard() + ", " + simple() + ")";
            case 6 -> "(" + matching("sum", depth) + " + " + inner.get() + ")";
            default -> matching(pick("sum", "par"), depth);
        };
    }

    /** An abstraction tells no token that it could match, so that it ends. */
    private String matching(String word, int depth) {
        String guard = pick(
                "p(l)",
                "p(l) and l > 0",
                "e(l, _)",
                "e(l, l)",
                "p(l) and e(l, _)",
                "x = l",
                "t = [l | _]",
                "r(f(l))",
                "r(l) and " + token(),
                "u = l");
        String told = "tell(" + pick("z(l)", "z(l) and " + pick("a", "b", "c"), "v = f(l)") + ")";
        return "(" + word + " l: ask(" + guard + ", " + pick("", "", "next ")
                + (word.equals("sum") && below(2) == 0 ? "(" + told + " || " + process(depth - 1) + ")" : told) + "))";
    }

    public String guard() {
        return switch (below(8)) {
            case 0 -> simple() + " and " + simple();
            case 1 -> simple() + " or " + simple();
            case 3 -> below(3) > 0 ? simple() : pick("(exists e. q(e))", "(exists e. w = e)", "w != up", "q(up)");
            case 2 -> cells ? pick("k", "m[0]", "m[1]") + pick(" >= ", " = ") + known() : simple();
            default -> simple();
        };
    }

    public String term(int depth) {
        if (data && depth > 0 && below(4) == 0) {
            return computed(depth);
        }
        return switch (below(depth == 0 ? 3 : 10)) {
            case 0 -> Integer.toString(below(7) - 1);
            case 1, 2, 3, 4 -> variable();
            case 5 -> "(" + term(depth - 1) + pick(" + ", " - ") + term(depth - 1) + ")";
            case 6 -> (below(3) + 1) + " * " + term(depth - 1);
            case 7 -> "(" + term(depth - 1) + pick(" div ", " mod ") + pick("2", "3", "-2") + ")";
            case 8 -> quotient();
            default -> "-" + term(depth - 1);
        };
    }

    /** The divisor may be zero, which gives the same unknown integer wherever the dividend is the same. */
    private String quotient() {
        return "(" + pick("5", "5", "2") + pick(" div ", " div ", " mod ") + variable() + ")";
    }

    public String constraint(int depth) {
        return switch (below(depth == 0 ? 9 : 15)) {
            case 0, 1 -> token();
            case 2, 3 -> variable() + pick(" = ", " != ", " < ", " <= ", " > ", " >= ") + below(6);
            case 4 -> term(1) + pick(" = ", " != ", " < ", " <= ", " > ", " >= ") + term(1);
            case 5 -> variable() + " in " + pick("0..3", "{1, 4}", "2..2");
            case 6 -> "d " + pick("= up", "!= up", "!= down", "in {up, flat}");
            case 7 -> pick("p(x)", "not a", "not p(1)", "x < y", "y < s[0]");
            case 8 -> below(3) == 0 ? variable() + " = 0" : quotient() + pick(" = ", " = ", " > ") + below(4);
            case 9 -> "not (" + constraint(depth - 1) + ")";
            case 10 -> "(exists e. " + variable() + pick(" = 2 * e", " > e and e > 1") + ")";
            default -> "(" + constraint(depth - 1) + pick(" and ", " or ", " -> ") + constraint(depth - 1) + ")";
        };
    }

    public String process(int depth) {
        if (depth <= 0) {
            return below(5) == 0 && cells
                    ? "(" + pick("k", "m[0]", "m[1]") + " := " + pick("k + 1", "m[0] + k", "x", known()) + ")"
                    : "tell(" + simple() + (below(4) == 0 ? " and " + simple() : "") + ")";
        }
        if (data && below(3) == 0) {
            return processOfData(depth);
        }
        Supplier<String> inner = () -> process(depth - 1);
        return switch (below(24)) {
            case 0, 1, 2, 3 -> "ask(" + guard() + ", " + inner.get() + ")";
            case 4, 5 -> "(ask(" + guard() + ", " + inner.get() + ") + " + inner.get() + ")";
            case 6, 7, 8 -> "(" + inner.get() + " || " + inner.get() + ")";
            case 9, 10 -> "next^" + pick("1", "1", "2", known()) + " " + inner.get();
            case 11 -> "unless (" + guard() + ") next " + inner.get();
            case 12, 13 -> "! " + inner.get();
            case 14 -> "(local " + pick("a", "x", "b, y") + ") " + inner.get();
            case 15 -> callable < 2 ? "D" + (callable + below(2 - callable)) + "(" + known() + ")" : "skip";
            case 16 -> pick("* ", "*[0, 2] ", "![0, 1] ", "![1, ] ") + inner.get();
            case 17 -> "whenever " + guard() + " do " + inner.get();
            case 18 -> indexed(pick("par", "sum"), pick("0..1", "{2, 0}", "1..0"), index -> inner.get());
            case 19 -> indexed("sum", "0..7", index -> "ask(" + variable() + " = " + index + ", " + inner.get() + ")");
            case 20 -> "Emit(q, " + pick("up", "down", "y", known()) + ")";
            case 21 -> pick("Await(a)", "Await(b)", "Down(" + below(3) + ")");
            default -> process(0);
        };
    }

    private String indexed(String word, String set, UnaryOperator<String> body) {
        String index = "i" + indices.size();
        indices.add(index);
        String text = "(" + word + " " + index + " in " + set + ": " + body.apply(index) + ")";
        indices.remove(index);
        return text;
    }

    public String formula(int depth) {
        if (depth == 0) {
            return pick(
                    "a",
                    "b",
                    "c",
                    "a",
                    "b",
                    "c",
                    "x > 0",
                    "consistent(x = 0)",
                    "entails(a or c)",
                    cells ? "k = 1" : "p(0)");
        }
        return below(2) == 0
                ? pick("not ", "prev ", "prev^2 ", "once ", "historically ") + "(" + formula(depth - 1) + ")"
                : "(" + formula(depth - 1) + pick(" and ", " or ", " -> ", " -> ", " since ") + formula(below(depth))
                        + ")";
    }

    /** A run under the first schedule, a random one, or the random picks of a user. */
    public Debugger run(String text, int units) {
        int kind = below(3);
        Debugger debugger = Debugger.of(
                Runs.setup(text),
                kind == 0 ? Schedule.FIRST : kind == 1 ? new Schedule.Seeded(random.nextLong()) : new Schedule.Manual(),
                new Budget(100_000, 1));
        while (debugger.stepper().runTo(units, Integer.MAX_VALUE, false).cause() == Halt.Cause.CHOICE) {
            List<LiveProcesses.Ready> ready =
                    debugger.analyses().liveProcesses().ready().listed();
            LiveProcesses.Ready picked = ready.get(below(ready.size()));
            debugger.stepper()
                    .take(
                            picked.options().isEmpty()
                                    ? new Move(picked.entry().process(), Num.ONE)
                                    : picked.options()
                                            .get(below(picked.options().size()))
                                            .move());
        }
        return debugger;
    }
}
