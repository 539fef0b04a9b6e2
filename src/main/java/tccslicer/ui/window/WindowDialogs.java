package tccslicer.ui.window;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextInputDialog;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import tccslicer.text.Problem;
import tccslicer.ui.Dialogs;
import tccslicer.ui.Widgets;

/** The dialogs of a window. Tests replace the file choosers, which are the system's own. */
public class WindowDialogs implements Dialogs {
    private final Stage owner;
    private @Nullable File folder;

    public WindowDialogs(Stage owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> chooseToOpen(String title, String... endings) {
        return modally(() -> chosen(chooser(title, endings).showOpenDialog(owner)));
    }

    @Override
    public Optional<Path> showSaveChooser(String title, String name, String ending) {
        FileChooser chooser = chooser(title, ending);
        chooser.setInitialFileName(name);
        return modally(() -> chosen(chooser.showSaveDialog(owner)));
    }

    @Override
    public void startIn(Path file) {
        folder = file.toAbsolutePath().toFile().getParentFile();
    }

    private FileChooser chooser(String title, String... endings) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
        List<String> patterns =
                Arrays.stream(endings).map(ending -> "*." + ending).toList();
        chooser.getExtensionFilters()
                .addAll(List.of(
                        new ExtensionFilter(String.join(", ", patterns), patterns),
                        new ExtensionFilter("All files", "*")));
        return chooser;
    }

    private Optional<Path> chosen(@Nullable File file) {
        Optional<Path> path = Optional.ofNullable(file).map(File::toPath);
        path.ifPresent(this::startIn);
        return path;
    }

    @Override
    public Optional<String> choose(String question, String detail, String... answers) {
        Alert alert = prepare(new Alert(Alert.AlertType.CONFIRMATION, detail), question);
        alert.getButtonTypes()
                .setAll(IntStream.range(0, answers.length)
                        .mapToObj(i ->
                                new ButtonType(answers[i], i == 0 ? ButtonBar.ButtonData.YES : ButtonBar.ButtonData.NO))
                        .toList());
        alert.getButtonTypes().add(new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE));
        return modally(alert::showAndWait).map(ButtonType::getText).filter(List.of(answers)::contains);
    }

    @Override
    public Optional<String> ask(String question, String example, String initial, Consumer<String> check) {
        TextInputDialog dialog = prepare(new TextInputDialog(initial), question);
        dialog.getEditor().setPromptText(example);
        Widgets.named(dialog.getEditor(), "answer", question);
        dialog.getDialogPane().lookupButton(ButtonType.OK).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                check.accept(dialog.getEditor().getText().strip());
            } catch (Problem problem) {
                dialog.setHeaderText(question + "\n" + problem.message());
                dialog.getDialogPane().getScene().getWindow().sizeToScene();
                event.consume();
            }
        });
        return modally(dialog::showAndWait).map(String::strip);
    }

    @Override
    public void report(String what, Problem problem) {
        Alert alert = prepare(new Alert(Alert.AlertType.ERROR, problem.render()), what);
        if (!problem.diagnostics().isEmpty()) {
            // The caret under a line points at its column only if all letters are equally wide.
            alert.getDialogPane().getStyleClass().add("code");
        }
        Runnable restore = maximiser();
        alert.setOnHidden(event -> restore.run());
        alert.show();
    }

    @Override
    public void show(String title, Node content) {
        Stage stage = new Stage();
        Button close = new Button("Close");
        close.setCancelButton(true);
        close.setOnAction(event -> stage.close());
        Scene scene = new Scene(
                Widgets.styled(new VBox(8, Widgets.growing(content), Widgets.row(Widgets.spacer(), close)), "inset"));
        scene.getStylesheets().setAll(owner.getScene().getStylesheets());
        scene.getRoot().styleProperty().bind(owner.getScene().getRoot().styleProperty());
        stage.setScene(scene);
        stage.initOwner(owner);
        stage.getIcons().setAll(owner.getIcons());
        stage.setTitle(title);
        stage.setWidth(Math.min(800, owner.getWidth()));
        stage.setHeight(Math.min(640, owner.getHeight()));
        stage.setX(owner.getX() + (owner.getWidth() - stage.getWidth()) / 2);
        stage.setY(owner.getY() + (owner.getHeight() - stage.getHeight()) / 2);
        Widgets.holdSizeWhileOpening(stage, 460, 240);
        stage.show();
    }

    private <T> T modally(Supplier<T> question) {
        Runnable restore = maximiser();
        T answer = question.get();
        restore.run();
        return answer;
    }

    /** Under some window managers a modal dialog of JavaFX 21 shrinks a maximised window (JDK-8332222). */
    private Runnable maximiser() {
        boolean maximised = owner.isMaximized();
        return () -> {
            if (maximised) {
                Platform.runLater(() -> owner.setMaximized(true));
            }
        };
    }

    private <T extends Dialog<?>> T prepare(T dialog, String header) {
        dialog.initOwner(owner);
        dialog.setTitle("TCC Slicer");
        dialog.setHeaderText(header);
        dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        dialog.getDialogPane().setMinWidth(460);
        return dialog;
    }
}
