package tccslicer.language;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import tccslicer.language.check.Checker;
import tccslicer.language.check.Checker.Mode;
import tccslicer.language.check.Constants;
import tccslicer.language.check.NameUse;
import tccslicer.language.parse.ConstraintParser;
import tccslicer.language.parse.Cursor;
import tccslicer.language.parse.ParsedFile;
import tccslicer.language.parse.TemporalParser;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Placement;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Trees;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.text.Span;

/**
 * Reads a criterion, a question or a watch about a model. It may use the model's constants and lets, and the names of
 * fresh variables such as {@code x#1}. Each method throws a problem with all the errors.
 */
final class FragmentReader {
    private final Model model;
    private final ParsedFile file;
    private final Cursor in;

    FragmentReader(Model model, Source source) {
        this.model = model;
        file = new ParsedFile(source, 0);
        in = new Cursor(file, true);
    }

    Constraint constraint() {
        Constraint parsed = new ConstraintParser(observing()).constraint();
        Substitution by =
                check("'and', 'or' or the end of the constraint", each -> each.constraint(parsed, Mode.OBSERVED));
        return placed(by.apply(parsed, Env.EMPTY));
    }

    Temporal formula() {
        Temporal parsed = new TemporalParser(in, new ConstraintParser(observing()), false).formula();
        Substitution by = check("'and', 'or' or the end of the formula", each -> each.item(new Item.Assertion(parsed)));
        Temporal read = new LinearConjuncts(model.calculus()).join(RunTimeChecks.check(by.apply(parsed, Env.EMPTY)));
        read.parts().map(Trees::constraint).forEach(this::placed);
        return read;
    }

    /** A term is checked as a side of an equation. */
    Expr term() {
        Expr parsed = new ConstraintParser(observing()).expr();
        Constraint equation = Constraint.equation(parsed, parsed);
        Substitution by = check("the end of the term", each -> each.constraint(equation, Mode.OBSERVED));
        return Trees.terms(placed(by.apply(equation, Env.EMPTY))).get(0);
    }

    /** A list such as {@code x, s[2], k#1}. */
    List<Expr.Var> variables() {
        List<Expr.Var> written = in.separated(",", new ConstraintParser(in)::variable);
        in.expectEnd("',' or the end of the list");
        Substitution constants = model.constants().substitution();
        return written.stream()
                .map(each -> each.withIndices(constants.apply(each.arguments(), Env.EMPTY)))
                .toList();
    }

    /** The cursor, once it knows the model's words. */
    private Cursor observing() {
        Set<String> lets = model.constants().lets().names();
        in.lookAt(
                model.calculus(),
                lets,
                name -> model.names().has(name)
                        || (name.endsWith("(") && model.names().tokens().contains(name.substring(0, name.length() - 1)))
                        || model.constants().value(name) != null
                        || lets.contains(name));
        return in;
    }

    /** Checks the names. Returns what puts in the constants, with any symbols that the fragment adds. */
    private Substitution check(String atEnd, Consumer<Checker> walk) {
        in.expectEnd(atEnd);
        Constants constants = model.constants().copy();
        constants.addSymbols(file, Set.of());
        Checker checker = new Checker(file, constants, Map.of());
        walk.accept(checker);
        if (!model.sorts().hasTerms()) {
            new NameUse(checker).refuseConstructors();
        }
        if (file.report.hasErrors()) {
            throw Problem.of(file.report.diagnostics());
        }
        return constants.substitution();
    }

    /** Returns the constraint, if the calculus lets a criterion have it. */
    private Constraint placed(Constraint read) {
        try {
            Placement.OBSERVED.check(read, model.calculus());
            return read;
        } catch (Problem problem) {
            throw problem.at(file.source, new Span(0, file.source.text().length()));
        }
    }
}
