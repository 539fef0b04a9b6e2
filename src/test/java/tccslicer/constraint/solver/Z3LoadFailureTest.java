package tccslicer.constraint.solver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Z3LoadFailureTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "libc.so.6: version `GLIBC_2.34' not found (required by libz3.so) | glibc is too old, as it lacks GLIBC_2.34 | false",
                "libstdc++.so.6: version `GLIBCXX_3.4.30' not found               | libstdc++ is too old | false",
                "libstdc++.so.6: version `CXXABI_1.3.9' not found                 | libstdc++ is too old | false",
                "UnsupportedPlatformException: Unsupported CPU architecture: ppc  | has none for         | false",
                "libstdc++.so.6: cannot open shared object file                   | libstdc++.so.6: cannot open | false",
                "libz3.so: failed to map segment from shared object               | noexec               | true",
                "TurnkeyException: Failed to create temporary directory           | not writable         | true",
                "TurnkeyException: Failed to unpack libz3.so                      | full                 | true"
            })
    void theFolderIsBlamedOnlyWhenItIsTheCause(String error, String words, boolean folder) {
        String message = Z3LoadFailure.explain(new ExceptionInInitializerError(new UnsatisfiedLinkError(error)))
                .message();
        assertThat(message).contains(words);
        assertThat(message.contains("temporary folder")).isEqualTo(folder);
        assertThat(message.contains("JAVA_TOOL_OPTIONS")).isEqualTo(folder);
    }
}
