package tccslicer.slice;

import java.util.List;
import java.util.Locale;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.language.print.WrittenTerms;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.text.Span;
import tccslicer.trace.Computation;

/**
 * What to slice on; the first four kinds are the paper's ways to mark a store. It is kept as text, so that it outlives
 * an edit of the model.
 *
 * @param unit the unit whose store it applies to, or {@link #CURRENT}
 * @param steps after how many of that unit's steps, or {@link #AT_END}. A linear token may be there only for a while.
 */
public record Criterion(Kind kind, String text, int unit, int steps) {
    public static final int CURRENT = -1;
    public static final int AT_END = -1;

    public Criterion(Kind kind, String text, int unit) {
        this(kind, text, unit, AT_END);
    }

    public enum Kind {
        /** Causality: that atom. */
        MARK,
        /** Variable dependencies: the atoms in which one of the variables occurs. */
        VARS,
        /** Unexpected behaviour: all minimal subsets that entail the constraint. */
        ENTAILS,
        /** Inconsistent output: all minimal subsets that contradict the constraint. */
        CONFLICTS,
        /** A constraint that should be entailed, and is not. It marks no atom; an explanation starts from it. */
        MISSING,
        /** The steps taken at a line of the source, in the whole run. */
        LINE,
        /** The step of the unit that has this number. */
        STEP,
        /** A forward slice: what the atom caused. */
        EFFECTS;

        /** Whether it says that something is wrong. The other kinds only pick a part of the run to look at. */
        public boolean saysWhatIsWrong() {
            return switch (this) {
                case MARK, VARS, ENTAILS, CONFLICTS, MISSING -> true;
                case LINE, STEP, EFFECTS -> false;
            };
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Reads {@code c}, {@code c@3}, or {@code c@3.5} for the point after step 5. */
    public static Criterion parse(Kind kind, String written) {
        return parse(kind, new Source("--" + kind.word(), written));
    }

    public static Criterion parse(Kind kind, Source source) {
        String written = source.text();
        int at = written.lastIndexOf('@');
        if (at < 0) {
            return new Criterion(kind, written.strip(), CURRENT);
        }
        String unit = written.substring(at + 1).strip();
        if (!unit.matches("0*[1-9][0-9]{0,8}(\\.[0-9]{1,9})?")) {
            throw Problem.error("after @ comes a unit, counted from 1").at(source, new Span(at, at + 1));
        }
        String[] numbers = unit.split("\\.", -1);
        int steps = numbers.length > 1 ? Integer.parseInt(numbers[1]) : AT_END;
        return new Criterion(kind, written.substring(0, at).strip(), Integer.parseInt(numbers[0]), steps);
    }

    /**
     * The mark of one atom of a run. An occurrence of a linear token is marked at the last point at which it was there.
     */
    public static Criterion of(Computation run, int atom) {
        int unit = run.unitOfAtom(atom);
        Criterion mark = new Criterion(Kind.MARK, WrittenTerms.identify(run.atom(atom)), unit);
        return !run.model().calculus().isLinear(run.atom(atom))
                ? mark
                : mark.atEndOf(run.consumer(atom) < 0 ? run : run.upTo(unit, run.consumer(atom)));
    }

    /**
     * This criterion at the point where a part of a run ends, if that is inside its unit and asks may still consume its
     * atom.
     */
    public Criterion atEndOf(Computation run) {
        boolean inside = steps == AT_END && !run.rests(unit) && unit <= run.unit();
        return inside && run.model().calculus().asksConsume()
                ? new Criterion(kind, text, unit, run.steps() - run.firstStep(unit))
                : this;
    }

    /** The part of a run that it speaks of. */
    public Computation within(Computation run) {
        return steps == AT_END || unit > run.unit()
                ? run
                : run.upTo(unit, run.firstStep(unit) + Math.min(steps, run.steps()));
    }

    /** What follows the {@code @}. */
    public String place() {
        return unit + (steps == AT_END ? "" : "." + steps);
    }

    /** The mark of one step of a run. */
    public static Criterion ofStep(Computation run, int step) {
        return new Criterion(Kind.STEP, Integer.toString(run.number(step)), run.unitOfStep(step));
    }

    public Criterion inUnit(int current) {
        return unit == CURRENT ? new Criterion(kind, text, current) : this;
    }

    /** The criterion in words, without its unit. */
    public String describe() {
        return switch (kind) {
            case MARK -> text + (steps == AT_END ? "" : " after step " + steps);
            case VARS -> "the variables " + text;
            case ENTAILS -> "what entails " + text;
            case CONFLICTS -> text.equals("true") ? "the inconsistency" : "what conflicts with " + text;
            case MISSING -> "missing " + text;
            case LINE -> "line " + text;
            case STEP -> "step " + text;
            case EFFECTS -> "the effects of " + text;
        };
    }

    /** Throws a problem if the text is not what this kind of criterion takes. */
    public void check(Model model) {
        switch (kind) {
            case VARS -> variables(model);
            case ENTAILS, CONFLICTS, MISSING -> constraint(model);
            case MARK, EFFECTS -> {
                // No model can write a part of a term, such as s.1, so an atom with one is looked for as it prints.
                if (!text.matches("(?s).*\\S\\.[0-9].*") || text.contains("..")) {
                    constraint(model);
                }
            }
            case STEP -> number();
            case LINE -> {
                if (number() > model.source().lineCount()) {
                    throw Problem.error("the model has no line " + text + "; its last is "
                            + model.source().lineCount());
                }
            }
        }
    }

    int number() {
        if (!text.matches("0*[1-9][0-9]{0,8}")) {
            throw Problem.error("a " + kind.word() + " is a number from 1, but this is '" + text + "'");
        }
        return Integer.parseInt(text);
    }

    public Constraint constraint(Model model) {
        return ModelReader.constraint(model, new Source("--" + kind.word(), text));
    }

    List<Expr.Var> variables(Model model) {
        return ModelReader.variables(model, new Source("--vars", text));
    }
}
