package tccslicer.language;

import java.util.Map;
import tccslicer.language.check.Constants;
import tccslicer.language.parse.Cursor;
import tccslicer.language.parse.Lexeme;
import tccslicer.language.parse.ParsedFile;
import tccslicer.language.parse.Parser;
import tccslicer.language.tree.Item;
import tccslicer.text.Source;
import tccslicer.text.Span;
import tccslicer.text.Spelling;

/** Gives a constant another value, as {@code --set N=3} does. */
final class Overrides {
    private Overrides() {}

    /** Replaces one of the declared constants. Returns the setting as a file, which has any error. */
    static ParsedFile apply(String setting, int number, Map<String, Item.Const> declared, Constants constants) {
        ParsedFile file = new ParsedFile(new Source("--set", setting), number);
        Cursor in = new Cursor(file, false);
        file.report.attempt(Span.NONE, () -> {
            Lexeme name = in.name("a constant");
            Item.Const old = declared.get(name.text());
            if (old == null) {
                throw in.error(
                        name.span(),
                        "the model has no constant " + name.text() + Spelling.hint(name.text(), declared.keySet()));
            }
            in.expect("=");
            Item.Const value = new Parser(in).constant(name, name.text(), old.nameSpan());
            in.expectEnd("the end of the value");
            constants.addSymbols(file, declared.keySet());
            declared.put(name.text(), value);
        });
        return file;
    }
}
