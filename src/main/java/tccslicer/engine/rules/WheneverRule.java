package tccslicer.engine.rules;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.match.Matcher;
import tccslicer.constraint.store.Store;
import tccslicer.engine.Move;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.text.Source;

/** An ask that goes on waiting in later units. */
final class WheneverRule extends Rule {
    private final Rule ask;

    WheneverRule(Closure closure) {
        super(closure);
        Proc.Whenever whenever = (Proc.Whenever) closure.node();
        ask = of(closure.with(new Proc.Ask(whenever.span(), whenever.guard(), whenever.body())));
    }

    @Override
    public @Nullable Num firstEnabled(Store store) {
        return ask.firstEnabled(store);
    }

    @Override
    public List<Branch> enabled(Store store) {
        return ask.enabled(store);
    }

    @Override
    public boolean isChoice() {
        return ask.isChoice();
    }

    @Override
    public boolean consumes() {
        return ask.consumes();
    }

    @Override
    public List<Branch> candidates(Store store) {
        return ask.candidates(store);
    }

    @Override
    public Collection<Matcher> matchers() {
        return ask.matchers();
    }

    @Override
    public Constraint awaited() {
        return ask.awaited();
    }

    @Override
    public Rule[] step(Move move, Effects effects) {
        return ask.step(move, effects);
    }

    @Override
    public Closure future() {
        return closure;
    }

    @Override
    public Rule[] wake(Source source) {
        return new Rule[] {this};
    }
}
