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
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tccslicer.limits.Limits;
import tccslicer.trace.Loop;
import tccslicer.verify.monitor.Violation;

/** How all our JSON is written and read. */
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

    public interface Fields {
        void writeTo(JsonGenerator json) throws IOException;
    }

    private Json() {}

    public static JsonGenerator open(OutputStream out) throws IOException {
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
    public static void result(OutputStream out, Fields fields) throws IOException {
        try (JsonGenerator json = open(out)) {
            json.writeStartObject();
            json.writeNumberField("format", FORMAT);
            fields.writeTo(json);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    public static void violation(@Nullable Violation violation, JsonGenerator json) throws IOException {
        json.writeFieldName("violation");
        if (violation == null) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        json.writeNumberField("unit", violation.unit());
        json.writeNumberField("line", violation.line());
        loop(violation.loop(), json);
        json.writeEndObject();
    }

    public static void loop(@Nullable Loop loop, JsonGenerator json) throws IOException {
        json.writeFieldName("loop");
        if (loop == null) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        json.writeNumberField("from", loop.from());
        json.writeNumberField("to", loop.to());
        json.writeEndObject();
    }

    public static void strings(String field, Stream<String> values, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(field);
        for (Iterator<String> each = values.iterator(); each.hasNext(); ) {
            json.writeString(each.next());
        }
        json.writeEndArray();
    }
}
