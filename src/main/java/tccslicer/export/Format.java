package tccslicer.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tccslicer.constraint.store.Theory;
import tccslicer.diagram.Diagram;
import tccslicer.diagram.Figure;
import tccslicer.diagram.View;
import tccslicer.slice.StoreQueries;
import tccslicer.text.Problem;
import tccslicer.timeline.Plot;
import tccslicer.verify.monitor.Violation;

/** The formats in which a view can be written. All but PNG are written as they are made. */
public enum Format {
    TEXT("Text", "txt"),
    PAPER("Paper layout", "txt"),
    SUMMARY("Summary", "txt"),
    JSON("JSON", "json"),
    CSV("CSV of the stores", "csv"),
    LATEX("LaTeX", "tex"),
    DOT("Graphviz DOT", "dot"),
    SVG("SVG picture", "svg"),
    PNG("PNG picture", "png"),
    PDF("PDF pages", "pdf");

    public static final double DEFAULT_SCALE = 2;
    public static final List<Format> OF_TIMELINE = List.of(PNG, SVG, PDF, TEXT);

    private final String title;
    private final String ending;

    Format(String title, String ending) {
        this.title = title;
        this.ending = ending;
    }

    public String title() {
        return title;
    }

    public String ending() {
        return ending;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isBinary() {
        return this == PNG || this == PDF;
    }

    /** Throws a problem unless a PNG can have this scale. */
    public static double checkScale(double scale) {
        if (!(scale >= 0.25 && scale <= 16)) {
            throw Problem.error("the scale must be between 0.25 and 16");
        }
        return scale;
    }

    /** The format that a file's ending stands for. */
    public static Optional<Format> ofFile(String name) {
        String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        String known = !name.contains(".") ? "" : ending.equals("gv") ? "dot" : ending;
        return Arrays.stream(values())
                .filter(format -> format.ending.equals(known) || format.word().equals(known))
                .findFirst();
    }

    /**
     * Leaves the stream open.
     *
     * @param scale pixels to a point, for PNG
     * @return notes on what was cut short
     */
    public List<String> write(View view, @Nullable Violation violation, double scale, OutputStream out)
            throws IOException {
        try (Theory theory = new Theory(view.run().model(), view.effort())) {
            return write(view, violation, new StoreQueries(theory), scale, out);
        }
    }

    /** Writes a view with the caller's solver, which the caller can interrupt. */
    public List<String> write(
            View view, @Nullable Violation violation, StoreQueries stores, double scale, OutputStream out)
            throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
        ValueWriter values = new ValueWriter();
        switch (this) {
            case TEXT -> TextExport.write(Diagram.forExport(view), stores, text);
            case PAPER -> PaperExport.write(view, 1, text);
            case SUMMARY -> SummaryExport.write(view, violation, text);
            case JSON -> JsonExport.write(view, violation, stores, values, out);
            case CSV -> CsvExport.write(view, stores, values, text);
            case LATEX -> LatexExport.write(Diagram.forExport(view), text);
            case DOT -> DotExport.write(Diagram.forExport(view), text);
            case SVG, PNG, PDF -> draw(Diagram.forExport(view), scale, text, out);
        }
        text.flush();
        return values.notes();
    }

    /** Writes a timeline, and leaves the stream open. */
    public void write(Plot plot, double scale, OutputStream out) throws IOException {
        checkForTimeline();
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
        if (this == TEXT) {
            TimelineExport.write(plot, text);
        } else {
            draw(plot, scale, text, out);
        }
        text.flush();
    }

    /** Throws a problem unless a timeline can be written in this format. */
    public void checkForTimeline() {
        if (!OF_TIMELINE.contains(this)) {
            throw Problem.error("the timeline is written as text, svg, pdf or png, not as " + word()
                    + "; csv without --view has the stores as a table");
        }
    }

    private void draw(Figure figure, double scale, Writer text, OutputStream out) throws IOException {
        try {
            switch (this) {
                case SVG -> SvgExport.write(figure, text);
                case PNG -> PngExport.write(figure, scale, out);
                default -> PdfExport.write(figure, out);
            }
        } catch (UncheckedIOException fromSurface) {
            throw fromSurface.getCause();
        }
    }
}
