package tccslicer.language;

import java.util.BitSet;
import java.util.List;
import tccslicer.language.check.SortInference;
import tccslicer.language.check.Sorts;
import tccslicer.language.parse.ParsedFile;
import tccslicer.language.parse.Parser;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Temporal;
import tccslicer.text.Diagnostic;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.text.Span;
import tccslicer.text.TextFile;

/** Reads a model in four passes: {@link Parser}, {@link Resolver}, {@link Checks} and {@link SortInference}. */
public final class ModelReader {
    private ModelReader() {}

    public static Reading read(Setup setup) {
        if (setup.source().text().length() > TextFile.MOST_BYTES) {
            Problem tooLong = TextFile.tooLarge("the model").at(setup.source(), Span.NONE);
            return new Reading(null, tooLong.diagnostics(), List.of(), new BitSet(), List.of(), List.of());
        }
        List<ParsedFile> files = Parser.parse(setup.source(), setup.inputs());
        Resolver resolved = new Resolver(files, setup.constants());
        Checks checks = new Checks(resolved);
        // Sorts come last, because they depend on the values of the constants, which may themselves be in error.
        Sorts sorts = checks.hasErrors() ? null : SortInference.of(checks.folded, resolved.constants);
        Model model = sorts == null ? null : ModelBuilder.build(resolved, checks, sorts);
        if (model != null) {
            checks.warn(model);
        }
        ParsedFile own = resolved.file;
        List<Item.Input> inputs = files.stream()
                .flatMap(file -> Item.only(Item.Input.class, file.items).stream())
                .toList();
        Names names = new Names(files, resolved, checks.checkers, sorts);
        List<Diagnostic> found = checks.diagnostics();
        return new Reading(model, found, own.lexemes, own.keywords, resolved.declarations, inputs, own.layouts, names);
    }

    public static Constraint constraint(Model model, Source source) {
        return new FragmentReader(model, source).constraint();
    }

    public static Temporal formula(Model model, Source source) {
        return new FragmentReader(model, source).formula();
    }

    public static Expr term(Model model, Source source) {
        return new FragmentReader(model, source).term();
    }

    public static List<Expr.Var> variables(Model model, Source source) {
        return new FragmentReader(model, source).variables();
    }
}
