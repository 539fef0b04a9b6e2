package tccslicer.timeline;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Texts to look for, separated by {@code |}. Case and spaces are ignored. */
public record Filter(String text) {
    public boolean isEmpty() {
        return text.replace('|', ' ').isBlank();
    }

    public Predicate<String> ofAtoms() {
        return containing(parts().toList());
    }

    /** A variable's row has no value in its name, so {@code x = 3} finds the row of x. */
    Predicate<String> ofRows() {
        return containing(parts().flatMap(part -> Stream.of(part, part.replaceFirst("(?<=.)[=<>!].*", "")))
                .toList());
    }

    private Stream<String> parts() {
        return Arrays.stream(squeezed(text).split("\\|", -1)).filter(part -> !part.isEmpty());
    }

    private static Predicate<String> containing(List<String> parts) {
        return name -> parts.isEmpty() || parts.stream().anyMatch(squeezed(name)::contains);
    }

    private static String squeezed(String text) {
        return text.replace(" ", "").toLowerCase(Locale.ROOT);
    }
}
