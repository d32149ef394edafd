package slewsim.internal.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.UserRecord;

/** What every built-in policy owes. The simulator refuses a plan that breaks a budget or the cap, and so fails a test. */
class PolicyLawsTest {
    private static final List<String> CORNERS = List.of(
            "array={columns: 1, rows: 1}",
            "array.max_zenith_deg=0",
            "array.max_zenith_deg=90",
            "array.directivity=0",
            "array.directivity=100",
            "actuator.speed_deg_s=.inf",
            "actuator.speed_deg_s=0.5",
            "actuator={mount: pan_tilt, acceleration_deg_s2: 900, settle_s: 0.03, step_deg: 7, while_moving: receive}",
            "actuator.settle_s=3",
            "device.energy_j=0",
            "device.weight=0",
            "device.min_bits=1e12",
            "radio.max_efficiency_bps_hz=2",
            "objective=proportional_fair",
            "knowledge={delay_s: 0.7, position_error_m: 3, csi: statistical}",
            "workload={model: poisson, tasks_per_s: 1, task_bits: 1e7}",
            "users=[{id: a, position_m: [0, 0, 0]}, {id: b, position_m: [0, 0, -5]}]",
            "users=[{id: a, position_m: [9, 0, 9]}, {id: b, position_m: [9, 0, 9]}]",
            "users=[{id: a, waypoints: [[0, 9, 0, 9], [1.5, 0, 9, 9]]}, {id: b, waypoints: [[0.5, -9, 0, 9], [9, 0, 0, 9]]}]");

    static Stream<String> policies() {
        return BuiltIn.ALL.stream()
                .map(policy -> policy.options().stream()
                                .anyMatch(option -> option.name().equals("predict"))
                        ? "{name: " + policy.name() + ", predict: true}"
                        : policy.name());
    }

    @ParameterizedTest
    @MethodSource("policies")
    void plansWithinEveryBudgetInTheCornersOfTheModel(String policy) {
        for (String corner : CORNERS) {
            List<FrameRecord> frames = frames(policy, corner);

            assertThat(frames).as(corner).hasSize(3);
            assertThat(frames)
                    .as(corner)
                    .allSatisfy(frame -> assertThat(frame.bits()).isFinite().isNotNegative());
            if (offloadedBits(frames("fixed", corner)) > 0) {
                assertThat(offloadedBits(frames)).as("offloaded in %s", corner).isPositive();
            }
        }
    }

    private static List<FrameRecord> frames(String policy, String corner) {
        return Runs.frames(
                policy,
                Runs.YARD,
                "warmup_s=0",
                "duration_s=3",
                "users=[{count: 3, mobility: {model: random_waypoint, speed_m_s: 5}}]",
                corner);
    }

    /** Devices compute by themselves whatever the policy does, so only these bits show that it works. */
    private static double offloadedBits(List<FrameRecord> frames) {
        return frames.stream()
                .flatMap(frame -> frame.users().stream())
                .mapToDouble(UserRecord::offloadedBits)
                .sum();
    }

    /** Antennas that receive on the move give most of the gain early, but a planned rate needs all of it. */
    @Test
    void predictionsHonourPlannedRates() {
        String[] settings = {"radio.rate=planned", "actuator={speed_deg_s: 900, while_moving: receive}", "warmup_s=0"};
        FrameRecord first = Runs.frames("dynamic", Runs.YARD, settings).get(0);
        double[] bits = Runs.opening(Runs.YARD, settings).solvers().predictBits(first.plan());

        assertThat(Arrays.stream(bits).sum()).isCloseTo(first.bits(), withinPercentage(0.01));
    }

    @ParameterizedTest
    @MethodSource("policies")
    void staysBelowTheIdealWhileUsersStandStill(String policy) {
        assertThat(Runs.bits(policy, Runs.YARD)).isPositive().isLessThan(1.0001 * Runs.bits("ideal", Runs.YARD));
    }
}
