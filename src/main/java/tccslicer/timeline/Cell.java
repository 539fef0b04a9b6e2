package tccslicer.timeline;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.SpaceVariable;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Temporal;
import tccslicer.text.Counts;
import tccslicer.trace.Computation;
import tccslicer.whynot.Question;

/**
 * One cell of the timeline: the state of a signal in a unit.
 *
 * @param atoms the atoms of the store that it stands for
 * @param value the value of a variable or a term, if it has one
 * @param ofAtoms whether it shows what its atoms say, rather than what follows from the store
 */
public record Cell(
        Signal signal,
        int unit,
        State state,
        List<Integer> atoms,
        @Nullable Expr value,
        boolean ofAtoms) {
    public enum State {
        ABSENT,
        /** The atom is told, the formula is true, or the variable or term has a value. */
        PRESENT,
        /** An assertion that is false at a resting point. */
        VIOLATED,
        /** The solver gave up, or a term has no meaning there. */
        UNDECIDED
    }

    Cell withAtoms(List<Integer> told) {
        return new Cell(signal, unit, state, told, value, ofAtoms);
    }

    /** The text that is drawn in the cell. */
    public String text() {
        return switch (state) {
            case ABSENT -> value == null ? "" : Printer.print(value);
            case PRESENT -> !signal.hasValues() ? "" : value == null ? "~" : Printer.print(value);
            case VIOLATED -> "✗";
            case UNDECIDED -> "?";
        };
    }

    /** The cell's value as the height of a bar; NaN if the value is not a number. */
    public double level() {
        return value instanceof Num number
                ? Math.max(-1e300, Math.min(1e300, number.toBigInteger().doubleValue()))
                : Double.NaN;
    }

    /** The constraint whose entailment the cell shows; null for a temporal formula. */
    public @Nullable Constraint constraint() {
        if (signal.key() instanceof SpaceVariable variable) {
            return value == null
                    ? Spaces.in(variable.space(), Question.valueOf(variable.variable()))
                    : variable.equalTo(value);
        } else if (signal.key() instanceof Expr term) {
            return value == null
                    ? Question.valueOf(term)
                    : new Constraint.Comparison(Constraint.Relation.EQ, term, value);
        } else if (signal.key() instanceof Signal.Part part) {
            return part.part() instanceof Temporal.Entails leaf ? leaf.constraint() : null;
        }
        return signal.key() instanceof Constraint atom ? atom : null;
    }

    public String describe(Computation run) {
        String name = signal.name();
        String text = switch (state) {
            case ABSENT -> describeAbsent(name);
            case PRESENT -> describePresent(name, run);
            case VIOLATED -> name + " is violated";
            case UNDECIDED ->
                name + (signal.kind() == Signal.Kind.UNREADABLE ? ": " + signal.key() : " is not decided");
        };
        return signal.kind() == Signal.Kind.SPACE ? "The space of " + name : "Unit " + Counts.of(unit) + ": " + text;
    }

    private String describeAbsent(String name) {
        if (signal.isOfStore() || signal.hasValues()) {
            return (signal.isOfStore() ? "no " : "no value for ") + name;
        }
        return name + (signal.kind() == Signal.Kind.ASSERTION ? " is checked at rest" : " does not hold");
    }

    private String describePresent(String name, Computation run) {
        if (signal.kind() == Signal.Kind.COUNT) {
            return name + " × " + text();
        } else if (ofAtoms) {
            return atoms.stream().limit(8).map(run::atom).map(Printer::brief).collect(Collectors.joining(", "));
        }
        String verb = signal.kind() == Signal.Kind.STREAM ? " ends in " : " is ";
        return name + (signal.hasValues() ? verb + text() : " holds");
    }
}
