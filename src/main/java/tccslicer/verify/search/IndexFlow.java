package tccslicer.verify.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import tccslicer.constraint.Family;
import tccslicer.language.Model;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.FreeNames;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Pattern;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Trees;

/**
 * Follows the terms that the indices of matches take, to see whether anything could tell a variable from its value. An
 * index takes the value only once the store entails that the two are equal, so they are alike to whatever just tells,
 * asks or passes them on in the same unit. They differ in a later unit, in another space, and wherever a term must be
 * known or may be undefined. For one thread.
 */
final class IndexFlow {
    /** Where an index may take a term from: an argument of the tokens of a name. */
    record Place(String token, int position) {
        /** Within any constructed term. */
        static final Place TERMS = new Place("", 0);
    }

    /** @param number whether the terms that are followed stand for numbers, so that arithmetic on them is no error */
    private record Question(Place place, boolean number) {}

    private final Model model;
    private final Idempotence idempotence;
    private final List<Proc> matches = new ArrayList<>();
    private final Map<Question, Boolean> answers = new HashMap<>();

    IndexFlow(Model model, Idempotence idempotence) {
        this.model = model;
        this.idempotence = idempotence;
        model.forEachProcess(process -> {
            if (process.pattern() != null) {
                matches.add(process);
            }
        });
    }

    /** Whether it makes no difference which of two equal terms the indices take from a place. */
    boolean isBlindTo(Place place, boolean number) {
        return !model.calculus().hasSpaces()
                && answers.computeIfAbsent(new Question(place, number), key -> new Walk(number).from(place, false));
    }

    /**
     * Each method returns whether nothing that it reaches can tell the difference. The names are those that may hold
     * the terms.
     */
    private final class Walk {
        private final boolean number;
        private final Set<List<Object>> seen = new HashSet<>();

        Walk(boolean number) {
            this.number = number;
        }

        /** @param told whether the terms were told there, so that one run may have two atoms where another has one */
        boolean from(Place place, boolean told) {
            if (!seen.add(List.of(place, told))) {
                return true;
            }
            for (Proc match : matches) {
                Set<String> names = taking(match, place);
                boolean firesAgain = told
                        && match.form().steps() == Form.Steps.FOR_EACH_MATCH
                        && pattern(match).tokens().stream().anyMatch(token -> isAt((Named) token, place));
                if ((firesAgain && !idempotence.holdsOf(match.children().get(0)))
                        || !(names.isEmpty() || match(match, names))) {
                    return false;
                }
            }
            return true;
        }

        private boolean isAt(Named token, Place place) {
            return token.serial() == Named.BOUND || token.name().equals(place.token());
        }

        private Set<String> taking(Proc match, Place place) {
            Set<String> names = new HashSet<>();
            for (Constraint token : pattern(match).tokens()) {
                List<Expr> arguments = Trees.terms(token);
                for (int i = 0; i < arguments.size(); i++) {
                    if (place.equals(Place.TERMS)
                            ? arguments.get(i) instanceof Compound
                            : i == place.position() && isAt((Named) token, place)) {
                        names.addAll(FreeNames.of(arguments.get(i)));
                    }
                }
            }
            if (place.equals(Place.TERMS)
                    || pattern(match).equations().stream().anyMatch(each -> mention(FreeNames.of(each), names))) {
                pattern(match).equations().forEach(equation -> names.addAll(FreeNames.of(equation)));
            }
            names.retainAll(match.binders());
            return names;
        }

        private boolean match(Proc match, Set<String> names) {
            return constraint(pattern(match).guard().body(), names) && children(match, names);
        }

        private static Pattern pattern(Proc match) {
            return requireNonNull(match.pattern());
        }

        private boolean process(Proc process, Set<String> outer) {
            Set<String> names = new HashSet<>(FreeNames.of(process));
            names.retainAll(outer);
            Form form = process.form();
            if (names.isEmpty()) {
                return true;
            } else if (form.steps() == Form.Steps.IN_ANY_UNIT || form.moves() != Form.Moves.NOWHERE) {
                return false;
            } else if (process.callee() != null) {
                return call(model.definition(process.callee()), process.terms(), names);
            }
            Set<String> inner = new HashSet<>(names);
            process.binders().forEach(inner::remove);
            return switch (form.reads()) {
                case NOTHING, GUARD, ABSENCE ->
                    constraint(process.constraint(), names)
                            && told(process.told(), names)
                            && process.terms().stream().noneMatch(term -> mention(FreeNames.of(term), names))
                            && children(process, inner);
                case VALUE -> process.terms().stream().allMatch(term -> term(term, names));
                case MATCH -> nested(process, names);
                case PREEMPTION, TEST -> false;
            };
        }

        /** What may start in a later unit must not have the names at all. */
        private boolean children(Proc process, Set<String> names) {
            boolean startsNow = process.form().starts() == Form.Starts.AT_ONCE
                    && !process.form().choosesDelay();
            return process.children().stream()
                    .allMatch(child -> startsNow ? process(child, names) : !mention(FreeNames.of(child), names));
        }

        /** An equation with one of the names in it may hand that on to an index. */
        private boolean nested(Proc match, Set<String> names) {
            Set<String> inner = new HashSet<>(names);
            if (pattern(match).equations().stream().anyMatch(each -> mention(FreeNames.of(each), names))) {
                inner.addAll(match.binders());
            }
            return match(match, inner);
        }

        private boolean call(Item.Definition definition, List<Expr> arguments, Set<String> names) {
            Set<String> parameters = new HashSet<>();
            for (int i = 0; i < arguments.size(); i++) {
                if (mention(FreeNames.of(arguments.get(i)), names)) {
                    parameters.add(definition.parameters().get(i));
                }
            }
            return arguments.stream().allMatch(term -> term(term, names))
                    && (!seen.add(List.of(definition.name(), parameters)) || process(definition.body(), parameters));
        }

        private boolean told(Constraint atom, Set<String> names) {
            List<Expr> terms = Trees.terms(atom);
            for (int i = 0; i < terms.size(); i++) {
                if (mention(FreeNames.of(terms.get(i)), names)
                        && !(atom instanceof Constraint.Token token
                                ? token.serial() != Named.BOUND && from(new Place(token.name(), i), true)
                                : from(Place.TERMS, false))) {
                    return false;
                }
            }
            return Trees.operands(atom).stream().allMatch(operand -> told(operand, names));
        }

        private boolean constraint(Constraint constraint, Set<String> names) {
            if (!mention(FreeNames.of(constraint), names)) {
                return true;
            }
            List<Constraint> leaves = leaves(constraint).toList();
            // A leaf that its values decide keeps the later ones from being looked at, and so hides their errors.
            boolean mayHide = leaves.size() > 1
                    && leaves.stream()
                            .anyMatch(leaf -> !(leaf instanceof Constraint.Token)
                                    && mention(FreeNames.of(leaf), names)
                                    && Trees.names(leaf).stream().allMatch(name -> name.serial() == Named.BOUND));
            return leaves.stream().allMatch(leaf -> leaf(leaf, names) && !(mayHide && mayFail(leaf, names)));
        }

        private Stream<Constraint> leaves(Constraint constraint) {
            return Trees.operands(constraint).isEmpty() || constraint instanceof Constraint.Quantified
                    ? Stream.of(constraint)
                    : Trees.operands(constraint).stream().flatMap(this::leaves);
        }

        private boolean leaf(Constraint leaf, Set<String> names) {
            return !mention(FreeNames.of(leaf), names)
                    || (!(leaf instanceof Constraint.Quantified)
                            && !(leaf instanceof Constraint.Token token
                                    && token.serial() == Named.BOUND
                                    && names.contains(token.name()))
                            && (number || !isOrder(leaf))
                            && Trees.terms(leaf).stream().allMatch(term -> term(term, names)));
        }

        /** Whether a leaf may be an error: another name in it may hold a non-number, or an unknown index. */
        private boolean mayFail(Constraint leaf, Set<String> names) {
            return leaf instanceof Constraint.Quantified
                    || (leaf instanceof Constraint.Token token && token.serial() == Named.BOUND)
                    || (isOrder(leaf) && !names.containsAll(FreeNames.of(leaf)))
                    || Trees.anyTerm(
                            leaf,
                            term -> Family.mayBeUndefined(term)
                                    || term instanceof Expr.Applied
                                    || (term instanceof Expr.Var element
                                            && !element.arguments().stream().allMatch(Expr::isValue))
                                    || (Trees.computes(term) && !names.containsAll(FreeNames.of(term))));
        }

        private boolean isOrder(Constraint leaf) {
            return leaf instanceof Constraint.Member
                    || (leaf instanceof Constraint.Comparison c && c.relation().isOrder());
        }

        private boolean term(Expr term, Set<String> names) {
            return !mention(FreeNames.of(term), names)
                    || switch (term.form()) {
                        case VAR -> Trees.operands(term).isEmpty();
                        case COMPOUND -> operands(term, names);
                        case NEGATION, ARITHMETIC -> number && !Family.mayBeUndefined(term) && operands(term, names);
                        case APPLIED ->
                            number && Definedness.takesAnyNumbers((Expr.Applied) term) && operands(term, names);
                        case NUM, SYMBOL, CONDITIONAL, TOTAL, ELEMENT, FORMULA, OBSERVATION, PART -> false;
                    };
        }

        private boolean operands(Expr term, Set<String> names) {
            return Trees.operands(term).stream().allMatch(operand -> term(operand, names));
        }

        private boolean mention(Set<String> free, Set<String> names) {
            return !Collections.disjoint(free, names);
        }
    }
}
