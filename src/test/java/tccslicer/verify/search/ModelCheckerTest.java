package tccslicer.verify.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;
import tccslicer.constraint.store.Theory;
import tccslicer.debugger.Debugger;
import tccslicer.engine.Semantics;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Item;

/** A verdict's notes and limits can be read without their sentences. */
class ModelCheckerTest {
    private static final String COUNTER = "cell n = 0\nrun ! (n := n + 1)\n";

    private static Verdict check(String text, int units, int maxStates) {
        try (Debugger debugger = Runs.debugger(text)) {
            return ModelChecker.of(debugger.semantics(), new SearchRequest(units, maxStates))
                    .check();
        }
    }

    @Test
    void aVacuousVerdictNamesTheClaimAndItsPremise() {
        String text = "run tell(a)\nassert a\nassert b -> c";
        Verdict verdict = check(text, 1, 100);
        List<Item.Assertion> claims = Runs.model(text).claims();
        assertThat(verdict.kind()).isEqualTo(Verdict.Kind.HOLDS);
        assertThat(verdict.hollow(claims.get(0))).isEmpty();
        assertThat(verdict.hollow(claims.get(1)))
                .containsExactly(new Note.UnheldPremise(
                        claims.get(1), 3, claims.get(1).formula().operands().get(0)));
    }

    @Test
    void anInconsistentStoreIsNotedWithItsUnit() {
        Verdict verdict = check("run tell(a) || next tell(false)\nassert a", 2, 100);
        assertThat(verdict.hollow()).containsExactly(new Note.Inconsistency(2, List.of()));
        assertThat(verdict.inconsistentIn()).isEqualTo(2);
    }

    @Test
    void aLimitSaysWhichItIs() {
        Verdict verdict = check(COUNTER + "assert n >= 0", SearchRequest.UNBOUNDED, 7);
        assertThat(verdict.kind()).isEqualTo(Verdict.Kind.UNKNOWN);
        assertThat(verdict.stop()).isEqualTo(new StopReason.TooManyStates(7, false, false));
    }

    @Test
    void randomRunsGiveAVerdictWithTheirCounts() {
        try (Debugger debugger = Runs.debugger(COUNTER + "assert n < 2")) {
            Verdict verdict = ModelChecker.random(debugger.semantics(), 4, 5, 10, progress -> {})
                    .check();
            assertThat(verdict.trials()).isEqualTo(new Verdict.Trials(4, 4, 10));
            assertThat(verdict.counterexample().unit()).isEqualTo(3);
        }
    }

    /** No model can write this today. It stands for any new form that tests the store and does not wait. */
    @Test
    void aFormForWhichNoReductionIsKnownSwitchesThemAllOff() {
        Model it = ModelReader.read(
                        Runs.setup("calculus tccp\nassert not no\nrun tell(a) || now a then skip else tell(no)"))
                .orThrow();
        Model inTcc = new Model(
                it.source(),
                it.run(),
                it.runSpan(),
                it.definitions(),
                it.ranges(),
                it.cells(),
                it.axioms(),
                it.inputs(),
                it.openInputs(),
                it.assertions(),
                it.constants(),
                it.sorts(),
                it.declarations(),
                it.names(),
                Calculus.PLAIN,
                it.processes());
        try (Theory theory = new Theory(inTcc)) {
            Verdict verdict = ModelChecker.of(new Semantics(inTcc, theory, 100), new SearchRequest(1, 100))
                    .check();
            assertThat(verdict.kind()).isEqualTo(Verdict.Kind.VIOLATED);
        }
    }
}
