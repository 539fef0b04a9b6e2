package tccslicer.constraint.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Pattern;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Trees;
import tccslicer.limits.Cancellation;
import tccslicer.limits.Limits;
import tccslicer.text.Counts;
import tccslicer.text.Problem;
import tccslicer.text.Span;

/** Matches the guard of one running process against a store. */
public final class Matcher {
    private final Proc node;
    private final Pattern pattern;
    private final Env env;

    /** The tokens that are patterns, with all but their indices put in. */
    private final List<Constraint> awaited;

    /** The same tokens, with their spaces as their first arguments; see {@link Spaces#flat}. */
    private final List<Constraint.Token> tokens;

    /** Which of those tokens are linear. */
    private final BitSet linear = new BitSet();

    /** What the store must still entail or fix for the last attempt to succeed. Null if it never can. */
    private @Nullable Constraint lacking;

    /** Whether the present attempt has a part that the store must still be asked about. */
    private boolean unproved;

    /** The space of the conjunct that is being matched. */
    private List<Expr> space = Spaces.TOP;

    public Matcher(Closure process) {
        node = process.node();
        Calculus calculus = process.env().calculus();
        if (!calculus.hasSpaces() && !calculus.asksConsume()) {
            pattern = requireNonNull(node.pattern());
        } else {
            Constraint guard = calculus.normal(process.constraint());
            pattern = Pattern.of(
                    node.pattern() != null ? (Constraint.Exists) guard : new Constraint.Exists(List.of(), guard),
                    calculus);
        }
        env = pattern.unbound().isEmpty() ? process.env() : process.env().hiding(pattern.unbound());
        awaited = new ArrayList<>(pattern.tokens());
        awaited.replaceAll(token -> Substitution.BINDINGS.apply(token, env.hiding(pattern.names())));
        tokens = new ArrayList<>(awaited.size());
        for (Constraint token : awaited) {
            linear.set(tokens.size(), calculus.isLinear(token));
            tokens.add(Spaces.flat(token));
            if (tokens.get(tokens.size() - 1).serial() == Named.MISUSED) {
                RunTimeChecks.check(token);
            }
        }
    }

    /** A matcher for a constraint that no process asks, such as a criterion or a leaf of an assertion. */
    public static Matcher of(Constraint guard, Calculus calculus) {
        Matcher matcher =
                new Matcher(new Closure(new Proc.Ask(Span.NONE, guard, new Proc.Skip(Span.NONE)), Env.of(calculus)));
        if (matcher.tokens.isEmpty() && matcher.pattern.equations().isEmpty()) {
            throw Problem.error(
                    "no token or equation gives this existential a value, so it cannot be over several spaces");
        }
        return matcher;
    }

    /** The tokens that are patterns, in their spaces. */
    public List<Constraint> awaited() {
        return awaited;
    }

    /** What its equations read, each as a {@link Store#reading} in its space. The indices are left open. */
    public List<Constraint> subjects() {
        return pattern.equations().isEmpty()
                ? List.of()
                : pattern.equations().stream()
                        .map(equation -> Substitution.BINDINGS.apply(equation, env.hiding(pattern.names())))
                        .map(equation -> Spaces.in(
                                Spaces.of(equation),
                                Store.reading(
                                        Trees.terms(Spaces.inner(equation)).get(0))))
                        .toList();
    }

    public @Nullable Constraint lacking() {
        return lacking;
    }

    /** The first matches, in order. What is lacking for atoms that are no match yet is added to {@code lacked}. */
    public List<Match> matches(Store store, int most, List<Constraint> lacked) {
        List<Match> found = new ArrayList<>(1);
        join(new Store.Atom[tokens.size()], -1, 0, new Expr[pattern.names().size()], store, atoms -> {
            Match match = attempt(atoms, found.size(), store);
            if (match != null) {
                found.add(match);
            } else if (lacking != null) {
                lacked.add(lacking);
            }
            if (found.size() + lacked.size() > Limits.BRANCHES) {
                throw Problem.limit("this sum has more matches to try than the limit of " + Counts.of(Limits.BRANCHES));
            }
            return found.size() < most;
        });
        return found;
    }

    /** Offers each choice of atoms that may be a match, and whose newest atom is at a position or after it. */
    public void candidatesSince(int position, Store store, Predicate<List<Store.Atom>> each) {
        for (int newest = 0; newest < tokens.size(); newest++) {
            List<Store.Atom> added = store.atomsLike(tokens.get(newest), position);
            for (int i = 0; i < added.size(); i++) {
                Store.Atom atom = added.get(i);
                Store.Atom[] chosen = new Store.Atom[tokens.size()];
                Expr[] values = new Expr[pattern.names().size()];
                chosen[newest] = atom;
                if (agrees(newest, atom, values) && mayBeTaken(newest, atom, store)) {
                    join(chosen, newest, 0, values, store, each);
                }
            }
        }
    }

    /**
     * Chooses an atom for each token from {@code place} on. The token at {@code newest}, if any, has its atom already.
     * Returns whether to go on.
     */
    private boolean join(
            Store.Atom[] chosen, int newest, int place, Expr[] values, Store store, Predicate<List<Store.Atom>> each) {
        if (place == chosen.length) {
            return each.test(List.of(chosen));
        } else if (place == newest) {
            return !isNextInLine(chosen, place, store) || join(chosen, newest, place + 1, values, store, each);
        }
        // An atom that matches two tokens counts as the newest only for the first, so that each choice comes once.
        int last = newest < 0 ? Integer.MAX_VALUE : chosen[newest].position() - (place < newest ? 1 : 0);
        List<Store.Atom> atoms = store.atomsLike(filled(tokens.get(place), values), 0);
        for (int i = 0; i < atoms.size() && atoms.get(i).position() <= last; i++) {
            Cancellation.check();
            Expr[] more = values.clone();
            chosen[place] = atoms.get(i);
            if (!isNextInLine(chosen, place, store)) {
                if (i >= place && store.occurrences(chosen[place].token()).size() == atoms.size()) {
                    // The rest are younger occurrences of the same token.
                    break;
                }
            } else if (agrees(place, chosen[place], more) && !join(chosen, newest, place + 1, more, store, each)) {
                return false;
            }
        }
        return true;
    }

    private boolean mayBeTaken(int place, Store.Atom atom, Store store) {
        List<Store.Atom> equal = linear.get(place) ? store.occurrences(atom.token()) : List.of();
        return equal.size() <= place || atom.position() <= equal.get(place).position();
    }

    /** Of equal occurrences, the first token of the guard takes the oldest, the second the next, and so on. */
    private boolean isNextInLine(Store.Atom[] chosen, int place, Store store) {
        return !linear.get(place) || chosen[place].equals(nextInLine(Arrays.asList(chosen), place, store));
    }

    private static Store.@Nullable Atom nextInLine(List<Store.Atom> chosen, int place, Store store) {
        Constraint.Token token = chosen.get(place).token();
        int taken = 0;
        for (int earlier = 0; earlier < place; earlier++) {
            taken += chosen.get(earlier).token().equals(token) ? 1 : 0;
        }
        List<Store.Atom> equal = store.occurrences(token);
        return taken < equal.size() ? equal.get(taken) : null;
    }

    /** The same tokens, as the occurrences that would be taken now; null if too few are left. */
    public @Nullable List<Store.Atom> renewed(List<Store.Atom> atoms, Store store) {
        if (linear.isEmpty()) {
            return atoms;
        }
        Store.Atom[] renewed = new Store.Atom[atoms.size()];
        for (int place = 0; place < renewed.length; place++) {
            Store.Atom atom = linear.get(place) ? nextInLine(atoms, place, store) : atoms.get(place);
            if (atom == null) {
                return null;
            }
            renewed[place] = atom;
        }
        return List.of(renewed);
    }

    public boolean consumes() {
        return !linear.isEmpty();
    }

    /** Without an index or an existential, a guard just takes the oldest occurrences that fit. */
    public boolean offersChoice() {
        return !pattern.names().isEmpty();
    }

    private Constraint.Token filled(Constraint.Token token, Expr[] values) {
        Expr[] arguments = new Expr[token.arguments().size()];
        for (int i = 0; i < arguments.length; i++) {
            int index = pattern.indexOf(token.arguments().get(i));
            arguments[i] = index >= 0 && values[index] != null
                    ? values[index]
                    : token.arguments().get(i);
        }
        return new Constraint.Token(token.name(), token.serial(), Arrays.asList(arguments));
    }

    /** Whether an atom may match a token, judged without the store. It notes the values that the indices then get. */
    private boolean agrees(int place, Store.Atom atom, Expr[] values) {
        List<Expr> wanted = tokens.get(place).arguments();
        for (int i = 0; i < wanted.size(); i++) {
            if (!Compound.decompose(
                    wanted.get(i),
                    atom.token().arguments().get(i),
                    term -> term,
                    (mine, its) -> agrees(mine, its, values))) {
                return false;
            }
        }
        return true;
    }

    private boolean agrees(Expr wanted, Expr written, Expr[] values) {
        int index = pattern.indexOf(wanted);
        if (index >= 0 && written.isValue()) {
            values[index] = values[index] == null ? written : values[index];
            return values[index].equals(written);
        }
        return !Compound.isRigid(wanted) || !Compound.isRigid(written);
    }

    /** The match that some atoms make. If they make none it returns null, and {@link #lacking} says why. */
    public @Nullable Match attempt(List<Store.Atom> atoms, int rank, Store store) {
        lacking = null;
        unproved = !pattern.tests().isEmpty();
        Env bound = env;
        BitSet done = new BitSet();
        for (int place = 0; place < atoms.size(); place++) {
            List<Expr> written = atoms.get(place).token().arguments();
            space = awaited.get(place) instanceof Constraint.Token
                    ? Spaces.TOP
                    : written.subList(0, Spaces.of(awaited.get(place)).size());
            for (int i = 0; i < written.size() && bound != null; i++) {
                bound = bind(tokens.get(place).arguments().get(i), written.get(i), bound, done, store.in(space));
            }
        }
        for (int i = 0; i < pattern.equations().size() && bound != null; i++) {
            Constraint.Comparison equation =
                    (Constraint.Comparison) Spaces.inner(pattern.equations().get(i));
            space = Substitution.BINDINGS.apply(Spaces.of(pattern.equations().get(i)), bound);
            space.forEach(RunTimeChecks::agent);
            Store seen = store.in(space);
            Expr head = head(Substitution.BINDINGS.apply(equation.left(), bound), seen);
            bound = head == null || !seen.isConsistent() ? null : bind(equation.right(), head, bound, done, seen);
        }
        Match match = bound == null ? null : new Match(node, pattern, atoms, bound, rank);
        if (match == null || !unproved) {
            return match;
        } else if (!store.isConsistent()) {
            return match.agreements().isEmpty() ? match : null;
        } else if (!store.conflicts().isEmpty()
                && match.agreements().stream()
                        .anyMatch(each -> !store.in(Spaces.of(each)).isConsistent())) {
            return null;
        }
        lacking = RunTimeChecks.check(match.needed());
        return store.entails(lacking) ? match : null;
    }

    /** Gives the indices in a pattern what is written at their places. Null if a constructor is not there. */
    private @Nullable Env bind(Expr term, Expr written, Env bound, BitSet done, Store store) {
        int index = pattern.indexOf(term);
        if (index >= 0 && !done.get(index)) {
            done.set(index);
            Expr head = index < pattern.guard().names().size() || isAgent(term) ? head(written, store) : null;
            lacking = null;
            return bound.with(
                    pattern.names().get(index),
                    head == null || head instanceof Compound ? RunTimeChecks.argument(written) : head);
        }
        if (!(term instanceof Compound shape) || !pattern.isPattern(shape)) {
            unproved |= !written.equals(index >= 0 ? bound.get(pattern.names().get(index)) : term);
            return bound;
        }
        if (!(head(written, store) instanceof Compound there && there.hasConstructorOf(shape))) {
            return null;
        }
        Env more = bound;
        for (int i = 0; more != null && i < shape.arguments().size(); i++) {
            more = bind(shape.arguments().get(i), there.arguments().get(i), more, done, store);
        }
        return more;
    }

    /** An existential may stay a variable, unless it names a space. */
    private boolean isAgent(Expr name) {
        return env.calculus().hasSpaces()
                && Stream.concat(pattern.tests().stream(), pattern.equations().stream())
                        .anyMatch(conjunct -> Spaces.of(conjunct).contains(name));
    }

    /** The value or the constructor that the store fixes for a term. An inconsistent store fixes nothing. */
    private @Nullable Expr head(Expr term, Store store) {
        Expr head = Compound.isRigid(term) ? term : store.isConsistent() ? store.headIfAny(term) : null;
        lacking = head == null ? Spaces.in(space, Store.reading(term)) : lacking;
        return head;
    }
}
