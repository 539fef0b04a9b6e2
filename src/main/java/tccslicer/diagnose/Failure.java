package tccslicer.diagnose;

import tccslicer.engine.Semantics;
import tccslicer.language.Setup;

/** What is wrong with a model: the test that an edit must pass. Any thread may use it. */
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

    /** The theory is the caller's to close. Throws a problem if the edited model meets one. */
    Outcome test(Setup setup, Semantics edited);

    /** What a fix achieves: "the assertions hold for 12 units". */
    String cure();
}
