package tccslicer.verify.search;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tccslicer.engine.clock.Cells;
import tccslicer.engine.clock.Inputs;
import tccslicer.engine.rules.Rule;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Proc;

/** Names the states between units, so that two with the same future get the same key. */
final class StateKeys {
    private static final Pattern LOCAL = Pattern.compile("#\\d+");
    private static final Pattern NAMED_LOCAL = Pattern.compile("[\\p{L}\\p{M}\\p{N}_']+#\\d+");

    private final int lastUnit;
    private final int steadyFrom;
    private final Map<Object, Integer> numbers = new HashMap<>();
    private final Map<Rule, String> printed = new WeakHashMap<>();

    StateKeys(Inputs inputs, int lastUnit) {
        this.lastUnit = lastUnit;
        steadyFrom = inputs.steadyFrom(lastUnit);
    }

    IntBuffer of(tccslicer.engine.State residue, List<BitSet> memory) {
        List<String> plain = new ArrayList<>();
        List<String> withLocals = new ArrayList<>();
        for (tccslicer.engine.State.Delayed delayed : residue.processes()) {
            if (delayed.wakeUnit() <= lastUnit) {
                String text = printed.computeIfAbsent(delayed.rule(), StateKeys::future);
                int wait = delayed.wakeUnit() - residue.nextUnit();
                (text.indexOf('#') < 0 ? plain : withLocals).add(wait == 0 ? text : wait + " " + text);
            }
        }
        plain.addAll(renumbered(withLocals));
        // Every order of steps is tried, so that of the processes does not matter.
        IntStream parts = Stream.of(
                        plain, residue.cells().stream().map(Cells.Held::atom).toList())
                .flatMap(List::stream)
                .mapToInt(this::number)
                .sorted();
        return IntBuffer.wrap(IntStream.concat(
                        IntStream.of(Math.min(residue.nextUnit(), steadyFrom), number(memory)), parts)
                .toArray());
    }

    private static String future(Rule delayed) {
        Closure closure = delayed.closure();
        return Printer.identify((closure.node() instanceof Proc.Whenever
                        ? closure
                        : closure.with(((Proc.Prefix) closure.node()).body()))
                .process());
    }

    /** Numbers the locals by first use, in an order that does not depend on the numbers they had. */
    private static List<String> renumbered(List<String> texts) {
        Map<String, String> names = new HashMap<>();
        return texts.stream()
                .map(text -> Map.entry(LOCAL.matcher(text).replaceAll("#"), text))
                .sorted(Map.Entry.comparingByKey())
                .map(entry -> NAMED_LOCAL
                        .matcher(entry.getValue())
                        .replaceAll(local -> names.computeIfAbsent(
                                local.group(), old -> old.substring(0, old.indexOf('#') + 1) + names.size())))
                .toList();
    }

    private int number(Object part) {
        return numbers.computeIfAbsent(part, key -> numbers.size());
    }
}
