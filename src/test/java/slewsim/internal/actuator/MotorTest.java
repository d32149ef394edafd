package slewsim.internal.actuator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import slewsim.internal.actuator.Actuator.Drive;
import slewsim.internal.actuator.Actuator.Retarget;
import slewsim.internal.actuator.Actuator.WhileMoving;
import slewsim.internal.geometry.Cap;
import slewsim.internal.geometry.Directions;

class MotorTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    enum Kind {
        GREAT_CIRCLE,
        PAN_TILT
    }

    private static Motor motor(
            Kind kind, double speedDegS, double accelerationDegS2, double settleS, double stepDeg, double capDeg) {
        Cap cap = new Cap(Math.toRadians(capDeg));
        return new Actuator(
                        kind == Kind.PAN_TILT ? new PanTiltMount(cap) : new GreatCircleMount(cap),
                        Drive.MOTORS,
                        Math.toRadians(speedDegS),
                        Math.toRadians(accelerationDegS2),
                        settleS,
                        Math.toRadians(stepDeg),
                        WhileMoving.MUTE,
                        Retarget.BRAKE)
                .atRest();
    }

    private static Vector3D at(double azimuthDeg, double zenithDeg) {
        return Directions.of(Math.toRadians(azimuthDeg), Math.toRadians(zenithDeg));
    }

    private static void assertAlong(Vector3D actual, double azimuthDeg, double zenithDeg) {
        assertThat(actual.distance(at(azimuthDeg, zenithDeg))).isLessThan(1e-9);
    }

    /** 60° take 60/v + v/a at top speed, or 2√(60/a) if it is not reached. */
    @ParameterizedTest
    @CsvSource({"120, Infinity, 0.5", "120, 480, 0.75", "1000, 240, 1", "Infinity, 240, 1", "Infinity, Infinity, 0"})
    void aMoveIsATrapezoidOrATriangleAndThenSettles(double speed, double acceleration, double moveS) {
        Motor moved = motor(Kind.GREAT_CIRCLE, speed, acceleration, 0.1, 0, 60).commanded(2, at(30, 60));
        assertThat(moved.stopsAtS()).isCloseTo(2 + moveS, within(1e-12));
        assertThat(moved.readyAtS()).isCloseTo(2.1 + moveS, within(1e-12));
        assertAlong(moved.boresightAt(2 + moveS / 2), 30, moveS == 0 ? 60 : 30);
        assertThat(moved.commanded(2.05, at(30, 60))).isSameAs(moved);
    }

    /** At 0.5 s it has come 37.5° at 100°/s; it brakes over 12.5° in 0.25 s, and returns 50° in 0.75 s. */
    @ParameterizedTest
    @EnumSource(Kind.class)
    void aCommandInMidMoveBrakesFirst(Kind mount) {
        Motor recalled =
                motor(mount, 100, 400, 0, 0, 90).commanded(0, at(0, 80)).commanded(0.5, Vector3D.PLUS_K);
        assertAlong(recalled.boresightAt(0.5), 0, 37.5);
        assertAlong(recalled.boresightAt(0.75), 0, 50);
        assertThat(recalled.readyAtS()).isCloseTo(1.5, within(1e-12));
        assertThat(Math.toDegrees(recalled.turnedRad(9))).isCloseTo(100, within(1e-9));
    }

    @Test
    void panTakesTheShortWayAndATargetOnTheNormalKeepsIt() {
        Motor crossing = motor(Kind.PAN_TILT, 100, INF, 0, 0, 60)
                .commanded(0, at(170, 40))
                .commanded(5, at(-170, 40));
        assertThat(crossing.readyAtS()).isCloseTo(5.2, within(1e-12));
        assertAlong(crossing.boresightAt(5.1), 180, 40);
        assertThat(crossing.commanded(6, Vector3D.PLUS_K)
                        .commanded(7, at(-170, 10))
                        .readyAtS())
                .isCloseTo(7.1, within(1e-12));
    }

    /** The pan cruises at 100°/s and has to brake; the tilt, at rest, sets off at once. */
    @Test
    void eachAxisBrakesByItself() {
        Motor recalled = motor(Kind.PAN_TILT, 100, 400, 0, 0, 90)
                .commanded(0, at(170, 4))
                .commanded(1, at(100, 54));
        assertAlong(recalled.boresightAt(1.25), 100, 16.5);
        assertThat(recalled.readyAtS()).isCloseTo(1.75, within(1e-7));
    }

    @Test
    void stepsRoundBothAnglesAndStayInsideTheCap() {
        Motor coarse = motor(Kind.GREAT_CIRCLE, 100, INF, 0, 7, 60);
        assertAlong(coarse.commanded(0, at(12, 30)).target(), 14, 28);
        assertAlong(coarse.commanded(0, at(-100, 60)).target(), -98, 56);
        assertThat(coarse.commanded(0, at(50, 3))).isSameAs(coarse);
    }

    /** The step nearest to 179.99° is the 26th, at 182°. That reads as −178°, which is on no step. */
    @ParameterizedTest
    @EnumSource(Kind.class)
    void aTargetOnTheStepPastHalfATurnStaysThere(Kind mount) {
        Motor moved = motor(mount, 100, INF, 0, 7, 60).commanded(0, at(179.99, 42));

        assertAlong(moved.target(), 182, 42);
        assertThat(moved.commanded(9, moved.target())).isSameAs(moved);
    }

    @Test
    void oppositePointsOfTheHorizonAreJoinedOverTheNormal() {
        Motor across = motor(Kind.GREAT_CIRCLE, 90, INF, 0, 0, 90)
                .commanded(0, Vector3D.PLUS_I)
                .commanded(1, Vector3D.MINUS_I);
        assertAlong(across.boresightAt(2), 0, 0);
    }

    /** Finite differences of the boresight, across commands that arrive at any moment. */
    @Property(seed = "41", tries = 100)
    void noAntennaExceedsItsLimitsOrLeavesItsCap(@ForAll long seed, @ForAll Kind mount) {
        Random random = new Random(seed);
        double speed = 50 + 500 * random.nextDouble();
        double acceleration = 200 + 5000 * random.nextDouble();
        double capDeg = List.of(20, 60, 90).get(random.nextInt(3));
        Cap cap = new Cap(Math.toRadians(capDeg));
        Motor motor = motor(mount, speed, acceleration, 0.01, random.nextInt(2) * 1.8, capDeg);
        double stepS = 1e-3;
        Vector3D before = Vector3D.PLUS_K;
        double[] lastRates = new double[2];
        for (int i = 0; i < 2000; i++) {
            if (random.nextInt(150) == 0) {
                motor = motor.commanded(
                        i * stepS,
                        at(360 * random.nextDouble(), capDeg * Math.min(1, 0.1 + 1.2 * random.nextDouble())));
            }
            Vector3D now = motor.boresightAt((i + 1) * stepS);
            assertThat(cap.contains(now)).isTrue();
            double[] rates = mount == Kind.GREAT_CIRCLE
                    ? new double[] {Vector3D.angle(before, now), 0}
                    : new double[] {
                        Math.IEEEremainder(now.getAlpha() - before.getAlpha(), 2 * Math.PI),
                        Directions.zenith(now) - Directions.zenith(before)
                    };
            for (int axis = 0; axis < 2; axis++) {
                rates[axis] = Math.toDegrees(rates[axis]) / stepS;
                assertThat(Math.abs(rates[axis])).isLessThan(speed * (1 + 1e-6));
                assertThat(Math.abs(rates[axis] - lastRates[axis]) / stepS).isLessThan(acceleration * (1 + 1e-3));
            }
            before = now;
            lastRates = rates;
        }
    }
}
