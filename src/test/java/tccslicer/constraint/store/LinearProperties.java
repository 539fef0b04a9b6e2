package tccslicer.constraint.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tccslicer.Runs;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.text.Source;

class LinearProperties {
    private static final Model MODEL = Runs.model("var w in 0..3\nrun skip");

    /** Mostly links between two of many variables, so that chains and trees form, and now and then a cycle. */
    static Constraint link(Random random) {
        Supplier<String> variable = () -> random.nextInt(12) == 0 ? "w" : "v[" + random.nextInt(7) + "]";
        String form = List.of(
                        "%s = %s + 1",
                        "%s = %s + 1",
                        "%s < %s",
                        "%s <= %s + 2",
                        "%s != %s",
                        "%s = 2 * %s",
                        "2 * %s < 3 * %s",
                        "%s = %s + %s",
                        "%s > 2",
                        "%s = 1")
                .get(random.nextInt(10));
        return ModelReader.constraint(
                MODEL, new Source("c", form.formatted(variable.get(), variable.get(), variable.get())));
    }

    @Property(seed = "62", tries = 150)
    void skippingTheSolverChangesNoAnswerAndLosesNoWakeUp(@ForAll long seed) {
        Random random = new Random(seed);
        try (Theory theory = new Theory(MODEL)) {
            Store store = theory.newStore(new Trail());
            List<Constraint> told =
                    new ArrayList<>(List.of(ModelReader.constraint(MODEL, new Source("c", "w in 0..3"))));
            Predicate<Constraint> follows = guard -> !theory.portfolio()
                    .solver()
                    .isSatisfiable(Stream.concat(told.stream(), Stream.of(new Constraint.Not(guard)))
                            .toList());
            List<Constraint> waiting = new ArrayList<>(Stream.generate(() -> link(random))
                    .limit(4)
                    .filter(follows.negate())
                    .toList());
            Set<Constraint> woken = new HashSet<>();
            waiting.forEach(guard -> store.watch(guard, () -> {
                woken.add(guard);
                return true;
            }));
            for (int i = 0; i < 7 && store.isConsistent(); i++) {
                told.add(link(random));
                woken.clear();
                store.tell(told.get(told.size() - 1));
                assertThat(store.isConsistent())
                        .as("%s", told)
                        .isEqualTo(theory.portfolio().solver().isSatisfiable(List.copyOf(told)));
                List<Constraint> entailed = waiting.stream().filter(follows).toList();
                assertThat(woken).as("%s", told).containsAll(entailed);
                waiting.removeAll(entailed);
            }
            if (store.isConsistent()) {
                Expr.Var variable = new Expr.Var("v", Named.GLOBAL, List.of(Num.ZERO));
                Expr some = theory.portfolio().solver().someValue(List.copyOf(told), variable);
                assertThat(store.valueOf(variable))
                        .as("%s", told)
                        .isEqualTo(
                                follows.test(new Constraint.Comparison(Constraint.Relation.EQ, variable, some))
                                        ? some
                                        : null);
            }
        }
    }

    @Property(seed = "63", tries = 150)
    void eliminatingVariablesKeepsWhatIsSaidOfTheOthers(@ForAll long seed) {
        Random random = new Random(seed);
        List<Constraint> atoms = Stream.generate(() -> link(random)).limit(5).toList();
        try (Theory theory = new Theory(MODEL)) {
            Assume.that(theory.storeOf(atoms).isConsistent());
            LinearElimination elimination = new LinearElimination(theory);
            atoms.forEach(elimination::add);
            List<Expr.Var> kept = IntStream.range(0, 3)
                    .mapToObj(i -> new Expr.Var("v", Named.GLOBAL, List.of(Num.of(i))))
                    .toList();
            List<Constraint> left = elimination.without(variable -> !kept.contains(variable));
            for (int point = 0; point < 12; point++) {
                List<Constraint> values = kept.stream()
                        .<Constraint>map(variable -> new Constraint.Comparison(
                                Constraint.Relation.EQ, variable, Num.of(random.nextInt(6) - 1)))
                        .toList();
                Predicate<List<Constraint>> allow = some -> theory.storeOf(
                                Stream.concat(values.stream(), some.stream()).toList())
                        .isConsistent();
                assertThat(allow.test(left)).as("%s at %s", atoms, values).isEqualTo(allow.test(atoms));
            }
        }
    }
}
