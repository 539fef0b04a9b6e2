package tccslicer.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tccslicer.Runs;

/** Runs a script in which {@code tccslicer} starts a real process, for what only a shell can set up. */
final class Shell {
    private Shell() {}

    /** The script starts in the folder, which holds m.tcc, under the C locale. OPTIONS goes to Java. */
    static Runs.Result run(Path folder, String script) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("m.tcc"), "run tell(a)");
        Files.writeString(
                folder.resolve("script"),
                "tccslicer() { \"$JAVA\" -XX:TieredStopAtLevel=1 $OPTIONS tccslicer.Main \"$@\"; }\n" + script);
        ProcessBuilder builder = new ProcessBuilder("sh", "script")
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().put("LC_ALL", "C");
        builder.environment()
                .put(
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString());
        builder.environment()
                .put(
                        "CLASSPATH",
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                .map(entry -> new File(entry).getAbsolutePath())
                                .collect(Collectors.joining(File.pathSeparator)));
        return new Runs.Result(
                builder.start().waitFor(),
                Files.readString(folder.resolve("out")),
                Files.readString(folder.resolve("err")));
    }
}
