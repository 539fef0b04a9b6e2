package tccslicer.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tccslicer.language.parse.Lexeme;
import tccslicer.language.parse.Parser;
import tccslicer.language.print.Printer;
import tccslicer.text.Source;
import tccslicer.text.Span;

/** In each model, $ stands before the name that is asked about, and ` before the one that declares it. */
class NamesTest {
    private static String meaning(String marked) {
        String text = marked.replace("\\n", "\n");
        int use = text.replace("`", "").indexOf('$');
        Reading reading = ModelReader.read(new Setup(new Source("m", text.replaceAll("[$`]", ""))));
        Lexeme word = reading.lexemes().stream()
                .filter(each -> each.start() == use)
                .findFirst()
                .orElseThrow();
        return reading.meaning(word)
                .map(found -> {
                    assertThat(found.declared().span().start())
                            .isEqualTo(text.replace("$", "").indexOf('`'));
                    return found.declared().kind() + " " + found.sort()
                            + (found.range() == null ? "" : " " + Printer.print(found.range()));
                })
                .orElse("nothing");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "run $A\\ndef `A = skip § DEFINITION PROCESS",
                "const n = 9\\ndef A(`n) = tell(a > ) || tell(b($n))\\nrun A(1) § PARAMETER INTEGER",
                "const n = 9\\ndef A(`n) = tell(a) tell(b($n))\\nrun A(1) § PARAMETER INTEGER",
                "const `n = 9\\ndef A(n) = tell(a > )\\nrun A($n) § CONSTANT INTEGER",
                "def `$A = skip\\nrun A § DEFINITION PROCESS",
                "def `a = skip\\ndef B(a) = $a\\nrun B(1) § DEFINITION PROCESS",
                "def a = tell(`a)\\nrun a || ask($a, skip) § TOKEN CONSTRAINT",
                "const `N = 3\\nrun tell(x = $N) § CONSTANT INTEGER",
                "const N = 3\\nconst `S = 1..N\\nrun par i in $S: skip § CONSTANT SET 1..3",
                "let `L = a and b\\nrun tell($L) § LET CONSTRAINT",
                "let `L(v) = v + 1\\nrun tell(x = $L(1)) § LET INTEGER",
                "let L(`v) = $v + 1\\nrun tell(v = L(1)) § PARAMETER INTEGER",
                "var c in 0..9\\ncell `c = 0\\nrun $c := 1 § CELL INTEGER 0..9",
                "var `d in {up, down}\\nrun tell($d = up) § VARIABLE VALUE {up, down}",
                "var d in {`up, down}\\nrun tell(d = $up) § SYMBOL VALUE",
                "run tell(x = up)\\nvar d in {`$up} § SYMBOL VALUE",
                "run tell($coin)\\nlinear `coin § TOKEN CONSTRAINT",
                "run (local x) tell(x = 1) || tell(`x = 2) || tell($x > 0) § VARIABLE INTEGER",
                "run tell(x = `f(1)) || tell(y = $f(2)) § CONSTRUCTOR VALUE",
                "def A(c) = tell(c)\\nrun A(`$go) § TOKEN CONSTRAINT",
                "def A(`c) = B($c)\\ndef B(d) = tell(d)\\nrun A(go) § PARAMETER CONSTRAINT",
                "const x = 1\\ndef A(`x) = tell(y = $x)\\nrun A(2) § PARAMETER INTEGER",
                "const S = {up}\\ndef A(`x) = tell(y = $x)\\nrun A(up) § PARAMETER VALUE",
                "const S = {up}\\nrun (local `x) ((local x) tell(x = 1) || tell($x = up)) § LOCAL VALUE",
                "const S = {up}\\nrun (local x) ((local `x) tell($x = 1) || tell(x = up)) § LOCAL INTEGER",
                "var x in 0..3\\nrun (local `x) tell($x > 1) § LOCAL INTEGER 0..3",
                "def A(x) = ask(exists `x. $x > y, skip)\\nrun A(1) § EXISTENTIAL INTEGER",
                "def A(`x) = ask(exists x. x > y, tell(y = $x))\\nrun A(1) § PARAMETER INTEGER",
                "const N = 2\\nrun par `i in 0..N: tell(p($i)) § INDEX INTEGER 0..2",
                "def A(`i) = par i in 0..$i: tell(p(i))\\nrun A(1) § PARAMETER INTEGER",
                "run tell(p(f(1))) || sum `v: ask(p(v), tell(x = $v)) § INDEX VALUE",
                "run skip\\nassert forall `i in {a, b}: p($i) § INDEX VALUE {a, b}",
                "run $tell(a) § nothing",
            })
    void aNameHasTheSameMeaningWhateverErrorsTheOtherItemsHave(String model, String expected) {
        assertThat(meaning(model)).isEqualTo(expected);
        for (String error : List.of("def Z = (", "def Z = Unknown", "def Z(q) = Z(1, 2)", "const Z = 1 div 0")) {
            assertThat(ModelReader.read(new Setup(new Source("m", error + "\nrun skip")))
                            .model())
                    .isNull();
            assertThat(meaning(error + "\n" + model)).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "def `A = tell(\\nrun $A § DEFINITION PROCESS",
                "def `A(x) = skip\\nrun $A § DEFINITION PROCESS",
                "def A(`x) = tell(y = $x) || ask(\\nrun A(1) § PARAMETER INTEGER",
                "const `N = 1\\nrun ) tell(x = $N) § CONSTANT INTEGER",
                "cell a = 0\\nrun $a § nothing",
            })
    void theItemWithTheErrorHasItsNamesToo(String model, String expected) {
        assertThat(meaning(model)).isEqualTo(expected);
    }

    @Test
    void aSpanNamesItsFile() {
        Setup setup = new Setup(new Source("m", "input 1: a\nrun skip"), Map.of(), List.of(new Source("in", "2: b")));
        assertThat(ModelReader.read(setup).inputs().stream().map(input -> input.span()))
                .containsExactly(new Span(0, 10), new Span(1, 0, 4));
    }

    @Test
    void everyProcessHasAnIdentifierThatAnotherReadingGivesItToo() {
        Source source = new Source("m", "const N = 1\ndef A = if a then if b then hence skip\nrun A || next^N A || A");
        Map<Integer, Span> first = places(new Setup(source));
        assertThat(first).hasSize(16).isEqualTo(places(new Setup(source, Map.of("N", "5"), List.of())));
    }

    private static Map<Integer, Span> places(Setup setup) {
        Model model = ModelReader.read(setup).orThrow();
        Map<Integer, Span> places = new HashMap<>();
        model.forEachProcess(process ->
                assertThat(places.put(model.id(process), process.span())).isNull());
        return places;
    }

    @Test
    void equalTermsAreNodesOfTheirOwn() {
        Source source = new Source("m", "axiom x > 1 -> (x > 1 or a)");
        assertThat(Parser.parse(source, List.of()).get(0).nodes.all().stream()
                        .map(node -> node.id() + " " + source.text(node.span())))
                .containsExactly(
                        "0 x",
                        "1 1",
                        "2 x > 1",
                        "3 x",
                        "4 1",
                        "5 x > 1",
                        "6 a",
                        "7 x > 1 or a",
                        "8 x > 1 -> (x > 1 or a)",
                        "9 " + source.text());
    }
}
