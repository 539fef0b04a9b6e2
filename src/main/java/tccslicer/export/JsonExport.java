package tccslicer.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Match;
import tccslicer.diagram.View;
import tccslicer.language.print.Printer;
import tccslicer.language.print.WrittenTerms;
import tccslicer.language.tree.Closure;
import tccslicer.language.tree.Constraint;
import tccslicer.language.tree.Num;
import tccslicer.limits.Cancellation;
import tccslicer.slice.FixedValue;
import tccslicer.slice.Obstacle;
import tccslicer.slice.Slice;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Span;
import tccslicer.trace.Computation;
import tccslicer.trace.Configurations;
import tccslicer.verify.monitor.Violation;

/** A run, or a slice, as JSON. */
record JsonExport(View view, Computation run, StoreQueries stores, ValueWriter written, Json json) {
    static void write(
            View view, @Nullable Violation violation, StoreQueries stores, ValueWriter written, OutputStream out)
            throws IOException {
        Computation run = view.run();
        Json.result(out, json -> {
            json.violation(violation).loop(run.loop()).field("atRest", run.isResting());
            new JsonExport(view, run, stores, written, json).write();
        });
    }

    /** A full trace with marks has the fields of both a run and a slice. */
    private void write() {
        boolean ofSlice = view.sliced() || view.slice().hasCriteria();
        if (ofSlice) {
            marking(view.slice());
        }
        Configurations configurations = view.sliced() ? null : new Configurations(run, process -> true);
        IntStream units = view.sliced() ? view.slice().units().stream() : IntStream.rangeClosed(1, run.unit());
        json.objects("units", units.boxed(), unit -> unit(unit, configurations, ofSlice));
    }

    private void unit(int unit, @Nullable Configurations configurations, boolean ofSlice) {
        Slice slice = view.slice();
        json.field("unit", unit);
        if (configurations != null) {
            configurations.nextUnit();
            json.field("consistent", run.isConsistent(unit));
            atoms("store", view.atoms(unit));
            json.numbers("start", configurations.processes());
            view.steps(unit).forEach(configurations::take);
        }
        if (ofSlice) {
            atoms("atoms", slice.atoms(unit));
            Stream<Constraint> guards = slice.timeouts(unit)
                    .mapToObj(timeout -> run.timeouts().get(timeout).guard());
            json.strings("absent", guards.map(Printer::print).distinct());
        }
        if (view.showsValues()) {
            values(unit);
        }
        json.objects("steps", view.steps(unit).boxed(), step -> step(step, unit));
        if (ofSlice) {
            json.objects("arrows", view.steps(unit).boxed().flatMap(this::arrowsTo), this::arrow);
            json.objects("obstacles", slice.obstacles(unit).mapToObj(slice::obstacle), this::obstacle);
        }
    }

    private void values(int unit) {
        List<String> values = new ArrayList<>();
        List<String> cut = new ArrayList<>();
        List<String> undecided = new ArrayList<>();
        for (FixedValue fixed : FixedValue.of(run, unit, stores)) {
            Cancellation.check();
            String variable = fixed.variable().text();
            if (fixed.value() == null) {
                undecided.add(variable);
                continue;
            }
            String text = written.noted(WrittenTerms.of(fixed.equation()), variable, unit);
            values.add(text);
            if (ValueWriter.isCut(text)) {
                cut.add(variable);
            }
        }
        json.strings("values", values.stream());
        if (!cut.isEmpty()) {
            json.strings("cutShort", cut.stream());
        }
        json.strings("undecided", undecided.stream());
    }

    private void marking(Slice slice) {
        Consumer<Integer> fields =
                atom -> json.field("unit", run.unitOfAtom(atom)).field("atom", text(atom));
        json.objects("marked", slice.marking().atoms().stream().boxed(), fields)
                .field("exact", slice.isExact())
                .field("totalSteps", run.steps())
                .field("keptSteps", slice.keptSteps())
                .field("hidden", slice.hidden())
                .strings("notes", slice.notes().stream());
    }

    private void step(int step, int unit) {
        Cancellation.check();
        json.field("step", step - run.firstStep(unit) + 1);
        if (!view.sliced() && view.slice().hasCriteria()) {
            json.field("kept", view.slice().keepsStep(step));
        }
        Num branch = run.branch(step);
        json.field("id", run.process(step))
                .field("rule", run.stepped(step).form().rule())
                .field("branch", branch == null ? null : branch.toBigInteger());
        Match match = run.match(step);
        if (match != null && match.hasIndices()) {
            json.object("match", match.describe(), indices -> indices.forEach(json::field));
        }
        if (run.model().calculus().asksConsume()) {
            atoms("consumed", run.consumed(step));
        }
        IntStream created = run.created(step);
        IntStream told = run.told(step);
        json.field("process", Printer.print(view.process(run.process(step))))
                .field("line", run.line(step))
                .numbers("created", created.filter(view::showsProcess).toArray());
        atoms("told", told.filter(view::showsAtom));
    }

    /** An atom that a step relied on. */
    private record Arrow(int atom, int step) {}

    private Stream<Arrow> arrowsTo(int step) {
        return Arrays.stream(view.slice().causes(step)).mapToObj(atom -> new Arrow(atom, step));
    }

    private void arrow(Arrow arrow) {
        int teller = run.origin(arrow.atom()).teller();
        json.field("atom", text(arrow.atom())).field("from", teller < 0 ? 0 : run.number(teller));
        if (run.model().calculus().storePersists()) {
            json.field("fromUnit", run.unitOfAtom(arrow.atom()));
        }
        json.field("to", run.number(arrow.step()));
        if (run.model().calculus().asksConsume()) {
            json.field("consumes", run.consumer(arrow.atom()) == arrow.step());
        }
    }

    private void obstacle(Obstacle obstacle) {
        Closure shown = obstacle.shown();
        json.field("kind", obstacle.kind())
                .field("line", line(obstacle.span()))
                .field("place", line(obstacle.place()))
                .field("process", shown == null ? null : Printer.print(shown.located()))
                .field("text", obstacle.text())
                .strings("causes", obstacle.causes().stream().map(this::text));
    }

    private int line(@Nullable Span span) {
        return span == null ? 0 : run.model().source().line(span);
    }

    private void atoms(String field, IntStream atoms) {
        json.strings(field, atoms.mapToObj(this::text));
    }

    private String text(int atom) {
        return Printer.print(run.atom(atom));
    }
}
