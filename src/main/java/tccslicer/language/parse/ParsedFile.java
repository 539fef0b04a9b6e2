package tccslicer.language.parse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tccslicer.language.tree.Item;
import tccslicer.language.tree.Nodes;
import tccslicer.text.Report;
import tccslicer.text.Source;

/** One file, with what the parser finds in it and with the errors and warnings of every pass. */
public final class ParsedFile {
    public final Source source;
    public final Report report;
    /** All its lexemes, comments too. */
    public final List<Lexeme> lexemes;
    /** The offsets of the names that turned out to be keywords. */
    public final BitSet keywords = new BitSet();
    /** The items that have no syntax error. */
    public final List<Item> items = new ArrayList<>();
    /** The names in the other items, which are not reported as unknown. */
    public final Set<String> unread = new HashSet<>();
    /** Every name that is declared or bound, even in an item that has a syntax error further on. */
    public final List<DeclaredName> declared = new ArrayList<>();
    /** The layout of each process, by the offset at which it starts. */
    public final Map<Integer, Layout> layouts = new HashMap<>();
    /** All but the processes, which are numbered once no pass rebuilds them; see {@code Model.id}. */
    public final Nodes nodes = new Nodes();

    /** Whether it names a space, or leaves one. */
    public boolean hasSpaces;

    /** The number is the one that its spans will have. */
    public ParsedFile(Source source, int number) {
        this.source = source;
        report = new Report(source);
        lexemes = Lexer.scan(source.text(), number);
    }
}
