package tccslicer.whynot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tccslicer.constraint.store.Observations;
import tccslicer.constraint.store.Store;
import tccslicer.language.Model;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;
import tccslicer.text.Span;
import tccslicer.trace.Computation;

/** Checks the causes that say what a place or an input gives, and when, and those that say what a store holds. */
final class PlaceClaims {
    private final Claims.Said said;
    private final Claims.World world;
    private final Facts facts;
    private final Computation run;
    private final Model model;

    PlaceClaims(Claims.Said said) {
        this.said = said;
        world = said.world();
        facts = world.facts();
        run = facts.run();
        model = run.model();
    }

    private void isAt(Proc place) {
        assertThat(place.span()).as("the place pointed to").isEqualTo(said.place());
    }

    /** The units that a denial is about: with no word of what is wanted, all in which the place has an effect. */
    private static IntStream denied(Facts other, Supply supply) {
        return supply.varies() || !(supply.place() instanceof Proc.Tell)
                ? other.unitsGiving(supply)
                : other.stepsOf(supply.place()).map(other::effectUnit);
    }

    void due(TimingCause.Due cause) {
        isAt(cause.supply().place());
        assertThat(cause.certain() || cause.earliest()).isTrue();
        assertThat(cause.unit()).isGreaterThan(cause.asked());
        for (Facts longer : world.continuations()) {
            if (cause.certain() && cause.unit() <= longer.run().unit()) {
                assertThat(longer.stepsOf(cause.supply().place()).mapToLong(longer::effectUnit))
                        .as("the units of its effects")
                        .contains(cause.unit());
            }
            if (cause.earliest() && longer.isConsistentUpTo(cause.unit() - 1)) {
                assertThat(denied(longer, cause.supply()))
                        .as("the units in which it gives that")
                        .noneMatch(unit -> unit > cause.asked() && unit < cause.unit());
            }
        }
    }

    void toldInOthers(TimingCause.ToldInOthers cause) {
        Supply supply = cause.supply();
        isAt(supply.place());
        List<Integer> acted = facts.stepsOf(supply.place())
                .filter(step -> !facts.isLost(step))
                .mapToObj(facts::effectUnit)
                .toList();
        List<Integer> listed = cause.units().stream().boxed().toList();
        assertThat(listed).isNotEmpty().isSubsetOf(acted).doesNotContain(cause.asked());
        assertThat(facts.unitsGiving(supply)).isSubsetOf(listed);
        assertThat(cause.toldOther() || !acted.contains(cause.asked()))
                .as("it had no effect then")
                .isTrue();
        int step = facts.stepOf(said.process(), run.unitOfProcess(said.process()));
        assertThat(facts.effectUnit(step)).isIn(listed);
        assertThat(cause.summary()).startsWith(facts.effectUnit(step) < cause.asked() ? "too early" : "too late");
    }

    void unreached(StartCause.Unreached cause) {
        isAt(cause.supply().place());
        Stream<Facts> others = Facts.hasLocal(cause.supply().wanted()) || world.isCutShort()
                ? Stream.empty()
                : world.alternatives().stream();
        Stream.concat(world.continuations().stream(), others)
                .filter(other -> other.isConsistentUpTo(cause.unit()))
                .forEach(other -> assertThat(denied(other, cause.supply()))
                        .as("the units in which some run has it act")
                        .noneMatch(unit -> unit == cause.unit()));
        if (cause.nearest() != null) {
            Claims.check(cause.nearest(), said);
        }
    }

    void calledInVain(StartCause.CalledInVain cause) {
        unreached(cause.unreached());
        assertThat(model.definition(cause.call().callee())
                        .span()
                        .contains(said.place().start()))
                .isTrue();
        assertThat(IntStream.range(run.firstStep(cause.unit()), run.endStep(cause.unit())))
                .anyMatch(step -> run.stepped(step).process().equals(cause.call()));
    }

    void notCalled(StartCause.NotCalled cause) {
        isAt(cause.place());
        Span home = model.definition(cause.definition()).span();
        assertThat(home.contains(cause.place().span().start())).isTrue();
        assertThat(IntStream.range(0, run.endStep(cause.unit())))
                .noneMatch(step -> run.stepped(step).node() instanceof Proc.Call call
                        && call.callee().equals(cause.definition()));
        List<Integer> lines = new ArrayList<>();
        model.forEachProcess(process -> {
            if (process instanceof Proc.Call call
                    && call.callee().equals(cause.definition())
                    && !home.contains(call.span().start())) {
                lines.add(model.line(call));
            }
        });
        assertThat(cause.callLine() == 0 ? lines.isEmpty() : lines.contains(cause.callLine()))
                .as("the line of a call")
                .isTrue();
    }

    void otherValues(StartCause.OtherValues cause) {
        isAt(cause.supply().place());
        assertThat(cause.lastUnit()).isEqualTo(run.unit());
        assertThat(facts.unitsGiving(cause.supply())).noneMatch(unit -> unit <= cause.lastUnit());
        assertThat(facts.stepsOf(cause.supply().place())
                        .filter(step -> !facts.isLost(step)
                                && (run.rests(run.unitOfStep(step))
                                        || !cause.supply().assigns()))
                        .mapToObj(facts::told))
                .last()
                .isEqualTo(cause.lastTold());
    }

    void toldOnly(StoreCause.ToldOnly cause) {
        int unit = cause.unit();
        int first = model.calculus().storePersists() ? 1 : unit;
        List<Constraint> told = new ArrayList<>(run.arrivals(unit));
        IntStream.range(0, run.steps())
                .filter(step -> run.stepped(step).node().span().equals(said.place()))
                .filter(step -> run.stepped(step).node() instanceof Proc.Tell
                        || run.stepped(step).node() instanceof Proc.Assign)
                .filter(step ->
                        first <= facts.effectUnit(step) && facts.effectUnit(step) <= unit && !facts.isLost(step))
                .forEach(step -> told.add(facts.told(step)));
        model.inputs().stream()
                .filter(input -> input.span().equals(said.place())
                        && IntStream.rangeClosed(first, unit).anyMatch(each -> comesIn(input, each)))
                .forEach(input -> told.add(input.constraint()));
        assertThat(told).as("what it told").containsAll(cause.told());
        assertThat(facts.give(cause.told(), cause.wanted())).as("it gives that").isFalse();
        Store store = facts.atEnd(unit);
        assertThat(Facts.holds(cause.wanted(), store)).as("the store has that").isFalse();
        assertThat(cause.store()).as("what the store says").allMatch(store::entails);
    }

    private static boolean comesIn(Item.Input input, int unit) {
        return KnownSet.of(input.units()).positionOf(Num.of(unit)) != null;
    }

    void toldInstead(StoreCause.ToldInstead cause) {
        int step = facts.stepOf(said.process(), said.unit());
        assertThat(IntStream.range(0, run.atoms()))
                .anyMatch(atom ->
                        run.atom(atom).equals(cause.told()) && run.origin(atom).teller() == step);
        assertThat(facts.give(List.of(cause.told()), cause.wanted())).isFalse();
    }

    void skipped(StoreCause.Skipped cause) {
        int step = facts.stepOf(said.process(), said.unit());
        assertThat(model.anyReached(
                        run.stepped(step).node(),
                        part -> part instanceof Proc.Skip && part.span().equals(said.place())))
                .as("the skip in " + cause)
                .isTrue();
    }

    void seenLater(TimingCause.SeenLater cause) {
        assertThat(cause.unit()).isEqualTo(said.unit());
        assertThat(run.store(cause.unit())).contains(cause.atom());
        assertThat(run.store(cause.unit(), run.firstStep(cause.unit()))).doesNotContain(cause.atom());
    }

    void inputInOthers(TimingCause.InputInOthers cause) {
        assertThat(model.inputs()).contains(cause.input());
        assertThat(comesIn(cause.input(), cause.asked())).isFalse();
    }

    void notArrived(ChoiceCause.NotArrived cause) {
        assertThat(model.openInputs()).contains(cause.input());
        assertThat(run.arrivals(cause.unit())).noneMatch(cause.input()::arrivesAs);
    }

    void inOtherSpace(StoreCause.InOtherSpace cause) {
        assertThat(Spaces.of(cause.atom())).isNotEqualTo(cause.wanted());
        assertThat(run.store(said.unit()).told().atoms())
                .anyMatch(atom -> run.atom(atom).equals(cause.atom())
                        && run.store(said.unit()).has(atom) != cause.gone());
        assertThat(facts.atEnd(said.unit()).entails(Spaces.in(cause.wanted(), Spaces.inner(cause.atom()))))
                .as("it is in the space wanted")
                .isFalse();
    }

    void cellHolds(StoreCause.CellHolds cause) {
        assertThat(run.storeAtStart(said.unit())).contains(cause.atom());
        List<Expr> sides = Trees.terms(cause.atom());
        List<Integer> assignments = IntStream.range(0, run.firstStep(said.unit()))
                .filter(step -> run.stepped(step).node() instanceof Proc.Assign && !facts.isLost(step))
                .filter(step -> Trees.terms(facts.told(step)).get(0).equals(sides.get(0)))
                .boxed()
                .toList();
        assertThat(assignments.stream().mapToInt(run::unitOfStep).max().orElse(0))
                .isEqualTo(cause.assignedIn());
        if (cause.assignedIn() == 0) {
            assertThat(model.cells().get((Expr.Var) sides.get(0)).initial()).isEqualTo(sides.get(1));
        } else {
            assertThat(assignments)
                    .anyMatch(step -> run.unitOfStep(step) == cause.assignedIn()
                            && facts.told(step).equals(cause.atom()));
        }
    }

    void tooMany(StoreCause.TooMany cause) {
        Constraint exactly = new Constraint.Comparison(Constraint.Relation.EQ, cause.count(), Num.of(cause.number()));
        assertThat(facts.atEnd(said.unit()).entails(Spaces.in(cause.space(), exactly)))
                .isTrue();
    }

    void streamEnds(StoreCause.StreamEnds cause) {
        List<Expr> elements = elements(cause.stream(), said.asked());
        assertThat(elements).last().isEqualTo(cause.element());
        assertThat(elements(cause.stream(), cause.unit())).hasSameSizeAs(elements);
        assertThat(cause.unit() == 1 ? List.of() : elements(cause.stream(), cause.unit() - 1))
                .hasSizeLessThan(elements.size());
    }

    private List<Expr> elements(Expr stream, int unit) {
        Store store = facts.atEnd(unit);
        List<Expr> elements = new ArrayList<>();
        Expr rest = stream;
        while (store.head(rest) instanceof Compound cell && cell.cells() > 0) {
            elements.add(store.resolve(cell.arguments().get(0)));
            rest = cell.arguments().get(1);
        }
        return elements;
    }

    /** No store of any run has it, unless that is inconsistent. */
    void neverTold(Cause.NeverTold cause) {
        Constraint wanted = cause.wanted();
        Stream.concat(
                        world.continuations().stream(),
                        Facts.hasLocal(wanted) ? Stream.empty() : world.alternatives().stream())
                .forEach(other -> assertThat(
                                IntStream.rangeClosed(1, other.run().unit()))
                        .as("the units that have it")
                        .noneMatch(unit -> other.isConsistentUpTo(unit)
                                && !Observations.areIn(wanted)
                                && Facts.holds(
                                        wanted,
                                        facts.theory()
                                                .storeOf(other.run().store(unit).told()))));
    }
}
