package tccslicer.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;

/** It calls the handler as the toolkit does on macOS. */
class OpenFileEventsTest extends ApplicationTest {
    @Test
    void aModelIsOpenedAndQuitStillReachesJavaFx() {
        List<Object> heard = new CopyOnWriteArrayList<>();
        interact(() -> {
            Application toolkit = Application.GetApplication();
            Application.EventHandler standard = toolkit.getEventHandler();
            toolkit.setEventHandler(new Application.EventHandler() {
                @Override
                public void handleQuitAction(Application app, long time) {
                    heard.add("quit");
                }
            });
            OpenFileEvents.listen(heard::add);
            toolkit.getEventHandler().handleQuitAction(toolkit, 0);
            toolkit.getEventHandler().handleOpenFilesAction(toolkit, 0, new String[] {"tccslicer.jar", "m.tcc"});
            toolkit.setEventHandler(standard);
        });
        assertThat(heard).containsExactly("quit", Path.of("m.tcc"));
    }
}
