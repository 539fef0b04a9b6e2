package tccslicer.engine.rules;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Match;
import tccslicer.constraint.store.Matcher;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.Trail;
import tccslicer.engine.Move;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.limits.MemoryGuard;
import tccslicer.text.Source;

/**
 * A running process, with the rule of its form: when it can step, what the step does, and what it leaves for the next
 * unit. A rule remembers what it has worked out, and the copies of a replication share one, so they work it out once.
 * For one thread only.
 */
public abstract class Rule {
    static final Rule[] NOTHING = {};
    static final List<Branch> UNGUARDED = List.of(new Branch(Num.ONE, Num.ONE, Truth.TRUE));

    final Closure closure;

    Rule(Closure closure) {
        this.closure = closure;
    }

    /** The rule of one parallel component. */
    public static Rule of(Closure component) {
        return switch (component.form()) {
            case TELL -> new TellRule(component);
            case ASK, WHENEVER -> AskRule.orSum(component);
            case SUM, INDEXED_SUM, MATCH -> new SumRule(component, component);
            case IF -> KnownIfRule.orSum(component);
            case ABSTRACTION -> new AbstractionRule(component);
            case NOW -> new NowRule(component);
            case LOCAL -> new LocalRule(component);
            case CALL -> new CallRule(component);
            case NEXT -> new NextRule(component);
            case UNLESS -> new UnlessRule(component);
            case BANG -> new BangRule(component);
            case STAR -> new StarRule(component);
            case ASSIGN -> new AssignRule(component);
            case SKIP, HOLE, PAR, INDEXED_PAR, WATCHING, SPACE, EXTRUDE ->
                throw new IllegalArgumentException("no component: " + component.form());
        };
    }

    /** The rules of a process's parallel components, left to right. */
    static Rule[] start(Proc process, Env env, Source source) {
        if (process.form() == Form.TELL) {
            return new Rule[] {new TellRule(new Closure(process, env))};
        }
        List<Closure> components = Components.of(process, env, source);
        Rule[] rules = new Rule[components.size()];
        for (int i = 0; i < rules.length; i++) {
            rules[i] = of(components.get(i));
            MemoryGuard.poll(i);
        }
        return rules;
    }

    /** A process that does nothing in this unit, and starts as the given one in the next. */
    public static Rule startingNext(Closure process) {
        return new NextRule(process.with(new Proc.Next(process.node().span(), Num.ONE, process.node())));
    }

    /** The rule that one running process uses. Most share this one; a rule that changes as it steps makes a copy. */
    public Rule forProcess(Store.Watcher process, Trail undo) {
        return this;
    }

    /** The rule of a recorded abstraction that has already fired for these matches. */
    public Rule after(Stream<Match> firings) {
        return this;
    }

    /** The matches for which an abstraction has fired since the search first marked a point. */
    public Set<Match> progress() {
        return Set.of();
    }

    public final Closure closure() {
        return closure;
    }

    public final Proc node() {
        return closure.node();
    }

    public final Form form() {
        return closure.form();
    }

    // When it can step

    /** The first branch that can be taken, or null if the process cannot step. */
    public @Nullable Num firstEnabled(Store store) {
        return Num.ONE;
    }

    /** Every branch that can be taken, in order. A star has any number, and is given as one. */
    public List<Branch> enabled(Store store) {
        return firstEnabled(store) == null ? List.of() : UNGUARDED;
    }

    public boolean canTake(Move move, Store store) {
        return enabled(store).stream().anyMatch(branches -> branches.covers(move));
    }

    /**
     * Whether it has more than one branch, or may race for a linear token. The steps of all others commute, since they
     * only add to the store.
     */
    public boolean isChoice() {
        return false;
    }

    /** Whether it may take linear tokens, and so may lose its guard to another. */
    public boolean consumes() {
        return false;
    }

    /** Whether a larger store may enable more branches than so many. */
    public boolean hasOtherBranchesThan(Num enabled) {
        return false;
    }

    // What it reads

    /** The branches that the store may yet enable, with their guards. */
    public List<Branch> candidates(Store store) {
        return UNGUARDED;
    }

    /** The terms whose values it reads, as far as the last look at the store found. */
    public List<Expr> reads() {
        return List.of();
    }

    /** The matchers of its guards, as far as any look at a store has needed them. */
    public Collection<Matcher> matchers() {
        return List.of();
    }

    /** What a blocked process waits for: a constraint that names all that could unblock it. */
    public Constraint awaited() {
        return Truth.TRUE;
    }

    // What it does

    /** Takes a branch that is enabled, and returns the processes that take its place. */
    public abstract Rule[] step(Move move, Effects effects);

    /** Whether it is still there after its step, to the right of what that starts. */
    public boolean stays() {
        return false;
    }

    // What it leaves for later units

    /** For how many units it sleeps from its start; 0 for a process that may step at once. */
    public int sleep() {
        return 0;
    }

    /**
     * The paper's future function: what starts in its place if it has not stepped when its time is up; null if nothing
     * does.
     */
    public final @Nullable Closure future() {
        return !outlivesUnit() ? null : form().steps() == Form.Steps.IN_ANY_UNIT ? closure : closure.body();
    }

    /** Whether it has a future. */
    public final boolean outlivesUnit() {
        return closure.form().outlivesUnit();
    }

    /** Whether the store at the resting point takes that future away. */
    public boolean isCancelledBy(Store resting) {
        return false;
    }

    /** The components of its future. A process that goes on waiting is its own. */
    public Rule[] wake(Source source) {
        return new Rule[] {this};
    }
}
