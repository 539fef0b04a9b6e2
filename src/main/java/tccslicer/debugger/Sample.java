package tccslicer.debugger;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tccslicer.text.Source;
import tccslicer.text.TextFile;

/** A model that comes with the product. */
public record Sample(String name, String title) {
    public static final Sample FIRST = new Sample("rhythm-bug", "Rhythm, with a bug");

    public record Subject(String title, List<Sample> samples) {
        Subject(String title, Sample... samples) {
            this(title, List.of(samples));
        }
    }

    public static final List<Subject> SUBJECTS = List.of(
            new Subject(
                    "From the paper",
                    new Sample("collecting", "Collecting semantics"),
                    new Sample("causality", "Causality"),
                    new Sample("beats", "Two metronomes"),
                    new Sample("rhythm", "Rhythm"),
                    FIRST),
            new Subject(
                    "Music",
                    new Sample("improvisation", "Improvisation"),
                    new Sample("factor-oracle", "Factor oracle")),
            new Subject(
                    "Biology",
                    new Sample("p53", "P53/Mdm2"),
                    new Sample("p53-bug", "P53/Mdm2, with two bugs"),
                    new Sample("reactions", "Reaction system")),
            new Subject(
                    "Controllers",
                    new Sample("abro", "ABRO"),
                    new Sample("traffic-light", "Traffic light"),
                    new Sample("traffic-light-bug", "Traffic light, with a bug"),
                    new Sample("microwave", "Microwave"),
                    new Sample("microwave-bug", "Microwave, with a race"),
                    new Sample("lift", "Lift"),
                    new Sample("lift-bug", "Lift, which starves a floor"),
                    new Sample("robot", "Zigzag robot")),
            new Subject(
                    "Concurrency",
                    new Sample("philosophers", "Dining philosophers"),
                    new Sample("philosophers-bug", "Dining philosophers, with a bug"),
                    new Sample("peterson", "Peterson's algorithm"),
                    new Sample("peterson-unfair", "Peterson's algorithm, without fairness"),
                    new Sample("producer-consumer", "Producer and consumer")),
            new Subject(
                    "Other calculi",
                    new Sample("forks", "Linear: forks"),
                    new Sample("forks-bug", "Linear: forks, with a deadlock"),
                    new Sample("social-network", "Spatial: a social network"),
                    new Sample("social-network-bug", "Spatial: a social network, with a leak"),
                    new Sample("muddy-children", "Epistemic: muddy children"),
                    new Sample("muddy-children-bug", "Epistemic: muddy children, with a bug"),
                    new Sample("level-crossing", "tccp: a level crossing"),
                    new Sample("level-crossing-bug", "tccp: a level crossing, with a bug")),
            new Subject(
                    "Lists and puzzles",
                    new Sample("append", "Append"),
                    new Sample("merge", "Merging two streams"),
                    new Sample("send-more-money", "SEND + MORE = MONEY")),
            new Subject(
                    "Security",
                    new Sample("needham-schroeder-bug", "Needham-Schroeder, with Lowe's attack"),
                    new Sample("needham-schroeder", "Needham-Schroeder, repaired")));

    public static List<Sample> all() {
        return SUBJECTS.stream().flatMap(subject -> subject.samples().stream()).toList();
    }

    public Source source() {
        try (InputStream in = requireNonNull(Sample.class.getResourceAsStream("/tccslicer/samples/" + name + ".tcc"))) {
            return new Source(name + ".tcc", TextFile.read(in, name).text());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The unit that a model's "Try:" comment names first. */
    public static OptionalInt unitToTry(Source source) {
        Matcher named = Pattern.compile("(?s)Try:.{0,60}?unit (\\d{1,6})\\b").matcher(source.text());
        return named.find() ? OptionalInt.of(Integer.parseInt(named.group(1))) : OptionalInt.empty();
    }
}
