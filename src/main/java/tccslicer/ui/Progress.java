package tccslicer.ui;

/** How far long work is; a negative fraction if that is not known. */
public record Progress(double fraction, String text) {
    static final Progress UNKNOWN = new Progress(-1, "Working…");
}
