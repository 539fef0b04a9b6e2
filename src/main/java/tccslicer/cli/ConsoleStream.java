package tccslicer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.util.HexFormat;
import java.util.Map;

/** Turns UTF-8 into the code page of a Windows console, which would show each of its bytes as a character. */
final class ConsoleStream extends OutputStream {
    private static final Map<Character, String> SIGNS =
            Map.of('✓', "*", '•', "_", '←', "<-", '→', "->", '·', "-", '–', "-", '…', "...");

    private final OutputStream console;
    private final CharsetEncoder codePage;
    private final CharsetDecoder utf8 = UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    private final ByteBuffer pending = ByteBuffer.allocate(1 << 12);

    ConsoleStream(OutputStream console, Charset codePage) {
        this.console = console;
        this.codePage = codePage.newEncoder();
    }

    @Override
    public void write(int b) throws IOException {
        if (!pending.put((byte) b).hasRemaining()) {
            flush();
        }
    }

    /** The first bytes of a character that is not complete yet are kept for the next flush. */
    @Override
    public void flush() throws IOException {
        CharBuffer text = CharBuffer.allocate(pending.position());
        utf8.decode(pending.flip(), text, false);
        pending.compact();
        StringBuilder shown = new StringBuilder();
        for (text.flip(); text.hasRemaining(); ) {
            char c = text.get();
            // An escape keeps two names apart, where question marks would not.
            shown.append(
                    codePage.canEncode(c)
                            ? String.valueOf(c)
                            : SIGNS.getOrDefault(c, "\\u" + HexFormat.of().toHexDigits(c)));
        }
        console.write(shown.toString().getBytes(codePage.charset()));
        console.flush();
    }
}
