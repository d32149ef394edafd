package slewsim.internal.policies;

import static org.assertj.core.api.Assertions.assertThat;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.policy.Slot;

class PredictTest {
    /** Two cars that pass one antenna at 10 m/s, in opposite directions. */
    private static final String ROAD = """
            duration_s: 6
            warmup_s: 3
            array: {columns: 1, rows: 1, directivity: 30, max_zenith_deg: 90}
            actuator: {speed_deg_s: 20000}
            radio: {fading: none}
            users:
              - {id: a, waypoints: [[0, -45, 5, 20], [10, 55, 5, 20]]}
              - {id: b, waypoints: [[0, 45, -5, 20], [10, -55, -5, 20]]}
            """;

    @ParameterizedTest
    @CsvSource({"dynamic, 0", "dynamic, 0.8", "guarded, 0", "guarded, 0.8"})
    void aimsWhereAUserWillBeHalfWayThroughItsSlot(String policy, double delayS) {
        for (FrameRecord frame : Runs.frames(predicting(policy), ROAD, "knowledge.delay_s=" + delayS)) {
            assertThat(frame.plan().slots()).hasSize(2);
            for (int i = 0; i < 2; i++) {
                Slot slot = frame.plan().slots().get(i);
                double side = slot.user().equals("a") ? 1 : -1;
                double middleS = frame.timeS() + slot.startS() + slot.lengthS() / 2;
                Vector3D truth = new Vector3D(side * (10 * middleS - 45), side * 5, 20);

                // Slots are shared out once more after the aims are set; a frame's motion is up to 28°.
                assertThat(FastMath.toDegrees(
                                Vector3D.angle(frame.plan().commands().get(i).target(), truth)))
                        .isLessThan(1.5);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dynamic", "static", "saho", "adaptive", "guarded", "staggered"})
    void gainsOnMovingUsersAndChangesNothingForStillOnes(String policy) {
        assertThat(Runs.bits(predicting(policy), ROAD, "knowledge.delay_s=0.8"))
                .isGreaterThan(1.1 * Runs.bits(policy, ROAD, "knowledge.delay_s=0.8"));
        assertThat(Runs.bits(predicting(policy), Runs.YARD)).isEqualTo(Runs.bits(policy, Runs.YARD));
    }

    /** A line through the last two positions would carry their errors ten frames on, and magnify them fifteenfold. */
    @Test
    void doesNotMagnifyNoise() {
        String[] settings = {
            "users=[{id: a, position_m: [10, 0, 20]}]",
            "frame_s=0.05",
            "duration_s=20",
            "knowledge={delay_s: 0.5, position_error_m: 2}"
        };

        assertThat(Runs.bits(predicting("dynamic"), ROAD, settings))
                .isGreaterThan(Runs.bits("dynamic", ROAD, settings));
    }

    private static String predicting(String policy) {
        return "{name: " + policy + ", predict: true}";
    }
}
