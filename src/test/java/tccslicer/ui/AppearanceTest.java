package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FxThread.fx;
import static tccslicer.ui.FxThread.onFx;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToolBar;
import javafx.scene.image.Image;
import javafx.scene.image.PixelReader;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tccslicer.diagram.Palette;

class AppearanceTest extends WindowFixture {
    private static double luminance(Color colour) {
        DoubleUnaryOperator linear = part -> part <= 0.04 ? part / 12.92 : Math.pow((part + 0.055) / 1.055, 2.4);
        return 0.2126 * linear.applyAsDouble(colour.getRed())
                + 0.7152 * linear.applyAsDouble(colour.getGreen())
                + 0.0722 * linear.applyAsDouble(colour.getBlue());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void allTextStandsOutFromWhatIsBehindIt(boolean dark) {
        onFx(() -> settings.dark.set(!dark));
        openSample("traffic-light-bug");
        click("#run-to");
        click("#view-paper");
        ask("Why not", "amber");
        replace("Try", "Do try");

        act(() -> settings.dark.set(dark));
        int otherBand = 0xFF000000 | (dark ? Palette.LIGHT : Palette.DARK).band();
        Image timeline = fx(() -> node("#timeline").snapshot(null, null));
        assertThat(IntStream.range(0, 60).map(y -> timeline.getPixelReader().getArgb(300, y)))
                .doesNotContain(otherBand);
        List<String> faint = fx(() -> {
            PixelReader pixels = stage.getScene().snapshot(null).getPixelReader();
            return stage.getScene().getRoot().lookupAll(".text").stream()
                    .filter(Text.class::isInstance)
                    .map(Text.class::cast)
                    .filter(text -> {
                        Bounds at = text.localToScene(text.getLayoutBounds());
                        if (text.getText().isBlank()
                                || text.isDisabled()
                                || at.getMinX() < 1
                                || at.getMinY() < 0
                                || at.getMinX() > 1270
                                || at.getMinY() > 715
                                || !(text.getFill() instanceof Color ink)) {
                            return false;
                        }
                        double behind = luminance(pixels.getColor((int) at.getMinX(), (int) at.getMinY() + 1)) + 0.05;
                        double front = luminance(ink) + 0.05;
                        return isOnShow(text, at) && Math.max(behind / front, front / behind) < 3;
                    })
                    .map(Text::getText)
                    .toList();
        });
        assertThat(faint).isEmpty();
    }

    private static boolean isOnShow(Node node, Bounds at) {
        return node == null
                || (node.isVisible()
                        && node.getOpacity() > 0
                        && node.localToScene(node.getLayoutBounds()).contains(at.getMinX() + 1, at.getMinY() + 2)
                        && isOnShow(node.getParent(), at));
    }

    @Test
    void everyControlFitsHasANameATooltipAndAShortcut() {
        assertThat(shows(".tool-bar-overflow-button")).isFalse();
        List<MenuItem> items = fx(() -> items(((MenuBar) node(".menu-bar")).getMenus())
                .filter(item -> item.getAccelerator() != null)
                .toList());
        assertThat(items).extracting(MenuItem::getAccelerator).doesNotHaveDuplicates();
        assertThat(((ToolBar) node(".tool-bar")).getItems())
                .filteredOn(Button.class::isInstance)
                .hasSize(10)
                .allSatisfy(button -> {
                    assertThat(button.getAccessibleText()).isNotBlank();
                    assertThat(((Button) button).getTooltip().getText()).isNotBlank();
                    assertThat(items).extracting(MenuItem::getId).contains("menu-" + button.getId());
                });
    }

    @Test
    void helpOpensTheLanguageAndTheShortcuts() {
        keys(KeyCode.F1);
        assertThat(fx(() -> robot.lookup("#help-text").queryTextInputControl().getText()))
                .contains("unless (c) next P");
        click("Close");
        command("shortcuts");
        assertThat(fx(() -> robot.lookup("#help-text").queryTextInputControl().getText()))
                .containsPattern("F8 +Step");
    }
}
