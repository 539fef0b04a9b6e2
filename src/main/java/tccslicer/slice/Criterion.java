package tccslicer.slice;

import java.util.List;
import java.util.Locale;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.text.Span;
import tccslicer.trace.Computation;

/**
 * One of the paper's four ways to mark a store. It is kept as text, so that it outlives an edit of the model.
 *
 * @param unit the unit whose store it applies to, or {@link #CURRENT}
 */
public record Criterion(Kind kind, String text, int unit) {
    public static final int CURRENT = -1;

    public enum Kind {
        /** Causality: that atom. */
        MARK,
        /** Variable dependencies: the atoms in which one of the variables occurs. */
        VARS,
        /** Unexpected behaviour: all minimal subsets that entail the constraint. */
        ENTAILS,
        /** Inconsistent output: all minimal subsets that contradict the constraint. */
        CONFLICTS;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Reads {@code c} or {@code c@3}. */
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
        if (!unit.matches("0*[1-9][0-9]{0,8}")) {
            throw Problem.error("after @ comes a unit, counted from 1").at(source, new Span(at, at + 1));
        }
        return new Criterion(kind, written.substring(0, at).strip(), Integer.parseInt(unit));
    }

    /** The mark of one atom of a run. */
    public static Criterion of(Computation run, int atom) {
        return new Criterion(Kind.MARK, Printer.print(run.atom(atom)), run.unitOfAtom(atom));
    }

    public Criterion inUnit(int current) {
        return unit == CURRENT ? new Criterion(kind, text, current) : this;
    }

    /** The criterion in words, without its unit. */
    public String describe() {
        return switch (kind) {
            case MARK -> text;
            case VARS -> "the variables " + text;
            case ENTAILS -> "what entails " + text;
            case CONFLICTS -> text.equals("true") ? "the inconsistency" : "what conflicts with " + text;
        };
    }

    /** Throws a problem if the text is not what this kind of criterion takes. */
    public void check(Model model) {
        if (kind == Kind.VARS) {
            variables(model);
        } else {
            constraint(model);
        }
    }

    Constraint constraint(Model model) {
        return ModelReader.constraint(model, new Source("--" + kind.word(), text));
    }

    List<Expr.Var> variables(Model model) {
        return ModelReader.variables(model, new Source("--vars", text));
    }
}
