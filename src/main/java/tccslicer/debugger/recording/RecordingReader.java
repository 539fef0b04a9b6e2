package tccslicer.debugger.recording;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.BufferedInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tccslicer.debugger.Budget;
import tccslicer.debugger.Position;
import tccslicer.engine.Move;
import tccslicer.engine.schedule.Schedule;
import tccslicer.export.Json;
import tccslicer.language.Setup;
import tccslicer.language.tree.Num;
import tccslicer.limits.MemoryGuard;
import tccslicer.slice.Criterion;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.timeline.TimelineOptions;

/** Reads a recording. One that is cut short, edited or newer gets a problem that says which. */
public final class RecordingReader {
    private final String name;

    private RecordingReader(String name) {
        this.name = name;
    }

    /** Recognises a recording by its file's name or by its first byte, which is left unread. */
    public static boolean isRecording(BufferedInputStream in, String name) throws IOException {
        in.mark(1);
        boolean json = in.read() == '{';
        in.reset();
        return json || name.toLowerCase(Locale.ROOT).endsWith(Recording.ENDING);
    }

    public static Recording read(InputStream in, String name) throws IOException {
        RecordingReader reader = new RecordingReader(name);
        try (JsonParser json = Json.parser(in)) {
            if (json.nextToken() == null) {
                throw Problem.error(name + " is empty");
            } else if (!json.isExpectedStartObjectToken()) {
                throw Problem.error(name + " is not a recording: it is no JSON object");
            }
            Map<?, ?> fields = (Map<?, ?>) reader.value(json);
            if (json.nextToken() != null) {
                throw Problem.error(name + " was edited: there is text after the end of the recording");
            }
            return reader.recording(fields);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? name : name + ":" + at.getLineNr() + ":" + at.getColumnNr();
            boolean truncated = e instanceof JsonEOFException
                    || String.valueOf(e.getOriginalMessage()).contains("end-of-input")
                    || (in.read() < 0 && endsInWord(e));
            throw Problem.error(place
                    + (truncated
                            ? ": the recording is truncated: it ends in the middle; save or copy it again"
                            : ": this is not a recording, or it was edited: the JSON is not valid"));
        } catch (CharConversionException e) {
            throw Problem.error(name + " is not a recording: it is no text file");
        }
    }

    private static boolean endsInWord(JsonProcessingException e) {
        return String.valueOf(e.getOriginalMessage()).matches("(?s)Unrecognized token '(t|tr|tru|f|fa|fal|fals)'.*");
    }

    private Object value(JsonParser json) throws IOException {
        if (json.isExpectedStartObjectToken()) {
            Map<String, Object> fields = new LinkedHashMap<>();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String field = json.currentName();
                json.nextToken();
                fields.put(field, value(json));
            }
            return fields;
        } else if (json.isExpectedStartArrayToken()) {
            List<Object> elements = new ArrayList<>(3);
            while (json.nextToken() != JsonToken.END_ARRAY) {
                MemoryGuard.poll(elements.size());
                elements.add(value(json));
            }
            return elements;
        }
        return switch (json.currentToken()) {
            case VALUE_STRING -> json.getText();
            case VALUE_NUMBER_INT -> Num.of(json.getBigIntegerValue());
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            default -> json.currentToken();
        };
    }

    private Recording recording(Map<?, ?> fields) {
        if (!(fields.get("format") instanceof Num format) || format.signum() <= 0) {
            throw Problem.error(name + " is not a recording: it has no format number");
        } else if (format.clamped() > RecordingWriter.FORMAT) {
            throw Problem.error(name + " was saved by a newer TCC Slicer, in format " + format
                    + "; this one reads format " + RecordingWriter.FORMAT + ", so upgrade to open it");
        } else if (!fields.containsKey("source") && (fields.containsKey("units") || fields.containsKey("verdict"))) {
            throw Problem.error(name + " is an exported result, not a recording; --save writes recordings");
        }
        Map<String, String> constants = new LinkedHashMap<>();
        Map<?, ?> given = as(Map.class, fields.get("constants"), "constants");
        given.forEach((constant, value) -> constants.put((String) constant, as(String.class, value, "constants")));
        List<Source> inputs = new ArrayList<>();
        SortedMap<Integer, String> arrivals = new TreeMap<>();
        for (Map<?, ?> input : this.<Map<?, ?>>list(fields, "inputs", each -> as(Map.class, each, "inputs"))) {
            if (input.containsKey("open") && as(Boolean.class, input.get("open"), "open")) {
                source(input).text().lines().forEach(line -> addArrival(line, arrivals));
            } else {
                inputs.add(source(input));
            }
        }
        Setup setup = new Setup(source(fields), constants, List.copyOf(inputs));
        SortedMap<Integer, Move> choices = new TreeMap<>();
        for (List<?> choice : list(fields, "choices", this::choice)) {
            choices.put(
                    count(choice.get(0), "choices"),
                    new Move(
                            count(choice.get(1), "choices"),
                            as(Num.class, choice.get(2), "choices"),
                            choice.size() > 3 ? count(choice.get(3), "choices") : 0));
        }
        Recording recording = new Recording(
                setup,
                schedule(fields),
                budget(fields),
                choices,
                arrivals,
                fields.containsKey("loopFrom") ? count(fields.get("loopFrom"), "loopFrom") : 0,
                position(fields, "end"),
                position(fields, "position"),
                list(fields, "marks", this::mark),
                as(Boolean.class, fields.get("causality"), "causality"),
                fields.containsKey("absences") && as(Boolean.class, fields.get("absences"), "absences"),
                TimelineOptions.of(texts(fields, "watches"), texts(fields, "pinned"), texts(fields, "hidden")));
        if (fields.containsKey("checksum")
                && !RecordingWriter.checksum(recording).equals(fields.get("checksum"))) {
            throw Problem.error(
                    name
                            + " was edited after it was saved: its checksum does not match. To open it as it is now, remove its \"checksum\" field");
        }
        return recording;
    }

    private void addArrival(String line, Map<Integer, String> arrivals) {
        String[] parts = line.split(": ", 2);
        if (parts.length < 2
                || !parts[0].matches("[1-9]\\d{0,8}")
                || arrivals.put(Integer.valueOf(parts[0]), parts[1]) != null) {
            throw wrong("inputs");
        }
    }

    /** Reads an optional list of strings. */
    private List<String> texts(Map<?, ?> fields, String field) {
        return fields.containsKey(field) ? list(fields, field, text -> as(String.class, text, field)) : List.of();
    }

    private List<?> choice(Object value) {
        List<?> choice = as(List.class, value, "choices");
        if (choice.size() != 3 && choice.size() != 4) {
            throw wrong("choices");
        }
        return choice;
    }

    private Source source(Map<?, ?> fields) {
        return new Source(
                as(String.class, fields.get("name"), "name"), as(String.class, fields.get("source"), "source"));
    }

    private Schedule schedule(Map<?, ?> fields) {
        try {
            return switch (as(String.class, fields.get("schedule"), "schedule")) {
                case "first" -> Schedule.FIRST;
                case "manual" -> new Schedule.Manual();
                case "random" -> new Schedule.Seeded(Long.parseLong(as(String.class, fields.get("seed"), "seed")));
                default -> throw wrong("schedule");
            };
        } catch (NumberFormatException e) {
            throw wrong("seed");
        }
    }

    private Budget budget(Map<?, ?> fields) {
        Budget budget = Budget.DEFAULT.withMaxSteps(count(fields.get("maxSteps"), "maxSteps"));
        try {
            return fields.containsKey("effort")
                    ? budget.withEffort(Double.parseDouble(as(String.class, fields.get("effort"), "effort")))
                    : budget;
        } catch (NumberFormatException | Problem e) {
            throw wrong("effort");
        }
    }

    private Position position(Map<?, ?> fields, String field) {
        Map<?, ?> position = as(Map.class, fields.get(field), field);
        return new Position(count(position.get("unit"), field), count(position.get("steps"), field));
    }

    private Criterion mark(Object value) {
        Map<?, ?> mark = as(Map.class, value, "marks");
        Criterion.Kind kind = Arrays.stream(Criterion.Kind.values())
                .filter(known -> known.word().equals(mark.get("kind")))
                .findFirst()
                .orElseThrow(() -> wrong("marks"));
        return new Criterion(
                kind,
                as(String.class, mark.get("text"), "marks"),
                count(mark.get("unit"), "marks"),
                mark.containsKey("steps") ? count(mark.get("steps"), "marks") : Criterion.AT_END);
    }

    private <T> List<T> list(Map<?, ?> fields, String field, Function<Object, T> element) {
        List<?> values = as(List.class, fields.get(field), field);
        return values.stream().map(element).toList();
    }

    private int count(@Nullable Object value, String field) {
        Num number = as(Num.class, value, field);
        if (number.signum() < 0 || !number.equals(Num.of(number.clamped()))) {
            throw wrong(field);
        }
        return number.clamped();
    }

    private <T> T as(Class<T> type, @Nullable Object value, String field) {
        if (value == null || !type.isInstance(value)) {
            throw wrong(field);
        }
        return type.cast(value);
    }

    private Problem wrong(String field) {
        return Problem.error(name + " was edited: its field \"" + field + "\" is missing or wrong");
    }
}
