package slewsim.internal.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.policy.Observation;
import slewsim.policy.Slot;
import slewsim.policy.User;

class GuardedPolicyTest {
    private static final String MUTE = "actuator.while_moving=mute";

    /** Users 30° and 45° from the normal, on opposite sides of one antenna. */
    private static final String PAIR = """
            duration_s: 1
            array: {columns: 1, rows: 1}
            actuator: {while_moving: mute}
            radio: {fading: none}
            users: [{id: a, position_m: [20, 0, 34.64101615]}, {id: b, position_m: [-30, 0, 30]}]
            """;

    @Test
    void startsEachSlotWhenTheAntennasAreReadyAndFillsTheRest() {
        List<Slot> slots = slots("actuator.speed_deg_s=7500", "actuator.settle_s=0.002");

        assertThat(slots).extracting(Slot::user).containsExactly("a", "b");
        assertThat(slots.get(0).startS()).isCloseTo(30 / 7500.0 + 0.002, within(1e-9));
        assertThat(slots.get(1).startS() - slots.get(0).endS()).isCloseTo(75 / 7500.0 + 0.002, within(1e-9));
        assertThat(slots.get(1).endS()).isCloseTo(1, within(1e-9));
    }

    @Test
    void leavesOutAUserWhoCostsMoreThanItBrings() {
        assertThat(slots("actuator.speed_deg_s=300")).extracting(Slot::user).containsExactly("a");
    }

    @Test
    void turnsToThatUserAllTheSameForItsMinimum() {
        assertThat(slots("actuator.speed_deg_s=300", "device.min_bits=2e7"))
                .extracting(Slot::user)
                .containsExactly("a", "b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "actuator.speed_deg_s=900",
                "actuator={mount: pan_tilt, speed_deg_s: 3000, acceleration_deg_s2: 5e4, settle_s: 0.01, step_deg: 5}"
            })
    void deliversWhatItPlans(String actuator) {
        assertThat(Runs.frames("guarded", Runs.YARD, actuator, MUTE)).allSatisfy(frame -> {
            assertThat(frame.plan().slots()).hasSizeGreaterThan(1);
            assertThat(frame.bits()).isCloseTo(frame.plannedBits(), withinPercentage(1e-3));
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 700, 2500, 9000})
    void comesWithinOnePercentOfTheBestOfAllSubsetsAndOrders(int speedDegS) {
        for (int seed = 1; seed <= 12; seed++) {
            String[] settings = {
                "seed=" + seed,
                "users.0.count=5",
                "duration_s=1",
                "warmup_s=0",
                "actuator.speed_deg_s=" + speedDegS,
                MUTE
            };
            Observation seen = Runs.opening(Runs.YARD, settings);
            double most = exhaustive(seen, Collections.nCopies(3, Vector3D.PLUS_K), new double[5], 1, speedDegS);

            assertThat(Runs.bits("guarded", Runs.YARD, settings)).isBetween(0.99 * most, 1.0001 * most);
        }
    }

    @Test
    void reachesAUserWhoIsSeveralFramesAway() {
        List<FrameRecord> frames = Runs.frames("guarded", PAIR, "actuator.speed_deg_s=12", "duration_s=4");

        assertThat(frames).extracting(frame -> frame.plan().slots().size()).containsExactly(0, 0, 1, 1);
        assertThat(frames.get(2).plan().slots().get(0).startS()).isCloseTo(0.5, within(1e-6));
    }

    @Test
    void servesAMovingUserThoughSettlingOutlastsTheFrame() {
        List<FrameRecord> frames = Runs.frames(
                "guarded",
                PAIR,
                "users=[{id: a, waypoints: [[0, 20, 0, 20], [10, 20, 10, 20]]}]",
                "actuator.settle_s=1.5",
                "warmup_s=2",
                "duration_s=6");

        assertThat(frames).allSatisfy(frame -> assertThat(frame.bits()).isGreaterThan(0.9 * frame.idealBits()));
    }

    @ParameterizedTest
    @ValueSource(ints = {360, 720})
    void waitsForItsAntennasEvenIfTheyReceiveOnTheMove(int speedDegS) {
        String speed = "actuator.speed_deg_s=" + speedDegS;

        assertThat(Runs.bits("guarded", Runs.YARD, speed, "actuator.while_moving=receive"))
                .isCloseTo(
                        Runs.bits("guarded", Runs.YARD, speed, "actuator.while_moving=mute"), withinPercentage(1e-4));
    }

    private static List<Slot> slots(String... settings) {
        return Runs.frames("guarded", PAIR, settings).get(0).plan().slots();
    }

    /** The most bits of any tour that goes on from here. Users with a gain have been visited. */
    private static double exhaustive(
            Observation seen, List<Vector3D> from, double[] gains, double airS, int speedDegS) {
        double most = seen.solvers().allocate(gains, airS).weightedBits();
        for (int m = 0; m < gains.length; m++) {
            User user = seen.users().get(m);
            double widestRad = IntStream.range(0, from.size())
                    .mapToDouble(k -> Vector3D.angle(from.get(k), user.aim().get(k)))
                    .max()
                    .orElseThrow();
            double leftS = airS - FastMath.toDegrees(widestRad) / speedDegS;
            if (gains[m] == 0 && leftS > 0) {
                double[] more = gains.clone();
                more[m] = user.snrPerWatt(user.aim());
                most = FastMath.max(most, exhaustive(seen, user.aim(), more, leftS, speedDegS));
            }
        }
        return most;
    }
}
