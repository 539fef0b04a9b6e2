package tccslicer.engine.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Matcher;
import tccslicer.constraint.store.Store;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Limits;
import tccslicer.limits.MemoryGuard;

/** Works out which branches of a sum a store enables. */
final class Candidates {
    /** Up to here, trying each guard is as quick as reading the index, and needs no solver to find a value. */
    private static final int NARROW = 4;

    /** The guard of a branch that is enabled by its matches. */
    static final Constraint MATCHED = new Constraint.Hole();

    private final Closure sum;
    private final boolean consumes;

    /** The matcher of each such branch, by its number. */
    private final Map<Num, Matcher> matchers = new HashMap<>(0);

    private final List<Branch> branches = new ArrayList<>();

    /** The terms whose values decide which branches are candidates. If there are none, the candidates never change. */
    private final List<Constraint> readings = new ArrayList<>();

    private @Nullable Constraint awaited;
    private boolean ofConsistentStore;

    Candidates(Closure sum, boolean consumes) {
        this.consumes = consumes;
        this.sum = sum;
    }

    /** The branches that the store may enable; all others are sure not to be. */
    List<Branch> in(Store whole) {
        Store store = whole.in(sum.env().space());
        if (branches.isEmpty() || !readings.isEmpty() || ofConsistentStore != store.isConsistent()) {
            ofConsistentStore = store.isConsistent();
            branches.clear();
            readings.clear();
            awaited = null;
            try {
                collect(sum, Num.ONE, store);
            } catch (RuntimeException unfinished) {
                branches.clear();
                throw unfinished;
            }
        }
        return branches;
    }

    Matcher matcher(Branch matched) {
        return requireNonNull(matchers.get(matched.number()));
    }

    Collection<Matcher> matchers() {
        return matchers.values();
    }

    /** What the last candidates wait for, apart from matches. */
    Constraint awaited() {
        if (awaited == null) {
            List<Constraint> all = new ArrayList<>(readings);
            for (Branch branch : branches) {
                if (!(branch.guard() instanceof Constraint.Hole)) {
                    all.add(branch.guard());
                }
            }
            awaited = Constraint.and(all);
        }
        return awaited;
    }

    /** The terms whose values give the index of the sum. */
    List<Expr> indexTerms() {
        return readings.isEmpty()
                ? List.of()
                : readings.stream()
                        .map(reading -> Trees.terms(Spaces.inner(reading)).get(0))
                        .toList();
    }

    /** Adds the candidates among the branches of a choice, and returns the number of the branch after them. */
    private Num collect(Closure choice, Num first, Store store) {
        Num next = first;
        if (!store.isConsistent() && !consumes && Summands.hasOnlyPlainGuards(choice.node())) {
            return addUnguarded(choice, first);
        } else if (choice.node() instanceof Proc.Indexed indexed && indexed.form() == Form.INDEXED_SUM) {
            return collectIndexed(indexed, choice, first, store);
        } else if (choice.form().isSum()) {
            for (Proc summand : choice.node().children()) {
                next = collect(choice.with(summand), next, store);
            }
        } else if (Summands.isMatched(choice)) {
            choice.checkPlacement();
            matchers.computeIfAbsent(first, number -> new Matcher(choice));
            add(new Branch(first, Num.ONE, MATCHED));
            return first.plus(Num.ONE);
        } else {
            choice.checkPlacement();
            Constraint guard = RunTimeChecks.check(Summands.needed(choice));
            if (!guard.equals(Truth.FALSE) || !Summands.isOfIf(choice.node())) {
                add(new Branch(first, Num.ONE, guard));
            }
            return first.plus(Num.ONE);
        }
        return next;
    }

    private Num collectIndexed(Proc.Indexed indexed, Closure choice, Num first, Store store) {
        KnownSet set = Summands.set(indexed, choice);
        if (Summands.written(indexed).stream()
                .noneMatch(summand -> summand.form().guardsSummand())) {
            return addUnguarded(choice, first);
        }
        List<IndexEquation> equations =
                store.isConsistent() && set.size().clamped() > NARROW && Summands.isUniform(indexed)
                        ? IndexEquation.of(indexed, choice.env())
                        : null;
        if (equations == null) {
            Num next = first;
            for (int i = 0; i < Summands.enumerable(set); i++) {
                next = collect(choice.bodyFor(set.get(i)), next, store);
            }
            return next;
        }
        NavigableSet<Num> positions = new TreeSet<>();
        for (IndexEquation equation : equations) {
            readings.add(sum.locate(Store.reading(equation.term())));
            Optional.ofNullable(equation.read(store)).map(set::positionOf).ifPresent(positions::add);
        }
        Num each = Summands.width(choice.bodyFor(set.get(0)));
        for (Num position : positions) {
            collect(choice.bodyFor(set.get(position)), first.plus(position.times(each)), store);
        }
        return first.plus(set.size().times(each));
    }

    private Num addUnguarded(Closure choice, Num first) {
        Num width = Summands.width(choice);
        if (width.signum() > 0) {
            add(new Branch(first, width, Truth.TRUE));
        }
        return first.plus(width);
    }

    private void add(Branch branch) {
        if (branches.size() == Limits.BRANCHES) {
            throw Summands.tooWide();
        }
        branches.add(branch);
        MemoryGuard.poll(branches.size());
    }
}
