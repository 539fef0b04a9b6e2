package tccslicer.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.check.Constants;
import tccslicer.language.parse.ParsedFile;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.TccpDelays;
import tccslicer.text.Report;
import tccslicer.text.Span;

/**
 * The second pass: finds what each name of the whole model stands for, evaluates the constants, and reports what is
 * declared twice. {@link Names} follows the scopes of the other names when it is asked about one.
 */
final class Resolver {
    final ParsedFile file;
    final List<ParsedFile> inputFiles;
    /** The values of {@code --set}, each as a file of its own. */
    final List<ParsedFile> overrides = new ArrayList<>();
    /** The items of the model's own file, with tccp's delays rewritten. */
    final List<Item> items;

    final List<Item.Declaration> declarations;
    final Map<String, Item.Definition> definitions;
    final Map<String, Item.Cell> cells;
    final Map<String, Item.Range> ranges;
    final Map<String, Item.Linear> linear;
    final Constants constants = new Constants();
    final Set<String> constantNames;
    final Calculus calculus;

    private final Report report;

    /** The files are those of the parser. The settings are the names and values that override constants. */
    Resolver(List<ParsedFile> files, Map<String, String> settings) {
        file = files.get(0);
        inputFiles = files.subList(1, files.size());
        report = file.report;
        Calculus.Kind kind = dialect();
        items = kind == Calculus.Kind.TCCP
                ? file.items.stream().map(TccpDelays::rewrite).toList()
                : file.items;
        declarations = Item.only(Item.Declaration.class, items);
        definitions = byName(Item.Definition.class);
        cells = byName(Item.Cell.class);
        ranges = byName(Item.Range.class);
        linear = byName(Item.Linear.class);
        Map<String, Item.Const> values = byName(Item.Const.class);
        Map<String, Item.Let> lets = byName(Item.Let.class);
        values.forEach((name, value) -> Stream.of(cells, ranges).forEach(others -> twice(value, others.get(name))));
        lets.forEach((name, let) ->
                Stream.of(values, cells, ranges, linear).forEach(others -> twice(let, others.get(name))));
        requireOneRun();
        boolean spatial = kind == Calculus.Kind.EPISTEMIC || files.stream().anyMatch(each -> each.hasSpaces);
        calculus = new Calculus(kind, spatial, Set.copyOf(linear.keySet()));

        constantNames = values.keySet();
        settings.forEach((name, text) ->
                overrides.add(Overrides.apply(name + "=" + text, files.size() + overrides.size(), values, constants)));
        constants.addSymbols(file, constantNames);
        constants.lets().define(lets, report);
        constants.define(values, report);
        constantNames.stream().filter(name -> !constants.has(name)).forEach(file.unread::add);
    }

    private Calculus.Kind dialect() {
        Item.Dialect named = null;
        for (Item.Dialect line : Item.only(Item.Dialect.class, file.items)) {
            if (named != null) {
                report.error(
                        line.span(), "a model has one calculus, and line " + report.line(named.span()) + " names one");
            }
            named = line;
        }
        return named == null ? Calculus.Kind.TCC : named.kind();
    }

    private <T extends Item.Declaration> Map<String, T> byName(Class<T> kind) {
        Map<String, T> found = new LinkedHashMap<>();
        Item.only(kind, items).forEach(each -> twice(each, found.putIfAbsent(each.name(), each)));
        return found;
    }

    private void twice(Item.Declaration declaration, Item.@Nullable Declaration other) {
        if (other != null) {
            report.error(
                    declaration.nameSpan(),
                    declaration.name() + " is also declared on line " + report.line(other.span()));
        }
    }

    private void requireOneRun() {
        List<Item.Run> runs = Item.only(Item.Run.class, items);
        for (int i = 1; i < runs.size(); i++) {
            report.error(
                    runs.get(i).span(),
                    "a model has one run, and there is one on line "
                            + report.line(runs.get(0).span()) + "; join them with ||");
        }
        if (runs.isEmpty() && !report.hasErrors()) {
            Span last =
                    items.isEmpty() ? Span.NONE : items.get(items.size() - 1).span();
            String lack = items.isEmpty() ? "the model is empty" : "the model has no initial process";
            report.error(last.atEnd(), lack + "; add a line such as 'run tell(a)'");
        }
    }
}
