package tccslicer.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Item;
import tccslicer.text.Report;
import tccslicer.text.Span;

/** What a model declares, by name. It reports what is declared twice, and a missing or second run. */
final class Declarations {
    final Map<String, Item.Definition> definitions = new LinkedHashMap<>();
    final Map<String, Item.Const> constants = new LinkedHashMap<>();
    final Map<String, Item.Cell> cells = new LinkedHashMap<>();
    final Map<String, Item.Let> lets = new LinkedHashMap<>();
    final Map<String, Item.Linear> linear = new LinkedHashMap<>();
    final List<Item.Declaration> all = new ArrayList<>();
    private final Report report;
    private Item.@Nullable Dialect dialect;

    Declarations(Report report) {
        this.report = report;
    }

    /** @param unread the names of items that did not parse */
    void add(List<Item> items, Set<String> unread) {
        Map<String, Item.Declaration> ranges = new HashMap<>();
        Item run = null;
        for (Item item : items) {
            if (item instanceof Item.Run) {
                if (run != null) {
                    report.error(
                            item.span(),
                            "a model has one run, and there is one on line " + report.line(run.span())
                                    + "; join them with ||");
                }
                run = run == null ? item : run;
            } else if (item instanceof Item.Dialect line) {
                if (dialect != null) {
                    report.error(
                            item.span(),
                            "a model has one calculus, and line " + report.line(dialect.span()) + " names one");
                }
                dialect = line;
                all.add(line);
            } else if (item instanceof Item.Declaration declaration) {
                all.add(declaration);
                String name = declaration.name();
                Item.Declaration earlier;
                if (item instanceof Item.Definition definition) {
                    earlier = definitions.putIfAbsent(name, definition);
                } else if (item instanceof Item.Linear token) {
                    earlier = linear.putIfAbsent(name, token);
                } else if (item instanceof Item.Let let) {
                    earlier = lets.putIfAbsent(name, let);
                } else if (item instanceof Item.Const constant) {
                    earlier = constants.putIfAbsent(name, constant);
                } else {
                    earlier = item instanceof Item.Cell cell
                            ? cells.putIfAbsent(name, cell)
                            : ranges.putIfAbsent(name, declaration);
                }
                twice(declaration, earlier);
            }
        }
        for (Item.Const constant : constants.values()) {
            twice(
                    constant,
                    cells.containsKey(constant.name()) ? cells.get(constant.name()) : ranges.get(constant.name()));
        }
        for (Item.Let let : lets.values()) {
            Stream.of(constants, cells, ranges, linear).forEach(others -> twice(let, others.get(let.name())));
        }
        if (run == null && !unread.contains("run") && !report.hasErrors()) {
            Span end = items.isEmpty() ? Span.NONE : items.get(items.size() - 1).span();
            report.error(
                    new Span(end.end(), end.end()),
                    (items.isEmpty() ? "the model is empty" : "the model has no initial process")
                            + "; add a line such as 'run tell(a)'");
        }
    }

    Calculus calculus(boolean spatial) {
        Calculus.Kind kind = dialect == null ? Calculus.Kind.TCC : dialect.kind();
        return new Calculus(kind, spatial || kind == Calculus.Kind.EPISTEMIC, Set.copyOf(linear.keySet()));
    }

    private void twice(Item.Declaration declaration, Item.@Nullable Declaration other) {
        if (other != null) {
            report.error(
                    declaration.nameSpan(),
                    declaration.name() + " is also declared on line " + report.line(other.span()));
        }
    }
}
