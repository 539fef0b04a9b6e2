package tccslicer.constraint.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tccslicer.Runs;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.text.Problem;
import tccslicer.text.Source;

class BinderProperties {
    /** Writes nested existentials twice over: with few names, and with a name for each binder. */
    private static final class Nest {
        private final Random random;
        private final boolean distinct;
        private final Map<String, String> scope = new TreeMap<>();
        private int binders;

        /** The latest name that an equation has made a part of another. */
        private String part;

        Nest(long seed, boolean distinct) {
            random = new Random(seed);
            this.distinct = distinct;
        }

        private String name() {
            return List.copyOf(scope.values()).get(random.nextInt(scope.size()));
        }

        String exists(int depth) {
            String written = List.of("x", "y", "x'").get(random.nextInt(5) / 2);
            String name = distinct ? "v" + ++binders : written;
            scope.put(written, name);
            String outer = name();
            boolean isPart = !outer.equals(name);
            part = isPart ? written : part;
            return "exists " + name + ". " + (isPart ? outer + " = f(" + name + ")" : name + " != 0")
                    + (part == null
                            ? ""
                            : " and " + scope.get(part)
                                    + List.of(" < 1", " > 2", " != t").get(random.nextInt(5) / 2))
                    + (depth == 0 ? "" : " and " + exists(depth - 1));
        }
    }

    @Property(seed = "61", tries = 400)
    void theNamesOfBindersDoNotMatter(@ForAll long seed) {
        Model model = Runs.model("run tell(t = f(0)) || tell(t = f(1))");
        String shadowing = new Nest(seed, false).exists(2);
        try (Theory theory = new Theory(model)) {
            Store store = theory.storeOf(List.of(ModelReader.constraint(model, new Source("c", "t = f(0)"))));
            Predicate<String> entails = text -> store.entails(ModelReader.constraint(model, new Source("c", text)));
            assertThat(entails.test(shadowing)).as(shadowing).isEqualTo(entails.test(new Nest(seed, true).exists(2)));
        } catch (Problem undecided) {
            assertThat(undecided.isLimit())
                    .as(shadowing + ": " + undecided.message())
                    .isTrue();
        }
    }
}
