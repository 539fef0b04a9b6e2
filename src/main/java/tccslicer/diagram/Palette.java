package tccslicer.diagram;

import java.util.List;

/** The colours of a diagram, as 0xRRGGBB. */
public record Palette(
        int paper,
        int band,
        int block,
        int ink,
        int muted,
        int selection,
        int arrow,
        int arrowTint,
        int mark,
        int markTint,
        int alarm,
        List<Integer> lanes) {
    public static final Palette LIGHT = new Palette(
            0xFFFFFF,
            0xF1F4F7,
            0xC6CED7,
            0x1F2328,
            0x656D76,
            0xFFF1DC,
            0xB34A00,
            0xFFF1E5,
            0x0860CA,
            0xDDF4FF,
            0xCF222E,
            List.of(0x0969DA, 0x1A7F37, 0x8250DF, 0xBF3989, 0x0E7C86));
    public static final Palette DARK = new Palette(
            0x0D1117,
            0x1A2029,
            0x414B58,
            0xE6EDF3,
            0x919BA6,
            0x3A2F1B,
            0xF5A25D,
            0x33210F,
            0x79C0FF,
            0x112B4A,
            0xFF7B72,
            List.of(0x58A6FF, 0x3FB950, 0xBC8CFF, 0xF778BA, 0x39C5CF));

    /** The paler colours for what lies ahead of the cursor. */
    public Palette dimmed() {
        return new Palette(
                paper,
                dim(band),
                dim(block),
                dim(ink),
                dim(muted),
                selection,
                dim(arrow),
                dim(arrowTint),
                dim(mark),
                dim(markTint),
                dim(alarm),
                lanes.stream().map(this::dim).toList());
    }

    /** Mixes a colour half and half with the background. */
    int dim(int colour) {
        return ((colour & 0xFEFEFE) + (paper & 0xFEFEFE)) >> 1;
    }

    /** The colour of a space's name, and of an arrow between spaces. */
    public int space() {
        return lanes.get(2);
    }

    int lane(int lane) {
        return lane == Rails.LANES ? muted : lanes.get(lane % lanes.size());
    }
}
