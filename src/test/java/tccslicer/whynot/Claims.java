package tccslicer.whynot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.text.Span;

/** The check of each kind of cause. */
final class Claims {
    /**
     * The runs that a claim is held against.
     *
     * @param continuations longer runs that begin with it
     * @param alternatives runs with the same inputs and other choices
     * @param isCutShort whether the answer says that it has not followed every way
     */
    record World(Facts facts, List<Facts> continuations, List<Facts> alternatives, boolean isCutShort) {}

    /**
     * What a reason or a row says besides its cause.
     *
     * @param asked the unit of the question; 0 for a row
     * @param unit the one that it points to
     * @param atoms those that it marks
     */
    record Said(
            World world,
            int asked,
            int unit,
            @Nullable Span place,
            int process,
            @Nullable Closure shown,
            List<Constraint> atoms) {}

    static final Map<Class<?>, BiConsumer<Cause, Said>> CHECKS = Map.ofEntries(
            entry(WaitCause.Waited.class, ProcessClaims::new, ProcessClaims::waited),
            entry(WaitCause.NoIndex.class, ProcessClaims::new, ProcessClaims::noIndex),
            entry(WaitCause.NoMatch.class, ProcessClaims::new, ProcessClaims::noMatch),
            entry(WaitCause.FalseGuard.class, ProcessClaims::new, ProcessClaims::falseGuard),
            entry(StartCause.NotYet.class, ProcessClaims::new, ProcessClaims::notYet),
            entry(ChoiceCause.OtherBranch.class, ProcessClaims::new, ProcessClaims::otherBranch),
            entry(ChoiceCause.OtherMatch.class, ProcessClaims::new, ProcessClaims::otherMatch),
            entry(ChoiceCause.OtherSide.class, ProcessClaims::new, ProcessClaims::otherSide),
            entry(ChoiceCause.OtherDelay.class, ProcessClaims::new, ProcessClaims::otherDelay),
            entry(PreclusionCause.Cancelled.class, ProcessClaims::new, ProcessClaims::cancelled),
            entry(PreclusionCause.Preempted.class, ProcessClaims::new, ProcessClaims::preempted),
            entry(PreclusionCause.Consumed.class, ProcessClaims::new, ProcessClaims::consumed),
            entry(PreclusionCause.AssignmentLost.class, ProcessClaims::new, ProcessClaims::assignmentLost),
            entry(TimingCause.Due.class, PlaceClaims::new, PlaceClaims::due),
            entry(TimingCause.ToldInOthers.class, PlaceClaims::new, PlaceClaims::toldInOthers),
            entry(StartCause.Unreached.class, PlaceClaims::new, PlaceClaims::unreached),
            entry(StartCause.CalledInVain.class, PlaceClaims::new, PlaceClaims::calledInVain),
            entry(StartCause.NotCalled.class, PlaceClaims::new, PlaceClaims::notCalled),
            entry(StartCause.OtherValues.class, PlaceClaims::new, PlaceClaims::otherValues),
            entry(StoreCause.ToldOnly.class, PlaceClaims::new, PlaceClaims::toldOnly),
            entry(StoreCause.ToldInstead.class, PlaceClaims::new, PlaceClaims::toldInstead),
            entry(StoreCause.Skipped.class, PlaceClaims::new, PlaceClaims::skipped),
            entry(TimingCause.SeenLater.class, PlaceClaims::new, PlaceClaims::seenLater),
            entry(TimingCause.InputInOthers.class, PlaceClaims::new, PlaceClaims::inputInOthers),
            entry(ChoiceCause.NotArrived.class, PlaceClaims::new, PlaceClaims::notArrived),
            entry(StoreCause.InOtherSpace.class, PlaceClaims::new, PlaceClaims::inOtherSpace),
            entry(StoreCause.CellHolds.class, PlaceClaims::new, PlaceClaims::cellHolds),
            entry(StoreCause.TooMany.class, PlaceClaims::new, PlaceClaims::tooMany),
            entry(StoreCause.StreamEnds.class, PlaceClaims::new, PlaceClaims::streamEnds),
            entry(Cause.NeverTold.class, PlaceClaims::new, PlaceClaims::neverTold));

    private Claims() {}

    private static <K extends Cause, C> Map.Entry<Class<?>, BiConsumer<Cause, Said>> entry(
            Class<K> kind, Function<Said, C> checker, BiConsumer<C, K> check) {
        return Map.entry(kind, (cause, said) -> check.accept(checker.apply(said), kind.cast(cause)));
    }

    static void check(Cause cause, Said said) {
        assertThat(CHECKS).containsKey(cause.getClass());
        CHECKS.get(cause.getClass()).accept(cause, said);
    }
}
