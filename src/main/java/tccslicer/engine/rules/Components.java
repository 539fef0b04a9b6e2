package tccslicer.engine.rules;

import java.util.ArrayList;
import java.util.List;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Proc;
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
            if (process instanceof Proc.Par par) {
                for (Proc part : par.children()) {
                    add(part, env);
                }
            } else if (process instanceof Proc.IndexedPar par) {
                addEach(par, env);
            } else if (!(process instanceof Proc.Skip)) {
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

    private void addComponent(Closure closure) {
        Proc node = closure.node();
        if (node instanceof Proc.Next next && closure.delay().signum() == 0) {
            add(next.body(), closure.env());
        } else if (!Summands.isSum(node) || Summands.width(closure).signum() > 0) {
            found.add(closure);
            if (found.size() > Limits.LIVE_PROCESSES) {
                throw tooMany();
            }
            MemoryGuard.poll(found.size());
        }
    }
}
