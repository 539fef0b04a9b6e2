package tccslicer.slice;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tccslicer.Generator;
import tccslicer.Literal;
import tccslicer.constraint.store.Theory;
import tccslicer.debugger.Debugger;
import tccslicer.debugger.Position;
import tccslicer.diagram.Diagram;
import tccslicer.diagram.View;
import tccslicer.export.Format;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Trees;
import tccslicer.trace.Computation;
import tccslicer.trace.Configurations;
import tccslicer.trace.Timeout;

/** The four properties of a slice, on generated models under every schedule. */
class SlicerProperties {
    private static final int UNITS = 4;

    private record Case(String text, Debugger debugger, Computation run, List<Criterion> marks, Generator generator)
            implements AutoCloseable {
        static Case of(long seed, boolean cells) {
            Generator generator = Generator.mixed(seed, cells);
            String text = generator.model(5, 3);
            Debugger debugger = generator.run(text, UNITS);
            if (generator.below(5) == 0) {
                debugger.cursor().goTo(new Position(UNITS - 1, debugger.run().endStep(UNITS - 1) - generator.below(3)));
            }
            Computation run = debugger.run();
            Assume.that(run.atoms() > 0);
            return new Case(
                    text,
                    debugger,
                    run,
                    IntStream.range(0, 3)
                            .mapToObj(i -> Criterion.of(run, generator.below(run.atoms())))
                            .toList(),
                    generator);
        }

        @Override
        public void close() {
            debugger.close();
        }
    }

    @Property(seed = "1", tries = 300)
    void slicedConfigurationsApproximateTheRealOnesAndEntailTheKeptGuards(@ForAll long seed) {
        try (Case it = Case.of(seed, true);
                Theory theory = new Theory(it.run.model())) {
            Slice slice = it.debugger.analyses().slice(it.marks, true);
            assertThat(slice.marking().notes()).as(it.text).isEmpty();
            for (int process = 1; process < it.run.endProcess(it.run.unit()); process++) {
                Proc real = it.run.closure(process).process();
                assertThat(!slice.keepsProcess(process) || approximates(slice.sliced(process), real))
                        .as(it.text + Printer.print(real))
                        .isTrue();
            }
            slice.steps().filter(step -> it.run.decision(step) != null).forEach(step -> {
                int unit = it.run.unitOfStep(step);
                List<Constraint> store = slice.atoms(unit)
                        .filter(atom -> it.run.origin(atom).teller() < step)
                        .mapToObj(it.run::atom)
                        .toList();
                assertThat(theory.storeOf(store).entails(DependenceGraph.guard(it.run, step)))
                        .as(it.text)
                        .isTrue();
            });
        }
    }

    /** Whether the sliced term is the real one with holes for some of its parts. */
    private static boolean approximates(Proc sliced, Proc real) {
        if (sliced instanceof Proc.Hole || sliced.equals(real)) {
            return true;
        }
        if (real instanceof Proc.Watching whole
                && !(sliced instanceof Proc.Watching)
                && approximates(sliced, whole.body())) {
            // A guard that the process is under already is not repeated.
            return true;
        }
        List<Proc> components = Literal.components(real);
        if (components.size() != 1 || !components.get(0).equals(real)) {
            return embeds(sliced instanceof Proc.Par ? sliced.children() : List.of(sliced), components);
        } else if (sliced instanceof Proc.If part && real instanceof Proc.If whole) {
            return IntStream.of(0, 1)
                    .allMatch(i -> approximates(
                            part.children().get(i), whole.children().get(i)));
        } else if (real.form().isSum()) {
            return embeds(sliced instanceof Proc.Sum ? sliced.children() : List.of(sliced), Literal.summands(real))
                    || Literal.summands(real).stream().anyMatch(summand -> approximates(sliced, summand));
        } else if (sliced instanceof Proc.Tell part && real instanceof Proc.Tell whole) {
            Function<Proc.Tell, List<Constraint>> atoms =
                    tell -> Trees.atoms(tell.constraint(), (exists, name) -> new Expr.Var(name, 1));
            return atoms.apply(part).stream()
                    .allMatch(atom -> atom instanceof Constraint.Hole
                            || atoms.apply(whole).contains(atom));
        }
        return sliced instanceof Proc.Prefix part
                && real instanceof Proc.Prefix whole
                && Substitution.BINDINGS
                        .withChildren(part, Env.EMPTY, whole.children())
                        .equals(whole)
                && approximates(part.body(), whole.body());
    }

    private static boolean embeds(List<Proc> sliced, List<Proc> real) {
        int at = 0;
        for (Proc part :
                sliced.stream().filter(each -> !(each instanceof Proc.Hole)).toList()) {
            do {
                if (at == real.size()) {
                    return false;
                }
            } while (!approximates(part, real.get(at++)));
        }
        return true;
    }

    @Property(seed = "2", tries = 300)
    void theKeptStepsAloneAreALegalRunThatTellsEveryMarkedAtom(@ForAll long seed) {
        try (Case it = Case.of(seed, false);
                Theory theory = new Theory(it.run.model())) {
            Slice slice = it.debugger.analyses().slice(it.marks, true);
            List<List<Literal>> trace = Literal.trace(it.run, theory);
            Set<Integer> alive = new HashSet<>(Set.of(0));
            for (int unit = 1; unit <= it.run.unit(); unit++) {
                List<Literal> gamma = trace.get(unit - 1);
                gamma.get(0)
                        .became
                        .forEach((delayed, woken) -> woken.stream()
                                .filter(agent -> alive.contains(delayed))
                                .forEach(agent -> alive.add(agent.id())));
                List<Constraint> store = new ArrayList<>(gamma.get(0).store);
                for (int step : slice.steps(unit).toArray()) {
                    Literal after = gamma.get(it.run.number(step));
                    assertThat(
                                    it.run.stays(step)
                                            ? alive.contains(it.run.process(step))
                                            : alive.remove(it.run.process(step)))
                            .as(it.text)
                            .isTrue();
                    assertThat(theory.storeOf(store).entails(after.guard))
                            .as(it.text)
                            .isTrue();
                    assertThat(store).as(it.text).containsAll(after.matched);
                    store.addAll(after.pieces);
                    after.became.get(it.run.process(step)).forEach(agent -> alive.add(agent.id()));
                }
                // A kept process that woke from an unless needs that time-out, in the real store of its unit.
                Literal rest = gamma.get(gamma.size() - 1);
                Map<Integer, List<Literal.Agent>> woken =
                        unit < it.run.unit() ? trace.get(unit).get(0).became : Map.of();
                List<Literal.Agent> needed = rest.agents.stream()
                        .filter(agent -> agent.term().form() == Form.UNLESS
                                && woken.getOrDefault(agent.id(), List.of()).stream()
                                        .anyMatch(started -> slice.keepsProcess(started.id())))
                        .toList();
                assertThat(unlesses(slice.timeouts(unit), it.run))
                        .as(it.text)
                        .containsExactlyInAnyOrderElementsOf(
                                needed.stream().map(Literal.Agent::id).toList())
                        .allMatch(alive::contains);
                assertThat(needed)
                        .as(it.text)
                        .noneMatch(unless ->
                                rest.entailment().entails(unless.term().constraint()));
                slice.atoms(unit)
                        .filter(slice::isMarked)
                        .forEach(atom -> assertThat(store).as(it.text).contains(it.run.atom(atom)));
            }
        }
    }

    @Property(seed = "3", tries = 200)
    void moreMarksNeverGiveASmallerSlice(@ForAll long seed, @ForAll boolean causality) {
        try (Case it = Case.of(seed, true)) {
            Slice fewer = it.debugger.analyses().slice(it.marks.subList(0, 1), causality);
            Slice more = it.debugger.analyses().slice(it.marks, causality);
            assertThat(fewer.steps()).as(it.text).allMatch(more::keepsStep);
            assertThat(fewer.atoms()).as(it.text).allMatch(more::isRelevant);
            assertThat(fewer.timeouts()).as(it.text).allMatch(more::keepsTimeout);
        }
    }

    @Property(seed = "4", tries = 400)
    void theSliceIsThatOfTheLiteralAlgorithms(@ForAll long seed, @ForAll boolean causality) {
        try (Case it = Case.of(seed, true);
                Theory theory = new Theory(it.run.model())) {
            Assume.that(IntStream.rangeClosed(1, it.run.unit())
                    .allMatch(unit -> it.run.store(unit).size() <= 9));
            Slice slice = it.debugger.analyses().slice(it.marks, causality);
            LiteralSlicer literal = new LiteralSlicer(
                    it.run, Literal.trace(it.run, theory), slice.marking().atoms(), causality);
            assertThat(slice.steps().boxed().toList()).as(it.text).isEqualTo(List.copyOf(literal.steps));
            assertThat(unlesses(slice.timeouts(), it.run)).as(it.text).isEqualTo(List.copyOf(literal.timeouts));
            assertThat(slice.timeouts()
                            .mapToObj(it.run.timeouts()::get)
                            .filter(timeout -> timeout.closure().node() instanceof Proc.Watching)
                            .map(timeout -> timeout.unit() + ": " + Printer.print(timeout.guard()))
                            .collect(Collectors.toSet()))
                    .as(it.text)
                    .isEqualTo(literal.absent);
            literal.relevant.forEach((unit, atoms) -> assertThat(
                            slice.atoms(unit).mapToObj(it.run::atom).collect(Collectors.toSet()))
                    .as(it.text)
                    .isEqualTo(atoms));
            Configurations shown = new Configurations(it.run, slice::keepsProcess);
            for (int unit = 1; unit <= it.run.unit(); unit++) {
                shown.nextUnit();
                slice.steps(unit).forEach(step -> {
                    // An abstraction stays in the slice after its last kept firing, as it does in the run.
                    Predicate<Integer> goes =
                            process -> it.run.closure(process).node().form() != Form.ABSTRACTION;
                    assertThat(Arrays.stream(shown.processes())
                                    .boxed()
                                    .filter(goes)
                                    .toList())
                            .as(it.text)
                            .isEqualTo(literal.configurations.get(step).stream()
                                    .filter(goes)
                                    .toList());
                    shown.take(step);
                });
            }
            for (int step : literal.steps) {
                assertThat(Arrays.stream(slice.causes(step))
                                .mapToObj(it.run::atom)
                                .collect(Collectors.toSet()))
                        .as(it.text)
                        .isEqualTo(literal.causes.get(step));
                String real = Printer.print(it.run.stepped(step).process());
                // The algorithms do not say how copies join, how a star shows its delay, or where an existential
                // stands.
                if (Stream.of("!", "star", "exists", "watching", "if ", " l: ")
                        .noneMatch(real.replace("!=", "")::contains)) {
                    assertThat(plain(slice.sliced(it.run.process(step))))
                            .as(it.text)
                            .isEqualTo(plain(literal.theta.get(it.run.process(step))));
                }
            }
        }
    }

    private static List<Integer> unlesses(IntStream timeouts, Computation run) {
        return timeouts.mapToObj(run.timeouts()::get)
                .filter(timeout -> timeout.closure().node().form() == Form.UNLESS)
                .map(Timeout::process)
                .toList();
    }

    private static String plain(Proc process) {
        return Printer.print(process).replaceAll("#\\d+|'", "");
    }

    @Property(seed = "5", tries = 100)
    void everyViewCanBeLaidOutAndWritten(@ForAll long seed, @ForAll boolean sliced) throws IOException {
        try (Case it = Case.of(seed, true)) {
            View view = new View(it.debugger.analyses().slice(it.marks, true), sliced);
            Diagram diagram = Diagram.of(view, key -> true);
            view.slice()
                    .steps()
                    .forEach(step ->
                            assertThat(diagram.rows().ofStep(step)).as(it.text).isNotNegative());
            for (int row = 0; row < diagram.rows().size(); row++) {
                assertThat(diagram.rails().parent(row)).isLessThan(row);
                for (int source : diagram.arrows().sourcesOf(row)) {
                    assertThat(source).as(it.text).isBetween(0, row - 1);
                }
            }
            for (Format format : EnumSet.complementOf(EnumSet.of(Format.PNG, Format.PDF))) {
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                format.write(view, null, 1, out);
                assertThat(out.size()).isPositive();
            }
        }
    }
}
