package tccslicer.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.limits.Limits;
import tccslicer.trace.Loop;
import tccslicer.verify.monitor.Violation;

/** Writes the fields of a result or a recording as JSON, without holding them in memory. */
public final class Json {
    /** The format number of results. Fields may be added without raising it. */
    private static final int FORMAT = 1;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            // A result that was cut short must not look whole.
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Limits.DIGITS + 1)
                    .maxNestingDepth(20)
                    .build())
            .build();

    private final JsonGenerator json;

    private Json(JsonGenerator json) {
        this.json = json;
    }

    private static JsonGenerator open(OutputStream out) throws IOException {
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator(""));
        // A line for each field of the outer levels; deeper ones would make a long trace mostly spaces.
        layout.indentObjectsWith(new DefaultIndenter("  ", "\n") {
            private static final long serialVersionUID = 1;

            @Override
            public void writeIndentation(JsonGenerator json, int level) throws IOException {
                if (json.getOutputContext().getNestingDepth() <= 3) {
                    super.writeIndentation(json, level);
                }
            }
        });
        layout.indentArraysWith(null);
        return FACTORY.createGenerator(out).setPrettyPrinter(layout);
    }

    public static JsonParser parser(InputStream in) throws IOException {
        return FACTORY.createParser(in);
    }

    /** Writes a result: its format number, then its fields. */
    public static void result(OutputStream out, Consumer<Json> fields) throws IOException {
        document(out, FORMAT, fields);
    }

    /** Writes a document that has a format number of its own, such as a recording. */
    public static void document(OutputStream out, int format, Consumer<Json> fields) throws IOException {
        try (JsonGenerator json = open(out)) {
            json.writeStartObject();
            fields.accept(new Json(json).field("format", format));
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Writes a string, a number, a Boolean or null. */
    public Json field(String name, @Nullable Object value) {
        return write(() -> json.writePOJOField(name, value));
    }

    public Json strings(String name, Stream<String> values) {
        return array(name, values, value -> write(() -> json.writeString(value)));
    }

    public Json numbers(String name, int[] values) {
        return write(() -> {
            json.writeFieldName(name);
            json.writeArray(values, 0, values.length);
        });
    }

    /** Writes null for a null value, and otherwise an object, whose fields the consumer writes to this writer. */
    public <T> Json object(String name, @Nullable T value, Consumer<T> fields) {
        if (value == null) {
            return field(name, null);
        }
        write(() -> json.writeObjectFieldStart(name));
        fields.accept(value);
        return write(json::writeEndObject);
    }

    /** Writes an array with an object for each value, whose fields the consumer writes to this writer. */
    public <T> Json objects(String name, Stream<T> values, Consumer<T> fields) {
        return array(name, values, value -> {
            write(json::writeStartObject);
            fields.accept(value);
            write(json::writeEndObject);
        });
    }

    /** Writes an array of arrays, whose elements are values as for {@link #field}. */
    public Json tuples(String name, Stream<List<?>> tuples) {
        return array(
                name,
                tuples,
                tuple -> write(() -> {
                    json.writeStartArray();
                    for (Object value : tuple) {
                        json.writePOJO(value);
                    }
                    json.writeEndArray();
                }));
    }

    private <T> Json array(String name, Stream<T> values, Consumer<T> element) {
        write(() -> json.writeArrayFieldStart(name));
        values.forEachOrdered(element);
        return write(json::writeEndArray);
    }

    public Json violation(@Nullable Violation violation) {
        Consumer<Violation> fields =
                it -> field("unit", it.unit()).field("line", it.line()).loop(it.loop());
        return object("violation", violation, fields);
    }

    public Json loop(@Nullable Loop loop) {
        return object("loop", loop, it -> field("from", it.from()).field("to", it.to()));
    }

    private Json write(Io write) {
        Io.unchecked(write);
        return this;
    }
}
