package tccslicer.constraint.solver;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tccslicer.text.Problem;

/** Says why Z3's native library did not load, and what to do about it. */
final class Z3LoadFailure {
    private static final Pattern NEWER_LIBRARY = Pattern.compile("version .((GLIBC|GLIBCXX|CXXABI)_[\\d.]+)");

    /** The installed launcher passes its options to the program, so Java's must come from the environment. */
    private static final String OTHER_FOLDER =
            "; to use another, set the environment variable JAVA_TOOL_OPTIONS to -Djava.io.tmpdir=FOLDER";

    private Z3LoadFailure() {}

    public static Problem explain(Throwable failure) {
        // The messages are read and not the types, since a second attempt only quotes the first one's exception.
        StringBuilder chain = new StringBuilder();
        Throwable root = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            chain.append(cause).append('\n');
            root = cause;
        }
        return Problem.limit("this needs the Z3 solver, which could not be loaded: " + reason(chain.toString(), root));
    }

    private static String reason(String text, Throwable root) {
        String unpacked = "it is unpacked into the temporary folder " + System.getProperty("java.io.tmpdir");
        Matcher newer = NEWER_LIBRARY.matcher(text);
        if (text.contains("UnsupportedPlatformException")) {
            return "this copy of TCC Slicer has none for " + System.getProperty("os.name") + " on "
                    + System.getProperty("os.arch")
                    + ". The jar has it for Linux and macOS on x86-64 and ARM64, and for Windows on x86-64";
        } else if (newer.find()) {
            return "this system's " + (newer.group(2).equals("GLIBC") ? "glibc" : "libstdc++")
                    + " is too old, as it lacks " + newer.group(1)
                    + ". Z3 needs a system as new as Debian 12 or Ubuntu 22.04";
        } else if (text.contains("Failed to create temporary directory") || text.contains("Failed to unpack")) {
            return unpacked + ", which is missing, full or not writable" + OTHER_FOLDER;
        } else if (text.contains("failed to map segment")) {
            return unpacked + ", which does not allow programs to run (noexec)" + OTHER_FOLDER;
        }
        return root.getMessage() == null ? "no reason was given" : root.getMessage();
    }
}
