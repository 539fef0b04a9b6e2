package tccslicer.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import tccslicer.text.Problem;

/**
 * Java reads arguments and file names in the locale's encoding, and under {@code LC_ALL=C} loses every accent. On Linux
 * this class gets their bytes back, and takes them as UTF-8.
 */
final class LocaleText {
    private static final String LOST = "\uFFFD";
    private static final Path PROCESS = Path.of("/proc/self");
    private static final Path WORKING_FOLDER = PROCESS.resolve("cwd");

    private LocaleText() {}

    /** Java's logging, which PNG and JavaFX use, crashes on a working folder whose name has lost letters. */
    static void repairWorkingFolder() {
        String folder = System.getProperty("user.dir");
        if ((folder.contains(LOST) || folder.contains("?")) && Files.isDirectory(WORKING_FOLDER)) {
            System.setProperty("user.dir", WORKING_FOLDER.toString());
        }
    }

    /** Throws a problem for an argument whose letters stay lost. */
    static String[] recover(String[] arguments) {
        String[] recovered = arguments.clone();
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i].contains(LOST)) {
                try {
                    recovered[i] = reread(arguments[i], arguments.length - i);
                } catch (IOException e) {
                    throw Problem.error("argument " + (i + 1) + ", " + arguments[i] + ", is not text in " + encoding()
                            + "; set LC_ALL to a locale with the encoding that it is written in, such as C.UTF-8");
                }
            }
        }
        return recovered;
    }

    private static String reread(String argument, int fromEnd) throws IOException {
        String[] all = Files.readString(PROCESS.resolve("cmdline"), ISO_8859_1).split("\0", -1);
        // The last argument's terminator leaves an empty string at the end.
        int at = all.length - 1 - fromEnd;
        // They differ when Java read its arguments from a file.
        if (at < 0 || !ascii(all[at]).equals(ascii(argument))) {
            throw new IOException("the argument is not on the command line");
        }
        return UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(all[at].getBytes(ISO_8859_1)))
                .toString();
    }

    private static String ascii(String text) {
        return text.replaceAll("\\P{ASCII}", "");
    }

    /** The file of a name. Its {@code toString} may have lost letters, so messages should use the name. */
    static Path path(String name) {
        Path path = parse(name);
        if (path.isAbsolute() || !System.getProperty("user.dir").equals(WORKING_FOLDER.toString())) {
            return path;
        }
        // Java would still resolve it against the working folder's damaged name.
        try {
            return WORKING_FOLDER.toRealPath().resolve(path);
        } catch (IOException e) {
            throw Problem.error("the name of the working folder is not text in " + encoding());
        }
    }

    private static Path parse(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            if (name.contains("\0") || !Files.isDirectory(PROCESS)) {
                throw Problem.error("cannot use the file name " + name + ": " + e.getReason());
            }
            Path path = Path.of(name.startsWith("/") ? "/" : "");
            for (String part : name.split("/", -1)) {
                path = part.isEmpty() ? path : path.resolve(fromBytes(part.getBytes(UTF_8)));
            }
            return path;
        }
    }

    /** A URI is the only way to give Java the bytes of a name. */
    private static Path fromBytes(byte[] name) {
        return Path.of(URI.create("file:///" + HexFormat.of().withPrefix("%").formatHex(name)))
                .getFileName();
    }

    /** The window remembers files by their names as text. Throws a problem if this one would not survive that. */
    static Path forWindow(Path path) {
        if (!isText(path.toAbsolutePath())) {
            throw Problem.error("the window cannot open " + path.toUri().getPath() + ", since that name is not text in "
                    + encoding() + "; set LC_ALL=C.UTF-8");
        }
        return path;
    }

    private static boolean isText(Path path) {
        try {
            return path.equals(Path.of(path.toString()));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static String encoding() {
        return "this locale's encoding (" + System.getProperty("native.encoding") + ")";
    }
}
