package tccslicer.language.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.Model;
import tccslicer.language.OpenInput;
import tccslicer.language.check.Binding.Kind;
import tccslicer.language.check.Binding.Role;
import tccslicer.language.parse.Lexeme;
import tccslicer.language.parse.ParsedFile;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Trees;
import tccslicer.text.Counts;
import tccslicer.text.Report;
import tccslicer.text.Span;
import tccslicer.text.Spelling;

/** Judges the uses of each name together: those that cannot agree are errors, those that look mistaken warnings. */
public final class NameUse {
    private final Checker checker;
    private final Report report;
    private final Constants constants;

    public NameUse(Checker checker) {
        this.checker = checker;
        report = checker.report;
        constants = checker.constants;
        checker.followArguments();
    }

    public void reportErrors(Set<String> cells) {
        for (ConstraintChecker.Construction each : checker.constructions) {
            String name = each.term().name();
            Binding global = checker.scope.globals.get(name);
            if (cells.contains(name) || (constants.value(name) != null && !constants.isSymbol(name))) {
                report.error(each.span(), name + " is no constructor; an index is written " + name + "[…]");
            } else if (each.compared()
                    && global != null
                    && global.isToken(each.term().arguments().size())) {
                report.error(each.span(), ConstraintChecker.hasNoValue(each.term()));
            }
        }
        for (Binding binding : checker.scope.bindings) {
            String name = binding.name;
            Span number = binding.first(Role.NUMBER);
            Span assigned = binding.first(Role.ASSIGNED);
            if (binding.kind == Kind.GLOBAL && constants.isSymbol(name)) {
                continue;
            }
            Span token = binding.first(Role.TOKEN);
            Span variable = binding.first(Role.VARIABLE);
            Span opened = binding.first(Role.OPEN);
            if (opened != null && variable != null) {
                report.error(opened, OpenInput.refusal(name, cells.contains(name)));
            } else if (token != null && variable != null && binding.isInStore()) {
                boolean isToken = variable.start() <= token.start();
                report.error(
                        isToken ? token : variable,
                        clash(name, isToken, "on line " + report.line(isToken ? variable : token)));
            }
            for (Role holds : binding.isInStore() ? List.of(Role.SYMBOL, Role.TERM) : List.of(Role.SYMBOL)) {
                Span told = binding.first(holds);
                String what = holds == Role.SYMBOL ? "symbol" : "term";
                if (number != null && told != null) {
                    String held =
                            "arithmetic on " + name + ", which holds a " + what + " (line " + report.line(told) + ")";
                    report.error(number, held + "; " + what + "s are compared only by = and !=");
                }
            }
            boolean isCell = binding.kind == Kind.PARAMETER
                    || (binding.kind == Kind.GLOBAL && (cells.contains(name) || checker.unread.contains(name)));
            if (assigned != null && !isCell) {
                String hint = binding.kind == Kind.GLOBAL ? Spelling.hint(name, cells) : " here";
                String advice = hint.isEmpty() ? "; declare it with 'cell " + name + " = 0'" : hint;
                report.error(assigned, name + " is assigned, but is no cell" + advice);
            }
        }
    }

    /** Reports every constructor in a criterion about a model that has none. */
    public void refuseConstructors() {
        checker.constructions.forEach(each -> report.error(each.span(), ConstraintChecker.hasNoValue(each.term())));
    }

    /** Reports the names that a file of inputs uses as a token and the model as a variable, or the reverse. */
    public void reportClashesWith(Checker model) {
        checker.scope.globals.forEach((name, binding) -> {
            Binding theirs = constants.isSymbol(name) ? null : model.scope.globals.get(name);
            for (boolean token : List.of(true, false)) {
                Span here = binding.first(token ? Role.TOKEN : Role.VARIABLE);
                if (here != null && theirs != null && theirs.first(token ? Role.VARIABLE : Role.TOKEN) != null) {
                    report.error(here, clash(name, token, "in the model"));
                }
            }
        });
    }

    private static String clash(String name, boolean isToken, String elsewhere) {
        String roles = isToken ? "token here, but a variable " : "variable here, but a token ";
        return name + " is a " + roles + elsewhere + "; one name cannot be both";
    }

    /** Warns of guards and assertions about what nothing in the model or its inputs can tell. */
    public void warnOfGuards(Model model) {
        Set<String> fromOutside = new HashSet<>(model.ranges().keySet());
        model.inputs().stream()
                .filter(input -> !input.span().isInModel())
                .forEach(input -> Trees.forEachName(input.constraint(), named -> fromOutside.add(named.name())));
        warnOfFirstAttempts(fromOutside);
        // An index over symbols can be told as a token under any of their names.
        boolean symbolsTold = checker.scope.bindings.stream()
                .anyMatch(binding -> binding.kind == Kind.INDEX
                        && binding.uses.keySet().stream().anyMatch(use -> use.arity() >= 0 && use.role() == Role.TOLD));
        List<String> told = checker.scope.bindings.stream()
                .filter(binding -> binding.isInStore() && binding.first(Role.TOLD) != null)
                .map(binding -> binding.name)
                .toList();
        int warned = 0;
        for (Binding binding : checker.scope.bindings) {

            boolean symbol = constants.isSymbol(binding.name);
            if (!binding.isInStore() || fromOutside.contains(binding.name) || (symbol && symbolsTold)) {
                continue;
            }
            for (Map.Entry<Binding.Use, Span> entry : binding.uses.entrySet()) {
                Binding.Use use = entry.getKey();
                boolean needed = use.role() == Role.ASKED
                        || (use.role() == Role.ASSERTED && !binding.has(Role.DENIED, use.arity()));
                boolean supplied = binding.has(Role.TOLD, use.arity()) || (symbol && use.arity() < 0);
                if (needed && !supplied && warned++ < Report.MOST_ERRORS) {
                    report.warning(entry.getValue(), neverTold(binding, use, told));
                } else {
                    warnOfUse(binding, use, entry.getValue(), model.calculus());
                }
            }
        }
    }

    /** Warns of a use that needs a number of indices, or a negation, that nothing tells. */
    private void warnOfUse(Binding binding, Binding.Use use, Span span, Calculus calculus) {
        String name = binding.name;
        Span told = use.role() == Role.READ_INDEXED ? binding.first(Role.TOLD_INDEXED) : null;
        if (told != null && !binding.has(Role.TOLD_INDEXED, use.arity())) {
            String indices = use.arity() == 0 ? "no index" : use.arity() == 1 ? "1 index" : use.arity() + " indices";
            report.warning(
                    span, "nothing tells anything of " + name + " with " + indices + "; see line " + report.line(told));
        }
        String consequence = switch (use.role()) {
            case TESTED ->
                "this term has no value while " + name
                        + " is absent; count variables, or in an assertion use forall and not";
            case ASSERTED_NOT -> "no space entails this; for its absence, put the not outside the brackets";
            case ASKED_NOT ->
                "this is never entailed; to act when " + name + " is absent, write '"
                        + (calculus.storePersists()
                                ? "now " + name + " then skip else …'"
                                : "unless (" + name + ") next …'");
            default -> "";
        };
        if (!consequence.isEmpty() && !binding.has(Role.DENIED, use.arity())) {
            report.warning(span, "nothing tells 'not " + name + "', so " + consequence);
        }
    }

    /** Warns of a beginner's mistakes: text that is accepted, but means something else than in other languages. */
    private void warnOfFirstAttempts(Set<String> fromOutside) {
        for (Checker.GuardArgument each : checker.guardArguments) {
            String name = each.variable().name;
            Span extent = each.variable().extent;
            if (!fromOutside.contains(name)
                    && !name.equals("_")
                    && each.ask().span().start() <= extent.start()
                    && extent.end() <= each.ask().span().end()) {
                report.warning(
                        each.span(),
                        name
                                + " is a global variable that nothing outside this ask mentions; to take its value from the store, write 'sum "
                                + name + ": ask(…)', or 'par " + name
                                + ":' for every match; a symbol is declared in braces");
            }
        }
        checker.scope.globals.forEach((name, binding) -> {
            if (name.equals("_") && !binding.extent.equals(Span.NONE)) {
                report.warning(
                        new Span(binding.extent.start(), binding.extent.start() + 1),
                        "outside a list, a constructor or a guard that is matched, _ is one ordinary variable; for any value, write 'exists x.' and x");
            }
            binding.uses.forEach((use, span) -> {
                if (use.arity() > 0
                        && (use.role() == Role.TOLD_INDEXED || use.role() == Role.READ_INDEXED)
                        && binding.first(Role.TERM) != null) {
                    String advice = "take a part with a pattern, as in '" + name + " = [h | _]'";
                    report.warning(
                            span, name + " holds a term, but " + name + "[…] is a variable of its own; " + advice);
                }
            });
            Span told = binding.first(Role.TOLD);
            if (told != null
                    && !binding.has(Role.TOLD, 0)
                    && name.matches("(?i)all_?diff(erent)?|(all_?)?distinct")
                    && binding.first(Role.TOKEN) != null
                    && Stream.of(Role.ASKED, Role.ASKED_NOT, Role.ASSERTED, Role.DENIED)
                            .allMatch(role -> binding.first(role) == null)) {
                report.warning(
                        told,
                        name
                                + " is a token with no meaning of its own, and nothing asks for it; for values that all differ, write 'distinct {x, y, z}'");
            }
        });
    }

    private String neverTold(Binding binding, Binding.Use use, List<String> told) {
        String user = use.role() == Role.ASKED ? ", which this guard asks for" : ", which this formula is about";
        if (use.role() == Role.ASSERTED && binding.name.equals("resting")) {
            return "resting is a leaf of invariants only; here it is a token, which nothing tells";
        }
        if (use.arity() >= 0 && binding.first(Role.TOLD) != null) {
            return "nothing tells " + binding.name + " with " + Counts.of(use.arity(), "argument") + user;
        }
        String scope = told.contains(binding.name) ? (binding.kind == Kind.LOCAL ? "this local " : "the global ") : "";
        List<String> meant = new ArrayList<>(told);
        meant.addAll(use.arity() < 0 ? constants.valueNames() : Set.of());
        return "nothing tells " + (use.arity() < 0 ? "anything of " : "") + scope + binding.name + user
                + Spelling.hint(binding.name, meant);
    }

    /** Warns of the symbols, linear tokens and constructors that are written only once, and so may be misspelt. */
    public void warnOfNamesWrittenOnce(Collection<Item.Linear> linear, List<ParsedFile> inputFiles) {
        if (checker.testedSymbols.isEmpty() && linear.isEmpty() && checker.constructions.isEmpty()) {
            return;
        }
        Map<String, Integer> counts = new HashMap<>();
        Consumer<ParsedFile> count = file -> file.lexemes.stream()
                .filter(Lexeme::isName)
                .forEach(word -> counts.merge(word.text(), 1, Integer::sum));
        Predicate<String> once = name -> counts.getOrDefault(name, 0) == 1;
        count.accept(checker.file);
        List<String> symbols = counts.keySet().stream()
                .filter(name ->
                        constants.isSymbol(name) && !(once.test(name) && checker.testedSymbols.containsKey(name)))
                .toList();
        checker.testedSymbols.forEach((name, span) -> {
            String hint = once.test(name) ? Spelling.hint(name, symbols) : "";
            if (!hint.isEmpty()) {
                report.warning(span, "the symbol " + name + " occurs nowhere else" + hint);
            }
        });
        for (Item.Linear token : linear) {
            if (once.test(token.name())) {
                String hint = Spelling.hint(token.name(), checker.scope.globals.keySet());
                report.warning(token.nameSpan(), token.name() + " is declared linear, but occurs nowhere else" + hint);
            }
        }
        // The inputs may build the terms that the model only matches.
        inputFiles.forEach(count);
        Set<String> known = new TreeSet<>(List.of("min", "max", "abs", "size"));
        checker.constructions.forEach(each -> known.add(each.term().name()));
        for (ConstraintChecker.Construction each : checker.constructions) {
            String name = each.term().name();
            if (once.test(name)) {
                report.warning(
                        each.span(),
                        name + " is no function of the language, so it is a constructor, but it occurs only here"
                                + Spelling.hint(name, known));
            }
        }
    }

    public void warnOfUnusedDefinitions(Model model) {
        Set<@Nullable String> reached = new HashSet<>();
        model.anyReached(model.run(), process -> {
            reached.add(process.callee());
            return false;
        });
        for (Item.Definition definition : model.definitions().values()) {
            if (!reached.contains(definition.name())) {
                report.warning(definition.nameSpan(), definition.name() + " is defined, but the run never calls it");
            }
        }
    }
}
