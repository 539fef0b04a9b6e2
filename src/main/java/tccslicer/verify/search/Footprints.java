package tccslicer.verify.search;

import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.engine.rules.Rule;
import tccslicer.language.Model;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Trees;
import tccslicer.text.Problem;

/**
 * What a process, with all that it may start, can ask and tell in the present unit. Tokens and cells are given as small
 * numbers. For one thread.
 */
final class Footprints {
    /** How many processes are unfolded for one footprint. */
    private static final int WORK = 500;

    /** Beyond this many processes, the cache starts afresh. */
    private static final int MOST = 1 << 14;

    /**
     * The tokens and cells that a process may read and write. An assignment also counts as reading its cell, since two
     * of them bear on each other.
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Footprint(int[] reads, int[] writes, boolean assigns) {}

    private final Model model;
    private final Map<Named, Integer> numbers = new HashMap<>();
    private final IdentityHashMap<Rule, Optional<Footprint>> known = new IdentityHashMap<>();
    private final BitSet reads = new BitSet();
    private final BitSet writes = new BitSet();
    private boolean assigns;
    private int work;

    /** The tokens that the assertions ask for; null if they may ask for any. */
    private @Nullable BitSet observed;

    Footprints(Model model) {
        this.model = model;
        reset();
    }

    /** Starts afresh if the cache is full. Numbers from before mean nothing afterwards. */
    void trim() {
        if (known.size() > MOST) {
            reset();
        }
    }

    private void reset() {
        known.clear();
        numbers.clear();
        reads.clear();
        Stream<Temporal> parts = model.assertions().stream()
                .flatMap(assertion -> assertion.formula().parts());
        observed = parts.allMatch(part -> read(Trees.constraint(part))) ? (BitSet) reads.clone() : null;
    }

    /** How many numbers have been given out. */
    int size() {
        return numbers.size();
    }

    boolean isObserved(int token) {
        return observed == null || observed.get(token);
    }

    /** Null if the process may tell anything but ground tokens, may meet an error, or is too large to look through. */
    @Nullable
    Footprint of(Rule process) {
        return known.computeIfAbsent(process, this::find).orElse(null);
    }

    private Optional<Footprint> find(Rule process) {
        reads.clear();
        writes.clear();
        assigns = false;
        work = 0;
        try {
            return add(process.closure())
                    ? Optional.of(new Footprint(
                            reads.stream().toArray(), writes.stream().toArray(), assigns))
                    : Optional.empty();
        } catch (Problem ofSomeStep) {
            return Optional.empty();
        }
    }

    private boolean add(Closure process) {
        Proc node = process.node();
        if (++work > WORK || node.makesVariables() || node.form().moves() != Form.Moves.NOWHERE || !read(process)) {
            return false;
        } else if (node.form().tells()) {
            return RunTimeChecks.check(process.constraint()).conjuncts().stream()
                    .allMatch(this::write);
        } else if (node.form().assigns()) {
            return assign(process.cell());
        } else if (node.callee() != null) {
            return add(model.body(process));
        }
        return process.delay().signum() > 0
                || process.parts(set -> KnownSet.of(set).first(WORK), name -> Num.ZERO).stream()
                        .allMatch(this::add);
    }

    private boolean read(Closure process) {
        return switch (process.form().reads()) {
            case NOTHING -> true;
            case GUARD, ABSENCE -> read(process.constraint());
            case VALUE -> !Trees.anyTerm(process.value(), Expr.Conditional.class::isInstance);
            case MATCH, PREEMPTION, TEST -> false;
        };
    }

    private boolean write(Constraint atom) {
        if (atom instanceof Constraint.Token token && token.isGround()) {
            writes.set(number(token));
            return true;
        }
        return false;
    }

    private boolean assign(Expr target) {
        if (target instanceof Expr.Var cell) {
            reads.set(number(cell));
            writes.set(number(cell));
            assigns = true;
            return true;
        }
        return false;
    }

    /** Notes the tokens of a guard. Its variables are left out: a process with a footprint tells nothing of any. */
    private boolean read(Constraint guard) {
        for (Named name : Trees.names(RunTimeChecks.check(guard))) {
            if (name instanceof Constraint.Token token) {
                if (!token.isGround()) {
                    return false;
                }
                reads.set(number(token));
            }
        }
        return true;
    }

    private int number(Named name) {
        return numbers.computeIfAbsent(name, key -> numbers.size());
    }
}
