package tccslicer.engine.rules;

import java.util.ArrayList;
import java.util.List;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Substitution;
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
            Form form = process.form();
            if (form.takesStep()) {
                addStepping(new Closure(process, env));
            } else if (form.isDelay()) {
                addDelayed(new Closure(process, env));
            } else if (form.reads() == Form.Reads.PREEMPTION) {
                addWatched(new Closure(process, env));
            } else if (form.moves() != Form.Moves.NOWHERE) {
                addMoved(new Closure(process, env));
            } else if (process.set() != null) {
                addEach(process, process.set(), env);
            } else {
                for (Proc part : process.children()) {
                    add(part, env);
                }
            }
        } catch (Problem problem) {
            throw problem.at(source, process.span());
        }
    }

    private void addEach(Proc par, SetExpr indices, Env env) {
        KnownSet set = KnownSet.of(Substitution.BINDINGS.apply(indices, env));
        int size = set.size().clamped();
        work += size;
        // Bodies that come to nothing count too, or a par of skips could run for ever.
        if (size > Limits.LIVE_PROCESSES || work > 4L * Limits.LIVE_PROCESSES) {
            throw tooMany();
        }
        Proc body = par.children().get(0);
        String index = par.binders().get(0);
        for (int i = 0; i < size; i++) {
            add(body, env.with(index, set.get(i)));
        }
    }

    private void addWatched(Closure watching) {
        watching.checkPlacement();
        add(watching.body().node(), watching.env().watching(watching.node().span(), watching.constraint()));
    }

    private void addMoved(Closure move) {
        RunTimeChecks.checkDepth(move.node(), move.env().space().size());
        move.terms().forEach(RunTimeChecks::agent);
        move.moved().forEach(body -> add(body.node(), body.env()));
    }

    private void addDelayed(Closure next) {
        if (next.delay().signum() == 0) {
            add(next.body().node(), next.env());
        } else {
            addComponent(next);
        }
    }

    private void addStepping(Closure process) {
        if (process.form().assigns()) {
            RunTimeChecks.checkDepth(process.node(), process.env().space().size());
        }
        if (!process.form().isSum() || Summands.width(process).signum() > 0) {
            addComponent(process);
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
