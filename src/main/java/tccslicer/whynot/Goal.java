package tccslicer.whynot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import tccslicer.constraint.store.Observations;
import tccslicer.constraint.store.Theory;
import tccslicer.language.Model;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Trees;
import tccslicer.text.Problem;

/** A missing conjunct, and what could help to entail it. */
final class Goal {
    private static final int SMALL_FORMULA = 200;

    private final Constraint wanted;

    /** The spaces that the wanted conjunct speaks of; nearly always one. */
    private final Set<List<Expr>> spaces;

    private final Theory theory;
    private final boolean counts;
    /** The names in the wanted conjunct. */
    private final Set<Named> names;

    /**
     * Those names, and the ones from which axioms lead to them, each as it would have to be told: plain, or under a
     * not.
     */
    private final Set<Literal> premises = new LinkedHashSet<>();

    /**
     * For a premise that only one axiom needs, that axiom. It must not be used to yield its own premise, which would be
     * circular.
     */
    private final Map<Literal, List<Literal>> askedOnlyBy = new HashMap<>();

    private final Map<Constraint, Boolean> compatible = new HashMap<>();

    /** A name in a constraint, with whether it stands under an even number of negations. */
    private record Literal(Named name, boolean positive) {}

    Goal(Constraint wanted, Model model, Theory theory) {
        this.wanted = wanted;
        this.theory = theory;
        counts = Observations.areIn(wanted);
        spaces = Spaces.split(model.calculus().normal(wanted)).keySet();
        names = Trees.names(wanted);
        names.removeIf(Goal::isOpen);
        List<List<Literal>> axioms = model.axioms().stream()
                .flatMap(axiom -> axiom.constraint().conjuncts().stream())
                .map(Goal::literals)
                .toList();
        literals(wanted).stream().filter(literal -> !isOpen(literal.name())).forEach(premises::add);
        for (boolean changed = true; changed; ) {
            changed = false;
            for (List<Literal> axiom : axioms) {
                changed |= addPremises(axiom);
            }
        }
    }

    /**
     * An axiom yields one of its literals once the others are ruled out, whichever way it is written. Returns whether
     * anything changed.
     */
    private boolean addPremises(List<Literal> axiom) {
        boolean changed = false;
        for (Literal yielded : axiom) {
            if (premises.stream()
                    .noneMatch(premise -> !axiom.equals(askedOnlyBy.get(premise)) && supplies(yielded, premise))) {
                continue;
            }
            for (Literal other : axiom) {
                if (!other.equals(yielded) && !isOpen(other.name())) {
                    changed |= addPremise(new Literal(other.name(), !other.positive()), axiom);
                }
            }
        }
        return changed;
    }

    private boolean addPremise(Literal premise, List<Literal> axiom) {
        if (premises.add(premise)) {
            askedOnlyBy.put(premise, axiom);
            return true;
        }
        return !axiom.equals(askedOnlyBy.get(premise)) && askedOnlyBy.remove(premise) != null;
    }

    /**
     * Whether a literal that is told gives a premise. An atom about a variable can help whether or not it is negated.
     */
    private static boolean supplies(Literal told, Literal premise) {
        return unify(told.name(), premise.name())
                && (told.name() instanceof Expr.Var || told.positive() == premise.positive());
    }

    private static List<Literal> literals(Constraint constraint) {
        List<Literal> found = new ArrayList<>();
        addLiterals(constraint, true, found);
        return found;
    }

    private static void addLiterals(Constraint constraint, boolean positive, List<Literal> found) {
        List<Constraint> operands = Trees.operands(constraint);
        if (operands.isEmpty()) {
            Trees.forEachName(constraint, name -> found.add(new Literal(name, positive)));
        }
        for (int i = 0; i < operands.size(); i++) {
            boolean negated =
                    constraint instanceof Constraint.Not || (constraint instanceof Constraint.Implies && i == 0);
            addLiterals(operands.get(i), positive != negated, found);
        }
    }

    /**
     * A term of unknown value that speaks of the same variables; unlike the term itself, it cannot grow in a recursion.
     */
    static Expr blurred(Expr term, UnaryOperator<Expr> variable) {
        List<Expr> operands = Stream.concat(
                        Trees.names(term).stream()
                                .filter(name -> name instanceof Expr.Var && !name.equals(Question.ANY))
                                .map(name -> variable.apply((Expr.Var) name))
                                .distinct()
                                .sorted(Comparator.comparing(Printer::print)),
                        Stream.of(Question.ANY))
                .toList();
        return operands.size() == 1
                ? Question.ANY
                : new Expr.Arithmetic(operands, Collections.nCopies(operands.size() - 1, Expr.Operator.PLUS));
    }

    /** Blurs an argument that may be a constraint. It keeps its shape for as long as it is small. */
    static Expr blurredArgument(Expr argument, UnaryOperator<Expr> part) {
        if (argument instanceof Compound term && !term.isList()) {
            UnaryOperator<Expr> blur = inner -> inner instanceof Compound ? blurred(inner, part) : part.apply(inner);
            return new Compound(term.name(), term.arguments().stream().map(blur).toList());
        }
        if (!(argument instanceof Expr.Formula formula)) {
            return blurred(argument, part);
        }
        if (Printer.print(argument).length() < SMALL_FORMULA) {
            return argument;
        }
        return new Expr.Formula(Constraint.and(Trees.names(formula.constraint()).stream()
                .filter(name -> !isOpen(name))
                .map(Goal::withAnyValues)
                .distinct()
                .sorted(Comparator.comparing(Printer::print))
                .toList()));
    }

    private static Constraint withAnyValues(Named name) {
        List<Expr> unknown = Collections.nCopies(name.arguments().size(), Question.ANY);
        return name instanceof Expr.Var variable
                ? Question.valueOf(variable)
                : new Constraint.Token(name.name(), name.serial(), unknown);
    }

    Constraint wanted() {
        return wanted;
    }

    /** Whether the constraint speaks of anything that matters. A name that is still open may turn out to. */
    boolean mentions(Constraint told) {
        return !theory.calculus().hasSpaces()
                ? mentionsAnywhere(told)
                : Spaces.split(told).entrySet().stream()
                        .anyMatch(part -> reaches(part.getKey()) && mentionsAnywhere(part.getValue()));
    }

    /** Whether what is told in a space may hold in the goal's. An agent that is not known may be any. */
    private boolean reaches(List<Expr> told) {
        return spaces.stream().anyMatch(own -> {
            int met = 0;
            for (Expr agent : told) {
                Expr next = met < own.size() ? own.get(met) : null;
                if (next != null && (!next.isValue() || !agent.isValue() || next.equals(agent))) {
                    met++;
                }
            }
            return met == own.size() && (met == told.size() || theory.calculus().knowledgeIsTrue());
        });
    }

    /** A constraint as it would be if it were told in the goal's space. */
    Constraint moved(Constraint told) {
        return Spaces.in(Spaces.of(wanted), Spaces.inner(told));
    }

    private boolean mentionsAnywhere(Constraint told) {
        return bindsMatchedVariable(told)
                || told.conjuncts().stream().flatMap(this::toldLiterals).anyMatch(this::matters);
    }

    /** The literals of a conjunct that is told. A token on its own says nothing of the variables in it. */
    private Stream<Literal> toldLiterals(Constraint piece) {
        return piece instanceof Constraint.Token token && theory.axioms().isEmpty()
                ? Stream.of(new Literal(token, true))
                : literals(withoutTail(piece)).stream();
    }

    private boolean matters(Literal told) {
        return premises.stream().anyMatch(premise -> supplies(told, premise))
                || names.stream().anyMatch(own -> unify(told.name(), own) || isCountedBy(told.name(), own));
    }

    /** In tccp, to tell an element of a stream says nothing of the rest. */
    private Constraint withoutTail(Constraint piece) {
        return theory.calculus().storePersists()
                        && piece instanceof Constraint.Comparison c
                        && c.right() instanceof Compound cell
                        && cell.cells() == 1
                        && cell.arguments().get(1) instanceof Expr.Var
                ? new Constraint.Comparison(
                        c.relation(), c.left(), Compound.list(cell.arguments().subList(0, 1), Question.ANY))
                : piece;
    }

    /** Whether a count in the goal includes a told token: {@code count(fork)} counts every {@code fork(…)}. */
    private boolean isCountedBy(Named told, Named own) {
        return counts
                && own instanceof Constraint.Token
                && own.arguments().isEmpty()
                && told.name().equals(own.name());
    }

    /**
     * Whether the goal is a value for the tail of a stream. The tails share a name, but what was told of the others
     * does not matter.
     */
    boolean isOfTail() {
        return theory.calculus().storePersists()
                && Question.asksForValue(wanted)
                && names.stream().anyMatch(name -> name.serial() > 0);
    }

    /** Whether the goal is about variables alone, and a guard has one of them. */
    boolean readsItsVariables(Constraint guard) {
        return names.stream().allMatch(Expr.Var.class::isInstance) && !Collections.disjoint(names, Trees.names(guard));
    }

    /** Whether a tell binds an index of a match, which may stand for any variable, such as the tail of a stream. */
    private boolean bindsMatchedVariable(Constraint told) {
        return names.stream().anyMatch(Expr.Var.class::isInstance)
                && told.conjuncts().stream()
                        .anyMatch(piece -> piece instanceof Constraint.Comparison c
                                && c.isEquation()
                                && Matches.isStandIn(c.left()));
    }

    /** Whether some conjunct of a tell speaks of the goal, and is not at odds with it. */
    boolean isHelpedBy(Constraint told) {
        return told.conjuncts().stream().anyMatch(piece -> mentions(piece) && isCompatible(piece));
    }

    private boolean isCompatible(Constraint piece) {
        if (counts
                || (Spaces.inner(piece) instanceof Constraint.Token && Spaces.inner(wanted) instanceof Constraint.Token)
                || Question.asksForValue(wanted)
                || Trees.anyName(piece, Goal::isOpen)) {
            return true;
        }
        return compatible.computeIfAbsent(piece, key -> {
            try {
                return theory.storeOf(List.of(RunTimeChecks.check(Spaces.inner(piece)), Spaces.inner(wanted)))
                        .isConsistent();
            } catch (Problem undecided) {
                return true;
            }
        });
    }

    static boolean isOpen(Named name) {
        return name.serial() == Named.BOUND || name.equals(Question.ANY) || Matches.isStandIn(name);
    }

    private static boolean unify(Named told, Named own) {
        if (told.equals(Question.ANY) || (told instanceof Constraint.Token) != (own instanceof Constraint.Token)) {
            return false;
        }
        boolean sameName = told.name().equals(own.name())
                && (told.serial() == own.serial() || (told.serial() == Named.BOUND && own.serial() > 0));
        if (!sameName) {
            return false;
        }
        BiPredicate<Expr, Expr> mayBeEqual = (one, other) -> !Compound.isRigid(one) || !Compound.isRigid(other);
        return Compound.decompose(
                new Compound("", own.arguments()), new Compound("", told.arguments()), term -> term, mayBeEqual);
    }

    /** What a tell tells, or the atom that an assignment leaves for the next unit. */
    static Constraint told(Closure place) {
        if (place.form().assigns()) {
            Expr value = place.value();
            return Constraint.equation(place.cell(), value.isValue() ? value : Question.ANY);
        }
        return place.constraint();
    }
}
