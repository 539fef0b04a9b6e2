package tccslicer.ui;

/** The progress of long work, and the message for when it is stopped. A negative fraction means unknown. */
public record Progress(double fraction, String text, String ifStopped) {
    static final Progress UNKNOWN = new Progress(-1, "Working…");

    Progress(double fraction, String text) {
        this(fraction, text, "Stopped");
    }
}
