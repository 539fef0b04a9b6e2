package tccslicer.verify.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tccslicer.Generator;
import tccslicer.Literal;
import tccslicer.Runs;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.Theory;
import tccslicer.debugger.Debugger;
import tccslicer.engine.Move;
import tccslicer.language.tree.Temporal;
import tccslicer.verify.LiteralFormulas;

class InvariantProperties {
    private int work;

    private static boolean holds(Temporal formula, Store store, boolean resting) {
        if (formula instanceof Temporal.Compound compound) {
            List<Boolean> operands = compound.operands().stream()
                    .map(operand -> holds(operand, store, resting))
                    .toList();
            return formula.is(Temporal.Connective.NOT)
                    ? !operands.get(0)
                    : formula.is(Temporal.Connective.AND)
                            ? !operands.contains(false)
                            : formula.is(Temporal.Connective.OR)
                                    ? operands.contains(true)
                                    : !operands.get(0) || operands.get(1);
        }
        return formula instanceof Temporal.Resting
                ? resting
                : new LiteralFormulas(List.of(store::entails), 0).value(formula, 1) == 2;
    }

    /** The first unit in which some order of the steps makes the invariant false. */
    private int firstBreach(Literal now, int units) {
        Assume.that(++work < 4_000);
        List<Move> moves = now.moves(units - now.unit + 1);
        if (!holds(now.model.assertions().get(0).formula(), now.entailment(), moves.isEmpty())) {
            return now.unit;
        }
        return moves.stream()
                .mapToInt(move -> firstBreach(now.take(move), units))
                .min()
                .orElseGet(() -> now.unit < units ? firstBreach(now.nextUnit(), units) : Integer.MAX_VALUE);
    }

    private static String invariant(Generator generator, int depth) {
        if (depth == 0) {
            return generator.below(7) == 0 ? "resting" : generator.formula(0);
        }
        return "(" + invariant(generator, depth - 1)
                + List.of(" -> ", " -> ", " -> not ", " or not ").get(generator.below(4))
                + invariant(generator, generator.below(depth)) + ")";
    }

    @Property(seed = "34", tries = 500)
    void theSearchAgreesWithTestingEveryPointOfEveryInterleaving(@ForAll long seed) {
        Generator generator = Generator.mixed(seed, true);
        String text = generator.model(3, 1 + generator.below(2)) + "invariant "
                + invariant(generator, 1 + generator.below(2));
        work = 0;
        try (Debugger debugger = Runs.debugger(text);
                Theory theory = new Theory(debugger.model())) {
            int expected = firstBreach(new Literal(debugger.model(), theory).nextUnit(), 2);
            Verdict verdict = debugger.check(new SearchRequest(2, 100_000), progress -> {});
            assertThat(verdict.kind()).as(text).isEqualTo(expected <= 2 ? Verdict.Kind.VIOLATED : Verdict.Kind.HOLDS);
            if (expected <= 2) {
                assertThat(debugger.analyses().violation().unit()).as(text).isEqualTo(expected);
                assertThat(debugger.analyses().firstViolation().steps())
                        .as(text)
                        .isEqualTo(debugger.run().steps());
            }
        }
    }
}
