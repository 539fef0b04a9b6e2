package tccslicer.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tccslicer.Runs;
import tccslicer.debugger.Debugger;
import tccslicer.engine.Semantics;
import tccslicer.language.Setup;

class FailingEditTest {
    @Test
    void anEditWhoseTestFailsLeavesTheOthersToBeTried() {
        Debugger debugger = Runs.run("run tell(x = 1) || ask(x > 2, tell(done))\nassert done", 1);
        Failure real = new AssertionFailure(1, 1, 0, 100);
        Failure failing = new Failure() {
            @Override
            public Outcome test(Setup setup, Semantics edited) {
                if (setup.source().text().contains("x = 2")) {
                    throw new IllegalStateException("planted");
                }
                return real.test(setup, edited);
            }

            @Override
            public String effectOfFix() {
                return real.effectOfFix();
            }
        };
        Diagnosis diagnosis = new Diagnoser(debugger, failing, 1, soFar -> {})
                .diagnose(debugger.analyses().violation().symptoms());
        assertThat(diagnosis.suspects().get(0).fix()).isNotNull();
        assertThat(diagnosis.complete()).isFalse();
        assertThat(diagnosis.describe()).contains("not every edit could be tested", "planted");
    }
}
