package tccslicer.constraint.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import tccslicer.Runs;
import tccslicer.language.Model;
import tccslicer.language.ModelReader;
import tccslicer.language.tree.Constraint;
import tccslicer.text.Source;

class StorePrefixesTest {
    private static final List<String> TOLD =
            List.of("a", "b", "t(1)", "t(2)", "x = 1", "x > 0", "y = x + 1", "x > 5", "not b", "a -> c", "t(y)");
    private static final List<String> ASKED = List.of(
            "a", "c", "not b", "a and t(2)", "b or x > 0", "t(x)", "t(y)", "exists v. t(v)", "a -> y = 2", "false");

    @Test
    void everyPrefixEntailsWhatTheStoreOfItsAtomsDoes() {
        Model model = ModelReader.read(Runs.setup("run tell(" + String.join(") || tell(", TOLD) + ")"))
                .orThrow();
        Function<String, Constraint> read = text -> ModelReader.constraint(model, new Source("test", text));
        Random random = new Random(1);
        try (Theory theory = new Theory(model)) {
            for (int turn = 0; turn < 30; turn++) {
                List<Constraint> atoms = random.ints(6, 0, turn < 20 ? 8 : TOLD.size())
                        .distinct()
                        .mapToObj(TOLD::get)
                        .map(read)
                        .toList();
                StorePrefixes prefixes = new StorePrefixes(theory);
                for (int size : random.ints(4, 0, atoms.size() + 1).toArray()) {
                    Store prefix = prefixes.of(atoms.subList(0, size));
                    Store plain = theory.storeOf(atoms.subList(0, size));
                    for (String guard : ASKED) {
                        assertThat(prefix.entails(read.apply(guard)))
                                .as("%s in %s", guard, atoms.subList(0, size))
                                .isEqualTo(plain.entails(read.apply(guard)));
                    }
                }
            }
        }
    }
}
