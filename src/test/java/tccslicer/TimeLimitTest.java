package tccslicer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.time.Duration;
import java.util.ServiceLoader;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

class TimeLimitTest {
    @Test
    void everyRunHasTheLimit() {
        assertThat(ServiceLoader.load(TestExecutionListener.class)).hasAtLeastOneElementOfType(TimeLimit.class);
    }

    @Test
    void aTestThatDoesNotFinishIsNamed() throws InterruptedException {
        TestPlan plan = LauncherFactory.create()
                .discover(LauncherDiscoveryRequestBuilder.request()
                        .selectors(selectClass(TimeLimitTest.class))
                        .build());
        TestIdentifier test = plan.getRoots().iterator().next();
        BlockingQueue<String> reports = new LinkedBlockingQueue<>();
        new TimeLimit(Duration.ofMillis(1), reports::add).executionStarted(test);
        assertThat(reports.take()).startsWith(test.getUniqueId() + " has run past the limit");
    }
}
