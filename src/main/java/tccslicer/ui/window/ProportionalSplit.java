package tccslicer.ui.window;

import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Two panes that keep their shares when resized. A SplitPane splits a change evenly, and forgets a squeezed share. */
final class ProportionalSplit extends SplitPane {
    final String name;
    final double usualShare;

    private double share;
    private double laidOutFor = -1;

    ProportionalSplit(String name, Orientation orientation, double usualShare, Node first, Node second) {
        super(first, second);
        this.name = name;
        this.usualShare = usualShare;
        share = usualShare;
        setOrientation(orientation);
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (isDivider((Node) event.getTarget())) {
                share = getDividerPositions()[0];
            }
        });
    }

    private boolean isDivider(@Nullable Node node) {
        return node != null
                && (node.getStyleClass().contains("split-pane-divider")
                        ? equals(node.getParent())
                        : isDivider(node.getParent()));
    }

    /** The first pane's share of the room, as the user left it. */
    double share() {
        return share;
    }

    void setShare(double wanted) {
        share = wanted;
        laidOutFor = -1;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        double size = getOrientation() == Orientation.HORIZONTAL ? getWidth() : getHeight();
        if (size != laidOutFor) {
            laidOutFor = size;
            setDividerPositions(share);
            super.layoutChildren();
        }
    }
}
