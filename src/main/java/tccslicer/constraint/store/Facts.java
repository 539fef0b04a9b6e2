package tccslicer.constraint.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.Bound;
import tccslicer.constraint.Family;
import tccslicer.constraint.Values;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Constraint.Truth;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Trees;

/**
 * The fast path: ground tokens, known values and one-variable bounds, propagated as they arrive. What is left stays
 * open, and is handed out one connected component at a time.
 */
public final class Facts implements Simplifier.Knowledge {
    final Theory theory;
    final Trail trail;
    private final Simplifier simplifier;
    private final @Nullable Unifier unifier;
    private final Map<Object, Node> nodes;
    final Deque<Constraint> pending = new ArrayDeque<>(2);

    /** The nodes of which more is known since the list was last cleared. */
    final List<Node> changed = new ArrayList<>();

    /** The ground tokens of each family that is in use. */
    private final Map<Family, List<Node>> instances = new HashMap<>();

    /** Open constraints that mention nothing, such as {@code exists k. k > 0}. */
    final List<Constraint> closed = new ArrayList<>();

    private boolean contradicted;

    /**
     * Whether what has been assumed since the flag was last cleared may contradict the open constraints, or let more
     * follow from them.
     */
    boolean affectsOpen;

    private int visit;

    public Facts(Theory theory, int expectedKeys) {
        this(theory, expectedKeys, new Trail());
        // Facts that belong to no store always hand their open constraints to the solver.
        affectsOpen = true;
    }

    Facts(Theory theory, int expectedKeys, Trail trail) {
        this.theory = theory;
        this.trail = trail;
        simplifier = new Simplifier(theory, this);
        unifier = theory.sorts().hasTerms() ? new Unifier(theory, this) : null;
        nodes = new HashMap<>(expectedKeys * 2);
    }

    public Simplifier simplifier() {
        return simplifier;
    }

    Collection<Node> nodes() {
        return nodes.values();
    }

    /** Whether propagation alone has found a contradiction. */
    boolean isContradicted() {
        return contradicted;
    }

    /** Drops the half-done work of a tell that has been undone. */
    void forgetConflict() {
        contradicted = false;
        affectsOpen = false;
        pending.clear();
        changed.clear();
        closed.clear();
    }

    @Nullable
    Node find(Object key) {
        return nodes.get(key);
    }

    Node node(Object key) {
        Node node = nodes.get(key);
        if (node != null) {
            return node;
        }
        // A node that knows nothing does no harm, so making one is never undone.
        Node fresh = new Node(key);
        nodes.put(key, fresh);
        if (key instanceof Family family) {
            List<Node> members = new ArrayList<>();
            nodes.values().stream()
                    .filter(n ->
                            n.key instanceof Constraint.Token t && Family.of(t).equals(family))
                    .forEach(members::add);
            // Hash order would make the solver's input, and so its effort, vary.
            members.sort(Comparator.comparing(member -> Printer.print((Constraint) member.key)));
            instances.put(family, members);
        } else if (!instances.isEmpty() && key instanceof Constraint.Token token) {
            instances.computeIfPresent(Family.of(token), (family, members) -> {
                members.add(fresh);
                return members;
            });
        }
        return fresh;
    }

    /** The node of a ground token's family, if anything has used that. */
    @Nullable
    Node familyOf(Object key) {
        return !instances.isEmpty() && key instanceof Constraint.Token token ? nodes.get(Family.of(token)) : null;
    }

    /** Whether open constraints may say more of this variable or ground token than its node does. */
    boolean isConstrained(Object key, @Nullable Node node) {
        Node family = familyOf(key);
        return (node != null && node.hasOpen()) || (family != null && family.hasOpen());
    }

    @Override
    public @Nullable Expr value(Expr.Var variable) {
        Node node = nodes.get(variable);
        return node != null && node.value != null ? node.value : theory.onlyValue(variable);
    }

    @Override
    public Constraint truth(Constraint.Token token) {
        Node node = nodes.get(token);
        return node == null || node.truth == null ? token : node.truth;
    }

    Values domain(Expr.Var variable) {
        Node node = nodes.get(variable);
        return node == null || node.domain == null ? theory.range(variable) : node.domain;
    }

    public void assume(Constraint constraint) {
        take(constraint);
        propagate();
    }

    void assume(Node token) {
        contradicted |= token.truth == Truth.FALSE;
        if (token.truth == null) {
            token.truth = Truth.TRUE;
            settle(token);
            propagate();
        }
    }

    private void propagate() {
        while (!pending.isEmpty() && !contradicted) {
            take(pending.remove());
        }
    }

    private void take(Constraint constraint) {
        if (unifier != null && constraint instanceof Constraint.Comparison c && c.isEquation()) {
            boolean unifiable = unifier.unify(c.left(), c.right());
            contradicted |= !unifiable;
        } else {
            absorb(simplifier.simplify(constraint, true));
        }
    }

    void absorb(Constraint simple) {
        if (simple instanceof Truth) {
            contradicted |= simple.equals(Truth.FALSE);
        } else if (simple instanceof Constraint.And and) {
            pending.addAll(and.operands());
        } else if (unifier != null && Unifier.binds(simple)) {
            take(simple);
        } else if (simple instanceof Constraint.Comparison c
                && c.isEquation()
                && c.left() instanceof Expr.Var variable
                && c.right().isValue()) {
            Node node = node(variable);
            contradicted |= !(node.domain == null ? theory.range(variable) : node.domain).contains(c.right());
            fix(node, c.right());
        } else if ((simple instanceof Constraint.Not not ? not.operand() : simple) instanceof Constraint.Token token
                && token.isGround()) {
            Node node = node(token);
            node.log(trail);
            node.truth = simple instanceof Constraint.Not ? Truth.FALSE : Truth.TRUE;
            settle(node);
        } else {
            Bound bound = Bound.of(simple, theory);
            if (bound == null) {
                leaveOpen(simple);
            } else {
                narrow(bound);
            }
        }
    }

    private void narrow(Bound bound) {
        Values left = domain(bound.variable()).intersect(bound.values());
        Node node = node(bound.variable());
        Expr only = left.only();
        contradicted |= left.isEmpty();
        if (only != null) {
            fix(node, only);
        } else {
            node.log(trail);
            node.domain = left;
            changed.add(node);
            affectsOpen |= node.hasOpen();
        }
    }

    void fix(Node node, Expr value) {
        node.log(trail);
        node.value = value;
        node.domain = null;
        settle(node);
    }

    /** The node is now known, so the open constraints that mention it can be simplified. */
    private void settle(Node node) {
        changed.add(node);
        Node family = familyOf(node.key);
        affectsOpen |= family != null && family.hasOpen();
        if (node.hasOpen()) {
            for (Node.Open open : List.copyOf(node.open(trail))) {
                Node.retire(open, trail);
                pending.add(open.constraint);
            }
        }
    }

    void leaveOpen(Constraint constraint) {
        Node.Open open = new Node.Open(constraint);
        Family.keys(constraint).forEach(key -> node(key).add(open, trail));
        changed.addAll(open.nodes);
        // If the solver must be called anyway, looking for slack would save nothing.
        List<Node> slack = affectsOpen ? null : Slack.of(open, this);
        affectsOpen |= slack == null;
        changed.addAll(slack == null ? List.of() : slack);
        if (open.nodes.isEmpty()) {
            closed.add(constraint);
        }
    }

    /** Everything that open constraints connect to some nodes. */
    record Component(List<Node> nodes, List<Constraint> constraints) {}

    Component component(Collection<Node> seeds) {
        visit++;
        List<Node> reached = new ArrayList<>();
        List<Constraint> constraints = new ArrayList<>();
        seeds.forEach(seed -> reach(seed, reached));
        for (int i = 0; i < reached.size(); i++) {
            Node node = reached.get(i);
            for (Node.Open open : node.open(trail)) {
                if (open.visit != visit) {
                    open.visit = visit;
                    constraints.add(open.constraint);
                    open.nodes.forEach(other -> reach(other, reached));
                }
            }
            Node family = familyOf(node.key);
            if (family != null && family.hasOpen()) {
                reach(family, reached);
            } else if (node.key instanceof Family key) {
                requireNonNull(instances.get(key)).forEach(member -> reach(member, reached));
            }
            if (node.truth != null && node.key instanceof Constraint.Token token) {
                constraints.add(node.truth == Truth.TRUE ? token : new Constraint.Not(token));
            }
        }
        return new Component(reached, constraints);
    }

    /** The open constraints that bear on a simplified one. */
    List<Constraint> context(Constraint simple) {
        return component(Family.keys(simple).stream().map(this::node).toList()).constraints();
    }

    private void reach(Node node, List<Node> reached) {
        if (node.visit != visit) {
            node.visit = visit;
            reached.add(node);
        }
    }

    /** All the assumed constraints that are left for the solver; null if they are already known to be contradictory. */
    public @Nullable List<Constraint> unresolved() {
        if (contradicted) {
            return null;
        }
        List<Constraint> all =
                component(changed.stream().filter(Node::hasOpen).toList()).constraints();
        all.addAll(closed);
        return unresolved(all);
    }

    /** Those of some simplified constraints that are left for the solver, with the bounds of their variables. */
    List<Constraint> unresolved(List<Constraint> constraints) {
        return withDomains(
                PureLiteralElimination.core(constraints, theory, this::domain).stream()
                        .mapToObj(constraints::get)
                        .toList(),
                List.of());
    }

    public List<Constraint> withDomains(List<Constraint> constraints, Collection<Named> more) {
        Set<Named> names = new LinkedHashSet<>(more);
        constraints.forEach(constraint -> Trees.forEachName(constraint, names::add));
        List<Constraint> all = new ArrayList<>(constraints);
        for (Named name : names) {
            if (name instanceof Expr.Var variable
                    && name.serial() != Named.BOUND
                    && !theory.universe(variable).isWithin(domain(variable))) {
                all.add(domain(variable).describe(variable));
            }
        }
        return all;
    }
}
