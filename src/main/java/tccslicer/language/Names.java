package tccslicer.language;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.check.Checker;
import tccslicer.language.check.Constants;
import tccslicer.language.check.SortInference;
import tccslicer.language.check.Sorts;
import tccslicer.language.parse.DeclaredName;
import tccslicer.language.parse.DeclaredName.Kind;
import tccslicer.language.parse.Lexeme;
import tccslicer.language.parse.ParsedFile;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Nodes.Node;
import tccslicer.language.tree.SetExpr;
import tccslicer.text.Report;
import tccslicer.text.Span;

/**
 * Says what a written name stands for, even in a model with errors. It searches the tables of the passes for each
 * question, so a reading that nobody asks pays nothing.
 *
 * @param sorts null if the model has errors
 */
public record Names(
        List<ParsedFile> files,
        Resolver resolved,
        List<Checker> checkers,
        @Nullable Sorts sorts) {
    public enum Sort {
        PROCESS,
        CONSTRAINT,
        SET,
        INTEGER,
        /** It may be a symbol or a constructed term, as well as an integer. */
        VALUE
    }

    /**
     * What a name stands for. A token, variable, symbol or constructor that no item declares has its first use.
     *
     * @param range the set that a variable or an index ranges over, or that a constant is, with the constants put in
     */
    public record Meaning(
            DeclaredName declared, Sort sort, @Nullable SetExpr range) {}

    /** Empty for a keyword, for a call of no definition, and for a name that only a broken item has. */
    public Optional<Meaning> of(Lexeme word) {
        ParsedFile file = files.get(word.file());
        if (!word.isName() || file.keywords.get(word.start())) {
            return Optional.empty();
        }
        String name = word.text();
        Span place = word.span();
        boolean isUse = uses(name).anyMatch(use -> place.contains(use.span()));
        // Any other name in an item is a call. In an item with a syntax error, it may be either.
        boolean isCall = !isUse && around(place, Item.class).isPresent();
        return declared(name, each -> each.span().equals(place))
                .or(() -> declared(name, each -> !isUse && each.kind() == Kind.DEFINITION))
                .or(() -> isCall ? Optional.empty() : binder(name, place).or(() -> global(name)))
                .map(declared -> new Meaning(declared, sort(declared), range(declared)));
    }

    /** Of the declarations that pass a test: the innermost binder, or else the first; a cell comes before its range. */
    private Optional<DeclaredName> declared(String name, Predicate<DeclaredName> test) {
        return files.stream()
                .flatMap(file -> file.declared.stream())
                .filter(each -> each.name().equals(name) && test.test(each))
                .min(Comparator.comparingInt(each -> each.scope() == null
                        ? (each.kind() == Kind.VARIABLE ? 1 : 0)
                        : -each.span().start()));
    }

    /** The variables, tokens and constructed terms of that name, file by file. */
    private Stream<Node> uses(String name) {
        return files.stream()
                .flatMap(file -> file.nodes.all().stream())
                .filter(node -> node.value() instanceof Named named
                        ? named.name().equals(name)
                        : node.value() instanceof Compound term && term.name().equals(name));
    }

    /** The innermost parameter, local, existential or index of that name around a place. */
    private Optional<DeclaredName> binder(String name, Span place) {
        return declared(name, each -> each.scope() != null && each.scope().contains(place));
    }

    private Optional<DeclaredName> global(String name) {
        return declared(name, each -> each.scope() == null && each.kind() != Kind.DEFINITION)
                .or(() -> uses(name)
                        .filter(use -> binder(name, use.span()).isEmpty())
                        .filter(use -> !resolved.constants.isSymbol(name)
                                || around(use.span(), SetExpr.Listed.class).isPresent())
                        .findFirst()
                        .map(first -> undeclared(name, first)));
    }

    private DeclaredName undeclared(String name, Node first) {
        Kind other = first.value() instanceof Compound ? Kind.CONSTRUCTOR : Kind.VARIABLE;
        Kind kind = resolved.constants.isSymbol(name) ? Kind.SYMBOL : isToken(name, null) ? Kind.TOKEN : other;
        Span use = first.span();
        return new DeclaredName(kind, name, new Span(use.file(), use.start(), use.start() + name.length()), null, null);
    }

    /** Whether the name of a binder, or else the global one, stands as a constraint or is passed for one. */
    private boolean isToken(String name, @Nullable DeclaredName binder) {
        Stream<Span> written = uses(name)
                .filter(use -> use.value() instanceof Constraint.Token)
                .map(Node::span);
        return Stream.concat(written, checkers.stream().flatMap(checker -> checker.placesAsToken(name)))
                .anyMatch(place -> Objects.equals(binder(name, place).orElse(null), binder));
    }

    private Sort sort(DeclaredName declared) {
        String name = declared.name();
        Constants constants = resolved.constants;
        if (declared.kind() == Kind.DEFINITION) {
            return Sort.PROCESS;
        } else if (declared.kind() == Kind.CONSTANT && constants.isSet(name)) {
            return Sort.SET;
        } else if (declared.kind() != Kind.SYMBOL
                && declared.kind() != Kind.INDEX
                && isToken(name, declared.scope() == null ? null : declared)) {
            return Sort.CONSTRAINT;
        }
        Sorts known = sorts == null ? SortInference.of(foldable(), constants) : sorts;
        return isInteger(declared, known) ? Sort.INTEGER : Sort.VALUE;
    }

    private boolean isInteger(DeclaredName declared, Sorts known) {
        String name = declared.name();
        Span at = declared.span();
        Constants constants = resolved.constants;
        Optional<Item.Let> let = around(at, Item.Let.class);
        SetExpr range = range(declared);
        return switch (declared.kind()) {
            case DEFINITION, TOKEN, SYMBOL, CONSTRUCTOR -> false;
            case CONSTANT, CELL, VARIABLE -> !known.mayBeSymbol(constants.fold(new Expr.Var(name, Named.GLOBAL)));
            case LET ->
                let.isPresent() && !known.mayBeSymbol(constants.fold(let.get().body()));
            // A let is put in where it is used, so nothing is inferred for its parameters.
            case PARAMETER, LOCAL -> let.isPresent() ? !known.hasSymbols() : known.isInteger(declared);
            case INDEX ->
                range == null
                        ? !known.freshNames().contains(name)
                        : range instanceof SetExpr.Range
                                || range.parts().stream().noneMatch(known::mayBeSymbol);
            case EXISTENTIAL ->
                around(at, Constraint.Exists.class)
                        .filter(exists -> known.isInteger((Constraint.Exists) constants.fold(exists), name))
                        .isPresent();
        };
    }

    /** The innermost node of a class around a place. A node is numbered after its parts. */
    private <T> Optional<T> around(Span place, Class<T> kind) {
        return files.get(place.file()).nodes.all().stream()
                .filter(node -> kind.isInstance(node.value()) && node.span().contains(place))
                .findFirst()
                .map(node -> kind.cast(node.value()));
    }

    /** The items into which the constants can be put, whatever errors the others have. */
    private List<Item> foldable() {
        List<Item> items = new ArrayList<>();
        Report ignored = new Report(resolved.file.source);
        resolved.items.forEach(item -> ignored.attempt(item.span(), () -> items.add(resolved.constants.fold(item))));
        return items;
    }

    /** A {@code var} item gives its range to the locals and existentials of that name too. */
    private @Nullable SetExpr range(DeclaredName declared) {
        Item.Range ranged = resolved.ranges.get(declared.name());
        SetExpr written = switch (declared.kind()) {
            case INDEX -> declared.set();
            case CONSTANT -> resolved.constants.isSet(declared.name()) ? new SetExpr.Constant(declared.name()) : null;
            case CELL, VARIABLE, LOCAL, EXISTENTIAL -> ranged == null ? null : ranged.set();
            case DEFINITION, LET, TOKEN, SYMBOL, CONSTRUCTOR, PARAMETER -> null;
        };
        return written == null ? null : resolved.constants.fold(written);
    }
}
