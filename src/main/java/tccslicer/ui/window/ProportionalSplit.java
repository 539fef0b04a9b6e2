package tccslicer.ui.window;

import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Two panes that keep their shares of the room. JavaFX's own hands a change out evenly, and forgets a share that once did not fit. */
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

    /** That of the first pane, as the user left it. */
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
