package tccslicer.debugger.recording;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import tccslicer.debugger.Position;
import tccslicer.engine.Move;
import tccslicer.engine.schedule.Schedule;
import tccslicer.export.Json;
import tccslicer.language.Setup;
import tccslicer.slice.Criterion;
import tccslicer.text.Source;

/** Writes a recording as JSON. */
public final class RecordingWriter {
    static final int FORMAT = 1;
    private static final int LONGEST_INPUTS = 1 << 20;

    private RecordingWriter() {}

    public static void write(Recording recording, OutputStream out) throws IOException {
        try (JsonGenerator json = Json.open(out)) {
            json.writeStartObject();
            writeFields(recording, json);
            json.writeStringField("checksum", checksum(recording));
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void writeFields(Recording recording, JsonGenerator json) throws IOException {
        Setup setup = recording.setup();
        json.writeNumberField("format", FORMAT);
        writeSource(setup.source(), json);
        json.writeObjectFieldStart("constants");
        for (Map.Entry<String, String> constant : new TreeMap<>(setup.constants()).entrySet()) {
            json.writeStringField(constant.getKey(), constant.getValue());
        }
        json.writeEndObject();
        json.writeArrayFieldStart("inputs");
        for (Source input : setup.inputs()) {
            json.writeStartObject();
            writeSource(input, json);
            json.writeEndObject();
        }
        writeArrivals(recording, json);
        json.writeEndArray();
        json.writeStringField("schedule", scheduleName(recording.schedule()));
        if (recording.schedule() instanceof Schedule.Seeded seeded) {
            json.writeStringField("seed", Long.toString(seeded.seed()));
        }
        json.writeNumberField("maxSteps", recording.budget().maxSteps());
        if (recording.budget().effort() != 1) {
            json.writeStringField("effort", Double.toString(recording.budget().effort()));
        }
        json.writeArrayFieldStart("choices");
        for (Map.Entry<Integer, Move> choice : recording.choices().entrySet()) {
            json.writeStartArray();
            json.writeNumber(choice.getKey());
            json.writeNumber(choice.getValue().process());
            json.writeNumber(choice.getValue().branch().toBigInteger());
            if (choice.getValue().match() > 0) {
                json.writeNumber(choice.getValue().match());
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        if (recording.loopFrom() > 0) {
            json.writeNumberField("loopFrom", recording.loopFrom());
        }
        writePosition("end", recording.end(), json);
        writePosition("position", recording.position(), json);
        json.writeArrayFieldStart("marks");
        for (Criterion mark : recording.marks()) {
            json.writeStartObject();
            json.writeStringField("kind", mark.kind().word());
            json.writeStringField("text", mark.text());
            json.writeNumberField("unit", mark.unit());
            if (mark.steps() != Criterion.AT_END) {
                json.writeNumberField("steps", mark.steps());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeBooleanField("causality", recording.causality());
        if (recording.absences()) {
            json.writeBooleanField("absences", true);
        }
        writeUnlessEmpty("watches", recording.timeline().watches(), json);
        writeUnlessEmpty("pinned", recording.timeline().pinned(), json);
        writeUnlessEmpty("hidden", recording.timeline().hidden(), json);
    }

    /** Writes the open inputs that arrived as files of inputs, each short enough for any JSON reader. */
    private static void writeArrivals(Recording recording, JsonGenerator json) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Map.Entry<Integer, String> unit : recording.arrivals().entrySet()) {
            text.append(unit.getKey()).append(": ").append(unit.getValue()).append('\n');
            if (text.length() > LONGEST_INPUTS
                    || unit.getKey().equals(recording.arrivals().lastKey())) {
                json.writeStartObject();
                writeSource(new Source(Recording.OPEN_INPUTS, text.toString()), json);
                json.writeBooleanField("open", true);
                json.writeEndObject();
                text.setLength(0);
            }
        }
    }

    private static void writeUnlessEmpty(String field, List<String> texts, JsonGenerator json) throws IOException {
        if (!texts.isEmpty()) {
            Json.strings(field, texts.stream(), json);
        }
    }

    private static String scheduleName(Schedule schedule) {
        return schedule instanceof Schedule.Seeded
                ? "random"
                : schedule instanceof Schedule.Manual ? "manual" : "first";
    }

    private static void writeSource(Source source, JsonGenerator json) throws IOException {
        json.writeStringField("name", source.fileName());
        json.writeStringField("source", source.text());
    }

    private static void writePosition(String field, Position position, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart(field);
        json.writeNumberField("unit", position.unit());
        json.writeNumberField("steps", position.steps());
        json.writeEndObject();
    }

    /** Hashes the values, so that reformatting the JSON is no edit. This is part of the format: never change it. */
    static String checksum(Recording recording) {
        Setup setup = recording.setup();
        List<Object> values = new ArrayList<>(List.of(
                setup.source().text(),
                scheduleName(recording.schedule()),
                recording.schedule() instanceof Schedule.Seeded seeded ? seeded.seed() : 0,
                recording.budget().maxSteps(),
                recording.causality()));
        Stream.of(recording.end(), recording.position()).forEach(at -> values.addAll(List.of(at.unit(), at.steps())));
        new TreeMap<>(setup.constants()).forEach((name, value) -> values.addAll(List.of(name, value)));
        setup.inputs().forEach(input -> values.add(input.text()));
        recording
                .choices()
                .forEach((step, move) -> values.add(step + " " + move.process() + " " + move.branch()
                        + (move.match() > 0 ? " " + move.match() : "")));
        recording.marks().forEach(mark -> values.addAll(List.of(mark.kind().word(), mark.text(), mark.place())));
        recording.arrivals().forEach((unit, atoms) -> values.add(unit + ": " + atoms));
        if (recording.loopFrom() > 0) {
            values.add("loop " + recording.loopFrom());
        }
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            values.forEach(value -> digest.update((value + "\0").getBytes(UTF_8)));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
