package slewsim.internal.actuator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.sim.Run;

/** The laws of every mount, and the turret's stops and blending against sums done by hand. */
class MountTest {
    private static final List<String> MOUNTS = List.of(
            "mount: great_circle",
            "mount: pan_tilt",
            "mount: pan_tilt, retarget: blend",
            "mount: az_el",
            "mount: az_el, retarget: blend",
            "mount: az_el, azimuth_range_deg: [-40, 175], elevation_range_deg: [-33, 10], retarget: blend",
            "mount: az_el, azimuth_range_deg: [-250, 200]",
            "mount: az_el, azimuth_range_deg: [0, 0]");

    /** On a station that faces east, level: the array's Y is north, and its X is down. */
    private static Actuator actuator(String keys) {
        return Run.scenario("{station: {facing: {azimuth_deg: 0, elevation_deg: 0}}, actuator: {" + keys + "}}")
                .hardware()
                .actuator();
    }

    private static Vector3D towards(double azimuthDeg, double elevationDeg) {
        Vector3D world = new Vector3D(Math.toRadians(azimuthDeg), Math.toRadians(elevationDeg));
        return new Vector3D(-world.getZ(), world.getY(), world.getX());
    }

    private static Vector3D anywhere(Random random) {
        double azimuthDeg = random.nextInt(4) == 0 ? 180 + random.nextGaussian() : 360 * random.nextDouble();
        return random.nextBoolean()
                ? towards(azimuthDeg, 180 * random.nextDouble() - 90)
                : Directions.of(Math.toRadians(azimuthDeg), random.nextDouble());
    }

    private static void assertAlong(Vector3D actual, double azimuthDeg, double elevationDeg) {
        assertThat(actual.distance(towards(azimuthDeg, elevationDeg))).isLessThan(1e-9);
    }

    @Property(seed = "43")
    void commandingATargetAgainChangesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        double stepDeg = List.of(0.0, 0.088, 1.8, 7.0, 11.0, 50.0).get(random.nextInt(6));
        Actuator actuator = actuator(MOUNTS.get(random.nextInt(MOUNTS.size())) + ", step_deg: " + stepDeg);
        for (int i = 0; i < 50; i++) {
            Motor moved = actuator.atRest().commanded(0, actuator.mount().nearest(anywhere(random)));

            assertThat(actuator.mount().allows(moved.target())).isTrue();
            assertThat(moved.commanded(99, moved.target())).isSameAs(moved);
        }
    }

    /** No axis jumps, at a command or at the end of a move, and the axes stay a right-handed frame within the limits. */
    @Property(seed = "44", tries = 60)
    void theAxesMoveSmoothlyWithinTheLimits(@ForAll long seed) {
        Random random = new Random(seed);
        Actuator actuator =
                actuator(MOUNTS.get(random.nextInt(MOUNTS.size())) + ", speed_deg_s: 300, acceleration_deg_s2: 2000");
        Motor motor = actuator.atRest();
        Orientation before = Orientation.AT_REST;
        for (int ms = 0; ms < 3000; ms++) {
            if (random.nextInt(300) == 0) {
                motor = motor.commanded(ms / 1e3, actuator.mount().nearest(anywhere(random)));
            }
            Orientation now = motor.orientationAt((ms + 1) / 1e3);

            assertThat(actuator.mount().allows(now.boresight())).isTrue();
            assertThat(now.up().getNorm()).isCloseTo(1, within(1e-9));
            assertThat(Math.toDegrees(now.boresight().distance(before.boresight())))
                    .isLessThan(0.6);
            assertThat(Math.toDegrees(now.left().distance(before.left()))).isLessThan(0.6);
            before = now;
        }
    }

    @Test
    void eachMountGivesItsOwnRoll() {
        Vector3D north = towards(50, 0);

        assertAlong(actuator("mount: great_circle").mount().orientation(north).up(), 0, 90);
        assertAlong(actuator("mount: pan_tilt").mount().orientation(north).left(), 0, 90);
        assertAlong(
                actuator("mount: az_el").mount().orientation(towards(50, -30)).left(), 140, 0);
    }

    @Test
    void aTurretTakesTheShortWayUnlessAStopIsInIt() {
        Function<String, Motor> crossing = stops -> actuator("mount: az_el, speed_deg_s: 100" + stops)
                .atRest()
                .commanded(0, towards(170, 0))
                .commanded(5, towards(-170, 0));

        assertThat(crossing.apply("").readyAtS()).isCloseTo(5.2, within(1e-9));
        assertThat(crossing.apply(", azimuth_range_deg: [-175, 175]").readyAtS())
                .isCloseTo(8.4, within(1e-9));
        assertThat(crossing.apply(", azimuth_range_deg: [-200, 200]").readyAtS())
                .isCloseTo(5.2, within(1e-9));
    }

    /** From −170°, the stop at 120° is 70° away round the back, and the one at −40° is 130° away. */
    @Test
    void anAimBeyondTheStopsGoesToTheNearerOneRoundTheCircle() {
        Mount mount = actuator("mount: az_el, azimuth_range_deg: [-40, 120], elevation_range_deg: [-20, 10]")
                .mount();

        assertAlong(mount.nearest(towards(-170, 50)), 120, 10);
        assertAlong(mount.nearest(towards(-100, -5)), -40, -5);
        assertThat(mount.allows(towards(-41, 0))).isFalse();
    }

    /**
     * At 0.5 s the joint has come 37.5° and cruises at 100°/s. Sent on to 100°, it cruises 50° and brakes 12.5°, in
     * 0.75 s. Braking first takes 0.25 s, and the remaining 50° take 0.75 s. A target of 40° is too near to stop at: it
     * overshoots to 50°, and returns in 2√(10/400) s.
     */
    @ParameterizedTest
    @CsvSource({"blend, 100, 1.25, 100", "brake, 100, 1.5, 100", "blend, 40, 1.0662277660168, 60"})
    void blendingKeepsAJointsSpeed(String retarget, double targetDeg, double readyS, double turnedDeg) {
        Motor motor = actuator("mount: az_el, speed_deg_s: 100, acceleration_deg_s2: 400, retarget: " + retarget)
                .atRest()
                .commanded(0, towards(80, 0))
                .commanded(0.5, towards(targetDeg, 0));

        assertAlong(motor.boresightAt(0.5), 37.5, 0);
        assertThat(motor.readyAtS()).isCloseTo(readyS, within(1e-9));
        assertThat(Math.toDegrees(motor.turnedRad(9))).isCloseTo(turnedDeg, within(1e-9));
    }
}
