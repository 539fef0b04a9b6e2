package tccslicer.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tccslicer.text.Span;

class EditsTest {
    private static String applied(String text, Edits.Replacement edit) {
        return text.substring(0, edit.span().start())
                + edit.text()
                + text.substring(edit.span().end());
    }

    @Test
    void aSelectionThatEndsAtALinesStartLeavesThatLineOut() {
        assertThat(applied("a\nb\nc", Edits.toggleComment("a\nb\nc", new Span(0, 4))))
                .isEqualTo("// a\n// b\nc");
    }

    @Test
    void linesAreUncommentedOnlyIfAllAreComments() {
        assertThat(applied("// a\nb", Edits.toggleComment("// a\nb", new Span(0, 6))))
                .isEqualTo("// // a\n// b");
        assertThat(applied("// a\n\n  //b", Edits.toggleComment("// a\n\n  //b", new Span(0, 11))))
                .isEqualTo("a\n\n  b");
    }

    @Test
    void anEmptyFirstLineIsALineOfItsOwn() {
        assertThat(applied("\na", Edits.indent("\na", new Span(0, 0), true))).isEqualTo("\na");
        assertThat(applied("  a\n", Edits.newLine("  a\n", new Span(3, 3)))).isEqualTo("  a\n  \n");
    }

    @Test
    void findingGoesRoundTheEnd() {
        assertThat(Edits.find("ab ab", "ab", 4, true)).contains(new Span(0, 2));
        assertThat(Edits.find("ab ab", "ab", 0, false)).contains(new Span(3, 5));
    }
}
