package tccslicer.slice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import tccslicer.constraint.store.Observations;
import tccslicer.engine.Move;
import tccslicer.language.print.Printer;
import tccslicer.language.print.WrittenTerms;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Cancellation;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.text.Span;
import tccslicer.text.Spelling;
import tccslicer.trace.Computation;
import tccslicer.trace.RecordedStore;

/** Step S2 of the paper: applies criteria to the stores of a run. */
public final class Marker {

    /** The part of the run that the criterion being applied speaks of. */
    private Computation run;

    private final StoreQueries stores;
    private final BitSet marked = new BitSet();
    private final BitSet steps = new BitSet();
    private final BitSet sources = new BitSet();
    private final List<Criterion> missing = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private boolean exact = true;

    private Marker(Computation run, StoreQueries stores) {
        this.run = run;
        this.stores = stores;
    }

    public static Marking mark(Computation run, List<Criterion> criteria, StoreQueries stores) {
        Marker marker = new Marker(run, stores);
        List<Criterion> placed =
                criteria.stream().map(criterion -> criterion.inUnit(run.unit())).toList();
        for (Criterion criterion : placed) {
            marker.run = criterion.within(run);
            marker.apply(criterion);
        }
        return new Marking(
                placed,
                marker.marked,
                marker.steps,
                marker.sources,
                List.copyOf(marker.missing),
                marker.exact,
                List.copyOf(marker.notes));
    }

    private void apply(Criterion criterion) {
        Cancellation.check();
        int unit = criterion.unit();
        if (unit > run.unit() && criterion.kind() != Criterion.Kind.LINE) {
            notes.add(criterion.describe() + " is not marked: the run has not reached unit " + unit);
            return;
        }
        try {
            switch (criterion.kind()) {
                case MARK -> atoms(criterion, unit, marked);
                case EFFECTS -> atoms(criterion, unit, sources);
                case MISSING -> missing(criterion);
                case LINE -> line(criterion.number());
                case STEP -> step(criterion.number(), unit);
                case VARS -> criterion.variables(run.model()).forEach(variable -> dependencies(variable, unit));
                case ENTAILS, CONFLICTS -> subsets(criterion);
            }
        } catch (Problem problem) {
            if (problem.isLimit()) {
                throw problem;
            }
            // The criterion made sense when it was set, and an edit of the model has changed that.
            notes.add(criterion.describe() + " is not marked: " + problem.message());
        }
    }

    private void missing(Criterion criterion) {
        if (stores.store(run, criterion.unit()).entails(criterion.constraint(run.model()))) {
            notes.add(criterion.text() + " is not missing: the store of unit " + criterion.unit() + " entails it");
        } else {
            missing.add(criterion);
        }
    }

    /** Marks the steps at a line. A choice counts at the line where it starts, and at that of the branch taken. */
    private void line(int line) {
        Source source = run.model().source();
        Span wanted = source.lineSpan(Math.min(line, source.lineCount()));
        boolean any = false;
        for (int step = 0; step < run.steps() && line <= source.lineCount(); step++) {
            MemoryGuard.poll(step);
            Span span = run.stepped(step).node().span();
            if (span.start() <= wanted.end()
                    && span.end() >= wanted.start()
                    && (run.line(step) == line || source.line(Move.place(run, step)) == line)) {
                steps.set(step);
                any = true;
            }
        }
        if (!any) {
            notes.add("no step was taken at line " + line);
        }
    }

    private void step(int number, int unit) {
        if (number > run.endStep(unit) - run.firstStep(unit)) {
            notes.add("unit " + unit + " has no step " + number);
        } else {
            steps.set(run.firstStep(unit) + number - 1);
        }
    }

    private void atoms(Criterion criterion, int unit, BitSet found) {
        Constraint read;
        try {
            read = run.model().calculus().normal(criterion.constraint(run.model()));
        } catch (Problem problem) {
            int position = printedAs(criterion.text(), unit);
            if (position < 0) {
                throw problem;
            }
            found.set(run.store(unit).atom(position));
            return;
        }
        for (Constraint wanted : read.conjuncts()) {
            if (run.model().calculus().isLinear(wanted) && occurrences(criterion, wanted, found)) {
                continue;
            }
            int position = run.store(unit).lastIndexOf(wanted);
            if (position < 0 && !(Spaces.inner(wanted) instanceof Constraint.Token)) {
                position = printedAs(criterion.text(), unit);
            }
            if (position >= 0) {
                found.set(run.store(unit).atom(position));
            } else {
                notes.add(Printer.brief(wanted) + " is not marked: " + whyNotAnAtom(wanted, unit));
            }
        }
    }

    /**
     * Marks every occurrence of a linear token in the store, and returns whether there is any. A forward slice also
     * takes the consumed ones, since those have the effects.
     */
    private boolean occurrences(Criterion criterion, Constraint token, BitSet found) {
        RecordedStore store = run.store(criterion.unit());
        boolean consumedToo = criterion.kind() == Criterion.Kind.EFFECTS && criterion.steps() == Criterion.AT_END;
        IntStream atoms = (consumedToo ? store.told() : store).atoms();
        int[] equal = atoms.filter(atom -> run.atom(atom).equals(token)).toArray();
        Arrays.stream(equal).forEach(found::set);
        return equal.length > 0;
    }

    /**
     * The position of the atom that prints as a text, or -1. Substitution can make an atom that does not parse back as
     * itself, such as {@code x in {y}} for a variable y.
     */
    private int printedAs(String text, int unit) {
        List<Constraint> store = run.store(unit);
        return IntStream.range(0, store.size())
                .filter(i -> WrittenTerms.identify(store.get(i)).equals(text))
                .findFirst()
                .orElse(-1);
    }

    private String whyNotAnAtom(Constraint wanted, int unit) {
        RecordedStore told = run.store(unit).told();
        int position = told.lastIndexOf(wanted);
        if (position >= 0) {
            int taken = run.number(run.consumer(told.atom(position)));
            return "step " + taken + " of unit " + unit + " consumed the last; mark it just before with "
                    + Printer.brief(wanted) + "@" + unit + "." + (taken - 1);
        }
        int[] units = IntStream.range(0, run.atoms())
                .filter(atom -> run.atom(atom).equals(wanted))
                .map(run::unitOfAtom)
                .toArray();
        String elsewhere = units.length == 0
                ? ""
                : " (it is told in " + Counts.units(units) + "; mark it there with " + Printer.brief(wanted) + "@"
                        + units[units.length - 1] + ")";
        if (isEntailed(wanted, unit)) {
            return "it is entailed in unit " + unit
                    + ", but is not an atom of the store; --entails marks what entails it" + elsewhere;
        }
        String hint = "";
        if (units.length == 0 && wanted instanceof Constraint.Token token) {
            Set<String> names = new HashSet<>();
            run.store(unit).stream()
                    .filter(Constraint.Token.class::isInstance)
                    .forEach(atom -> names.add(((Named) atom).label()));
            String local = token.name() + "#1";
            hint = names.contains(local) ? "; did you mean " + local + "?" : Spelling.hint(token.label(), names);
        }
        hint = run.store(unit).stream()
                .filter(atom -> Spaces.inner(atom).equals(Spaces.inner(wanted)))
                .findFirst()
                .map(atom -> "; did you mean " + Printer.brief(atom) + "?")
                .orElse(hint);
        return "it was not told in unit " + unit + (run.rests(unit) ? "" : " so far") + elsewhere + hint;
    }

    private boolean isEntailed(Constraint wanted, int unit) {
        try {
            return stores.store(run, unit).entails(wanted);
        } catch (Problem undecided) {
            // Only the wording of a note depends on it, and "not told" is true either way.
            return false;
        }
    }

    private void dependencies(Expr.Var wanted, int unit) {
        Set<String> names = new HashSet<>();
        boolean any = false;
        for (int atom : run.store(unit).atoms().toArray()) {
            for (Named name : Trees.names(run.atom(atom))) {
                if (name instanceof Expr.Var variable && variable.serial() != Named.BOUND) {
                    names.add(variable.name());
                    if (covers(wanted, variable)) {
                        marked.set(atom);
                        any = true;
                    }
                }
            }
        }
        if (!any) {
            notes.add("no atom of unit " + unit + " mentions the variable " + Printer.print(wanted)
                    + Spelling.hint(wanted.name(), names));
        }
    }

    private static boolean covers(Expr.Var wanted, Expr.Var found) {
        return wanted.name().equals(found.name())
                && (wanted.serial() == Named.GLOBAL || wanted.serial() == found.serial())
                && (wanted.arguments().isEmpty() || wanted.arguments().equals(found.arguments()));
    }

    private void subsets(Criterion criterion) {
        int unit = criterion.unit();
        boolean conflicts = criterion.kind() == Criterion.Kind.CONFLICTS;
        Constraint written = criterion.constraint(run.model());
        Constraint entailed = conflicts ? new Constraint.Not(written) : written;
        if (!stores.store(run, unit).entails(entailed)) {
            String failure = (conflicts ? "does not contradict " : "does not entail ") + criterion.text();
            notes.add("nothing is marked for " + criterion.describe() + ": the store of unit " + unit + " "
                    + (conflicts && criterion.text().equals("true") ? "is consistent" : failure));
            return;
        }
        Causes causes = stores.entailing(run, unit, entailed);
        causes.stream().forEach(marked::set);
        if (!causes.exact()) {
            exact = false;
            String why = "the search for minimal subsets was cut short, so more atoms may be marked than are needed";
            notes.add("the marks for " + criterion.describe() + " are not exact: " + why);
        } else if (causes.isEmpty()) {
            notes.add("nothing is marked for " + criterion.describe()
                    + (Observations.of(Expr.Observation.Kind.COUNT, entailed).isEmpty()
                            ? ": logic, the ranges and the axioms decide it without any atom"
                            : ": there is no occurrence to count"));
        }
    }
}
