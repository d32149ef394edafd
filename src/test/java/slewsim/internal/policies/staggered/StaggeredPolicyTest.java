package slewsim.internal.policies.staggered;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.policies.Runs;

class StaggeredPolicyTest {
    private static final String STILL = "users.0.mobility=stationary";
    private static final String WALKING = "users.0.mobility={model: random_waypoint, speed_m_s: 1.4}";

    static Stream<String> actuators() {
        return Stream.of(
                "actuator={speed_deg_s: 720}",
                "actuator={speed_deg_s: 400, while_moving: receive}",
                "actuator={speed_deg_s: 1500, mount: pan_tilt, acceleration_deg_s2: 3e4, settle_s: 0.01, step_deg: 2}",
                "actuator={speed_deg_s: 700, mount: pan_tilt, acceleration_deg_s2: 1e4, while_moving: receive}");
    }

    static Stream<Arguments> conditions() {
        return actuators()
                .flatMap(actuator -> Stream.of(Arguments.of(actuator, STILL), Arguments.of(actuator, WALKING)));
    }

    @ParameterizedTest
    @MethodSource("conditions")
    void leadsClearlyWhereTurningMatters(String actuator, String motion) {
        assertThat(Runs.bits("staggered", Runs.YARD, actuator, motion))
                .isGreaterThan(1.03 * bestRival(actuator, motion));
    }

    @ParameterizedTest
    @ValueSource(strings = {"60", "20000", ".inf"})
    void keepsUpWhereItDoesNot(String speedDegS) {
        String speed = "actuator.speed_deg_s=" + speedDegS;

        assertThat(Runs.bits("staggered", Runs.YARD, speed)).isGreaterThan(0.995 * bestRival(speed));
    }

    /** Each turn lasts many frames here, so it never repays itself within the horizon. */
    @Test
    void keepsSlowAntennasUpWithWalkers() {
        String[] settings = {
            WALKING, "users.0.count=4", "actuator.speed_deg_s=30", "frame_s=0.1", "warmup_s=5", "duration_s=15"
        };

        assertThat(Runs.bits("staggered", Runs.YARD, settings))
                .isGreaterThan(0.98 * Runs.bits("static", Runs.YARD, settings));
    }

    @ParameterizedTest
    @MethodSource("actuators")
    void statesGainsThatTheLinkCanCarry(String actuator) {

        assertThat(Runs.frames("staggered", Runs.YARD, actuator, "radio.rate=planned"))
                .allSatisfy(frame -> {
                    assertThat(frame.plan().mode()).isEqualTo("staggered");
                    assertThat(frame.bits()).isCloseTo(frame.plannedBits(), withinPercentage(0.01));
                });
    }

    @Test
    void meetsMinimumsWhileItTurns() {
        assertThat(Runs.frames("staggered", Runs.YARD, "device.min_bits=3e6", "actuator.speed_deg_s=720"))
                .allSatisfy(frame -> {
                    assertThat(frame.plan().mode()).isEqualTo("staggered");
                    assertThat(frame.minimumsMissed()).isZero();
                });
    }

    @Test
    void leavesNoSliverOfABacklogForTheNextFrame() {
        String tasks = "workload={model: poisson, tasks_per_s: 2, task_bits: 1.5e6}";

        assertThat(Runs.frames("staggered", Runs.YARD, tasks, "actuator.speed_deg_s=720", "duration_s=10"))
                .anyMatch(frame -> frame.plan().mode().equals("staggered"))
                .allSatisfy(frame -> assertThat(frame.users())
                        .extracting(user -> 1 - user.bits() / user.backlogBits())
                        .noneMatch(left -> left > 1e-6 && left < 0.02));
    }

    @Test
    void standsStillWhereTurningGainsNothing() {
        assertThat(Runs.frames("staggered", Runs.YARD, "users.0.count=1"))
                .allSatisfy(frame -> assertThat(frame.turnedRad()).isZero());
    }

    private static double bestRival(String... settings) {
        return Stream.of("static", "dynamic", "saho", "guarded")
                .mapToDouble(policy -> Runs.bits(policy, Runs.YARD, settings))
                .max()
                .orElseThrow();
    }
}
