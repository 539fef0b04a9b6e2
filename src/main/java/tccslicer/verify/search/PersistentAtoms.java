package tccslicer.verify.search;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tccslicer.language.Model;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Trees;

/** Puts the atoms of a store that persists into the form that they have in a state's key. */
final class PersistentAtoms {
    private final Model model;
    private final PlainTokens tokens;
    private final boolean matchesTerms;

    PersistentAtoms(Model model, PlainTokens tokens) {
        this.model = model;
        this.tokens = tokens;
        matchesTerms = model.sorts().hasTerms() && model.hasMatches();
    }

    /** As much of the order of some atoms as a later match could notice. */
    Set<List<Constraint>> order(List<Constraint> atoms) {
        if (!matchesTerms) {
            return Set.of();
        }
        List<Constraint> withAxioms = new ArrayList<>();
        model.axioms().forEach(axiom -> withAxioms.addAll(axiom.constraint().conjuncts()));
        withAxioms.addAll(atoms);
        withAxioms.removeIf(tokens::include);
        return new Equations(withAxioms, model, tokens).compete();
    }

    /**
     * An estimate of the work of telling some atoms: one for each, and one for each pair of those that relate several
     * names.
     */
    static long workToTell(List<Constraint> atoms) {
        long related =
                atoms.stream().filter(atom -> Trees.names(atom).size() > 1).count();
        return atoms.size() + related * related;
    }

    /**
     * Numbers the local variables of some atoms, outwards from the names that are known, so that the numbers do not
     * depend on the order of the atoms.
     *
     * @param numbered the locals that have a number, by label
     * @param serial gives a local its number, and adds it to those
     */
    static List<Constraint> renumber(
            List<Constraint> atoms, Map<String, Integer> numbered, ToIntFunction<Expr.Var> serial) {
        Map<String, List<Integer>> mentions = new HashMap<>();
        Set<Integer> next = new TreeSet<>();
        for (int i = 0; i < atoms.size(); i++) {
            for (Named name : Trees.names(atoms.get(i))) {
                if (name.serial() > 0 && !numbered.containsKey(name.label())) {
                    mentions.computeIfAbsent(name.label(), label -> new ArrayList<>())
                            .add(i);
                } else if (name.serial() >= Named.GLOBAL) {
                    next.add(i);
                }
            }
        }
        ToIntFunction<Expr.Var> soFar = local -> numbered.getOrDefault(local.label(), 0);
        Constraint[] renumbered = new Constraint[atoms.size()];
        for (int left = atoms.size(); left > 0; ) {
            Stream<Integer> candidates =
                    next.isEmpty() ? IntStream.range(0, atoms.size()).boxed() : next.stream();
            List<Integer> round = candidates
                    .filter(i -> renumbered[i] == null)
                    .map(i -> Map.entry(Printer.whole(renumber(atoms.get(i), soFar)), i))
                    .sorted(Map.Entry.comparingByKey())
                    .map(Map.Entry::getValue)
                    .toList();
            next.clear();
            for (int i : round) {
                renumbered[i] = renumber(atoms.get(i), local -> {
                    next.addAll(requireNonNullElse(mentions.remove(local.label()), List.of()));
                    return serial.applyAsInt(local);
                });
            }
            left -= round.size();
        }
        return List.of(renumbered);
    }

    private static Constraint renumber(Constraint atom, ToIntFunction<Expr.Var> serial) {
        List<Expr> renumbered = Locals.renumber(List.of(new Expr.Formula(atom)), serial);
        return ((Expr.Formula) renumbered.get(0)).constraint();
    }
}
