package tccslicer.diagram;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tccslicer.diagram.Surface.Face;

/** Draws the causality arrows that cross some rows. */
final class ArrowPainter {
    private static final double CORNER = 6;

    /** An arrow from one row to another, of which some part is beside the rows on show. */
    private record Link(int source, int target, int track) {}

    private final RowLayout layout;
    private final Rows rows;
    private final int selected;
    private final List<Link> links = new ArrayList<>();

    ArrowPainter(RowLayout layout, SelectedRow selection) {
        this.layout = layout;
        rows = layout.diagram.rows();
        selected = selection.row();
        Arrows arrows = layout.diagram.arrows();
        IntStream passing = arrows.passing(layout.first).stream().mapToInt(source -> source);
        IntStream.concat(passing, IntStream.range(layout.first, layout.end))
                .filter(source -> arrows.lastTarget(source) >= layout.end)
                .forEach(source -> links.add(new Link(source, arrows.lastTarget(source), arrows.track(source))));
        for (int row = layout.first; row < layout.end; row++) {
            addLinks(arrows.sourcesOf(row), row, arrows::track);
        }
        if (selected >= layout.first) {
            IntStream sources = selection.sources(layout.diagram).filter(source -> source < layout.end);
            addLinks(sources.toArray(), selected, source -> arrows.width());
        }
    }

    /** Adds the arrows into a row. If several come down one track from above the view, only one is added. */
    private void addLinks(int[] sources, int target, IntUnaryOperator tracks) {
        BitSet fromAbove = new BitSet();
        for (int i = sources.length - 1; i >= 0; i--) {
            int track = tracks.applyAsInt(sources[i]);
            if (sources[i] >= layout.first || !fromAbove.get(track)) {
                links.add(new Link(sources[i], target, track));
                fromAbove.set(track, sources[i] < layout.first);
            }
        }
    }

    void paint(Surface surface, IntFunction<Palette> palettes) {
        Predicate<Link> chosen = link -> link.source() == selected || link.target() == selected;
        // Where two arrows share a track, the solid one is drawn over the dashed one.
        links.sort(Comparator.comparing(link -> !crossesSpaces(link)));
        boolean anyChosen = links.stream().anyMatch(chosen);
        links.stream().filter(chosen.negate()).forEach(link -> {
            Palette palette = palettes.apply(link.target());
            paintLink(surface, link, anyChosen ? palette.dim(colour(link, palette)) : colour(link, palette), 1.3);
        });
        links.stream()
                .filter(chosen)
                .forEach(link -> paintLink(surface, link, colour(link, palettes.apply(link.target())), 2.2));
        Set<Integer> targets = links.stream().map(Link::target).collect(Collectors.toSet());
        for (int row = layout.first; row < layout.end; row++) {
            String label = layout.box(row).label();
            int colour = palettes.apply(row).arrow();
            double y = layout.lastY(row);
            if (!label.isEmpty()) {
                surface.text(label, tip(row) + 20, y + 4, Face.SMALL_CODE, colour);
                if (!targets.contains(row)) {
                    // The label names causes that have no rows, so it gets only a stub of an arrow.
                    surface.stroke(Shapes.line(tip(row) + 17, y, tip(row) + 7, y), colour, 1.3, false);
                    surface.stroke(Shapes.head(tip(row), y, 9), colour, 1, false);
                }
            }
        }
    }

    private boolean crossesSpaces(Link link) {
        return !rows.space(link.source()).equals(rows.space(link.target()));
    }

    private int colour(Link link, Palette palette) {
        return crossesSpaces(link)
                ? palette.space()
                : rows.consumes(link.source(), link.target()) ? palette.alarm() : palette.arrow();
    }

    /** Draws an arrow. It is heavier and starts with a dot if it consumes a token, and dashed between spaces. */
    private void paintLink(Surface surface, Link link, int colour, double weight) {
        boolean consumes = rows.consumes(link.source(), link.target());
        double x = layout.trackX(link.track());
        double from = layout.lastY(link.source());
        double to = layout.lastY(link.target());
        Path2D path = new Path2D.Double();
        if (layout.has(link.source())) {
            path.moveTo(layout.lastX(link.source()) + 2, from);
            path.lineTo(x - CORNER, from);
            path.quadTo(x, from, x, from + CORNER);
            if (consumes) {
                surface.fill(new Ellipse2D.Double(layout.lastX(link.source()) + 2, from - 4, 8, 8), colour);
            }
        } else {
            path.moveTo(x, from);
        }
        if (layout.has(link.target())) {
            double tip = tip(link.target());
            String label = layout.box(link.target()).label();
            path.lineTo(x, to - CORNER);
            path.quadTo(x, to, x - CORNER, to);
            if (!label.isEmpty()) {
                path.lineTo(Math.min(x - CORNER, tip + 23 + Face.SMALL_CODE.width(label)), to);
                path.moveTo(tip + 17, to);
            }
            path.lineTo(tip + 7, to);
            surface.fill(Shapes.head(tip, to, 9), colour);
        } else {
            path.lineTo(x, to);
        }
        surface.stroke(path, colour, weight + (consumes ? 0.8 : crossesSpaces(link) ? 0.3 : 0), crossesSpaces(link));
    }

    /** See {@link Painter#arrowAt}. */
    int arrowAt(double x, double y) {
        int row = layout.rowAt(y);
        int labelled = -1;
        for (Link link : links) {
            double from = layout.lastY(link.source());
            double to = layout.lastY(link.target());
            if (Math.abs(x - layout.trackX(link.track())) <= layout.columns.track() / 2
                    && y >= from - 4
                    && y <= to + 4) {
                boolean upwards = layout.has(link.source()) == layout.has(link.target())
                        ? y > (from + to) / 2
                        : layout.has(link.target());
                return upwards ? link.source() : link.target();
            } else if (link.target() == row && Math.abs(y - to) <= RowLayout.LINE / 2 && isOnLabel(x, row)) {
                labelled = link.source();
            }
        }
        return labelled;
    }

    private boolean isOnLabel(double x, int row) {
        double width = Face.SMALL_CODE.width(layout.box(row).label());
        return x >= tip(row) && x <= tip(row) + 20 + width;
    }

    private double tip(int row) {
        return layout.lastX(row) + 6;
    }
}
