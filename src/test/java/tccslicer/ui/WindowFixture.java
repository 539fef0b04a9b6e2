package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FxThread.await;
import static tccslicer.ui.FxThread.awaitIdle;
import static tccslicer.ui.FxThread.fx;
import static tccslicer.ui.FxThread.onFx;

import com.sun.javafx.scene.NodeHelper;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.fxmisc.richtext.CodeArea;
import org.testfx.api.FxRobot;
import tccslicer.diagram.Diagram;
import tccslicer.diagram.Painter;
import tccslicer.diagram.Palette;
import tccslicer.diagram.Surface;
import tccslicer.diagram.Surface.Face;
import tccslicer.timeline.Cell;
import tccslicer.ui.window.MainWindow;
import tccslicer.ui.window.ViewModels;
import tccslicer.ui.window.WindowDialogs;

/** The whole window at 1280×720, driven by real clicks and keys. Only the system's file choosers are replaced. */
public abstract class WindowFixture extends FlowFixture {
    protected final FxRobot robot = new FxRobot();
    protected Stage stage;
    private MainWindow window;

    @Override
    protected ViewModels launch(Settings settings) {
        stage = new Stage();
        settings.put("width", 1280);
        settings.put("height", height());
        window = new MainWindow(stage, settings, new WindowDialogs(stage) {
            @Override
            public Optional<Path> chooseToOpen(String title, String... endings) {
                return Optional.ofNullable(chosen);
            }

            @Override
            public Optional<Path> showSaveChooser(String title, String name, String ending) {
                return Optional.ofNullable(chosen);
            }
        });
        window.show(null);
        return window.models;
    }

    @Override
    protected void close() {
        window.close();
        List.copyOf(Window.getWindows()).forEach(Window::hide);
    }

    protected int height() {
        return 720;
    }

    /** Waits until all background work is delivered and laid out, including work that the layout starts. */
    @Override
    protected void settle() {
        for (int i = 0; i < 3; i++) {
            await(models.workers::areIdle);
            onFx(() -> Window.getWindows().stream()
                    .map(open -> open.getScene().getRoot())
                    .toList()
                    .forEach(root -> {
                        // As a pulse does, style only what has changed. Node.applyCss() would style every node again.
                        NodeHelper.processCSS(root);
                        root.layout();
                    }));
        }
        awaitIdle(models.workers);
    }

    /** Clicks the middle of what a selector or a text finds. */
    protected void click(String query) {
        click(centre(node(query)), 1);
    }

    /** Sends the clicks together, so that two count as a double click however slow the machine is. */
    protected void click(Point2D point, int times) {
        act(() -> {
            Robot mouse = new Robot();
            // Coming from elsewhere keeps this click from being counted with the one before.
            mouse.mouseMove(point.add(0, point.getY() > 50 ? -50 : 50));
            mouse.mouseMove(point);
            for (int i = 0; i < times; i++) {
                mouse.mouseClick(MouseButton.PRIMARY);
            }
        });
    }

    protected Point2D centre(Node node) {
        return fx(() -> {
            Bounds bounds = node.localToScreen(node.getLayoutBounds());
            return new Point2D(bounds.getCenterX(), bounds.getCenterY());
        });
    }

    protected Node node(String query) {
        return fx(() -> robot.lookup(query).match(WindowFixture::isShown).query());
    }

    protected boolean shows(String query) {
        return fx(() ->
                robot.lookup(query).match(WindowFixture::isShown).tryQuery().isPresent());
    }

    private static boolean isShown(Node node) {
        return node == null || (node.isVisible() && isShown(node.getParent()));
    }

    protected MenuItem item(String id) {
        return fx(() -> items(((MenuBar) stage.getScene().lookup(".menu-bar")).getMenus())
                .filter(each -> Set.of(id, "menu-" + id).contains(String.valueOf(each.getId())))
                .findFirst()
                .orElseThrow());
    }

    /** Picks the command's item in the menu bar. */
    @Override
    protected void command(String id) {
        MenuItem item = item(id);
        assertThat(fx(item::isDisable)).as(id + " is disabled").isFalse();
        act(item::fire);
    }

    protected static Stream<MenuItem> items(List<? extends MenuItem> items) {
        return items.stream().flatMap(item -> item instanceof Menu menu ? items(menu.getItems()) : Stream.of(item));
    }

    protected void keys(KeyCode... together) {
        KeyCode shortcut = System.getProperty("os.name").startsWith("Mac") ? KeyCode.COMMAND : KeyCode.CONTROL;
        act(() -> {
            Robot keyboard = new Robot();
            Deque<KeyCode> held = new ArrayDeque<>();
            for (KeyCode key : together) {
                held.push(key == KeyCode.SHORTCUT ? shortcut : key);
                keyboard.keyPress(held.element());
            }
            held.forEach(keyboard::keyRelease);
        });
    }

    protected void enter(String query, String text) {
        click(query);
        onFx(() -> robot.lookup(query).queryTextInputControl().setText(text));
        keys(KeyCode.ENTER);
    }

    @Override
    protected void answer(String text) {
        onFx(() -> robot.lookup("#answer").queryTextInputControl().setText(text));
        click("OK");
    }

    protected void runTo(int unit) {
        enter("#target", Integer.toString(unit));
    }

    protected void ask(String kind, String text) {
        ComboBox<?> query = (ComboBox<?>) node("#query");
        onFx(() -> query.getSelectionModel()
                .select(query.getItems().stream().map(Object::toString).toList().indexOf(kind)));
        enter("#criterion", text);
    }

    private List<CheckBox> boxes() {
        return fx(() -> node("#store").lookupAll(".check-box").stream()
                .filter(WindowFixture::isShown)
                .map(CheckBox.class::cast)
                .sorted(Comparator.comparingDouble(box -> box.localToScene(0, 0).getY()))
                .toList());
    }

    protected void tick(String atom) {
        click(
                centre(boxes().stream()
                        .filter(box -> box.getText().equals(atom))
                        .findFirst()
                        .orElseThrow()),
                1);
    }

    protected List<String> atoms() {
        return boxes().stream().map(CheckBox::getText).toList();
    }

    protected List<String> ticked() {
        return boxes().stream()
                .filter(CheckBox::isSelected)
                .map(CheckBox::getText)
                .toList();
    }

    protected String text(String query) {
        return fx(() -> node(query).lookupAll(".label").stream()
                .filter(WindowFixture::isShown)
                .map(label -> ((Labeled) label).getText())
                .collect(Collectors.joining("\n")));
    }

    protected CodeArea editor() {
        return (CodeArea) node("#editor");
    }

    protected String source() {
        return fx(() -> editor().getText());
    }

    protected void replace(String old, String with) {
        int at = source().indexOf(old);
        act(() -> editor().replaceText(at, at + old.length(), with));
    }

    protected Collection<String> styleOf(String text) {
        return fx(() -> editor().getStyleOfChar(editor().getText().indexOf(text)));
    }

    /** What the trace pane last drew. */
    protected Painter painter() {
        return fx(() -> (Painter) node("#trace").getUserData());
    }

    protected List<String> rows() {
        Diagram diagram = painter().diagram();
        return IntStream.range(0, diagram.rows().size())
                .mapToObj(row -> diagram.text(row).describe())
                .toList();
    }

    /** The texts that the trace pane draws, in order. */
    protected List<String> drawn() {
        List<String> texts = new ArrayList<>();
        painter()
                .paint(
                        new Surface() {
                            @Override
                            public void fill(java.awt.Shape shape, int colour) {}

                            @Override
                            public void stroke(java.awt.Shape shape, int colour, double width, boolean dotted) {}

                            @Override
                            public void text(String text, double x, double y, Face face, int colour) {
                                texts.add(text);
                            }
                        },
                        Palette.LIGHT,
                        Integer.MAX_VALUE);
        return texts;
    }

    protected String selectedRow() {
        return fx(() -> node("#trace").getAccessibleText());
    }

    protected int rowWith(String text) {
        List<String> rows = rows();
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).contains(text))
                .findFirst()
                .orElseThrow();
    }

    protected Point2D rowPoint(String text) {
        double y = painter().y(rowWith(text));
        return fx(() -> node("#trace").localToScreen(130, y));
    }

    /** The cells that the timeline last drew, by rows. */
    @SuppressWarnings("unchecked")
    protected List<List<Cell>> cells() {
        return fx(() -> (List<List<Cell>>) node("#timeline").getUserData());
    }

    protected List<String> signals() {
        return cells().stream().map(row -> row.get(0).signal().label()).toList();
    }

    /** A cell on show, in a timeline whose longest name is on show too. */
    protected Point2D cellPoint(String signal, int unit) {
        double names = Math.min(
                0.3 * node("#timeline").getLayoutBounds().getWidth(),
                signals().stream()
                        .mapToDouble(Surface.Face.SMALL_CODE::width)
                        .max()
                        .orElseThrow());
        assertThat(signals()).contains(signal);
        double y = 22 + (signals().indexOf(signal) + 0.5) * 23;
        double x = 22 + names + (unit - cells().get(0).get(0).unit() + 0.5) * 46;
        return fx(() -> node("#timeline").localToScreen(x, y));
    }

    /** Opens the context menu of a node at a point, which a headless right click does not, and picks an item. */
    protected void contextMenu(String query, Point2D point, String item) {
        Node target = node(query);
        act(() -> target.fireEvent(new ContextMenuEvent(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, point.getX(), point.getY(), false, null)));
        onFx(() -> {
            ContextMenu menu = (ContextMenu) Window.getWindows().stream()
                    .filter(ContextMenu.class::isInstance)
                    .findFirst()
                    .orElseThrow();
            assertThat(menu.getItems())
                    .filteredOn(each -> !each.isDisable())
                    .map(MenuItem::getText)
                    .contains(item);
            menu.hide();
            menu.getItems().stream().filter(each -> each.getText().equals(item)).forEach(MenuItem::fire);
        });
        settle();
    }

    protected void contextMenu(String query, String item) {
        contextMenu(query, centre(node(query)), item);
    }

    /** Runs the first sample, and ticks the two atoms that must not come together. */
    protected void sliceTheRhythm() {
        click("#run-to");
        tick("beat");
        tick("stop");
    }
}
