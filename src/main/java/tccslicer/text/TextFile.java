package tccslicer.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A text file as people save them, with what is needed to save it back the same way.
 *
 * @param text with LF line ends
 * @param guessed whether the encoding was neither marked nor UTF-8
 */
public record TextFile(String text, Charset charset, boolean byteOrderMark, String lineEnd, boolean guessed) {
    public static final int MOST_BYTES = 16 << 20;

    private static final String MARK = "\uFEFF";

    public static TextFile of(String text) {
        return new TextFile(text, UTF_8, false, System.lineSeparator(), false);
    }

    /** Throws a problem, in plain words, for anything that is not a readable text file. */
    public static TextFile read(Path path) {
        try (InputStream in = open(path)) {
            return read(in, path.toString());
        } catch (IOException e) {
            throw Problem.error("cannot read " + path + ": " + reason(e));
        }
    }

    public static InputStream open(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw Problem.error(path + " is a folder, not a file");
        }
        return Files.newInputStream(path);
    }

    public static TextFile read(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw tooLarge(name);
        }
        return decode(bytes, name);
    }

    public static Problem tooLarge(String name) {
        return Problem.limit(name + " is larger than the limit of " + (MOST_BYTES >> 20)
                + " MB; par and definitions can stand for repeated text");
    }

    /** Why a file operation failed, without Java's class names. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException failed ? failed.getReason() : e.getMessage();
        return reason == null ? "input or output failed" : reason;
    }

    public static TextFile decode(byte[] bytes, String name) {
        Charset charset = wideCharset(bytes);
        String text = strictly(bytes, charset == null ? UTF_8 : charset);
        boolean markedUtf8 = startsWith(bytes, 0xEF, 0xBB, 0xBF);
        boolean guessed = text == null && charset == null && !markedUtf8;
        if (guessed) {
            charset = Charset.forName("windows-1252");
            text = strictly(bytes, charset);
        }
        if (text != null && text.endsWith("\u001A")) {
            text = text.substring(0, text.length() - 1);
        }
        if (text == null || text.chars().anyMatch(c -> c < '\t')) {
            throw Problem.error(name + " is not a text file in UTF-8, UTF-16 or Windows-1252");
        }
        boolean marked = text.startsWith(MARK);
        int firstEnd = text.indexOf('\r');
        String lineEnd = firstEnd < 0 ? "\n" : text.startsWith("\r\n", firstEnd) ? "\r\n" : "\r";
        String body = Source.withLineFeeds(marked ? text.substring(1) : text);
        return new TextFile(body, charset == null ? UTF_8 : charset, marked, lineEnd, guessed);
    }

    /** UTF-16 or UTF-32, by the mark or else by the zero bytes that their ASCII characters have. */
    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (startsWith(bytes, 0xFF, 0xFE) || zeros[1] > bytes.length / 4) {
            return StandardCharsets.UTF_16LE;
        }
        return startsWith(bytes, 0xFE, 0xFF) || zeros[0] > bytes.length / 4 ? StandardCharsets.UTF_16BE : null;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
    }

    private static @Nullable String strictly(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notThisCharset) {
            return null;
        }
    }

    /** The same file with a new text; in UTF-8 if its own encoding would lose a character or be misread. */
    public TextFile withText(String edited) {
        TextFile same = new TextFile(edited, charset, byteOrderMark, lineEnd, guessed);
        // A file in a guessed encoding is read as UTF-8 the next time, if its bytes allow that.
        String reread = guessed ? strictly(edited.getBytes(charset), UTF_8) : null;
        boolean faithful = charset.newEncoder().canEncode(edited) && (reread == null || reread.equals(edited));
        return faithful ? same : new TextFile(edited, UTF_8, false, lineEnd, false);
    }

    public byte[] encode() {
        return ((byteOrderMark ? MARK : "") + text.replace("\n", lineEnd)).getBytes(charset);
    }
}
