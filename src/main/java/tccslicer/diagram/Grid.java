package tccslicer.diagram;

import java.util.ArrayList;
import java.util.List;

/** Text on a grid of equal cells, of which a Chinese, Japanese or Korean character takes two. */
final class Grid {
    private Grid() {}

    static int of(String text) {
        return text.codePoints().map(Grid::of).sum();
    }

    private static int of(int character) {
        if (character < 0x300) {
            return 1;
        }
        boolean wide = (character >= 0x2E80 && character <= 0xD7A3)
                || (character >= 0xF900 && character <= 0xFAFF)
                || (character >= 0x20000 && character <= 0x3FFFF);
        return wide ? 2 : Character.getType(character) == Character.NON_SPACING_MARK ? 0 : 1;
    }

    /** Where the text from an offset on has filled so many cells; at least one character further. */
    private static int fit(String text, int from, int cells) {
        int at = from;
        for (int used = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            used += of(text.codePointAt(at));
            if (used > cells && at > from) {
                break;
            }
        }
        return at;
    }

    static String elide(String text, int cells) {
        return fit(text, 0, cells) == text.length() ? text : text.substring(0, fit(text, 0, cells - 1)) + "…";
    }

    /** Breaks at spaces where it can. */
    static List<String> wrap(String text, int cells) {
        List<String> lines = new ArrayList<>();
        for (int from = 0; from < text.length(); ) {
            int end = fit(text, from, cells);
            int space =
                    end == text.length() ? -1 : text.substring(from, end + 1).lastIndexOf(' ');
            end = space > cells / 3 ? from + space : end;
            lines.add(text.substring(from, end));
            from = end + (space > cells / 3 ? 1 : 0);
        }
        return lines;
    }
}
