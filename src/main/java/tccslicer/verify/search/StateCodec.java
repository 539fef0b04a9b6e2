package tccslicer.verify.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import tccslicer.engine.Semantics;
import tccslicer.engine.State;
import tccslicer.engine.clock.Cells;
import tccslicer.engine.rules.OpenDelay;
import tccslicer.engine.rules.Rule;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.verify.monitor.Monitor;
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

    /** Values of {@link Later#units} for a star, whose delay is not decided yet. */
    private static final int OPEN = -1;

    private static final int OVERDUE = -2;

    /** A {@link Start}, by its number, with how many units after the state's next one it is due. */
    private record Later(int start, int units) {}

    /** @param inputs the next unit, or the first of those that have the same inputs up to the bound */
    private record Past(int inputs, Monitor.Memory memory) {}

    /** A process whose locals are still to be renumbered, and its position in the key. */
    private record Unnumbered(Piece piece, int units, int position) {}

    private static final Comparator<Unnumbered> BY_SHAPE = Comparator.comparingInt(Unnumbered::units)
            .thenComparing(each -> each.piece().shape());

    private final Scope scope;
    private final Parts parts;
    private final ProcessKey.Factory keys;
    private final Futures futures;

    private final int steadyFrom;
    private final boolean storePersists;
    private final PersistentAtoms persistentAtoms;
    /** The number of copies of each waiting star whose body is idempotent. */
    private final Map<Integer, Integer> stars = new LinkedHashMap<>();

    private final List<Unnumbered> withLocals = new ArrayList<>();
    private final Map<String, Integer> serials = new HashMap<>();

    private int[] key = new int[64];
    private int length;
    private int[] decoded = {};

    /** For each part, the last call of {@link #encode} that took it. */
    private long[] takenIn = new long[64];

    private long calls;
    private Past past = new Past(0, Monitor.Memory.NONE);
    private int pastNumber;

    /** The rules of starts, by their numbers' low bits. A rule that is used again has less to work out. */
    private final @Nullable Rule[] rules = new Rule[CACHED_RULES];

    private final int[] ruleNumbers = new int[CACHED_RULES];

    StateCodec(Scope scope, ProcessKey.Factory keys, Idempotence idempotence, PlainTokens tokens, Semantics semantics) {
        this.scope = scope;
        parts = scope.parts;
        this.keys = keys;

        storePersists = semantics.model().calculus().storePersists();
        futures = new Futures(keys, idempotence, tokens, semantics.model(), scope.request.plain());
        persistentAtoms = new PersistentAtoms(semantics.model(), tokens);
        steadyFrom = semantics.environment().inputs().steadyFrom(scope.horizon);
    }

    /** The key of a whole state. Its locals are renumbered in the order of their first use. */
    StateKey encode(SearchState state) {
        serials.clear();
        ToIntFunction<Expr.Var> serial = local -> serials.computeIfAbsent(local.label(), label -> serials.size() + 1);
        return encode(state.run(), state.memory(), serial);
    }

    /** The key of a part of a state. Its locals keep their numbers, since the rest may use them too. */
    StateKey encodeExactly(State part) {
        return encode(part, Monitor.Memory.NONE, Expr.Var::serial);
    }

    private StateKey encode(State run, Monitor.Memory memory, ToIntFunction<Expr.Var> serial) {
        length = 0;
        calls++;
        withLocals.clear();
        add(number(Math.min(run.nextUnit(), steadyFrom), memory));
        for (int i = 0; i < run.cells().size() && !storePersists; i++) {
            add(number(run.cells().get(i), i));
        }
        for (int i = 0; i < run.processes().size(); i++) {
            add(run.processes().get(i), run.nextUnit());
        }
        if (!stars.isEmpty()) {
            addStars();
        }
        if (!withLocals.isEmpty()) {
            numberLocals(serial);
        }
        if (storePersists) {
            addAtoms(run.cells(), serial);
        }
        return new StateKey(Arrays.copyOf(key, length));
    }

    private void add(State.Delayed delayed, int nextUnit) {
        if (delayed.rule() instanceof OpenDelay star) {
            if (isInTime(nextUnit)) {
                add(futures.of(star), star.isOverdue() ? OVERDUE : OPEN);
            }
        } else if (isInTime(delayed.wakeUnit())) {
            for (Piece piece : futures.of(delayed.rule())) {
                if (isInTime((long) delayed.wakeUnit() + piece.delay)) {
                    add(piece, delayed.wakeUnit() + piece.delay - nextUnit);
                }
            }
        }
    }

    private boolean isInTime(long unit) {
        if (unit > scope.horizon && !scope.truncated) {
            scope.truncated = true;
        }
        return unit <= scope.horizon;
    }

    /**
     * Adds the waiting stars. A model may start them faster than they end, so any count from the scope's number on is
     * written as one more than that number. Such a state has all the runs of the real one, and perhaps spurious ones.
     */
    private void addStars() {
        stars.forEach((star, count) -> {
            if (count >= scope.copies) {
                scope.rounded = true;
            }
            for (int copy = count >= scope.copies ? scope.copies + 1 : count; copy > 0; copy--) {
                add(star);
            }
        });
        stars.clear();
    }

    private int number(int inputs, Monitor.Memory memory) {
        if (inputs != past.inputs() || !memory.equals(past.memory())) {
            past = new Past(inputs, memory);
            pastNumber = parts.number(past, past);
        }
        return pastNumber;
    }

    /** The number of a cell's value. Most cells are as in the state last decoded, which spares a look-up. */
    @SuppressWarnings("ReferenceEquality") // only a shortcut
    private int number(Cells.Held cell, int position) {
        int before = position + 1 < decoded.length ? decoded[position + 1] : 0;
        return parts.get(before) == cell ? before : parts.number(cell.atom(), cell);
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
        if (piece.idempotent && wait < 0) {
            stars.merge(number, 1, Integer::sum);
        } else if (!piece.idempotent || takenIn[number] != calls) {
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

    /** Adds the atoms of a persistent store, and their order where a match may depend on it. */
    private void addAtoms(List<Cells.Held> held, ToIntFunction<Expr.Var> serial) {
        List<Constraint> atoms =
                PersistentAtoms.renumber(held.stream().map(Cells.Held::atom).toList(), serials, serial);
        for (Constraint atom : atoms) {
            add(parts.number(Locals.withSorts(List.of(new Expr.Formula(atom))), Cells.Held.persisting(atom)));
        }
        Set<List<Constraint>> order = persistentAtoms.order(atoms);
        if (!order.isEmpty()) {
            add(parts.number(order, order));
        }
    }

    private void add(int part) {
        if (length == key.length) {
            key = Arrays.copyOf(key, 2 * length);
        }
        key[length++] = part;
    }

    /** The atoms that a state keeps of a persistent store. */
    List<Constraint> atomsOf(StateKey state) {
        return Arrays.stream(state.parts)
                .mapToObj(parts::get)
                .filter(Cells.Held.class::isInstance)
                .map(held -> ((Cells.Held) held).atom())
                .toList();
    }

    /** What the formulas remember in a state. */
    Monitor.Memory memoryOf(StateKey state) {
        return ((Past) parts.get(state.parts[0])).memory();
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
                if (storePersists) {
                    Locals.in(List.of(new Expr.Formula(cell.atom())))
                            .forEach(local -> locals.merge(local.name(), local.serial(), Math::max));
                }
                continue;
            } else if (part instanceof Set) {
                // The order of the atoms only tells states apart.
                continue;
            }
            Later later = part instanceof Later waiting ? waiting : new Later(numbers[i], 0);
            Start start = (Start) parts.get(later.start());
            boolean open = later.units() < 0;
            Rule rule =
                    open ? new OpenDelay(start.process(), null, later.units() == OVERDUE) : rule(later.start(), start);
            long wakeUnit = open ? Integer.MAX_VALUE : Math.min(Integer.MAX_VALUE, (long) nextUnit + later.units());
            processes.add(new State.Delayed(rule, (int) wakeUnit));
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
