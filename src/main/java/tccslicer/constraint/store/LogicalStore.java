package tccslicer.constraint.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.Bound;
import tccslicer.constraint.Family;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.FreeNames;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Trees;

/** The store of classical logic over the integers: the fast path first, then the solver on one component. */
public final class LogicalStore implements Store {
    private final Theory theory;
    private final Facts facts;
    private final Trail trail;

    /** The atoms that are not found through their nodes, as ground tokens are. */
    private final Set<Constraint> compound = new HashSet<>();

    private final @Nullable TokenIndex index;
    private int size;
    private int version;
    private boolean consistent;

    /** Whether a token can follow only from itself. */
    private boolean tokensArePlain;

    public LogicalStore(Theory theory, int expectedKeys, Trail trail) {
        this.theory = theory;
        this.trail = trail;
        facts = new Facts(theory, expectedKeys, trail);
        index = theory.matches() ? new TokenIndex(trail) : null;
        theory.axioms().forEach(facts::assume);
        tokensArePlain = theory.axioms().isEmpty();
        consistent = theory.axioms().isEmpty() || theory.isConsistent();
        facts.changed.clear();
        facts.closed.clear();
        facts.affectsOpen = false;
    }

    public int keys() {
        return facts.nodes().size();
    }

    @Override
    public boolean isConsistent() {
        return consistent;
    }

    @Override
    public boolean tell(Constraint atom) {
        if (atom instanceof Constraint.Token token && token.isGround()) {
            Node node = facts.node(token);
            if (node.position >= 0) {
                return false;
            }
            logTell(atom);
            node.log(trail);
            node.position = size;
            if (consistent) {
                facts.assume(node);
            }
        } else if (isNew(atom)) {
            logTell(atom);
            tokensArePlain &= Trees.isOfVariables(atom);
            if (consistent) {
                facts.assume(atom);
            }
        } else {
            return false;
        }
        if (index != null && atom instanceof Constraint.Token token) {
            index.add(new Atom(size, token));
        }
        size++;
        version++;
        if (consistent) {
            spreadChange();
        }
        return true;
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
        return requireNonNull(index).like(pattern, from);
    }

    /**
     * Records an atom that is no ground token, and says whether it is new. A long list has an atom for each cell, so
     * those are kept in their variables' nodes, which are quicker to reach than one large set.
     */
    private boolean isNew(Constraint atom) {
        Node node = atom instanceof Constraint.Comparison c
                        && c.right() instanceof Compound
                        && c.left() instanceof Expr.Var variable
                ? facts.node(variable)
                : null;
        if (node == null || node.atom != null) {
            return (node == null || !atom.equals(node.atom)) && compound.add(atom);
        }
        node.log(trail);
        node.atom = atom;
        return true;
    }

    private void logTell(Constraint atom) {
        if (trail.isOn()) {
            int oldSize = size;
            boolean wasConsistent = consistent;
            boolean werePlain = tokensArePlain;
            trail.log(() -> {
                size = oldSize;
                version++;
                consistent = wasConsistent;
                tokensArePlain = werePlain;
                if (!(atom instanceof Constraint.Token token && token.isGround())) {
                    compound.remove(atom);
                }
                facts.forgetConflict();
            });
        }
    }

    private void spreadChange() {
        List<Node> affected = facts.changed;
        consistent = !facts.isContradicted();
        if (consistent && facts.affectsOpen) {
            Facts.Component component = facts.component(affected);
            component.constraints().addAll(facts.closed);
            facts.closed.clear();
            consistent = isSatisfiable(component.constraints());
            affected = component.nodes();
        }
        if (!consistent) {
            affected = List.copyOf(facts.nodes());
        }
        for (int i = 0; i < affected.size(); i++) {
            affected.get(i).wake(trail);
            Node family = facts.familyOf(affected.get(i).key);
            if (family != null) {
                family.wake(trail);
            }
        }
        facts.changed.clear();
        facts.affectsOpen = false;
    }

    private boolean isSatisfiable(List<Constraint> constraints) {
        List<Constraint> rest = facts.unresolved(constraints);
        if (theory.sorts().hasTerms()
                && rest.stream().anyMatch(each -> each instanceof Constraint.Comparison c && c.isEquation())) {
            // The negation of a guard may be an equation, which unification has not seen.
            Facts unified = new Facts(theory, rest.size());
            rest.forEach(unified::assume);
            rest = unified.unresolved();
            if (rest == null) {
                return false;
            }
        }
        return rest.isEmpty() || theory.portfolio().isSatisfiable(rest);
    }

    @Override
    public boolean entails(Constraint guard) {
        if (!consistent) {
            return true;
        } else if (guard instanceof Constraint.Token token && token.isGround()) {
            Node node = facts.find(token);
            if (node != null && node.truth != null) {
                return node.truth == Truth.TRUE;
            }
            return facts.isConstrained(token, node) && followsFromComponent(token);
        }
        Truth plain = tokensArePlain ? decideFromTokens(guard) : null;
        Constraint simple = plain != null ? plain : facts.simplifier().simplify(guard, true);
        if (simple instanceof Truth) {
            return simple.equals(Truth.TRUE);
        }
        // One conjunct that plainly fails spares the solver the others.
        List<Constraint> hard = new ArrayList<>();
        for (Constraint conjunct : simple.conjuncts()) {
            Truth answer = decide(conjunct);
            if (answer == Truth.FALSE) {
                return false;
            } else if (answer == null) {
                hard.add(conjunct);
            }
        }
        return hard.stream().allMatch(this::followsFromComponent);
    }

    /**
     * Where tokens are plain, a guard that joins ground tokens by 'and' and 'or' is entailed just if those that were
     * told make it true. Null for a guard that may be of another kind.
     */
    private @Nullable Truth decideFromTokens(Constraint guard) {
        if (guard instanceof Constraint.Token token) {
            Node node = facts.find(token);
            return node != null && node.truth != null ? node.truth : token.isGround() ? Truth.FALSE : null;
        } else if (index != null
                && (guard instanceof Constraint.Not not ? not.operand() : guard) instanceof Constraint.Exists exists
                && exists.body() instanceof Constraint.Token pattern
                && isOpenPattern(pattern)) {
            return guard instanceof Constraint.Exists && index.hasInstance(pattern) ? Truth.TRUE : Truth.FALSE;
        } else if (!(guard instanceof Constraint.And || guard instanceof Constraint.Or)) {
            return null;
        }
        Truth deciding = guard instanceof Constraint.Or ? Truth.TRUE : Truth.FALSE;
        List<Constraint> operands = Trees.operands(guard);
        for (int i = 0; i < operands.size(); i++) {
            Truth truth = decideFromTokens(operands.get(i));
            if (truth == null || truth == deciding) {
                return truth;
            }
        }
        return deciding == Truth.TRUE ? Truth.FALSE : Truth.TRUE;
    }

    /** Whether each argument of a token is a value, or an existential that matches anything. */
    private boolean isOpenPattern(Constraint.Token token) {
        return token.serial() != Named.BOUND
                && !Trees.anyTerm(
                        token,
                        term -> !Compound.isRigid(term)
                                && !(term instanceof Expr.Var name
                                        && name.isPlain(Named.BOUND)
                                        && theory.range(name).isEverything()));
    }

    /** Whether a simplified constraint is entailed; null if only its whole component can decide that. */
    private @Nullable Truth decide(Constraint simple) {
        if (simple instanceof Constraint.Comparison c
                && c.isEquation()
                && c.left() instanceof Expr.Var variable
                && c.right().isValue()) {
            // If its bounds left the variable just one value, simplifying would have put that value in.
            return !facts.isConstrained(variable, facts.find(variable)) ? Truth.FALSE : null;
        }
        Object key = simple instanceof Constraint.Token token && token.isGround() ? token : null;
        Bound bound = Bound.of(simple, theory);
        if (bound != null ? facts.domain(bound.variable()).isWithin(bound.values()) : compound.contains(simple)) {
            return Truth.TRUE;
        }
        key = bound == null ? key : bound.variable();
        return key == null || facts.isConstrained(key, facts.find(key)) ? null : Truth.FALSE;
    }

    private boolean followsFromComponent(Constraint simple) {
        List<Constraint> context = facts.context(simple);
        context.addAll(facts.simplifier().simplify(simple, false).conjuncts());
        return !isSatisfiable(context);
    }

    @Override
    public @Nullable Expr valueOf(Expr term) {
        return new TermReader(this, theory, facts).valueOf(term);
    }

    @Override
    public Expr resolve(Expr term) {
        return new TermReader(this, theory, facts).resolve(term);
    }

    @Override
    public Constraint awaited(Constraint guard) {
        if (!theory.sorts().hasTerms()) {
            return guard;
        }
        if (subject(guard) instanceof Expr.Var variable && facts.value(variable) == null) {
            return guard;
        }
        if (!(guard instanceof Constraint.And || guard instanceof Constraint.Or)) {
            return facts.simplifier().simplify(guard, true);
        }
        List<Constraint> parts = new ArrayList<>(Trees.operands(guard));
        parts.replaceAll(this::awaited);
        return new Constraint.And(parts);
    }

    @Override
    public @Nullable Expr head(Expr term) {
        return new TermReader(this, theory, facts).head(term);
    }

    /** The left side of a comparison that has no free name on its right; else null. Most guards are such. */
    private static @Nullable Expr subject(Constraint guard) {
        return guard instanceof Constraint.Comparison c
                        && (c.right().isValue() || (c.right() instanceof Named any && any.serial() == Named.BOUND))
                ? c.left()
                : null;
    }

    @Override
    public void watch(Constraint guard, Watcher watcher) {
        if (guard instanceof Constraint.Token token && token.isGround()) {
            facts.node(token).watch(watcher, trail);
            return;
        } else if (index != null
                && guard instanceof Constraint.Token pattern
                && !FreeNames.of(pattern).isEmpty()) {
            index.watch(pattern, watcher);
            return;
        } else if (guard instanceof Constraint.And || guard instanceof Constraint.Or) {
            Trees.operands(guard).forEach(operand -> watch(operand, watcher));
            return;
        } else if (subject(guard) instanceof Expr.Var variable) {
            facts.node(variable).watch(watcher, trail);
            return;
        }
        Set<Object> keys = Family.keys(guard);
        // A guard that mentions nothing still wakes when the store turns inconsistent, which wakes every node.
        for (Object key : keys.isEmpty() ? Set.<Object>of(Truth.FALSE) : keys) {
            facts.node(key).watch(watcher, trail);
        }
    }

    @Override
    public boolean hasPlainTokens() {
        return consistent && tokensArePlain;
    }

    @Override
    public int witness(Constraint guard) {
        Node node = hasPlainTokens() && guard instanceof Constraint.Token ? facts.find(guard) : null;
        return node == null ? -1 : node.position;
    }
}
