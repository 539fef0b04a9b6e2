package tccslicer.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tccslicer.language.check.CalculusChecker;
import tccslicer.language.check.Checker;
import tccslicer.language.check.NameUse;
import tccslicer.language.parse.ParsedFile;
import tccslicer.language.tree.Item;
import tccslicer.text.Diagnostic;
import tccslicer.text.Report;
import tccslicer.text.Span;

/** The third pass: finds the errors of the model and of its files of inputs, and then what only deserves a warning. */
final class Checks {
    /** The items of every file, with the constants put in. They are complete only if there is no error. */
    final List<Item> folded = new ArrayList<>();
    /** The checker of the model's own file, and then one for each file of inputs that has been checked. */
    final List<Checker> checkers = new ArrayList<>();

    private final Resolver resolved;
    private final NameUse uses;
    /** The files whose diagnostics count. Those of inputs mean nothing until the model's names are right. */
    private final List<ParsedFile> files = new ArrayList<>();

    Checks(Resolver resolved) {
        this.resolved = resolved;
        uses = checkNames(resolved.file, resolved.items, resolved.definitions, resolved.cells.keySet());
        files.addAll(resolved.overrides);
        if (!hasErrors()) {
            checkValues(resolved.file, resolved.items);
            resolved.inputFiles.forEach(this::checkInputs);
        }
    }

    private NameUse checkNames(
            ParsedFile file, List<Item> items, Map<String, Item.Definition> definitions, Set<String> cells) {
        Checker checker = new Checker(file, resolved.constants, definitions);
        files.add(file);
        checkers.add(checker);
        items.forEach(checker::item);
        NameUse found = new NameUse(checker);
        found.reportErrors(cells);
        return found;
    }

    /** Puts the constants in, and checks what depends on their values or on the calculus. */
    private void checkValues(ParsedFile file, List<Item> items) {
        int first = folded.size();
        items.forEach(item -> file.report.attempt(item.span(), () -> folded.add(resolved.constants.fold(item))));
        folded.subList(first, folded.size()).forEach(new CalculusChecker(resolved.calculus, file.report)::check);
    }

    private void checkInputs(ParsedFile file) {
        if (file.source.text().isBlank()) {
            file.report.warning(
                    new Span(file.lexemes.get(0).file(), 0, 0),
                    "this file of inputs is empty; its lines look like '3: button'");
        }
        resolved.constants.addSymbols(file, resolved.constantNames);
        checkNames(file, file.items, Map.of(), Set.of()).reportClashesWith(checkers.get(0));
        checkValues(file, file.items);
    }

    /** The warnings need the finished model, to follow its calls. */
    void warn(Model model) {
        Report report = resolved.file.report;
        uses.warnOfGuards(model);
        new CalculusChecker(resolved.calculus, report).warnOfCells(model);
        uses.warnOfNamesWrittenOnce(resolved.linear.values(), resolved.inputFiles);
        uses.warnOfUnusedDefinitions(model);
        UndeclaredElements undeclared = new UndeclaredElements(model);
        undeclared.found().stream()
                .map(undeclared::warning)
                .forEach(each -> report.warning(each.span(), each.message()));
    }

    boolean hasErrors() {
        return files.stream().anyMatch(file -> file.report.hasErrors());
    }

    List<Diagnostic> diagnostics() {
        return files.stream()
                .flatMap(file -> file.report.diagnostics().stream())
                .toList();
    }
}
