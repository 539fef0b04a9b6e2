package tccslicer.language;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import tccslicer.language.check.Constants;
import tccslicer.language.check.Sorts;
import tccslicer.language.check.StoreNames;
import tccslicer.language.tree.Calculus;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Env;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Form;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Nodes;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.RunTimeChecks;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Trees;
import tccslicer.text.Source;
import tccslicer.text.Span;

/**
 * A checked model: its constants are folded in, and its names resolved.
 *
 * @param cells each cell, with its declaration
 * @param inputs the model's own inputs, then those of input files
 * @param assertions with the assumptions and the invariants, in the order of the source
 */
public record Model(
        Source source,
        Proc run,
        Span runSpan,
        Map<String, Item.Definition> definitions,
        Map<String, SetExpr> ranges,
        Map<Expr.Var, Item.Cell> cells,
        List<Item.Axiom> axioms,
        List<Item.Input> inputs,
        List<OpenInput> openInputs,
        List<Item.Assertion> assertions,
        Constants constants,
        Sorts sorts,
        List<Item.Declaration> declarations,
        StoreNames names,
        Calculus calculus,
        Nodes processes) {
    public Model withAssertions(List<Item.Assertion> others) {
        return new Model(
                source,
                run,
                runSpan,
                definitions,
                ranges,
                cells,
                axioms,
                inputs,
                openInputs,
                others,
                constants,
                sorts,
                declarations,
                names,
                calculus,
                processes);
    }

    /** Identifies a process. Every reading of the same text gives it this number, whatever its constants. */
    public int id(Proc process) {
        return requireNonNull(processes.find(process)).id();
    }

    /** The assertions and the invariants: all that a run can violate. */
    public List<Item.Assertion> claims() {
        return assertions.stream().filter(Item.Assertion::isClaim).toList();
    }

    /** This model with other assertions and invariants, under the same assumptions. */
    public Model claiming(List<Item.Assertion> others) {
        return withAssertions(Trees.concat(others, assertions(Item.Assertion.Kind.ASSUME)));
    }

    public List<Item.Assertion> assertions(Item.Assertion.Kind kind) {
        return assertions.stream().filter(each -> each.kind() == kind).toList();
    }

    /** What the environment tells or may tell, in any unit. */
    public Stream<Constraint> fromEnvironment() {
        return Stream.concat(
                inputs.stream().map(Item.Input::constraint), openInputs.stream().map(OpenInput::offer));
    }

    /** The initial process. */
    public Closure start() {
        return new Closure(run, Env.of(calculus));
    }

    public Item.Definition definition(String name) {
        return requireNonNull(definitions.get(name));
    }

    /** What a call goes on as: the definition's body, which sees its parameters and the globals only. */
    public Closure body(Closure call) {
        return body(call, RunTimeChecks::argument);
    }

    /** The same, with each argument passed as a function makes it. */
    public Closure body(Closure call, UnaryOperator<Expr> passed) {
        Item.Definition definition = definition(requireNonNull(call.node().callee()));
        List<Expr> arguments = call.node().terms();
        Env env = call.env().withoutNames();
        for (int i = 0; i < arguments.size(); i++) {
            env = env.with(definition.parameters().get(i), passed.apply(call.evaluate(arguments.get(i))));
        }
        return new Closure(definition.body(), env);
    }

    /** The processes directly inside one, or the body of the definition that it calls. */
    public List<Proc> startedBy(Proc process) {
        return process.callee() == null
                ? process.children()
                : List.of(definition(process.callee()).body());
    }

    public Optional<Item.Definition> definitionAt(Span span) {
        return definitions.values().stream()
                .filter(definition -> definition.span().contains(span.start()))
                .findFirst();
    }

    /** Visits every process that is written in the model. */
    public void forEachProcess(Consumer<Proc> action) {
        Trees.forEachProcess(run, action);
        definitions.values().forEach(definition -> Trees.forEachProcess(definition.body(), action));
    }

    /** Whether a process, a part of it, or a part of a definition that it may call passes a test. */
    public boolean anyReached(Proc process, Predicate<Proc> test) {
        Set<String> called = new HashSet<>();
        Deque<Proc> open = new ArrayDeque<>(List.of(process));
        while (!open.isEmpty()) {
            Proc part = open.pop();
            if (test.test(part)) {
                return true;
            } else if (part.callee() == null || called.add(part.callee())) {
                startedBy(part).forEach(open::push);
            }
        }
        return false;
    }

    /** Whether some process that is written in the model has a form that passes a test. */
    public boolean has(Predicate<Form> test) {
        return processes.all().stream().anyMatch(node -> test.test(((Proc) node.value()).form()));
    }

    /** Whether some guard takes the values of its indices from the store. */
    public boolean hasMatches() {
        return has(form -> form.reads() == Form.Reads.MATCH);
    }

    public int line(Proc process) {
        return source.line(process.span());
    }

    /** The text of an assertion, on one line. */
    public String text(Item.Assertion assertion) {
        return Source.oneLine(source.text(assertion.span()));
    }

    /** Throws a problem unless the store can hold a name. Any symbol passes, since it can be told as a token. */
    public void checkName(Named name) {
        if (!constants.isSymbol(name.name())) {
            names.check(name);
        }
    }
}
