package tccslicer.debugger;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tccslicer.slice.Criterion;
import tccslicer.trace.Computation;
import tccslicer.verify.monitor.Violation;

/**
 * The criteria that the user has set. They name units and atoms, never places in a list, so they outlive any change.
 */
public final class Marks {
    private final Set<Criterion> criteria = new LinkedHashSet<>();
    /** The criteria that the latest violation set; the next violation replaces them. */
    private final Set<Criterion> symptoms = new HashSet<>();

    public List<Criterion> criteria() {
        return List.copyOf(criteria);
    }

    /**
     * The criteria that say what is wrong. There are none if only a violation set them, since its assertion says it
     * better.
     */
    public List<Criterion> toDiagnose() {
        List<Criterion> wrong =
                criteria.stream().filter(mark -> mark.kind().saysWhatIsWrong()).toList();
        return symptoms.containsAll(wrong) ? List.of() : wrong;
    }

    /**
     * Restores the criteria of a recording. That does not say who set them, so the symptoms of its violation count as
     * set by the violation.
     */
    public void restore(List<Criterion> recorded, Violations violations, Computation run) {
        Violation own = violations.thatMarked(recorded, run);
        Violation violation = own != null ? own : violations.atEndOf(run);
        criteria.addAll(own != null ? own.symptoms() : recorded);
        if (violation != null) {
            violation.symptoms().stream().filter(criteria::contains).forEach(symptoms::add);
        }
    }

    public void add(Criterion criterion) {
        criteria.add(criterion);
        symptoms.remove(criterion);
    }

    public void remove(Criterion criterion) {
        criteria.remove(criterion);
    }

    public void clear() {
        criteria.clear();
        symptoms.clear();
    }

    /** Unmarks one atom. A wider criterion that marks it gives way to marks of its other atoms. */
    public void unmark(Debugger debugger, Criterion atom) {
        criteria.remove(atom);
        BitSet unwanted = debugger.analyses().markedBy(atom);
        for (Criterion criterion : criteria()) {
            BitSet atoms = criterion.unit() == atom.unit() ? debugger.analyses().markedBy(criterion) : new BitSet();
            if (atoms.intersects(unwanted)) {
                criteria.remove(criterion);
                atoms.andNot(unwanted);
                atoms.stream().forEach(other -> criteria.add(Criterion.of(debugger.whole(), other)));
            }
        }
    }

    public void clearSymptoms() {
        criteria.removeAll(symptoms);
        symptoms.clear();
    }

    public void markSymptoms(Violation violation) {
        clearSymptoms();
        violation.symptoms().stream().filter(criteria::add).forEach(symptoms::add);
    }
}
