package tccslicer.constraint.store;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.RandomAccess;

/** Atoms, oldest first. Taking one out is quick near either end, and the oldest is what an ask takes. */
final class AtomList extends AbstractList<Store.Atom> implements RandomAccess {
    private static final Comparator<Store.Atom> BY_POSITION = Comparator.comparingInt(Store.Atom::position);

    private Store.Atom[] atoms = new Store.Atom[2];
    private int first;
    private int end;

    @Override
    public Store.Atom get(int index) {
        return atoms[first + Objects.checkIndex(index, size())];
    }

    @Override
    public int size() {
        return end - first;
    }

    /** Inserts an atom at its place in the order of age. */
    void insert(Store.Atom atom) {
        int index = isEmpty() || atoms[end - 1].position() <= atom.position()
                ? size()
                : -1 - first - Arrays.binarySearch(atoms, first, end, atom, BY_POSITION);
        if (first > 0 && index < size() / 2) {
            System.arraycopy(atoms, first, atoms, first - 1, index);
            first--;
        } else {
            if (end == atoms.length) {
                atoms = Arrays.copyOfRange(atoms, first, first + 2 * size() + 2);
                end -= first;
                first = 0;
            }
            System.arraycopy(atoms, first + index, atoms, first + index + 1, size() - index);
            end++;
        }
        atoms[first + index] = atom;
    }

    void delete(Store.Atom atom) {
        int at = Arrays.binarySearch(atoms, first, end, atom, BY_POSITION);
        if (at - first < end - 1 - at) {
            System.arraycopy(atoms, first, atoms, first + 1, at - first);
            first++;
        } else {
            System.arraycopy(atoms, at + 1, atoms, at, end - 1 - at);
            end--;
        }
    }
}
