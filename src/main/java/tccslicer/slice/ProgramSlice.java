package tccslicer.slice;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tccslicer.engine.Move;
import tccslicer.language.Model;
import tccslicer.language.parse.Lexeme;
import tccslicer.language.parse.Lexer;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Expr;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.KnownSet;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.language.tree.Trees;
import tccslicer.text.Source;
import tccslicer.text.Span;
import tccslicer.trace.Computation;

/** The source behind the kept steps, with the constants and declarations they use. */
public final class ProgramSlice {
    private final Model model;
    private final BitSet kept = new BitSet();
    private final Set<Proc> used = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The source of the branches taken, of the obstacles, and of what those kept from acting. */
    private final Set<Span> places = new HashSet<>();

    /** The sums that are obstacles. They keep their operators, since it was choosing at all that stood in the way. */
    private final Set<Proc> choices = Collections.newSetFromMap(new IdentityHashMap<>());

    private ProgramSlice(Model model) {
        this.model = model;
    }

    /** The offsets of the source that belong to the slice, however little of it is shown. */
    public static BitSet of(Slice shown) {
        Slice slice = shown.whole();
        Computation run = slice.run();
        ProgramSlice program = new ProgramSlice(run.model());
        Proc last = null;
        for (int step = slice.nextStep(0); step >= 0; step = slice.nextStep(step + 1)) {
            Proc node = run.stepped(step).node();
            if (node != last) {
                program.used.add(node);
                last = node;
            }
            if (node.form().isSum()) {
                program.places.add(Move.place(run, step));
            }
        }
        slice.obstacles().mapToObj(slice::obstacle).forEach(obstacle -> {
            if (obstacle.process() != 0 && run.closure(obstacle.process()).node() instanceof Proc.Sum choice) {
                program.choices.add(choice);
            }
            Optional.ofNullable(obstacle.shown())
                    .ifPresent(process -> Trees.forEachProcess(process.node(), program.used::add));
            Stream.of(obstacle.span(), obstacle.place())
                    .filter(Objects::nonNull)
                    .forEach(program.places::add);
        });
        Map<Constraint, BitSet> inputs = new HashMap<>();
        slice.atoms().filter(atom -> run.origin(atom).teller() < 0).forEach(atom -> {
            Expr.Var cell = run.cell(atom);
            if (cell == null) {
                inputs.computeIfAbsent(run.atom(atom), told -> new BitSet()).set(run.unitOfAtom(atom));
            } else {
                program.keep(requireNonNull(run.model().cells().get(cell)).span());
            }
        });
        program.addItems(inputs);
        run.model().declarations().stream()
                .filter(Item.Dialect.class::isInstance)
                .forEach(line -> program.keep(line.span()));
        program.addDeclarations();
        return program.kept;
    }

    /** Keeps the items behind the kept steps, and the inputs that told these relevant atoms in their units. */
    private void addItems(Map<Constraint, BitSet> inputs) {
        for (Item.Definition definition : model.definitions().values()) {
            addAround(definition.span(), definition.body());
        }
        addAround(model.runSpan(), model.run());
        model.openInputs().stream()
                .filter(input -> places.contains(input.span())
                        || inputs.keySet().stream().anyMatch(input::arrivesAs))
                .forEach(input -> keep(input.span()));
        for (Item.Input input : model.inputs()) {
            KnownSet units = KnownSet.of(input.units());
            // An existential's atoms have fresh names, so any atom of its units may be one.
            IntStream toldIn = input.constraint().conjuncts().stream()
                    .flatMap(told -> told instanceof Constraint.Exists
                            ? inputs.values().stream()
                            : Stream.ofNullable(inputs.get(told)))
                    .flatMapToInt(BitSet::stream);
            if (places.contains(input.span()) || toldIn.anyMatch(unit -> units.positionOf(Num.of(unit)) != null)) {
                keep(input.span());
            }
        }
    }

    private void addAround(Span item, Proc body) {
        keep(item);
        if (!trim(body)) {
            kept.clear(item.start(), item.end());
        }
    }

    /** Drops the parts of a process in which no step was kept; returns whether any was. */
    private boolean trim(Proc process) {
        boolean any = used.contains(process) || places.contains(process.span());
        List<Proc> children = process.children();
        boolean keptBefore = false;
        for (int i = 0; i < children.size(); i++) {
            Span span = children.get(i).span();
            if (trim(children.get(i))) {
                keptBefore = true;
            } else if (choices.contains(process)) {
                kept.clear(span.start(), span.end());
            } else {
                // The operator goes with the part that it joins on.
                int start = keptBefore ? children.get(i - 1).span().end() : span.start();
                int end = !keptBefore && i + 1 < children.size()
                        ? children.get(i + 1).span().start()
                        : span.end();
                kept.clear(start, end);
            }
        }
        return any || keptBefore;
    }

    private void addDeclarations() {
        Map<String, List<Span>> declared = new HashMap<>();
        BiConsumer<String, Span> declare = (name, span) ->
                declared.computeIfAbsent(name, key -> new ArrayList<>()).add(span);
        model.declarations().stream()
                .filter(item -> !(item instanceof Item.Definition))
                .forEach(item -> declare.accept(item.name(), item.span()));
        for (Item.Axiom axiom : model.axioms()) {
            Trees.forEachName(axiom.constraint(), name -> declare.accept(name.name(), axiom.span()));
        }
        Deque<Span> unread = new ArrayDeque<>();
        for (int start = kept.nextSetBit(0);
                start >= 0 && !declared.isEmpty();
                start = kept.nextSetBit(kept.nextClearBit(start))) {
            unread.add(new Span(start, kept.nextClearBit(start)));
        }
        while (!unread.isEmpty()) {
            for (Lexeme lexeme : Lexer.scan(model.source().text(unread.remove()))) {
                for (Span span : Objects.requireNonNullElse(
                        lexeme.isName() ? declared.remove(lexeme.text()) : null, List.<Span>of())) {
                    keep(span);
                    unread.add(span);
                }
            }
        }
    }

    /** The lines that hold any of the slice, from 1. */
    public static BitSet lines(Slice slice) {
        Source source = slice.run().model().source();
        BitSet lines = new BitSet();
        BitSet kept = of(slice);
        for (Lexeme lexeme : Lexer.scan(source.text())) {
            if (lexeme.kind() != Lexeme.Kind.COMMENT && kept.get(lexeme.start())) {
                lines.set(source.line(lexeme.span()));
            }
        }
        return lines;
    }

    private void keep(Span span) {
        if (span.isInModel()) {
            kept.set(span.start(), span.end());
        }
    }
}
