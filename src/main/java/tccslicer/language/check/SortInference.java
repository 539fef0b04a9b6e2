package tccslicer.language.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import tccslicer.language.check.FlowGraph.Fresh;
import tccslicer.language.check.FlowGraph.Global;
import tccslicer.language.check.FlowGraph.Holder;
import tccslicer.language.check.FlowGraph.Parameter;
import tccslicer.language.check.FlowGraph.Slot;
import tccslicer.language.check.FlowGraph.Value;
import tccslicer.language.tree.Compound;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Named;
import tccslicer.language.tree.Pattern;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.SetExpr;
import tccslicer.language.tree.Spaces;
import tccslicer.language.tree.Temporal;
import tccslicer.language.tree.Trees;
import tccslicer.text.Span;

/**
 * The fourth pass: finds the variables that a symbol may reach, through equations and assignments. All others are
 * integers. A definition is read once for each kind of call, so that one call changes nothing for another.
 */
public final class SortInference {
    /** Past this many kinds of call, the calls of a definition share their parameters, which only finds more. */
    private static final int MOST_CALLS = 100_000;

    private static final Slot ELEMENTS = new Slot(Compound.CELL, 2, 0);

    private record Call(String name, List<Holder> arguments) {
        Holder argument(Item.Definition called, String parameter) {
            return arguments.get(called.parameters().indexOf(parameter));
        }
    }

    private final Map<String, Item.Definition> definitions = new LinkedHashMap<>();
    private final Set<String> ranged = new HashSet<>();
    private final Set<String> freshNames = new HashSet<>();

    private final FlowGraph graph = new FlowGraph();

    private final Set<Compound> groundTerms = Collections.newSetFromMap(new IdentityHashMap<>());
    private boolean hasTerms;
    private final Set<Call> calls = new HashSet<>();
    private final Deque<Call> unread = new ArrayDeque<>();
    private Map<String, Holder> scope = Map.of();

    /** The arguments of the call that is being read. */
    private List<Holder> arguments = List.of();

    private SortInference() {}

    /** The items have their constants put in. They may have errors: a call that fits no definition is left out. */
    public static Sorts of(List<Item> items, Constants constants) {
        SortInference flow = new SortInference();
        if (constants.hasSymbols()) {
            flow.read(items);
        }
        Set<String> globals = new HashSet<>();
        Set<Sorts.Binder> binders = new HashSet<>();
        Set<Holder> reached = flow.graph.reached();
        for (Holder holder : reached) {
            if (holder instanceof Global global) {
                globals.add(global.name());
            } else if (holder instanceof Fresh fresh) {
                binders.add(fresh.binder());
                flow.freshNames.add(fresh.binder().name());
            }
        }
        for (Call call : flow.calls) {
            Item.Definition called = requireNonNull(flow.definitions.get(call.name()));
            called.parameters().stream()
                    .filter(name -> reached.contains(call.argument(called, name)))
                    .forEach(name -> binders.add(new Sorts.Binder(called.span(), name)));
        }
        return new Sorts(constants.hasSymbols(), flow.hasTerms, flow.ranged, globals, flow.freshNames, binders);
    }

    private void read(List<Item> items) {
        Item.only(Item.Definition.class, items).forEach(each -> definitions.putIfAbsent(each.name(), each));
        for (Item.Range range : Item.only(Item.Range.class, items)) {
            if (holders(range.set().parts()).contains(Value.SYMBOL)) {
                ranged.add(range.name());
                graph.pass(Value.SYMBOL, new Global(range.name()));
            }
        }
        items.forEach(this::item);
        readCalls();
        // Why-not also looks at definitions that nothing calls.
        Set<String> called = calls.stream().map(Call::name).collect(Collectors.toSet());
        definitions.values().stream()
                .filter(definition -> !called.contains(definition.name()))
                .forEach(unused ->
                        call(unused, Collections.nCopies(unused.parameters().size(), Value.NUMBER)));
        readCalls();
    }

    private void item(Item item) {
        if (item instanceof Item.Run run) {
            process(run.process());
        } else if (item instanceof Item.Assertion assertion) {
            formula(assertion.formula(), item.span());
        } else if (item instanceof Item.Cell cell) {
            graph.pass(holder(cell.initial()), new Global(cell.name()));
        } else {
            constraint(item.constraint(), item.span());
        }
    }

    private void call(Item.Definition called, List<Holder> given) {
        List<Holder> passed = new ArrayList<>(given);
        for (int i = 0; calls.size() >= MOST_CALLS && i < passed.size(); i++) {
            passed.set(i, new Parameter(called.name(), called.parameters().get(i)));
            graph.link(passed.get(i), given.get(i));
        }
        Call call = new Call(called.name(), passed);
        if (calls.add(call)) {
            unread.add(call);
        }
    }

    private void readCalls() {
        while (!unread.isEmpty()) {
            Call call = unread.remove();
            Item.Definition called = requireNonNull(definitions.get(call.name()));
            // A fresh argument forgets its own call, or a recursion would make new kinds for ever.
            arguments = call.arguments().stream()
                    .map(given ->
                            given instanceof Fresh fresh ? new Fresh(fresh.binder(), List.of(), fresh.relays()) : given)
                    .toList();
            within(called.parameters(), name -> call.argument(called, name), () -> process(called.body()));
        }
    }

    private void within(List<String> names, Function<String, Holder> meaning, Runnable body) {
        Map<String, Holder> outer = scope;
        scope = names.isEmpty() ? outer : new HashMap<>(outer);
        names.forEach(name -> scope.put(name, meaning.apply(name)));
        body.run();
        scope = outer;
    }

    private Holder fresh(Span span, String name) {
        Holder fresh = new Fresh(new Sorts.Binder(span, name), arguments, false);
        graph.pass(ranged.contains(name) ? Value.SYMBOL : Value.NUMBER, fresh);
        return fresh;
    }

    private void process(Proc process) {
        if (process instanceof Proc.Matching matching) {
            matching(matching);
            return;
        }
        constraint(process.constraint(), process.span());
        Runnable children = () -> process.children().forEach(this::process);
        if (process.callee() != null) {
            Item.Definition called = definitions.get(process.callee());
            if (called != null && called.parameters().size() == process.terms().size()) {
                call(called, holders(process.terms()));
            }
        } else if (process.form().assigns()) {
            graph.pass(holder(process.terms().get(1)), holder(process.terms().get(0)));
        } else if (process.set() != null) {
            over(process.binders().get(0), process.set(), children);
        } else {
            within(process.binders(), name -> fresh(process.span(), name), children);
        }
    }

    private void matching(Proc.Matching process) {
        Pattern pattern = process.pattern();
        Predicate<String> relays = name -> {
            Expr index = new Expr.Var(name, Named.BOUND);
            return pattern.tokens().stream()
                            .anyMatch(token -> Trees.terms(Spaces.inner(token)).contains(index))
                    && !Trees.anyOperand(process.guard(), Compound.class::isInstance, index::equals);
        };
        Function<String, Holder> meaning =
                name -> new Fresh(new Sorts.Binder(process.span(), name), arguments, relays.test(name));
        within(pattern.names(), meaning, () -> {
            for (Constraint located : pattern.tokens()) {
                holders(Spaces.of(located)).forEach(agent -> graph.pass(Value.SYMBOL, agent));
                Constraint.Token token = (Constraint.Token) Spaces.inner(located);
                graph.match(token, holders(token.arguments()));
            }
            Trees.concat(pattern.equations(), pattern.tests()).forEach(each -> constraint(each, process.span()));
            process(process.body());
        });
    }

    private void over(String index, SetExpr set, Runnable body) {
        // A parameter that calls share may be a symbol too.
        boolean numbers =
                set instanceof SetExpr.Range || holders(set.parts()).stream().allMatch(part -> part == Value.NUMBER);
        within(List.of(index), name -> numbers ? Value.NUMBER : Value.SYMBOL, body);
    }

    private void formula(Temporal formula, Span span) {
        constraint(Trees.constraint(formula), span);
        formula.operands().forEach(operand -> formula(operand, span));
    }

    private void constraint(Constraint constraint, Span span) {
        List<Holder> terms = holders(Trees.terms(constraint));
        switch (constraint.form()) {
            case TOKEN -> graph.offer((Constraint.Token) constraint, terms);
            case TRUTH, HOLE, NOT, AND, OR, IMPLIES, LOCATED ->
                Trees.operands(constraint).forEach(operand -> constraint(operand, span));
            case COMPARISON, MEMBER, DISTINCT -> {
                for (int i = 1; i < terms.size() && !Sorts.isOrder(constraint); i++) {
                    graph.link(terms.get(0), terms.get(i));
                }
            }
            case QUANTIFIED -> {
                Constraint.Quantified over = (Constraint.Quantified) constraint;
                over(over.index(), over.set(), () -> constraint(over.body(), span));
            }
            case EXISTS -> {
                Constraint.Exists exists = (Constraint.Exists) constraint;
                exists.names().forEach(name -> freshNames.add(Named.written(name)));
                within(exists.names(), name -> fresh(span, name), () -> constraint(exists.body(), span));
            }
        }
    }

    private Holder holder(Expr expr) {
        return switch (expr.form()) {
            case NUM, NEGATION, ARITHMETIC, APPLIED, OBSERVATION -> {
                Trees.operands(expr).forEach(this::holder);
                yield expr instanceof Expr.Observation seen && seen.kind() == Expr.Observation.Kind.LAST
                        ? ELEMENTS
                        : Value.NUMBER;
            }
            case TOTAL -> {
                Expr.Total total = (Expr.Total) expr;
                over(total.index(), total.set(), () -> holder(total.body()));
                yield Value.NUMBER;
            }
            case CONDITIONAL -> either((Expr.Conditional) expr);
            case SYMBOL, PART -> Value.SYMBOL;
            case FORMULA -> {
                constraint(((Expr.Formula) expr).constraint(), Span.NONE);
                yield Value.NUMBER;
            }
            case ELEMENT -> entry((Expr.Element) expr);
            case COMPOUND -> construct((Compound) expr);
            case VAR -> {
                Expr.Var variable = (Expr.Var) expr;
                holders(variable.arguments());
                Holder holder = variable.serial() == Named.BOUND
                        ? scope.getOrDefault(variable.name(), Value.NUMBER)
                        : new Global(variable.name());
                yield holder == Value.SYMBOL && !variable.arguments().isEmpty() ? ELEMENTS : holder;
            }
        };
    }

    private List<Holder> holders(List<Expr> terms) {
        List<Holder> holders = new ArrayList<>(terms.size());
        terms.forEach(term -> holders.add(holder(term)));
        return holders;
    }

    /** An entry of a table. Indexing a known table puts no list into the store, so the table is not read as a term. */
    private Holder entry(Expr.Element element) {
        holders(element.indices());
        if (!element.table().isValue()) {
            holder(element.table());
            return ELEMENTS;
        }
        return holders(element.entries().toList()).contains(Value.SYMBOL) ? Value.SYMBOL : Value.NUMBER;
    }

    private Holder construct(Compound whole) {
        hasTerms = true;
        // As an argument, it may be told as a token.
        if (Trees.asConstraint(whole) instanceof Constraint.Token token) {
            graph.offer(token, token.arguments().stream().map(this::part).toList());
        }
        Deque<Compound> open = new ArrayDeque<>(List.of(whole));
        while (!open.isEmpty()) {
            Compound term = open.pop();
            for (int i = 0; i < term.arguments().size(); i++) {
                Expr argument = term.arguments().get(i);
                graph.link(new Slot(term.name(), term.arguments().size(), i), part(argument));
                if (argument instanceof Compound inner && (!inner.isValue() || groundTerms.add(inner))) {
                    open.push(inner);
                }
            }
        }
        return Value.SYMBOL;
    }

    /** A constructed part is not read here, so that nothing recurses along a list. */
    private Holder part(Expr term) {
        return term instanceof Compound ? Value.SYMBOL : holder(term);
    }

    private Holder either(Expr.Conditional term) {
        constraint(term.condition(), Span.NONE);
        Holder one = holder(term.then());
        Holder other = holder(term.otherwise());
        graph.link(one, other);
        return one == Value.NUMBER || other == Value.SYMBOL ? other : one;
    }
}
