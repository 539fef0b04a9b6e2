package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import tccslicer.engine.State;
import tccslicer.engine.clock.Cells;
import tccslicer.engine.clock.Inputs;
import tccslicer.engine.rules.Rule;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Expr;
import tccslicer.verify.search.Futures.Piece;

/**
 * Turns states into keys and back, so that states with the same future get the same key. It leaves out what starts past
 * the bound and copies that add nothing, and renumbers the locals. For one thread.
 */
final class StateCodec {
    private static final int CACHED_RULES = 1 << 12;

    // The kinds of part, besides a cell's value.

    /** A process that starts in the state's next unit. */
    private record Start(Closure process, List<Expr.Var> locals) {}

    /** A start that is so many units later. */
    private record Later(int start, int units) {}

    /** @param inputs the next unit, or the first of those that have the same inputs up to the bound */
    private record Past(int inputs, List<BitSet> memory) {}

    /** A piece with locals, and where in the key it belongs. */
    private record Unnumbered(Piece piece, int units, int position) {}

    private static final Comparator<Unnumbered> BY_SHAPE = Comparator.comparingInt(Unnumbered::units)
            .thenComparing(each -> each.piece().shape());

    private final Parts parts;
    private final ProcessKey.Factory keys;
    private final Futures futures;
    private final int lastUnit;
    private final int steadyFrom;
    private final List<Unnumbered> withLocals = new ArrayList<>();
    private final Map<String, Integer> serials = new HashMap<>();

    private int[] key = new int[64];
    private int length;
    private int[] decoded = {};

    /** For each part, the last call of {@link #encode} that took it. */
    private long[] takenIn = new long[64];

    private long calls;
    private Past past = new Past(0, List.of());
    private int pastNumber;

    /** The rules of starts, by their numbers' low bits. A rule that is used again has less to work out. */
    private final @Nullable Rule[] rules = new Rule[CACHED_RULES];

    private final int[] ruleNumbers = new int[CACHED_RULES];

    StateCodec(Parts parts, ProcessKey.Factory keys, Idempotence idempotence, Inputs inputs, int lastUnit) {
        this.parts = parts;
        this.keys = keys;
        this.lastUnit = lastUnit;
        futures = new Futures(keys, idempotence);
        steadyFrom = inputs.steadyFrom(lastUnit);
    }

    /** Locals are numbered by first use. */
    StateKey encode(SearchState state) {
        serials.clear();
        return encode(
                state.run(),
                state.memory(),
                local -> serials.computeIfAbsent(local.label(), label -> serials.size() + 1));
    }

    /** For a part of a state: its locals keep their numbers, since the rest may know them too. */
    StateKey encodeExactly(State part) {
        return encode(part, List.of(), Expr.Var::serial);
    }

    private StateKey encode(State run, List<BitSet> memory, ToIntFunction<Expr.Var> serial) {
        length = 0;
        calls++;
        withLocals.clear();
        add(number(Math.min(run.nextUnit(), steadyFrom), memory));
        for (int i = 0; i < run.cells().size(); i++) {
            add(number(run.cells().get(i), i));
        }
        for (int i = 0; i < run.processes().size(); i++) {
            State.Delayed delayed = run.processes().get(i);
            if (delayed.wakeUnit() <= lastUnit) {
                for (Piece piece : futures.of(delayed.rule())) {
                    if (piece.delay <= lastUnit - delayed.wakeUnit()) {
                        add(piece, delayed.wakeUnit() + piece.delay - run.nextUnit());
                    }
                }
            }
        }
        if (!withLocals.isEmpty()) {
            numberLocals(serial);
        }
        return new StateKey(Arrays.copyOf(key, length));
    }

    private int number(int inputs, List<BitSet> memory) {
        if (inputs != past.inputs() || !memory.equals(past.memory())) {
            past = new Past(inputs, memory);
            pastNumber = parts.number(past, past);
        }
        return pastNumber;
    }

    /** Most cells are as they were in the state that was last decoded. */
    private int number(Cells.Held cell, int position) {
        int before = position + 1 < decoded.length ? decoded[position + 1] : 0;
        return isSame(parts.get(before), cell) ? before : parts.number(cell.atom(), cell);
    }

    @SuppressWarnings("ReferenceEquality") // only a shortcut
    private static boolean isSame(Object part, Cells.Held cell) {
        return part == cell;
    }

    private void add(Piece piece, int wait) {
        if (piece.hasLocals) {
            withLocals.add(new Unnumbered(piece, wait, length));
            add(0);
            return;
        }
        if (piece.number < 0) {
            piece.number = parts.number(keys.of(piece.process), new Start(piece.process, List.of()));
        }
        int number = after(wait, piece.number);
        if (number >= takenIn.length) {
            takenIn = Arrays.copyOf(takenIn, 2 * number);
        }
        if (!piece.idempotent || takenIn[number] != calls) {
            takenIn[number] = calls;
            add(number);
        }
    }

    private int after(int wait, int start) {
        if (wait == 0) {
            return start;
        }
        Later later = new Later(start, wait);
        return parts.number(later, later);
    }

    /** Takes the locals in an order that does not depend on the numbers they had. */
    private void numberLocals(ToIntFunction<Expr.Var> serial) {
        withLocals.sort(BY_SHAPE);
        for (Unnumbered each : withLocals) {
            List<Expr> values = Locals.renumber(each.piece().values, serial);
            Closure process = keys.withValues(each.piece().process, values);
            key[each.position()] =
                    after(each.units(), parts.number(keys.of(process), new Start(process, Locals.in(values))));
        }
    }

    private void add(int part) {
        if (length == key.length) {
            key = Arrays.copyOf(key, 2 * length);
        }
        key[length++] = part;
    }

    SearchState decode(int[] numbers, int nextUnit) {
        decoded = numbers;
        List<State.Delayed> processes = new ArrayList<>();
        List<Cells.Held> cells = new ArrayList<>();
        Map<String, Integer> locals = new HashMap<>();
        for (int i = 1; i < numbers.length; i++) {
            Object part = parts.get(numbers[i]);
            if (part instanceof Cells.Held cell) {
                cells.add(cell);
                continue;
            }
            Later later = part instanceof Later waiting ? waiting : new Later(numbers[i], 0);
            Start start = (Start) parts.get(later.start());
            processes.add(new State.Delayed(rule(later.start(), start), nextUnit + later.units()));
            start.locals().forEach(local -> locals.merge(local.name(), local.serial(), Math::max));
        }
        return new SearchState(new State(nextUnit, processes, cells, locals), ((Past) parts.get(numbers[0])).memory());
    }

    private Rule rule(int number, Start start) {
        int slot = number % CACHED_RULES;
        Rule rule = rules[slot];
        if (rule == null || ruleNumbers[slot] != number) {
            rule = Rule.startingNext(start.process());
            rules[slot] = rule;
            ruleNumbers[slot] = number;
        }
        return rule;
    }
}
