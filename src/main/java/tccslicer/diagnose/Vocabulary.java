package tccslicer.diagnose;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import tccslicer.language.Model;
import tccslicer.language.parse.Lexeme;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Trees;

/** The names and numbers of a model, in groups within which one may have been written for another. */
final class Vocabulary {
    private final Map<String, Set<String>> groups = new LinkedHashMap<>();
    private final Set<Num> numbers = new TreeSet<>(List.of(Num.ZERO, Num.ONE));

    Vocabulary(EditableText text) {
        Model model = text.model;
        for (Item.Declaration declaration : model.declarations()) {
            if (declaration instanceof Item.Definition definition) {
                add("process/" + definition.parameters().size(), definition.name());
            } else if (declaration instanceof Item.Let let) {
                add("let/" + let.parameters().size(), let.name());
            } else if (declaration instanceof Item.Const) {
                add(model.constants().isSet(declaration.name()) ? "set" : "constant", declaration.name());
            }
        }
        model.cells().keySet().forEach(this::add);
        Stream.concat(model.axioms().stream().map(Item::constraint), model.fromEnvironment())
                .forEach(constraint -> Trees.forEachName(constraint, this::add));
        model.assertions().forEach(assertion -> Trees.forEachName(assertion.formula(), this::add));
        model.forEachProcess(process -> Trees.forEachName(process.constraint(), this::add));
        // Only the definition could say what a name is that is just passed to it.
        model.forEachProcess(process -> process.terms()
                .forEach(term -> Trees.forEachName(term, name -> {
                    if (name.serial() == Named.GLOBAL
                            && groups.values().stream().noneMatch(group -> group.contains(name.name()))) {
                        add("token/0", name.name());
                    }
                })));
        for (Lexeme word : text.all()) {
            if (word.kind() == Lexeme.Kind.NUMBER) {
                numbers.add(number(word));
            } else if (text.isName(word) && model.constants().isSymbol(word.text())) {
                add("symbol", word.text());
            }
        }
    }

    static Num number(Lexeme word) {
        return Num.of(new BigInteger(word.text()));
    }

    private void add(Named name) {
        if (name.serial() == Named.GLOBAL) {
            String kind = name instanceof Constraint.Token ? "token/" : "variable/";
            add(kind + name.arguments().size(), name.name());
        }
    }

    private void add(String group, String name) {
        groups.computeIfAbsent(group, key -> new LinkedHashSet<>()).add(name);
    }

    /** The names of the same kind, itself among them. */
    Stream<String> like(String name) {
        return groups.values().stream()
                .filter(group -> group.contains(name))
                .flatMap(Set::stream)
                .distinct();
    }

    Stream<String> all() {
        return groups.values().stream().flatMap(Set::stream).distinct();
    }

    Set<String> symbols() {
        return groups.getOrDefault("symbol", Set.of());
    }

    Set<String> constants() {
        return groups.getOrDefault("constant", Set.of());
    }

    boolean isPlainToken(String name) {
        return groups.getOrDefault("token/0", Set.of()).contains(name);
    }

    boolean isProcess(String name) {
        return groups.entrySet().stream()
                .anyMatch(group ->
                        group.getKey().startsWith("process") && group.getValue().contains(name));
    }

    /** The numbers of the model, sorted by their distance from a number. */
    Stream<Num> near(Num number) {
        return numbers.stream()
                .sorted(Comparator.comparing(
                        other -> other.compareTo(number) < 0 ? number.minus(other) : other.minus(number)));
    }
}
