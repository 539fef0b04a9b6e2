package tccslicer.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Trees;

/** Joins the conjuncts of a formula that may need the same linear token, so that 'coin and coin' needs two coins. */
record LinearConjuncts(Calculus calculus) {
    Temporal join(Temporal formula) {
        List<Temporal> conjuncts = calculus.asksConsume() ? conjuncts(formula).toList() : List.of();
        List<Integer> competing = formula.is(Temporal.Connective.AND) ? competing(conjuncts) : List.of();
        if (competing.isEmpty()) {
            return formula.map(distance -> distance, this::join);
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
        return joined.size() == 1 ? joined.get(0) : new Temporal.Compound(Temporal.Connective.AND, joined);
    }

    private static Stream<Temporal> conjuncts(Temporal formula) {
        return formula.is(Temporal.Connective.AND)
                ? formula.operands().stream().flatMap(LinearConjuncts::conjuncts)
                : Stream.of(formula);
    }

    /** The positions of the conjuncts that may need the same token. The others stay apart, so each can be reported. */
    private List<Integer> competing(List<Temporal> conjuncts) {
        List<List<Constraint.Token>> needs = conjuncts.stream()
                .map(each -> each instanceof Temporal.Entails leaf && !leaf.explicit()
                        ? tokens(leaf.constraint()).toList()
                        : List.<Constraint.Token>of())
                .toList();
        List<Constraint.Token> all = needs.stream().flatMap(List::stream).toList();
        // A token with an unknown argument may be any of its name, so all of that name are counted together.
        Set<String> open = all.stream()
                .filter(token -> !token.isGround())
                .map(Constraint.Token::name)
                .collect(Collectors.toSet());
        Function<Constraint.Token, Object> kind = token -> open.contains(token.name()) ? token.name() : token;
        Map<Object, Long> copies = all.stream().collect(Collectors.groupingBy(kind, Collectors.counting()));
        return IntStream.range(0, needs.size())
                .filter(i -> needs.get(i).stream().anyMatch(token -> copies.getOrDefault(kind.apply(token), 0L) > 1))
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
