package tccslicer.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.match.Match;
import tccslicer.diagram.View;
import tccslicer.language.print.Printer;
import tccslicer.language.tree.Num;
import tccslicer.language.tree.Proc;
import tccslicer.limits.Cancellation;
import tccslicer.slice.FixedValue;
import tccslicer.slice.Obstacle;
import tccslicer.slice.Slice;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Span;
import tccslicer.trace.Computation;
import tccslicer.trace.Configurations;
import tccslicer.trace.Event;
import tccslicer.verify.monitor.Violation;

/** A run, or a slice, as JSON. */
public final class JsonExport {
    private final View view;
    private final Computation run;
    private final JsonGenerator json;
    private final StoreQueries stores;
    private final ValueWriter written;

    private JsonExport(View view, StoreQueries stores, ValueWriter written, JsonGenerator json) {
        this.written = written;
        this.stores = stores;
        this.view = view;
        this.json = json;
        run = view.run();
    }

    static void write(
            View view, @Nullable Violation violation, StoreQueries stores, ValueWriter written, OutputStream out)
            throws IOException {
        Json.result(out, json -> {
            Json.violation(violation, json);
            Json.loop(view.run().loop(), json);
            json.writeBooleanField("atRest", view.run().isResting());
            new JsonExport(view, stores, written, json).write();
        });
    }

    /** A full trace with marks has the fields of both a run and a slice. */
    private void write() throws IOException {
        boolean ofSlice = view.sliced() || view.slice().hasCriteria();
        if (ofSlice) {
            marking();
        }
        Configurations configurations = view.sliced() ? null : new Configurations(run, process -> true);
        json.writeArrayFieldStart("units");
        for (int unit :
                (view.sliced() ? view.slice().units().stream() : IntStream.rangeClosed(1, run.unit())).toArray()) {
            json.writeStartObject();
            json.writeNumberField("unit", unit);
            if (configurations != null) {
                configurations.nextUnit();
                json.writeBooleanField("consistent", run.isConsistent(unit));
                atoms("store", view.atoms(unit));
                numbers("start", configurations.processes());
                view.steps(unit).forEach(configurations::take);
            }
            if (ofSlice) {
                atoms("atoms", view.slice().atoms(unit));
                Json.strings(
                        "absent",
                        view.slice()
                                .timeouts(unit)
                                .mapToObj(timeout ->
                                        Printer.print(run.timeout(timeout).guard()))
                                .distinct(),
                        json);
            }
            if (view.showsValues()) {
                values(unit);
            }
            steps(unit);
            if (ofSlice) {
                arrows(unit);
                obstacles(unit);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void values(int unit) throws IOException {
        List<FixedValue> values = FixedValue.of(run, unit, stores);
        List<String> cut = new ArrayList<>();
        json.writeArrayFieldStart("values");
        for (FixedValue fixed : values) {
            Cancellation.check();
            if (fixed.value() != null) {
                String text = written.text(fixed.equation(), fixed.variable().text(), unit);
                json.writeString(text);
                if (ValueWriter.isCut(text)) {
                    cut.add(fixed.variable().text());
                }
            }
        }
        json.writeEndArray();
        if (!cut.isEmpty()) {
            Json.strings("cutShort", cut.stream(), json);
        }
        Json.strings(
                "undecided",
                values.stream()
                        .filter(fixed -> fixed.value() == null)
                        .map(fixed -> fixed.variable().text()),
                json);
    }

    private void marking() throws IOException {
        Slice slice = view.slice();
        json.writeArrayFieldStart("marked");
        for (int atom : slice.marking().atoms().stream().toArray()) {
            json.writeStartObject();
            json.writeNumberField("unit", run.unitOfAtom(atom));
            json.writeStringField("atom", Printer.print(run.atom(atom)));
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeBooleanField("exact", slice.isExact());
        json.writeNumberField("totalSteps", run.steps());
        json.writeNumberField("keptSteps", slice.keptSteps());
        json.writeNumberField("hidden", slice.hidden());
        Json.strings("notes", slice.notes().stream(), json);
    }

    private void steps(int unit) throws IOException {
        json.writeArrayFieldStart("steps");
        for (int step : view.steps(unit).toArray()) {
            Cancellation.check();
            json.writeStartObject();
            json.writeNumberField("step", step - run.firstStep(unit) + 1);
            if (!view.sliced() && view.slice().hasCriteria()) {
                json.writeBooleanField("kept", view.slice().keepsStep(step));
            }
            json.writeNumberField("id", run.process(step));
            json.writeStringField("rule", run.rule(step).word());
            Num branch = run.branch(step);
            json.writeFieldName("branch");
            json.writeNumber(branch == null ? null : branch.toBigInteger());
            match(step);
            if (run.model().calculus().asksConsume()) {
                atoms("consumed", run.consumed(step));
            }
            json.writeStringField("process", Printer.print(view.process(run.process(step))));
            json.writeNumberField("line", run.line(step));
            numbers(
                    "created",
                    run.events(step, Event.Started.class)
                            .mapToInt(Event.Started::process)
                            .filter(view::showsProcess)
                            .toArray());
            atoms(
                    "told",
                    run.events(step, Event.Told.class)
                            .mapToInt(Event.Told::atom)
                            .filter(view::showsAtom));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void match(int step) throws IOException {
        Match match = run.match(step);
        if (match != null && match.process() instanceof Proc.Matching) {
            json.writeObjectFieldStart("match");
            for (Map.Entry<String, String> index : match.describe().entrySet()) {
                json.writeStringField(index.getKey(), index.getValue());
            }
            json.writeEndObject();
        }
    }

    private void arrows(int unit) throws IOException {
        json.writeArrayFieldStart("arrows");
        for (int step : view.steps(unit).toArray()) {
            for (int atom : view.slice().causes(step)) {
                json.writeStartObject();
                json.writeStringField("atom", Printer.print(run.atom(atom)));
                json.writeNumberField(
                        "from",
                        run.origin(atom).teller() < 0
                                ? 0
                                : run.number(run.origin(atom).teller()));
                if (run.model().calculus().storePersists()) {
                    json.writeNumberField("fromUnit", run.unitOfAtom(atom));
                }
                json.writeNumberField("to", run.number(step));
                if (run.model().calculus().asksConsume()) {
                    json.writeBooleanField("consumes", run.consumer(atom) == step);
                }
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private void obstacles(int unit) throws IOException {
        json.writeArrayFieldStart("obstacles");
        for (Obstacle obstacle :
                view.slice().obstacles(unit).mapToObj(view.slice()::obstacle).toList()) {
            json.writeStartObject();
            json.writeStringField("kind", obstacle.kind());
            json.writeNumberField("line", line(obstacle.span()));
            json.writeNumberField("place", line(obstacle.place()));
            json.writeStringField(
                    "process",
                    obstacle.shown() == null
                            ? null
                            : Printer.print(obstacle.shown().located()));
            json.writeStringField("text", obstacle.text());
            atoms("causes", obstacle.causes().stream().mapToInt(atom -> atom));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private int line(@Nullable Span span) {
        return span == null ? 0 : run.model().source().line(span);
    }

    private void atoms(String field, IntStream atoms) throws IOException {
        Json.strings(field, atoms.mapToObj(atom -> Printer.print(run.atom(atom))), json);
    }

    private void numbers(String field, int[] numbers) throws IOException {
        json.writeFieldName(field);
        json.writeArray(numbers, 0, numbers.length);
    }
}
