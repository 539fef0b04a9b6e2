package tccslicer.debugger.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;

/** What a file is besides its content: its hard links, owner, group, mode and access control list (ACL). */
final class FileIdentity {
    private FileIdentity() {}

    /** The attributes to create a draft with. Only its owner may open it until it has the file's permissions. */
    static FileAttribute<?>[] ofDraft(Path target) {
        return isUnix(target) && Files.exists(target)
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
                }
                : new FileAttribute<?>[0];
    }

    /** Gives the draft the target's identity. False if any of it would, or might, be lost by renaming the draft. */
    static boolean copy(Path target, Path draft) {
        try {
            if (!isUnix(target)) {
                return windowsAcl(target).equals(windowsAcl(draft));
            } else if ((Integer) Files.getAttribute(target, "unix:nlink") > 1 || !haveOnlyModes(target, draft)) {
                return false;
            }
            for (String part : List.of("unix:gid", "posix:permissions", "unix:uid")) {
                Object wanted = Files.getAttribute(target, part);
                if (!wanted.equals(Files.getAttribute(draft, part))) {
                    Files.setAttribute(draft, part, wanted);
                }
            }
            return true;
        } catch (IOException notAllowedOrNotSupported) {
            return false;
        }
    }

    private static boolean isUnix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    private static List<?> windowsAcl(Path file) throws IOException {
        AclFileAttributeView view = Files.getFileAttributeView(file, AclFileAttributeView.class);
        return view == null ? List.of() : view.getAcl();
    }

    /**
     * Whether neither file has an ACL. Java cannot see one on Linux or macOS, but ls marks it with a sign after the
     * mode. A dot there is only an SELinux label. The draft counts too, since it inherits its folder's default ACL.
     */
    private static boolean haveOnlyModes(Path target, Path draft) throws IOException {
        Process ls = new ProcessBuilder("/bin/ls", "-ldnq", target.toString(), draft.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (InputStream listing = ls.getInputStream()) {
            return new String(listing.readAllBytes(), ISO_8859_1).matches("(-\\S{9}[ .][^\n]*\n){2}");
        }
    }
}
