package tccslicer.constraint.store;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Trees;
import tccslicer.limits.MemoryGuard;

/**
 * The stores that a unit has had, after any number of its atoms. Where a token can follow only from itself, one is
 * made without telling every token again, so going back and forth in a large store costs little.
 */
public final class StorePrefixes {
    private final Theory theory;
    private final Map<Constraint, Integer> tokens = new HashMap<>();
    /** The positions of the other atoms. */
    private final BitSet others = new BitSet();

    private int read;
    /** The length of the longest prefix in which a token can follow only from itself. */
    private int plain;

    public StorePrefixes(Theory theory) {
        this.theory = theory;
    }

    /** The store with these atoms. The lists of all calls must be prefixes of one list. */
    public Store of(List<Constraint> atoms) {
        for (; read < atoms.size() && plain == read && theory.axioms().isEmpty(); read++) {
            MemoryGuard.poll(read);
            Constraint atom = atoms.get(read);
            boolean token = atom instanceof Constraint.Token ground && ground.isGround();
            if (token) {
                tokens.putIfAbsent(atom, read);
            }
            others.set(read, !token);
            plain += token || Trees.isOfVariables(atom) ? 1 : 0;
        }
        return atoms.size() > plain ? theory.storeOf(atoms) : new Prefix(atoms);
    }

    /** A store that is told each token only when a guard first names it. Any other use of tokens tells them all. */
    private final class Prefix implements Store {
        private final List<Constraint> atoms;
        private Store told;
        private boolean whole;

        Prefix(List<Constraint> atoms) {
            this.atoms = atoms;
            told = theory.storeOf(
                    others.get(0, atoms.size()).stream().mapToObj(atoms::get).toList());
        }

        private boolean isTold(Constraint token) {
            return tokens.getOrDefault(token, atoms.size()) < atoms.size();
        }

        private Store whole() {
            if (!whole) {
                told = theory.storeOf(atoms);
                whole = true;
            }
            return told;
        }

        @Override
        public boolean entails(Constraint guard) {
            if (!whole && guard instanceof Constraint.Token token && token.isGround()) {
                return isTold(token) || !told.isConsistent();
            }
            Trees.forEachName(guard, named -> {
                if (named instanceof Constraint.Token token && (!token.isGround() || token.serial() == Named.BOUND)) {
                    whole();
                } else if (named instanceof Constraint.Token token && isTold(token)) {
                    told.tell(token);
                }
            });
            return told.entails(guard);
        }

        @Override
        public boolean isConsistent() {
            return told.isConsistent();
        }

        @Override
        public boolean hasPlainTokens() {
            return told.hasPlainTokens();
        }

        @Override
        public @Nullable Expr valueOf(Expr term) {
            return knowing(term).valueOf(term);
        }

        @Override
        public Expr resolve(Expr term) {
            return knowing(term).resolve(term);
        }

        @Override
        public @Nullable Expr head(Expr term) {
            return knowing(term).head(term);
        }

        @Override
        public int size() {
            return whole ? told.size() : atoms.size();
        }

        @Override
        public int version() {
            return size();
        }

        @Override
        public List<Atom> atomsLike(Constraint.Token pattern, int from) {
            return whole().atomsLike(pattern, from);
        }

        private Store knowing(Expr term) {
            return Trees.anyTerm(term, Expr.Conditional.class::isInstance) ? whole() : told;
        }

        @Override
        public Constraint awaited(Constraint guard) {
            return whole().awaited(guard);
        }

        @Override
        public boolean tell(Constraint atom) {
            return whole().tell(atom);
        }

        @Override
        public void watch(Constraint guard, Watcher watcher) {
            whole().watch(guard, watcher);
        }

        @Override
        public int witness(Constraint guard) {
            return whole().witness(guard);
        }
    }
}
