package tccslicer.constraint.store;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.Family;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;

/** The tokens that are atoms of a store, by family and by the value of an argument. */
final class TokenIndex {
    private final Trail trail;
    private final Map<Family, Tokens> families = new HashMap<>();

    /** Some atoms, oldest first, with those who want to hear of a change. */
    private static final class Bucket {
        final AtomList atoms = new AtomList();
        final Node watchers = new Node(this);
    }

    /** The atoms by the value of one argument. An atom that has no value there is open: it may turn out to have any. */
    private record Column(Map<Expr, Bucket> byValue, Bucket open) {
        Bucket of(Expr argument) {
            return argument.isValue() ? byValue.computeIfAbsent(argument, value -> new Bucket()) : open;
        }
    }

    private static final class Tokens {
        final Bucket all = new Bucket();

        /** One for each argument, made when it is first needed. */
        final @Nullable Column[] columns;

        Tokens(Family family) {
            columns = new Column[family.arity()];
        }

        Column column(int position) {
            Column column = columns[position];
            if (column == null) {
                column = new Column(new HashMap<>(), new Bucket());
                for (Store.Atom atom : all.atoms) {
                    column.of(atom.token().arguments().get(position)).atoms.insert(atom);
                }
                columns[position] = column;
            }
            return column;
        }

        void forEachBucket(Constraint.Token token, Consumer<Bucket> action) {
            action.accept(all);
            for (int i = 0; i < columns.length; i++) {
                Column column = columns[i];
                if (column != null) {
                    action.accept(column.of(token.arguments().get(i)));
                }
            }
        }
    }

    TokenIndex(Trail trail) {
        this.trail = trail;
    }

    private Tokens familyOf(Constraint.Token token) {
        return families.computeIfAbsent(Family.of(token), Tokens::new);
    }

    void add(Store.Atom atom) {
        change(atom, AtomList::insert, AtomList::delete);
    }

    void remove(Store.Atom atom) {
        change(atom, AtomList::delete, AtomList::insert);
    }

    private void change(
            Store.Atom atom, BiConsumer<AtomList, Store.Atom> change, BiConsumer<AtomList, Store.Atom> undo) {
        Tokens family = familyOf(atom.token());
        family.forEachBucket(atom.token(), bucket -> {
            change.accept(bucket.atoms, atom);
            bucket.watchers.wake(trail);
        });
        if (trail.isOn()) {
            trail.log(() -> family.forEachBucket(atom.token(), bucket -> undo.accept(bucket.atoms, atom)));
        }
    }

    /** The atoms that have a token's name, and whose arguments start with that token's. */
    List<Store.Atom> startingWith(Constraint.Token start) {
        int given = start.arguments().size();
        List<AtomList> found = families.entrySet().stream()
                .filter(family -> family.getKey().name().equals(start.name())
                        && family.getKey().serial() == start.serial())
                .map(family -> family.getValue().all.atoms)
                .filter(atoms -> !atoms.isEmpty())
                .toList();
        return given == 0 && found.size() == 1
                ? found.get(0)
                : found.stream()
                        .flatMap(List::stream)
                        .filter(atom ->
                                atom.token().arguments().subList(0, given).equals(start.arguments()))
                        .toList();
    }

    /** See {@link Store#atomsLike}. It takes the argument that leaves the fewest. */
    List<Store.Atom> like(Constraint.Token pattern, int from) {
        Tokens family = familyOf(pattern);
        List<Store.Atom> fewest = since(family.all, from);
        for (int i = 0; i < family.columns.length && fewest.size() > 1; i++) {
            if (pattern.arguments().get(i).isValue()) {
                Column column = family.column(i);
                List<Store.Atom> same = since(column.of(pattern.arguments().get(i)), from);
                List<Store.Atom> open = since(column.open(), from);
                if (same.size() + open.size() < fewest.size()) {
                    fewest = open.isEmpty()
                            ? same
                            : Stream.concat(same.stream(), open.stream())
                                    .sorted(Comparator.comparingInt(Store.Atom::position))
                                    .toList();
                }
            }
        }
        return fewest;
    }

    /** Whether some ground atom is the pattern, for some values of its bound names. */
    boolean hasInstance(Constraint.Token pattern) {
        Compound wanted = new Compound("", pattern.arguments());
        return like(pattern, 0).stream().anyMatch(atom -> {
            Map<Expr, Expr> values = new HashMap<>();
            return Compound.decompose(
                    wanted,
                    new Compound("", atom.token().arguments()),
                    term -> term,
                    (name, value) -> name instanceof Expr.Var
                            && values.computeIfAbsent(name, key -> value).equals(value));
        });
    }

    private static List<Store.Atom> since(Bucket bucket, int position) {
        int first = position == 0 ? 0 : bucket.atoms.size();
        while (first > 0 && bucket.atoms.get(first - 1).position() >= position) {
            first--;
        }
        return first == 0 ? bucket.atoms : bucket.atoms.subList(first, bucket.atoms.size());
    }

    void watch(Constraint.Token pattern, Store.Watcher watcher) {
        Tokens family = familyOf(pattern);
        for (int i = 0; i < family.columns.length; i++) {
            if (pattern.arguments().get(i).isValue()) {
                family.column(i).of(pattern.arguments().get(i)).watchers.watch(watcher, trail);
                family.column(i).open().watchers.watch(watcher, trail);
                return;
            }
        }
        family.all.watchers.watch(watcher, trail);
    }
}
