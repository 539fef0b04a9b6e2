package tccslicer.engine.clock;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tccslicer.engine.State;
import tccslicer.language.Model;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Substitution;
import tccslicer.language.tree.Trees;

/** The variables that a tccp model may still tell or ask about. Any thread may ask. */
public final class Mentions {
    private final Model model;
    private final Map<String, Set<Expr.Var>> ofDefinitions = new ConcurrentHashMap<>();
    private final Set<Expr.Var> always = new HashSet<>();

    /** The streams whose last element some formula reads. */
    final Set<Expr.Var> streams = new LinkedHashSet<>();

    public Mentions(Model model) {
        this.model = model;
        if (!model.calculus().storePersists()) {
            return;
        }
        Substitution withoutStreams = Substitution.observing(last -> {
            if (!(last.subject() instanceof Expr.Var stream)) {
                return last;
            }
            streams.add(stream);
            return Num.ZERO;
        });
        model.assertions()
                .forEach(each -> each.formula()
                        .parts()
                        .forEach(part -> Trees.forEachName(
                                withoutStreams.apply(Trees.constraint(part), Env.EMPTY), into(always))));
        Stream.concat(model.axioms().stream().map(Item.Axiom::constraint), model.fromEnvironment())
                .forEach(told -> Trees.forEachName(told, into(always)));
    }

    /** Collects variables. An element whose indices are not known stands for its whole array. */
    private static Consumer<Named> into(Set<Expr.Var> found) {
        return name -> {
            if (name instanceof Expr.Var variable && name.serial() >= Named.GLOBAL) {
                found.add(variable.withIndices(
                        variable.arguments().stream().takeWhile(Expr::isValue).toList()));
            }
        };
    }

    Predicate<Expr.Var> by(List<State.Delayed> processes) {
        Set<Expr.Var> found = new HashSet<>(always);
        for (State.Delayed each : processes) {
            Proc process = each.rule().closure().process();
            Trees.forEachName(process, into(found));
            Trees.forEachProcess(process, part -> {
                if (part.callee() != null) {
                    found.addAll(ofDefinitions.computeIfAbsent(part.callee(), this::reachedFrom));
                }
            });
        }
        // A process that has an array has all its elements.
        return variable -> IntStream.rangeClosed(0, variable.arguments().size())
                .anyMatch(count ->
                        found.contains(variable.withIndices(variable.arguments().subList(0, count))));
    }

    private Set<Expr.Var> reachedFrom(String definition) {
        Set<Expr.Var> found = new HashSet<>();
        model.anyReached(model.definition(definition).body(), part -> {
            Trees.forEachName(part.constraint(), into(found));
            part.terms().forEach(term -> Trees.forEachName(term, into(found)));
            return false;
        });
        return found;
    }
}
