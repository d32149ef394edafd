package slewsim.host;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import slewsim.SlewScenario;

/** The moments at which DESMO-J would quietly mishandle a sub-model. */
class StationModelTest {
    private final SlewScenario scenario = SlewScenario.builder().build();

    @Test
    void cannotBeAddedToAConnectedHost() {
        try (TestHost host = new DesmoTestHost(TimeUnit.MICROSECONDS)) {
            host.run(0, 1, () -> {});

            assertThatIllegalStateException()
                    .isThrownBy(() -> host.add(scenario))
                    .withMessageContaining("before connectToExperiment");
        }
    }

    @Test
    void cannotBeUsedBeforeTheStartTimeIsKnown() {
        try (TestHost host = new DesmoTestHost(TimeUnit.MICROSECONDS)) {
            assertThatIllegalStateException()
                    .isThrownBy(host.add(scenario)::get)
                    .withMessageContaining("doInitialSchedules");
        }
    }
}
