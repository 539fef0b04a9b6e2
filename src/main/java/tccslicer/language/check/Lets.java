package tccslicer.language.check;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tccslicer.language.parse.ParsedFile;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Nodes;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Trees;
import tccslicer.text.Report;

/** The names that a model gives to terms and constraints. */
public final class Lets {
    final Map<String, Item.Let> byName = new HashMap<>();
    private final Substitution expansion = new Substitution(Map.of(), Map.of(), byName);

    public Set<String> names() {
        return byName.keySet();
    }

    /** Defines the lets, and reports and leaves out those that are recursive. */
    public void define(Map<String, Item.Let> declared, Report report) {
        byName.putAll(declared);
        List<Item.Let> recursive = declared.values().stream()
                .filter(let -> used(let.body()).contains(let.name()))
                .toList();
        for (Item.Let let : recursive) {
            report.error(
                    let.nameSpan(),
                    let.name()
                            + " is defined by itself, but a let cannot be recursive; write a process with def, or a sum over a set");
            byName.remove(let.name());
        }
    }

    /** Reports the uses in a text that have another number of arguments. */
    void checkUses(ParsedFile file) {
        for (Nodes.Node node : byName.isEmpty() ? List.<Nodes.Node>of() : file.nodes.all()) {
            if (node.value() instanceof Named use && use.serial() == Named.LET && byName.containsKey(use.name())) {
                int takes = requireNonNull(byName.get(use.name())).parameters().size();
                if (takes != use.arguments().size()) {
                    file.report.error(node.span(), Checker.wrongArity(use.name(), takes, use.arguments()));
                }
            }
        }
    }

    /** A term without lets is returned as it is, so that its parts keep their places. */
    Expr expand(Expr term) {
        return byName.isEmpty() || Trees.names(term).stream().noneMatch(name -> name.serial() == Named.LET)
                ? term
                : expansion.apply(term, Env.EMPTY);
    }

    /** The global names and set constants that a term uses, also through lets. */
    Set<String> used(Expr term) {
        Set<String> used = new HashSet<>();
        add(term, used);
        return used;
    }

    private void add(Expr term, Set<String> used) {
        note(term instanceof Expr.Total total ? total.set() : term, used);
        Optional.ofNullable(Trees.constraint(term)).ifPresent(inside -> add(inside, used));
        Trees.operands(term).forEach(operand -> add(operand, used));
    }

    private void add(Constraint constraint, Set<String> used) {
        note(constraint instanceof Constraint.Member member ? member.set() : constraint, used);
        note(constraint instanceof Constraint.Quantified over ? over.set() : constraint, used);
        Trees.terms(constraint).forEach(term -> add(term, used));
        Trees.operands(constraint).forEach(operand -> add(operand, used));
    }

    private void note(Object node, Set<String> used) {
        if (node instanceof SetExpr.Constant set) {
            used.add(set.name());
        } else if (node instanceof Named name
                && name.serial() != Named.BOUND
                && used.add(name.name())
                && name.serial() == Named.LET) {
            Optional.ofNullable(byName.get(name.name())).ifPresent(let -> add(let.body(), used));
        }
    }
}
