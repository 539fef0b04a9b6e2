package tccslicer.constraint.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.FreeNames;
import tccslicer.language.tree.KnownTruth;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;

/**
 * The store of the calculi beyond tcc. It hands each conjunct to the logical store of its space, and keeps the
 * occurrences of linear tokens apart from those.
 */
public final class CompositeStore implements Store {
    private final Trail trail;
    private final SpaceTree spaces;
    private final TokenIndex index;
    private final Calculus calculus;

    /**
     * The atoms told, kept only where knowledge is true. There an atom can be new although its space already has it
     * from a space inside.
     */
    private final Set<Constraint> told = new HashSet<>();

    private final Map<Constraint.Token, AtomList> occurrences = new HashMap<>();
    private final Observations observations;
    private int size;
    private int version;

    public CompositeStore(Theory theory, Trail trail) {
        this.trail = trail;
        calculus = theory.calculus();
        spaces = new SpaceTree(theory, trail);
        index = new TokenIndex(trail);
        observations = new Observations(this, index, trail);
    }

    @Override
    public boolean tell(Constraint atom) {
        Constraint inner = Spaces.inner(atom);
        boolean isNew = calculus.knowledgeIsTrue() && told.add(atom);
        if (calculus.isLinear(inner)) {
            isNew = true;
            add(new Atom(size, Spaces.flat(atom)));
        } else {
            for (List<Expr> space : calculus.reachedFrom(Spaces.of(atom))) {
                if (spaces.tell(space, inner)) {
                    isNew = true;
                    if (inner instanceof Constraint.Token) {
                        index.add(new Atom(size, Spaces.flat(Spaces.in(space, inner))));
                    }
                }
            }
        }
        if (isNew) {
            size++;
            changed(() -> {
                told.remove(atom);
                size--;
            });
        }
        return isNew;
    }

    private void add(Atom occurrence) {
        AtomList equal = occurrences.computeIfAbsent(occurrence.token(), token -> new AtomList());
        equal.insert(occurrence);
        index.add(occurrence);
        changed(() -> equal.delete(occurrence));
    }

    @Override
    public void consume(Constraint.Token flat) {
        AtomList equal = requireNonNull(occurrences.get(flat));
        Atom oldest = equal.get(0);
        equal.delete(oldest);
        index.remove(oldest);
        changed(() -> equal.insert(oldest));
    }

    private void changed(Runnable undo) {
        version++;
        if (trail.isOn()) {
            trail.log(() -> {
                undo.run();
                version++;
            });
        }
    }

    @Override
    public List<Atom> occurrences(Constraint.Token flat) {
        return requireNonNullElse(occurrences.get(flat), List.of());
    }

    public Observations observations() {
        return observations;
    }

    /** Whether a conjunct must be decided by matching, because it has linear tokens or spans several spaces. */
    public static boolean isMatched(Constraint conjunct, Calculus calculus) {
        return calculus.consumes(conjunct) || Spaces.isSpread(conjunct);
    }

    @Override
    public boolean entails(Constraint guard) {
        if (guard instanceof Constraint.Not not) {
            return calculus.contradictable(not.operand()).entrySet().stream()
                    .anyMatch(part -> entails(part.getKey(), new Constraint.Not(part.getValue())));
        }
        List<Constraint> matched = new ArrayList<>(0);
        for (Constraint conjunct : guard.conjuncts()) {
            if (isMatched(conjunct, calculus)) {
                matched.add(conjunct);
            } else if (!entails(Spaces.of(conjunct), Spaces.inner(conjunct))) {
                return false;
            }
        }
        if (matched.size() == 1
                && calculus.isLinear(matched.get(0))
                && !occurrences(Spaces.flat(matched.get(0))).isEmpty()) {
            return true;
        }
        return matched.isEmpty()
                || !Matcher.of(Constraint.and(matched), calculus)
                        .matches(this, 1, new ArrayList<>())
                        .isEmpty();
    }

    /**
     * Whether a space entails a conjunct. Counts and linear tokens are decided by the occurrences, even in an
     * inconsistent space.
     */
    private boolean entails(List<Expr> space, Constraint conjunct) {
        if (Observations.areIn(conjunct)) {
            Constraint observed = observations.in(space).apply(conjunct, Env.EMPTY);
            return Observations.areIn(observed)
                    ? !isConsistent()
                    : !KnownTruth.is(observed, false) && entails(space, RunTimeChecks.check(observed));
        } else if (conjunct instanceof Constraint.Or && calculus.mentionsLinear(conjunct)) {
            return alternatives(conjunct, calculus).stream().anyMatch(each -> entails(Spaces.in(space, each)));
        }
        return in(space).entails(conjunct);
    }

    /** The operands of an {@code or} that have linear tokens, and then the others as one. */
    public static List<Constraint> alternatives(Constraint or, Calculus calculus) {
        List<Constraint> others = Trees.operands(or).stream()
                .filter(each -> !calculus.mentionsLinear(each))
                .toList();
        return Stream.concat(
                        Trees.operands(or).stream().filter(calculus::mentionsLinear),
                        others.isEmpty() ? Stream.empty() : Stream.of(Constraint.or(others)))
                .toList();
    }

    @Override
    public Store in(List<Expr> space) {
        return spaces.seenIn(calculus.normal(space));
    }

    @Override
    public Calculus calculus() {
        return calculus;
    }

    @Override
    public boolean isConsistent() {
        return in(Spaces.TOP).isConsistent();
    }

    @Override
    public List<List<Expr>> conflicts() {
        return spaces.conflicts();
    }

    @Override
    public int conflictCount() {
        return conflicts().size();
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int version() {
        return version;
    }

    @Override
    public List<Atom> atomsLike(Constraint.Token pattern, int from) {
        return index.like(pattern, from);
    }

    @Override
    public @Nullable Expr head(Expr term) {
        return in(Spaces.TOP).head(term);
    }

    @Override
    public @Nullable Expr valueOf(Expr term) {
        Expr value = resolve(term);
        return value.isValue() ? value : null;
    }

    @Override
    public Expr resolve(Expr term) {
        Expr observed = observations.in(Spaces.TOP).apply(term, Env.EMPTY);
        return Trees.anyTerm(observed, Expr.Observation.class::isInstance)
                ? term
                : in(Spaces.TOP).resolve(observed);
    }

    @Override
    public Constraint awaited(Constraint guard) {
        List<Constraint> parts = new ArrayList<>(guard.conjuncts());
        parts.replaceAll(part -> isPattern(part)
                ? part
                : Spaces.in(Spaces.of(part), in(Spaces.of(part)).awaited(Spaces.inner(part))));
        return Constraint.and(parts);
    }

    @Override
    public void watch(Constraint guard, Watcher watcher) {
        for (Constraint conjunct : guard.conjuncts()) {
            if (isPattern(conjunct)) {
                index.watch(Spaces.flat(conjunct), watcher);
            } else {
                spaces.watch(calculus.normal(Spaces.of(conjunct)), Spaces.inner(conjunct), watcher);
            }
        }
    }

    private boolean isPattern(Constraint conjunct) {
        return Spaces.inner(conjunct) instanceof Constraint.Token token
                && (calculus.isLinear(token) || !FreeNames.of(conjunct).isEmpty());
    }

    @Override
    public boolean hasPlainTokens() {
        return false;
    }

    @Override
    public int witness(Constraint guard) {
        return -1;
    }
}
