package tccslicer.ui;

/** How far long work is; a negative fraction if that is not known. */
public record Progress(double fraction, String text, String ifStopped) {
    static final Progress UNKNOWN = new Progress(-1, "Working…");

    Progress(double fraction, String text) {
        this(fraction, text, "Stopped");
    }
}
