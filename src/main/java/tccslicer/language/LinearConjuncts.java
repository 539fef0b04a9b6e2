package tccslicer.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Trees;

/** A formula counts as an ask does, so the conjuncts that could need the same occurrence become one leaf. */
record LinearConjuncts(Calculus calculus) {
    Temporal join(Temporal formula) {
        return switch (formula.form()) {
            case ENTAILS, CONSISTENT, RESTING, QUANTIFIED -> formula;
            case PREVIOUS ->
                new Temporal.Previous(
                        formula.distances().get(0), join(formula.operands().get(0)));
            case WITHIN -> {
                Temporal.Within within = (Temporal.Within) formula;
                yield new Temporal.Within(within.every(), within.first(), within.last(), join(within.operand()));
            }
            case COMPOUND -> compound((Temporal.Compound) formula);
        };
    }

    private Temporal compound(Temporal.Compound formula) {
        List<Temporal> conjuncts = calculus.asksConsume() ? conjuncts(formula).toList() : List.of();
        List<Integer> competing = competing(conjuncts);
        if (competing.isEmpty()) {
            return new Temporal.Compound(
                    formula.connective(),
                    formula.operands().stream().map(this::join).toList());
        }
        List<Temporal> joined = new ArrayList<>();
        for (int i = 0; i < conjuncts.size(); i++) {
            if (i == competing.get(0)) {
                joined.add(new Temporal.Entails(Constraint.and(competing.stream()
                        .map(conjuncts::get)
                        .map(Trees::constraint)
                        .toList())));
            } else if (!competing.contains(i)) {
                joined.add(join(conjuncts.get(i)));
            }
        }
        return joined.size() == 1 ? joined.get(0) : new Temporal.Compound(formula.connective(), joined);
    }

    private static Stream<Temporal> conjuncts(Temporal formula) {
        return formula.is(Temporal.Connective.AND)
                ? formula.operands().stream().flatMap(LinearConjuncts::conjuncts)
                : Stream.of(formula);
    }

    /** Their positions. The others stay leaves of their own, which are symptoms one by one. */
    private List<Integer> competing(List<Temporal> conjuncts) {
        List<List<Constraint.Token>> needs = conjuncts.stream()
                .map(each -> each instanceof Temporal.Entails leaf && !leaf.explicit()
                        ? tokens(leaf.constraint()).toList()
                        : List.<Constraint.Token>of())
                .toList();
        Map<Constraint.Token, Long> copies = needs.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(token -> token, Collectors.counting()));
        Map<String, Long> ofName = needs.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Constraint.Token::name, Collectors.counting()));
        Set<String> open = copies.keySet().stream()
                .filter(token -> !token.isGround())
                .map(Constraint.Token::name)
                .collect(Collectors.toSet());
        return IntStream.range(0, needs.size())
                .filter(i -> needs.get(i).stream()
                        .anyMatch(token -> (open.contains(token.name())
                                        ? ofName.getOrDefault(token.name(), 0L)
                                        : copies.getOrDefault(token, 0L))
                                > 1))
                .boxed()
                .toList();
    }

    private Stream<Constraint.Token> tokens(Constraint leaf) {
        if (calculus.isLinear(leaf)) {
            return Stream.of(Spaces.flat(leaf));
        }
        return calculus.consumes(leaf) ? Trees.operands(leaf).stream().flatMap(this::tokens) : Stream.empty();
    }
}
