package tccslicer.constraint.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tccslicer.Generator;
import tccslicer.Runs;
import tccslicer.constraint.explain.MinimalSubsets;
import tccslicer.constraint.explain.Support;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Trees;
import tccslicer.slice.LiteralSlicer;
import tccslicer.text.Source;

class StoreProperties {
    /** It names the existentials, so that theirs may be any value. */
    private static final String RUN = "run ask(exists h, _. h = up and _ = up, skip)";

    private static List<Constraint> atoms(Model model, Generator generator, int count) {
        AtomicInteger fresh = new AtomicInteger();
        return Stream.generate(() -> constraint(model, generator))
                .flatMap(told -> Trees.atoms(
                        told,
                        (exists, name) -> new Expr.Var(
                                Named.written(name),
                                fresh.incrementAndGet(),
                                List.of(),
                                model.sorts().isInteger(exists, name)))
                        .stream())
                .distinct()
                .limit(count)
                .toList();
    }

    private static Constraint constraint(Model model, Generator generator) {
        boolean terms = model.sorts().hasTerms() && generator.below(4) > 0;
        return ModelReader.constraint(
                model, new Source("c", terms ? generator.aboutTerms() : generator.constraint(generator.below(5) / 2)));
    }

    @Property(seed = "11", tries = 300)
    void theFastPathAgreesWithZ3OnTheWholeStoreAndWakesInTime(@ForAll long seed) {
        Generator generator = Generator.mixed(seed, false);
        Model model = Runs.model(generator.declarations() + RUN);
        try (Theory theory = new Theory(model);
                Theory plain = new Theory(model)) {
            List<Constraint> all = new ArrayList<>(theory.axioms());
            model.ranges()
                    .forEach((name, set) -> all.add(new Constraint.Member(new Expr.Var(name, Named.GLOBAL), set)));
            Store store = theory.newStore(new Trail());
            List<Constraint> guards =
                    Stream.generate(() -> constraint(model, generator)).limit(6).toList();
            Set<Constraint> mayHold =
                    new HashSet<>(guards.stream().filter(store::entails).toList());
            Consumer<Constraint> watch = guard -> store.watch(store.awaited(guard), () -> {
                mayHold.add(guard);
                return true;
            });
            guards.forEach(watch);
            for (Constraint atom : atoms(model, generator, 6)) {
                store.tell(atom);
                all.add(atom);
                String shown = all.stream().map(Printer::print).collect(Collectors.joining(" ; "));
                assertThat(store.isConsistent())
                        .as(shown)
                        .isEqualTo(plain.portfolio().solver().isSatisfiable(List.copyOf(all)));
                for (Constraint guard : guards) {
                    boolean entailed = !plain.portfolio()
                            .solver()
                            .isSatisfiable(Stream.concat(all.stream(), Stream.of(new Constraint.Not(guard)))
                                    .toList());
                    assertThat(store.entails(guard))
                            .as(shown + " |= " + Printer.print(guard))
                            .isEqualTo(entailed);
                    assertThat(!entailed || mayHold.contains(guard))
                            .as(shown + " wakes " + Printer.print(guard))
                            .isTrue();
                    if (!entailed && mayHold.remove(guard)) {
                        watch.accept(guard);
                    }
                }
            }
        }
    }

    @Property(seed = "12", tries = 200)
    void theUnionOfMinimalSubsetsIsThatOfBruteForce(@ForAll long seed) {
        Generator generator = Generator.mixed(seed, false);
        Model model = Runs.model(generator.declarations() + RUN);
        try (Theory theory = new Theory(model)) {
            List<Constraint> atoms = atoms(model, generator, 6);
            int consistent = (int) IntStream.rangeClosed(1, atoms.size())
                    .filter(size -> theory.storeOf(atoms.subList(0, size)).isConsistent())
                    .count();
            MinimalSubsets subsets = new MinimalSubsets(theory, atoms, consistent, new MinimalSubsets.Cache());
            Store store = theory.storeOf(atoms);
            Stream.concat(
                            Stream.of(atoms.get(0)),
                            Stream.generate(() -> constraint(model, generator)).limit(12))
                    .filter(store::entails)
                    .limit(3)
                    .forEach(guard -> {
                        Support support = subsets.entailing(guard, atoms.size());
                        assertThat(support.exact()).isTrue();
                        assertThat(support.positions().stream()
                                        .map(atoms::get)
                                        .map(Printer::print)
                                        .toList())
                                .as(atoms.stream().map(Printer::print).toList() + " |= " + Printer.print(guard) + "\n"
                                        + model.source().text())
                                .containsExactlyInAnyOrderElementsOf(
                                        LiteralSlicer.minimal(theory, atoms, guard).stream()
                                                .map(Printer::print)
                                                .toList());
                    });
        }
    }

    @Property(seed = "17", tries = 400)
    void whatAStoreEntailsOnlyGrowsAndIsIndependentOfTheOrderOfTells(@ForAll long seed) {
        Generator generator = Generator.mixed(seed, false);
        Model model = Runs.model(generator.declarations() + RUN);
        try (Theory theory = new Theory(model)) {
            List<Constraint> atoms = new ArrayList<>(atoms(model, generator, 6));
            List<Constraint> guards = Stream.concat(
                            atoms.stream(),
                            Stream.generate(() -> constraint(model, generator)).limit(4))
                    .toList();
            Set<List<Constraint>> outcomes = new HashSet<>();
            for (int order = 0; order < 3; order++) {
                Collections.shuffle(atoms, new Random(seed + order));
                String shown = atoms.stream().map(Printer::print).toList().toString();
                Store store = theory.newStore(new Trail());
                List<Constraint> entailed = List.of();
                for (Constraint atom : atoms) {
                    store.tell(atom);
                    List<Constraint> before = entailed;
                    entailed = guards.stream().filter(store::entails).toList();
                    assertThat(entailed).as(shown).contains(atom).containsAll(before);
                }
                outcomes.add(entailed);
                assertThat(outcomes).as(shown).hasSize(1);
            }
        }
    }

    @Property(seed = "23", tries = 400)
    void theSearchOfFiniteDomainsAgreesWithZ3(@ForAll long seed) {
        Generator generator = new Generator(seed, false);
        Model model = Runs.model("var x in -3..4\nvar y in {1, 2, 5}\nvar s in 1.." + (2 + 90 * generator.below(2))
                + "\nvar d in {up, down, flat}\nrun skip");
        try (Theory theory = new Theory(model)) {
            Facts nothing = new Facts(theory, 0);
            List<Constraint> told = Stream.concat(
                            Stream.generate(() -> generator.constraint(1)).limit(4),
                            Stream.of("y != s[0]", "y != s[1]", "s[0] != s[1]", "x * y != s[0] - 1"))
                    .filter(text -> generator.below(4) > 0)
                    .map(text ->
                            nothing.simplifier().simplify(ModelReader.constraint(model, new Source("c", text)), true))
                    .toList();
            List<Constraint> all = nothing.withDomains(told, List.of());
            Boolean found = theory.portfolio().searchBriefly(all);
            Assume.that(found != null);
            assertThat(found)
                    .as(all.stream().map(Printer::print).toList().toString())
                    .isEqualTo(theory.portfolio().solver().isSatisfiable(all));
        }
    }

    @Property(seed = "31", tries = 300)
    void aStoreThatIsTakenBackAnswersAsIfTheTellsHadNeverBeen(@ForAll long seed) {
        Generator generator = Generator.mixed(seed, false);
        Model model = Runs.model(generator.declarations() + RUN);
        try (Theory theory = new Theory(model)) {
            List<Constraint> atoms = atoms(model, generator, 9);
            List<Constraint> guards = Stream.concat(
                            atoms.stream(),
                            Stream.generate(() -> constraint(model, generator)).limit(3))
                    .toList();
            Trail trail = new Trail();
            Store store = theory.newStore(trail);
            atoms.subList(0, 2).forEach(store::tell);
            int mark = trail.mark();
            for (int way = 0; way < 3; way++) {
                List<Constraint> told = new ArrayList<>(atoms.subList(0, 2));
                for (int i = 0; i < 3; i++) {
                    Constraint atom = atoms.get(generator.below(atoms.size()));
                    assertThat(store.tell(atom)).isEqualTo(!told.contains(atom));
                    told.add(atom);
                }
                assertThat(guards.stream().filter(store::entails))
                        .as(told.stream().map(Printer::print).toList().toString())
                        .containsExactlyElementsOf(guards.stream()
                                .filter(theory.storeOf(told)::entails)
                                .toList());
                trail.undoTo(mark);
            }
        }
    }
}
