package tccslicer.constraint.store;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.Theory;
import tccslicer.constraint.match.Matcher;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.FreeNames;
import tccslicer.language.tree.Spaces;

/** The store of the calculi beyond tcc. It hands each conjunct to the logical store of its space, and matches across them. */
public final class CompositeStore implements Store {
    private final Trail trail;
    private final SpaceTree spaces;
    private final TokenIndex index;
    private final Calculus calculus;
    private final Set<Constraint> atoms = new HashSet<>();
    private int size;
    private int version;

    public CompositeStore(Theory theory, Trail trail) {
        this.trail = trail;
        calculus = theory.calculus();
        spaces = new SpaceTree(theory, trail);
        index = new TokenIndex(trail);
    }

    @Override
    public boolean tell(Constraint atom) {
        Constraint inner = Spaces.inner(atom);
        if (!atoms.add(atom)) {
            return false;
        }
        for (List<Expr> space : calculus.reachedFrom(Spaces.of(atom))) {
            if (spaces.tell(space, inner) && inner instanceof Constraint.Token) {
                index.add(Spaces.flat(Spaces.in(space, inner)), size);
            }
        }
        size++;
        version++;
        if (trail.isOn()) {
            trail.log(() -> {
                atoms.remove(atom);
                size--;
                version++;
            });
        }
        return true;
    }

    @Override
    public boolean entails(Constraint guard) {
        if (guard instanceof Constraint.Not not) {
            return Spaces.split(not.operand()).entrySet().stream()
                    .anyMatch(part -> in(part.getKey()).entails(new Constraint.Not(part.getValue())));
        }
        for (Constraint conjunct : guard.conjuncts()) {
            if (!(Spaces.isSpread(conjunct)
                    ? !Matcher.of(conjunct, calculus)
                            .matches(this, 1, new ArrayList<>())
                            .isEmpty()
                    : in(Spaces.of(conjunct)).entails(Spaces.inner(conjunct)))) {
                return false;
            }
        }
        return true;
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
        return in(Spaces.TOP).valueOf(term);
    }

    @Override
    public Expr resolve(Expr term) {
        return in(Spaces.TOP).resolve(term);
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
                && !FreeNames.of(token).isEmpty();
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
