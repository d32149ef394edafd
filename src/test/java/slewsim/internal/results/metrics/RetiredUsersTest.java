package slewsim.internal.results.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import slewsim.internal.input.Place;
import slewsim.internal.input.Yaml;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.ssj.SsjEngine;

class RetiredUsersTest {
    /** One of the far users starves, and the near ones come and go. */
    @Test
    void forgettingUsersWhoHaveLeftChangesNoFigureAndNoWarning() {
        Scenario scenario = new ScenarioReader(new MotionKeys()).read(Yaml.parse("""
                duration_s: 40
                policy: fixed
                objective: proportional_fair
                device: {battery_j: 30, max_cpu_hz: 0}
                users:
                  - waypoints: [[0, 0, 0, 20], [13, 5, 0, 20]]
                  - waypoints: [[2, 0, 0, -20], [15, 5, 0, -20]]
                  - waypoints: [[3, 0, 0, -30], [40, 5, 0, -30]]
                  - waypoints: [[1, 0, 0, -40], [30, 5, 0, -40]]
                  - waypoints: [[20, 9, 0, 20], [40, 5, 0, 20]]
                """, Place.option("test")));
        RunStatistics forgetting = new RunStatistics(scenario);
        RunStatistics keeping = new RunStatistics(scenario);
        List<String> retired = new ArrayList<>();
        Listener framesOnly = new Listener() {
            @Override
            public void frameEnded(FrameRecord frame) {
                keeping.frameEnded(frame);
            }

            @Override
            public void userRetired(String user) {
                retired.add(user);
            }
        };

        scenario.simulation(0).run(new SsjEngine(), List.of(forgetting, framesOnly));

        assertThat(retired).startsWith("user0", "user1", "user3");
        assertThat(forgetting.summary()).isEqualTo(keeping.summary());
        assertThat(forgetting.summary().warnings()).anyMatch(warning -> warning.contains(" gets no bits"));
    }
}
