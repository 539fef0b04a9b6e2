package tccslicer.engine.clock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tccslicer.constraint.store.Projection;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.Theory;
import tccslicer.constraint.store.Trail;
import tccslicer.engine.State;
import tccslicer.engine.rules.Rule;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Proc;
import tccslicer.trace.Recorder;

/**
 * tccp's clock: the store is never emptied, a tell is seen in the next unit, and so is what an ask or a call starts.
 */
public final class TccpClock implements Clock {
    private final Theory theory;
    private final Environment environment;
    private final Trail trail;
    private final Store seen;
    private final Store told;
    private final Additions additions;
    private final List<Constraint> atoms = new ArrayList<>();

    public TccpClock(
            Theory theory,
            Environment environment,
            List<Cells.Held> held,
            FreshVariables variables,
            Recorder recorder,
            Trail trail) {
        this.theory = theory;
        this.environment = environment;
        this.trail = trail;
        seen = theory.newStore(trail);
        told = theory.newStore(trail);
        additions = new Additions(told, variables::witness, recorder, this::keep);
        held.stream().map(Cells.Held::atom).filter(told::tell).forEach(atoms::add);
    }

    private void keep(Constraint atom) {
        atoms.add(atom);
        if (trail.isOn()) {
            trail.log(() -> atoms.remove(atoms.size() - 1));
        }
    }

    @Override
    public Store store() {
        return seen;
    }

    @Override
    public Store told() {
        return told;
    }

    @Override
    public void startUnit(int unit, List<Constraint> arrivals) {
        additions.start(List.of(), environment.inputs().of(unit), arrivals);
        while (seen.size() < atoms.size()) {
            seen.tell(atoms.get(seen.size()));
        }
    }

    @Override
    public void tell(Constraint constraint) {
        additions.tell(constraint);
    }

    @Override
    public void assign(Expr cell, Expr value) {
        throw new IllegalStateException("tccp has no cells");
    }

    @Override
    public Rule[] whenStarted(Rule process, Rule[] started) {
        return process.form().takesTime()
                ? Arrays.stream(started)
                        .map(each -> Rule.startingNext(each.closure()))
                        .toArray(Rule[]::new)
                : started;
    }

    @Override
    public boolean keepsWaiting(Rule process) {
        return process.form().asks() || process.form().isSum();
    }

    @Override
    public boolean survives(Rule process) {
        return true;
    }

    @Override
    public boolean preempts(Proc.Watching watch) {
        throw new IllegalStateException("tccp has no watching");
    }

    @Override
    public List<Cells.Held> carriedOver(List<State.Delayed> processes) {
        Mentions mentions = environment.mentions();
        List<Constraint> left;
        if (environment.retention() == Retention.WHOLE) {
            left = atoms;
        } else if (told.isConsistent()) {
            left = new Projection(theory, told, mentions.by(processes), environment.retention() == Retention.AS_WRITTEN)
                    .of(atoms, mentions.streams);
        } else {
            // An inconsistent store entails everything, but a match still needs its tokens.
            left = new ArrayList<>(List.of(Constraint.Truth.FALSE));
            atoms.stream()
                    .filter(atom -> theory.matches() && atom instanceof Constraint.Token)
                    .forEach(left::add);
        }
        return left.stream().map(Cells.Held::persisting).toList();
    }
}
