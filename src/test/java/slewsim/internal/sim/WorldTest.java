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
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.station.Decision;
import slewsim.internal.sim.user.UserSpec;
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
        HostedWorld world = new HostedWorld(
                scenario.simulation(0), (nanos, action) -> {}, List.of(driven), station -> waiting::add);
        Policy policy = scenario.simulation(0).stations().get(0).policy().get();
        Plan tooLong = Plan.builder("mine").slot(new Slot("nobody", 0, 2, 1, 1)).build();
        world.start();

        for (int frame = 0; frame < 6; frame++) {
            world.advance(6 * SECOND);
            Decision decision = waiting.remove();
            assertThat(decision.offer(tooLong)).isPresent();
            world.advance(6 * SECOND);
            assertThat(driven.frames).hasSize(frame);
            assertThat(decision.offer(policy.plan(decision.seen()))).isEmpty();
            assertThatIllegalStateException().isThrownBy(() -> decision.offer(tooLong));
        }
        world.advance(6 * SECOND);

        Run alone = Run.of(scenario);
        assertThat(driven.bits()).isEqualTo(alone.bits());
        assertThat(driven.tasks).isNotEmpty().isEqualTo(alone.tasks);
    }

    /** Fading follows the distance travelled, and the way from one place to the other counts as a scenario's jump does. */
    @ParameterizedTest
    @ValueSource(strings = {"quasi_static", "doppler"})
    void aHostsUserWhoComesBackElsewhereMeetsOtherFading(String fading) {
        Scenario scenario =
                Run.scenario("{duration_s: 5, users: [], device: {rician_k: 0}, radio: {fading: " + fading + "}}");
        Vector3D here = new Vector3D(5, 0, 10);
        Vector3D there = new Vector3D(-40, 33, 10);
        UserSpec user = scenario.population().guest("u");
        List<Double> rejoined = new ArrayList<>();
        List<Double> moved = new ArrayList<>();

        HostedWorld away = watched(scenario, rejoined);
        away.join(0, user, here);
        away.leave(SECOND, "u");
        away.join(2 * SECOND, user, there);
        away.stop(5 * SECOND / 2);
        HostedWorld present = watched(scenario, moved);
        present.join(0, user, here);
        present.move(SECOND, "u", there);
        present.stop(3 * SECOND / 2);

        assertThat(rejoined).hasSize(2).doesNotHaveDuplicates().isEqualTo(moved);
    }

    private static HostedWorld watched(Scenario scenario, List<Double> fading) {
        Policy watcher = seen -> {
            fading.add(seen.users().get(0).fadingPower(0));
            return Plan.builder("mine").build();
        };
        HostedWorld world = new HostedWorld(
                scenario.simulation(0).withPolicy("mine", () -> watcher), (nanos, action) -> {}, List.of());
        world.start();
        return world;
    }
}
