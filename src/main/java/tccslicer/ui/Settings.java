package tccslicer.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tccslicer.debugger.files.AtomicFile;
import tccslicer.debugger.files.SettingsFolder;
import tccslicer.text.Problem;

/** The settings that are kept between starts. If their file cannot be read or written, the defaults apply. */
public final class Settings {
    private static final String FORMAT = "1";
    private static final int RECENT = 10;

    public final Path folder;

    public final BooleanProperty dark = new SimpleBooleanProperty();
    public final DoubleProperty zoom = new SimpleDoubleProperty();
    public final ObservableList<Path> recent = FXCollections.observableArrayList();
    private final Properties values = new Properties();

    public Settings(Path folder) {
        this.folder = folder;
        try (Reader in = Files.newBufferedReader(file())) {
            values.load(in);
        } catch (IOException | IllegalArgumentException unreadable) {
            values.clear();
        }
        dark.set(get("theme").equals("dark"));
        zoom.set(number("zoom", 1, 0.7, 2));
        IntStream.range(0, RECENT)
                .mapToObj(i -> SettingsFolder.path(get("recent." + i)))
                .flatMap(Optional::stream)
                .forEach(recent::add);
    }

    public void remember(Path opened) {
        Path file = opened.toAbsolutePath().normalize();
        recent.setAll(Stream.concat(Stream.of(file), recent.stream())
                .distinct()
                .limit(RECENT)
                .toList());
        put("last", file.toString());
    }

    /** The value of a key; empty if it was never set. */
    public String get(String key) {
        return values.getProperty(key, "");
    }

    public double number(String key, double usual, double least, double most) {
        try {
            double value = Double.parseDouble(get(key));
            return value >= least && value <= most ? value : usual;
        } catch (NumberFormatException unset) {
            return usual;
        }
    }

    public void put(String key, Object value) {
        values.setProperty(key, value.toString());
    }

    /** Writes the settings. Keys that a later version of the program wrote are kept. */
    public void save() {
        values.putIfAbsent("format", FORMAT);
        put("theme", dark.get() ? "dark" : "light");
        put("zoom", zoom.get());
        IntStream.range(0, recent.size()).forEach(i -> put("recent." + i, recent.get(i)));
        try {
            Files.createDirectories(folder);
            AtomicFile.write(file(), out -> values.store(new OutputStreamWriter(out, UTF_8), "TCC Slicer"));
        } catch (IOException | Problem unwritable) {
            // Nothing of the user's is lost, and the window is closing.
        }
    }

    private Path file() {
        return folder.resolve("settings.properties");
    }
}
