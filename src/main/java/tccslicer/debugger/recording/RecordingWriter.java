package tccslicer.debugger.recording;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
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

    /** A file of inputs. It is open if it lists the open inputs that arrived, and so is no part of the setup. */
    private record InputFile(Source source, boolean open) {}

    private RecordingWriter() {}

    public static void write(Recording recording, OutputStream out) throws IOException {
        Json.document(out, FORMAT, json -> {
            writeSetup(recording, json);
            writeRun(recording, json);
            writeSlicing(recording, json);
            json.field("checksum", checksum(recording));
        });
    }

    private static void writeSetup(Recording recording, Json json) {
        Setup setup = recording.setup();
        writeSource(setup.source(), json);
        json.object("constants", new TreeMap<>(setup.constants()), constants -> constants.forEach(json::field));
        Stream<InputFile> given = setup.inputs().stream().map(source -> new InputFile(source, false));
        json.objects("inputs", Stream.concat(given, arrivalFiles(recording.arrivals()).stream()), file -> {
            writeSource(file.source(), json);
            if (file.open()) {
                json.field("open", true);
            }
        });
    }

    /** The open inputs that arrived, as files of inputs that are each short enough for any JSON reader. */
    private static List<InputFile> arrivalFiles(SortedMap<Integer, String> arrivals) {
        List<InputFile> files = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        arrivals.forEach((unit, atoms) -> {
            text.append(unit).append(": ").append(atoms).append('\n');
            if (text.length() > LONGEST_INPUTS || unit.equals(arrivals.lastKey())) {
                files.add(new InputFile(new Source(Recording.OPEN_INPUTS, text.toString()), true));
                text.setLength(0);
            }
        });
        return files;
    }

    private static void writeRun(Recording recording, Json json) {
        json.field("schedule", scheduleName(recording.schedule()));
        if (recording.schedule() instanceof Schedule.Seeded seeded) {
            json.field("seed", Long.toString(seeded.seed()));
        }
        json.field("maxSteps", recording.budget().maxSteps());
        if (recording.budget().effort() != 1) {
            json.field("effort", Double.toString(recording.budget().effort()));
        }
        json.tuples("choices", recording.choices().entrySet().stream().map(RecordingWriter::choice));
        if (recording.loopFrom() > 0) {
            json.field("loopFrom", recording.loopFrom());
        }
        Consumer<Position> position = at -> json.field("unit", at.unit()).field("steps", at.steps());
        json.object("end", recording.end(), position).object("position", recording.position(), position);
    }

    /** The numbers of a choice: its step, its process, its branch, and its match unless that is the first. */
    private static List<?> choice(Map.Entry<Integer, Move> choice) {
        Move move = choice.getValue();
        List<?> numbers = List.of(choice.getKey(), move.process(), move.branch().toBigInteger(), move.match());
        return move.match() > 0 ? numbers : numbers.subList(0, 3);
    }

    private static void writeSlicing(Recording recording, Json json) {
        json.objects("marks", recording.marks().stream(), mark -> {
            json.field("kind", mark.kind().word()).field("text", mark.text()).field("unit", mark.unit());
            if (mark.steps() != Criterion.AT_END) {
                json.field("steps", mark.steps());
            }
        });
        json.field("causality", recording.causality());
        if (recording.absences()) {
            json.field("absences", true);
        }
        writeUnlessEmpty("watches", recording.timeline().watches(), json);
        writeUnlessEmpty("pinned", recording.timeline().pinned(), json);
        writeUnlessEmpty("hidden", recording.timeline().hidden(), json);
    }

    private static void writeUnlessEmpty(String field, List<String> texts, Json json) {
        if (!texts.isEmpty()) {
            json.strings(field, texts.stream());
        }
    }

    private static String scheduleName(Schedule schedule) {
        return schedule instanceof Schedule.Seeded
                ? "random"
                : schedule instanceof Schedule.Manual ? "manual" : "first";
    }

    private static void writeSource(Source source, Json json) {
        json.field("name", source.fileName()).field("source", source.text());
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
        for (Map.Entry<Integer, Move> choice : recording.choices().entrySet()) {
            values.add(choice(choice).stream().map(Object::toString).collect(Collectors.joining(" ")));
        }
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
