package tccslicer.diagnose;

import tccslicer.engine.Semantics;
import tccslicer.language.Setup;

/** What is wrong with a model, as a test that an edited model must pass. Any thread may use it. */
interface Failure {
    /** The nearness of an edit that mends this failure, but leaves another. */
    double PARTIAL = 0.6;

    /**
     * How an edited model fares.
     *
     * @param nearness from 0, for no better, to 1 for a fix
     * @param remark what is still wrong, where the edit came near
     * @param work in states or steps
     */
    record Outcome(double nearness, String remark, boolean undecided, long work) {
        boolean isFix() {
            return nearness == 1;
        }
    }

    /** Tests an edited model, and throws a problem that it meets. The caller closes the theory. */
    Outcome test(Setup setup, Semantics edited);

    /** What a fix achieves: "the assertions hold for 12 units". */
    String effectOfFix();
}
