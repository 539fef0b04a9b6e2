package tccslicer.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tccslicer.Runs;
import tccslicer.constraint.store.Theory;
import tccslicer.engine.Semantics;
import tccslicer.language.Model;

class SilencingTest {
    private static Activity activity(String process) {
        Model model = Runs.run("run tell(open) || " + process + "\nassert not (heat and open)", 1)
                .model();
        try (Theory theory = Theory.withoutSolver(model)) {
            return new Activity(new Semantics(model, theory, 100), 3);
        }
    }

    @Test
    void eachSideOfAnExclusionIsAPremise() {
        Activity wrong = activity("tell(heat)");
        assertThat(activity("tell(lamp)").silences(wrong)).contains("premise");
        assertThat(activity("next tell(heat)").silences(wrong)).isNull();
    }
}
