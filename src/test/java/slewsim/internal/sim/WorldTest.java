package slewsim.internal.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.BaseStation;
import slewsim.ManualClock;
import slewsim.SlewScenario;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.station.Decision;
import slewsim.policy.Plan;
import slewsim.policy.Policy;
import slewsim.policy.Slot;

/** A world that is driven from outside. */
class WorldTest {
    private static final long SECOND = 1_000_000_000;

    @Test
    void aCallerWhoSuppliesAPolicysPlansGetsThatPolicysResults() {
        Scenario scenario = Run.scenario("""
                {duration_s: 6, policy: saho, edge: {cpu_hz: 2e10}, workload: {model: poisson, tasks_per_s: 2, task_bits: 5e6},
                 users: [{count: 3, mobility: {model: random_waypoint, speed_m_s: 5}}]}""");
        Run driven = new Run(scenario);
        Deque<Decision> waiting = new ArrayDeque<>();
        EventQueue events = new EventQueue(EventQueue.Scheduler.NONE);
        World world = new World(scenario.simulation(0), events, driven, station -> waiting::add);
        Policy policy = scenario.simulation(0).stations().get(0).policy().get();
        Plan tooLong = Plan.builder("mine").slot(new Slot("nobody", 0, 2, 1, 1)).build();
        world.start();

        for (int frame = 0; frame < 6; frame++) {
            events.catchUp(6 * SECOND);
            Decision decision = waiting.remove();
            assertThat(decision.offer(tooLong)).isPresent();
            events.catchUp(6 * SECOND);
            assertThat(driven.frames).hasSize(frame);
            assertThat(decision.offer(policy.plan(decision.seen()))).isEmpty();
            assertThatIllegalStateException().isThrownBy(() -> decision.offer(tooLong));
        }
        events.catchUp(6 * SECOND);

        Run alone = Run.of(scenario);
        assertThat(driven.bits()).isEqualTo(alone.bits());
        assertThat(driven.tasks).isNotEmpty().isEqualTo(alone.tasks);
    }

    /** Fading follows the distance travelled, and the way from one place to the other counts as a scenario's jump does. */
    @ParameterizedTest
    @ValueSource(strings = {"quasi_static", "doppler"})
    void aHostsUserWhoComesBackElsewhereMeetsOtherFading(String fading) {
        String scenario = "{duration_s: 5, users: [], device: {rician_k: 0}, radio: {fading: " + fading + "}}";
        Vector3D here = new Vector3D(5, 0, 10);
        Vector3D there = new Vector3D(-40, 33, 10);

        List<Double> rejoined = new ArrayList<>();
        List<Double> moved = new ArrayList<>();

        ManualClock clock = new ManualClock();
        BaseStation away = watched(scenario, rejoined).attach(clock);
        away.join("u", here);
        clock.nanos = SECOND;
        away.leave("u");
        clock.nanos = 2 * SECOND;
        away.join("u", there);
        clock.nanos = 5 * SECOND / 2;
        away.finish();
        clock = new ManualClock();
        BaseStation present = watched(scenario, moved).attach(clock);
        present.join("u", here);
        clock.nanos = SECOND;
        present.move("u", there);
        clock.nanos = 3 * SECOND / 2;
        present.finish();

        assertThat(rejoined).hasSize(2).doesNotHaveDuplicates().isEqualTo(moved);
    }

    private static SlewScenario watched(String scenario, List<Double> fading) {
        Policy watcher = seen -> {
            fading.add(seen.users().get(0).fadingPower(0));
            return Plan.builder("mine").build();
        };
        return SlewScenario.fromYaml(scenario).policy("mine", () -> watcher).build();
    }
}
