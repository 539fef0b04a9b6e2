package tccslicer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static tccslicer.ui.FxThread.await;
import static tccslicer.ui.FxThread.onFx;

import java.io.IOException;
import java.nio.file.Files;
import javafx.application.Platform;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaultFlowsTest extends ViewModelFixture {
    private static boolean fail() {
        throw new AssertionError("made to fail");
    }

    @ParameterizedTest
    @ValueSource(strings = {"JavaFX", "worker", "other"})
    void aFaultOnAnyThreadIsLoggedAndTheLogIsNamed(String thread) throws IOException {
        switch (thread) {
            case "JavaFX" -> Platform.runLater(FaultFlowsTest::fail);
            case "worker" -> onFx(() -> workbench().ask(debugger -> fail(), answer -> {}, workbench().failure::set));
            default -> new Thread(FaultFlowsTest::fail).start();
        }
        await(() -> workbench().failure.get() != null);
        settle();
        assertThat(problems.text()).contains("a fault of TCC Slicer", faultLog().toString());
        assertThat(faultLog()).content().contains("made to fail", "FaultFlowsTest.fail");
        Files.delete(faultLog());
    }
}
