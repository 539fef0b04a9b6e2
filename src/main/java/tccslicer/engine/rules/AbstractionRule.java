package tccslicer.engine.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Match;
import tccslicer.constraint.store.Matcher;
import tccslicer.constraint.store.Store;
import tccslicer.constraint.store.Trail;
import tccslicer.engine.Move;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Num;
import tccslicer.limits.MemoryGuard;

/**
 * utcc's abstraction: starts the body for its oldest match that has not fired, and stays. Each new atom is joined with
 * the older ones just once. Over linear tokens it may take any match, for as long as it has one.
 */
final class AbstractionRule extends Rule {
    private static final Comparator<List<Store.Atom>> OLDEST_FIRST = (one, other) -> {
        int order = 0;
        for (int i = 0; order == 0 && i < one.size(); i++) {
            order = Integer.compare(one.get(i).position(), other.get(i).position());
        }
        return order;
    };

    private final Matcher matcher;
    private final Trail trail;

    /** The process, to be woken when a candidate that was set aside may have become a match. */
    private final Store.@Nullable Watcher owner;

    /** The choices of atoms that may be a match and have not fired. */
    private final NavigableSet<List<Store.Atom>> candidates = new TreeSet<>(OLDEST_FIRST);

    /** What had fired when this rule was made for a recorded process. */
    private final Set<List<Store.Atom>> firedBefore;

    /** What has fired since the search first marked a point. */
    private final List<Match> fired = new ArrayList<>(0);

    /** How many atoms of the store have been looked at. */
    private int seen;

    /** The oldest match as of a version of the store, so that taking it at once does not look for it again. */
    private @Nullable Match oldest;

    private int version;

    AbstractionRule(Closure closure) {
        this(closure, null, new Trail(), Set.of());
    }

    private AbstractionRule(
            Closure closure, Store.@Nullable Watcher owner, Trail trail, Set<List<Store.Atom>> firedBefore) {
        super(closure);
        this.owner = owner;
        this.trail = trail;
        this.firedBefore = firedBefore;
        closure.checkPlacement();
        matcher = new Matcher(closure);
        if (matcher.awaited().isEmpty()) {
            add(List.of());
        }
    }

    @Override
    public Rule forProcess(Store.Watcher process, Trail undo) {
        return new AbstractionRule(closure, process, undo, Set.of());
    }

    @Override
    public Rule after(Stream<Match> firings) {
        return new AbstractionRule(
                closure,
                null,
                trail,
                consumes() ? Set.of() : firings.map(Match::atoms).collect(Collectors.toSet()));
    }

    @Override
    public @Nullable Num firstEnabled(Store store) {
        return next(store) == null ? null : Num.ONE;
    }

    @Override
    public List<Branch> enabled(Store store) {
        return consumes()
                ? matches(store, Integer.MAX_VALUE).stream()
                        .map(match -> new Branch(Num.ONE, Num.ONE, Constraint.Truth.TRUE, match))
                        .toList()
                : super.enabled(store);
    }

    @Override
    public boolean isChoice() {
        return consumes();
    }

    @Override
    public boolean consumes() {
        return matcher.consumes();
    }

    @Override
    public List<Branch> candidates(Store store) {
        return List.of(new Branch(Num.ONE, Num.ONE, closure.constraint()));
    }

    @Override
    public Collection<Matcher> matchers() {
        return List.of(matcher);
    }

    @Override
    public Constraint awaited() {
        return Constraint.and(matcher.awaited());
    }

    @Override
    public Rule[] step(Move move, Effects effects) {
        Match match = move.match() == 0
                ? requireNonNull(next(effects.store()))
                : matches(effects.store(), move.match() + 1).get(move.match());
        if (!consumes()) {
            remove(match.atoms());
        }
        if (trail.isOn() && !consumes()) {
            fired.add(match);
            trail.log(() -> fired.remove(fired.size() - 1));
        }
        effects.match(Num.ONE, match);
        return start(match.body().node(), match.env(), effects.model().source());
    }

    @Override
    public boolean stays() {
        return true;
    }

    @Override
    public Set<Match> progress() {
        return Set.copyOf(fired);
    }

    private @Nullable Match next(Store store) {
        if (seen < store.size()) {
            int before = seen;
            seen = store.size();
            if (trail.isOn()) {
                trail.log(() -> seen = before);
            }
            matcher.candidatesSince(before, store, this::add);
        }
        return from(candidates.isEmpty() ? null : candidates.first(), 0, store);
    }

    private List<Match> matches(Store store, int most) {
        List<Match> found = new ArrayList<>();
        for (Match match = next(store);
                match != null;
                match = found.size() < most ? from(candidates.higher(match.atoms()), found.size(), store) : null) {
            MemoryGuard.poll(found.size());
            found.add(match);
        }
        return found;
    }

    /**
     * The first match from a candidate on. A candidate whose occurrences were consumed is replaced by one with younger
     * occurrences of the same tokens.
     */
    private @Nullable Match from(@Nullable List<Store.Atom> first, int rank, Store store) {
        for (List<Store.Atom> atoms = first; atoms != null; atoms = candidates.higher(atoms)) {
            if (oldest != null
                    && rank == 0
                    && version == store.version()
                    && OLDEST_FIRST.compare(oldest.atoms(), atoms) == 0) {
                return oldest;
            }
            List<Store.Atom> renewed = consumes() ? matcher.renewed(atoms, store) : null;
            boolean left = !consumes() || (renewed != null && OLDEST_FIRST.compare(renewed, atoms) == 0);
            Match match = left ? matcher.attempt(atoms, rank, store) : null;
            if (match != null) {
                oldest = rank == 0 ? match : oldest;
                version = rank == 0 ? store.version() : version;
                return match;
            }
            remove(atoms);
            if (left) {
                setAside(atoms, matcher.lacking(), store);
            } else if (renewed != null) {
                add(renewed);
            }
        }
        return null;
    }

    private void setAside(List<Store.Atom> atoms, @Nullable Constraint lacking, Store store) {
        Store.Watcher process = owner;
        if (lacking == null || process == null) {
            return;
        }
        boolean[] aside = {true};
        store.watch(store.awaited(lacking), () -> {
            if (aside[0]) {
                aside[0] = false;
                if (trail.isOn()) {
                    trail.log(() -> aside[0] = true);
                }
                add(atoms);
                process.wake();
            }
            return false;
        });
    }

    private boolean add(List<Store.Atom> atoms) {
        if ((firedBefore.isEmpty() || !firedBefore.contains(atoms)) && candidates.add(atoms) && trail.isOn()) {
            trail.log(() -> candidates.remove(atoms));
        }
        MemoryGuard.poll(candidates.size());
        return true;
    }

    private void remove(List<Store.Atom> atoms) {
        candidates.remove(atoms);
        if (trail.isOn()) {
            trail.log(() -> candidates.add(atoms));
        }
    }
}
