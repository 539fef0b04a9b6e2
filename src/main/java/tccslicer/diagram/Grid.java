package tccslicer.diagram;

import java.util.ArrayList;
import java.util.List;

/** Measures and wraps text in cells of equal width. A Chinese, Japanese or Korean character takes two cells. */
public final class Grid {
    private Grid() {}

    public static int of(String text) {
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

    /** The end of the longest text from an offset that fits in the cells. It takes at least one character. */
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

    public static String elide(String text, int cells) {
        return fit(text, 0, cells) == text.length() ? text : text.substring(0, fit(text, 0, cells - 1)) + "…";
    }

    static List<String> wrap(String text, int cells) {
        return wrap(text, cells, 0, Integer.MAX_VALUE);
    }

    /** Wraps at spaces where it can. Later lines leave room for an indent, and the last line allowed is elided. */
    static List<String> wrap(String text, int cells, int indent, int mostLines) {
        List<String> lines = new ArrayList<>();
        for (int from = 0; from < text.length(); ) {
            int room = lines.isEmpty() ? cells : cells - indent;
            if (lines.size() == mostLines - 1) {
                lines.add(elide(text.substring(from), room));
                break;
            }
            int end = fit(text, from, room);
            int space =
                    end == text.length() ? -1 : text.substring(from, end + 1).lastIndexOf(' ');
            end = space > room / 3 ? from + space : end;
            lines.add(text.substring(from, end));
            from = end + (space > room / 3 ? 1 : 0);
        }
        return lines;
    }
}
