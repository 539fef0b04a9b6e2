package tccslicer.verify.search;

import java.util.function.Predicate;
import tccslicer.engine.Semantics;
import tccslicer.engine.rules.Rule;
import tccslicer.language.Model;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Item;

/** The reductions of one thread's search, and the choice of those that are exact for a unit. */
final class Reductions {
    final ProcessKey.Factory keys = new ProcessKey.Factory();
    final Commutation commutation;
    final StateCodec codec;
    final Model model;
    final Coverage coverage;
    final Idempotence idempotence;

    /** Whether the model has assumptions, so that a false invariant counts only once its unit has met them. */
    final boolean assumes;

    private final Scope scope;
    private final IsolatedChoices isolation;
    private final VisibleSteps visible;

    Reductions(Semantics semantics, Scope scope, Coverage coverage) {
        this.scope = scope;
        this.coverage = coverage;
        model = semantics.model();
        PlainTokens plain = new PlainTokens(model);
        idempotence = scope.request.plain() ? Idempotence.ofNothing(model) : Idempotence.inEveryRun(model, plain);
        commutation = new Commutation(semantics, keys, plain, idempotence);
        visible = new VisibleSteps(model, keys, plain);
        codec = new StateCodec(scope, keys, idempotence, plain, semantics);
        isolation = new IsolatedChoices(model, codec, coverage);
        assumes = !model.assertions(Item.Assertion.Kind.ASSUME).isEmpty();
    }

    /** The interleavings to try in a unit that has just started. With {@code everyOrder}, steps may not commute. */
    Interleavings interleavings(SearchMachine machine, boolean everyOrder) {
        if (scope.request.plain()) {
            return new AllInterleavings(machine, step -> true, !assumes);
        }
        Predicate<Rule> ordered = visible.in(machine);
        if (everyOrder) {
            ordered = ordered == null ? commutation::takesPart : ordered.or(commutation::takesPart);
        } else if (ordered == null && !model.calculus().asksConsume()) {
            return new ReducedInterleavings(machine, machine.unit() == scope.horizon, isolation);
        }
        // A step that only adds can still go first, but a choice may take a linear token that another needs.
        return new AllInterleavings(machine, ordered == null ? Rule::isChoice : ordered, !assumes);
    }

    /**
     * A test that does not wait sees the order of a unit's tells, unless steps take time. No reduction allows for that.
     */
    static boolean areKnownFor(Model model) {
        return model.calculus().stepsTakeTime() || !model.has(form -> form.reads() == Form.Reads.TEST);
    }
}
