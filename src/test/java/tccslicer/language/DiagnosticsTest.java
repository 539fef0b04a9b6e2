package tccslicer.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tccslicer.Runs;
import tccslicer.text.Diagnostic;

class DiagnosticsTest {
    private static List<Diagnostic> read(String text) {
        return ModelReader.read(Runs.setup(text.replace("\\n", "\n"))).diagnostics();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '"',
            value = {
                "run tell(a) || tell(a = 1)                 § 1:21 § one name cannot be both",
                "var d in {up, down}\\nrun tell(d = up + 1) § 2:14 § arithmetic on the symbol up",
                "run tell(x = 1.5)                          § 1:14 § decimal numbers",
                "run tell(x = 7 % 2)                        § 1:16 § write mod",
                "run tell(x = 1 div 0)                      § 1:   § division by zero",
                "run tell(s[y] = 1)                         § 1:12 § index",
                "run next^n tell(a)                         § 1:10 § delay",
                "run x := 1                                 § 1:5  § is no cell",
                "cell count = 0\\nrun cuont := 1            § 2:5  § did you mean count?",
                "run tell(x#1 = 1)                          § 1:10 § a model cannot use one",
                "run skip\\nrun skip                        § 2:1  § one run",
                "def A = skip\\ndef A = skip\\nrun A        § 2:5  § also declared on line 1",
                "const A = B\\nconst B = A\\nrun skip       § 1:7  § defined by itself",
                "run tell(a) /* open                        § 1:13 § never closed",
                "def A = skip                               § 1:13 § no initial process",
                "run tell(x = f(1) + 1)                     § 1:14 § arithmetic on the term f(1)",
                "run tell(x = [1]) || ask(x > 0, skip)      § 1:26 § x, which holds a term",
                "run tell(p(1)) || ask(p(1) = x, skip)      § 1:23 § a token has no value",
                "run tell(s(1) = 3)                         § 1:10 § write s[…]",
                "run sum x: ask(x > 3, skip)                § 1:5  § no pattern binds the index x",
                "run sum x, y in 0..3: skip                 § 1:10 § cannot share one set",
                "run sum x: tell(a)                         § 1:12 § an ask must follow",
                "let A = B + 1\\nlet B = A\\nrun tell(x = A) § 1:5 § a let cannot be recursive",
                "let A(x) = x\\nrun tell(y = A)             § 2:14 § A takes 1 argument",
                "let A = 3\\nrun tell(A)                    § 2:10 § A is a term",
                "const T = [1, 2]\\nrun tell(x = T[2])      § 2:14 § outside the table, whose indices are 0..1",
                "run tell(x = 2 ^ y)                        § 1:18 § an exponent must be known",
                "def A(v) = tell(x = v)\\nrun A(a and b)    § 2:7  § v stands for a term",
                "def A(v) = skip\\nrun A([_])               § 2:8  § only in a constraint",
                "cell gate = up\\nrun skip                  § 1:13 § add 'var gate in {up, …}'",
                "run now a then skip else skip              § 1:5  § now is for tccp",
                "run new x in skip                          § 1:5  § write '(local x) P'",
                "run ask(a) -> tell(b)                      § 1:12 § write 'ask(c, P)'",
                "run tell(a); tell(b)                       § 1:14 § 'P || next Q'",
                "append(X) :- skip                          § 1:11 § a clause with :-",
                "proc A = skip                              § 1:1  § write 'def Name(x) = P'",
                "run tell(a <-> b)                          § 1:13 § (a -> b) and (b -> a)",
                "run tell(∀x. p(x))                         § 1:12 § 'forall i in S: c'",
                "run do tell(a) until b                     § 1:16 § 'do P watching c'",
                "run if a then skip || skip else skip       § 1:28 § put them in parentheses",
                "def A(l) = par n in l: skip\\nrun A([1])   § 1:21 § 0..size(l) - 1",
                "run tell(a) | tell(b)                      § 1:13 § write || for parallel",
                "input 0: a\\nrun skip                      § 1:1  § units count from 1"
            })
    void anErrorHasItsPlaceAndItsCause(String text, String place, String words) {
        Diagnostic first = read(text).get(0);
        assertThat(first.severity()).isEqualTo(Diagnostic.Severity.ERROR);
        assertThat(first.headline()).startsWith("test.tcc:" + place).contains(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '"',
            value = {
                "run tell(beat) || ask(baet, tell(b))      § did you mean beat?",
                "run tell(level = 1)\\nassert once levle < 9 § formula is about; did you mean level?",
                "var d in {up, down}\\nrun skip\\nassert d != dwon § did you mean down?",
                "var d in {up, down}\\nrun skip\\nassert not d in {dwon} § did you mean down?",
                "run tell(x[1] = 3)\\nassert not x = 3 § x with no index",
                "cell x[0..1] = 0\\nrun ask(x[0, 1] = 0, tell(b)) § x with 2 indices",
                "run tell(n(1))\\nassert not n § with 0 arguments",
                "run tell(x = mni(1, 2))                   § occurs only here; did you mean min?",
                "run tell(err(1))\\nassert not err(_)      § _ is one ordinary variable",
                "run tell(c(1))\\nassert count i in 1..2: (c(i)) <= 1 § has no value while c is absent",
                "const T = [5, 5]\\nrun tell(x = sum n in T: n) § repeats an entry",
                "run tell(l = [1], n = l[0])               § l[…] is a variable of its own",
                "run tell(alldifferent(x, y))              § write 'distinct {x, y, z}'",
                "run tell(s = [1]) || ask(s = [h], tell(d(h))) § write 'sum h: ask(…)'",
                "def A(c) = ask(c, skip)\\nrun tell(beat) || A(baet and beat) § did you mean beat?",
                "run tell(p) || ask(not p, tell(b))        § unless (p)",
                "def Spare = skip\\nrun skip               § Spare is defined, but the run never calls it",
                "run tell(n(1)) || ask(n(1, 2), tell(b))   § with 2 arguments",
                "run tell(a) || (local a) ask(a, tell(b))  § this local a"
            })
    void aLikelyMistakeGetsOneWarning(String text, String words) {
        assertThat(read(text))
                .singleElement()
                .satisfies(warning -> assertThat(warning.headline()).contains("warning: ", words));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "def Emit(s) = tell(s)\nrun Emit(beat) || ask(beat, tell(b))",
                "axiom rain -> wet\nrun tell(rain) || ask(wet, tell(b))",
                "input 3: go\nrun ! ask(go, tell(b))",
                "run tell(not p) || ask(not p, tell(b))",
                "axiom day -> not night\nrun tell(day) || ask(not night, tell(b))",
                "run tell(not p)\nassert consistent(p)",
                "def Set(v) = tell(v = 1)\nrun tell(x = 1) || Set(x[1]) || ask(x[1] > 0, tell(b))",
                "def Set(v) = tell(v = 1)\nrun tell(x[1] = 1) || Set(x) || ask(x > 0, tell(b))",
                "def Get(v) = ask(v > 0, tell(b))\nrun tell(x[1] = 1) || Get(x[1])",
                "var x in 1..5\nrun ask(x > 0, tell(b))",
                "def Set(v) = tell(v = 1)\nrun (local y) (Set(y) || ask(y > 0, tell(b)))",
                "cell c = 0\ndef Up(v) = v := v + 1\nrun Up(c) || ask(c = 0, tell(b))"
            })
    void aCorrectModelGetsNone(String text) {
        assertThat(read(text)).isEmpty();
    }

    @Test
    void aDiagnosticShowsItsLineAndACaretPastTabsAndWideCharacters() {
        assertThat(read("run\ttell(señal) || Nope").get(0).render())
                .endsWith("run\ttell(señal) || Nope\n   \t               ^");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "def A(n) = tell(x = 6 div n)\\nrun A(0)      § 1:12 § division by zero",
                "def A(n) = tell(x = n + 1)\\nconst S = {up}\\nrun par i in S: A(i) § 1: § symbol",
                "cell a[0..1] = 0\\nrun par i in 0..2: a[i] := 1 § 2:20 § a[2] is assigned, but is no cell",
                "def A(n) = next^n skip\\nrun A(y)            § 1:12 § the delay must be known"
            })
    void soDoesAnErrorThatOnlyARunMeets(String text, String place, String words) {
        Runs.Result result = Runs.piped(text.replace("\\n", "\n"), "run", "-");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("<stdin>:" + place, words);
    }

    @Test
    void aBareProcessThatCallsAnUndefinedRunIsAnError() {
        assertThat(ModelReader.read(Runs.setup("tell(a) || run(1)")).diagnostics())
                .extracting(Diagnostic::message)
                .singleElement()
                .asString()
                .contains("no process is defined as run");
    }
}
