package tccslicer.engine.rules;

import java.util.ArrayList;
import java.util.List;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Limits;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.text.Source;

/** Splits a process into its parallel components, which takes no step. */
public final class Components {
    private final Source source;
    private final List<Closure> found = new ArrayList<>(4);
    private long work;

    private Components(Source source) {
        this.source = source;
    }

    /** Left to right; {@code skip} and an empty sum are no components. */
    public static List<Closure> of(Proc process, Env env, Source source) {
        Components components = new Components(source);
        components.add(process, env);
        return components.found;
    }

    public static Problem tooMany() {
        return Problem.limit("more processes would be alive than the limit of " + Counts.of(Limits.LIVE_PROCESSES)
                + "; use a smaller set, or start them as they are needed");
    }

    private void add(Proc process, Env env) {
        try {
            switch (process.form()) {
                case SKIP, HOLE -> {}
                case PAR -> {
                    for (Proc part : process.children()) {
                        add(part, env);
                    }
                }
                case INDEXED_PAR -> addEach((Proc.IndexedPar) process, env);
                case WATCHING -> addWatched(new Closure(process, env));
                case SPACE, EXTRUDE -> addMoved(new Closure(process, env));
                case ASSIGN -> {
                    RunTimeChecks.checkDepth(process, env.space().size());
                    addComponent(new Closure(process, env));
                }
                case NEXT -> addDelayed(new Closure(process, env));
                case SUM, IF, INDEXED_SUM -> addSum(new Closure(process, env));
                case TELL, CALL, ASK, WHENEVER, UNLESS, LOCAL, BANG, STAR, MATCH, ABSTRACTION, NOW ->
                    addComponent(new Closure(process, env));
            }
        } catch (Problem problem) {
            throw problem.at(source, process.span());
        }
    }

    private void addEach(Proc.IndexedPar par, Env env) {
        KnownSet set = KnownSet.of(Substitution.BINDINGS.apply(par.set(), env));
        int size = set.size().clamped();
        work += size;
        // Bodies that come to nothing count too, or a par of skips could run for ever.
        if (size > Limits.LIVE_PROCESSES || work > 4L * Limits.LIVE_PROCESSES) {
            throw tooMany();
        }
        for (int i = 0; i < size; i++) {
            add(par.body(), env.with(par.index(), set.get(i)));
        }
    }

    private void addWatched(Closure watching) {
        watching.checkPlacement();
        add(
                ((Proc.Watching) watching.node()).body(),
                watching.env().watching(watching.node().span(), watching.constraint()));
    }

    private void addMoved(Closure move) {
        RunTimeChecks.checkDepth(move.node(), move.env().space().size());
        Trees.terms(move.node()).forEach(agent -> RunTimeChecks.agent(move.evaluate(agent)));
        move.moved().forEach(body -> add(body.node(), body.env()));
    }

    private void addDelayed(Closure next) {
        if (next.delay().signum() == 0) {
            add(((Proc.Next) next.node()).body(), next.env());
        } else {
            addComponent(next);
        }
    }

    private void addSum(Closure sum) {
        if (Summands.width(sum).signum() > 0) {
            addComponent(sum);
        }
    }

    private void addComponent(Closure closure) {
        found.add(closure);
        if (found.size() > Limits.LIVE_PROCESSES) {
            throw tooMany();
        }
        MemoryGuard.poll(found.size());
    }
}
