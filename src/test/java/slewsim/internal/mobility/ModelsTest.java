package slewsim.internal.mobility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.mobility.Model.Orbit;
import slewsim.internal.mobility.Model.RandomWalk;
import slewsim.internal.mobility.Model.StraightPass;
import slewsim.internal.numeric.Seeds;

/** Each model against what theory says of it. A statistical tolerance is about four standard errors. */
class ModelsTest {
    private static final Seeds SEEDS = new Seeds(1, 0);
    private static final Region RING = region(20, 50, -180, 180, 10, 30);
    private static final Region VAST = region(0, 1e6, -180, 180, -1e6, 1e6);

    /** So narrow a sector that it is a line 100 m long, on which waypoints are uniform. */
    private static final Region LINE = region(100, 200, 0, 0.1, 0, 0);

    private static final Interval NO_PAUSE = Interval.of(0);
    private static final int USERS = 4000;

    @Property(seed = "7", tries = 60)
    void everyModelStaysInItsRegionWithoutGapsOrJumps(
            @ForAll @IntRange(max = 40) int innerM,
            @ForAll @IntRange(min = 20, max = 100) int widthM,
            @ForAll @IntRange(min = -180, max = 180) int fromDeg,
            @ForAll @IntRange(min = 60, max = 420) int spanDeg,
            @ForAll boolean climbs) {
        Region region = region(innerM, innerM + widthM, fromDeg, fromDeg + FastMath.min(spanDeg, 360), 5, 25);
        Interval speed = new Interval(5, 20);
        RandomWaypoint waypoint = new RandomWaypoint(speed, new Interval(0, 2), climbs);
        for (Model model : List.of(
                waypoint,
                new RandomWalk(speed, 3, climbs),
                new GaussMarkov(speed, 1, 0.8, 0.3, 0.7, climbs ? 0.3 : 0),
                new StraightPass(speed, OptionalDouble.empty(), climbs ? 0.2 : 0),
                new Orbit(speed, climbs),
                new ReferencePoint(waypoint, 2, 0.25))) {
            List<Leg> legs = route(region, model, fromDeg).legs().limit(150).toList();
            assertThat(legs.get(0).startS()).isZero();
            for (int i = 1; i < legs.size(); i++) {
                assertThat(legs.get(i).startS()).isEqualTo(legs.get(i - 1).endS());
                assertThat(legs.get(i).fromM()).isEqualTo(legs.get(i - 1).toM());
            }
            assertThat(legs)
                    .as("%s in %s", model, region)
                    .allMatch(leg -> DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
                            .allMatch(share -> holds(region, leg.positionAt(leg.startS() + share * leg.durationS()))))
                    .allMatch(leg -> climbs
                            || FastMath.abs(leg.toM().getZ()
                                            - legs.get(0).fromM().getZ())
                                    < 1e-12);
        }
    }

    @Test
    void stationaryUsersAreUniformInDistanceAzimuthAndHeight() {
        assertThat(mean(RING, Model.stationary(), route -> across(at(route, 9))))
                .isCloseTo(35, within(0.55));
        assertThat(mean(RING, Model.stationary(), route -> at(route, 9).getAlpha()))
                .isCloseTo(0, within(0.12));
        assertThat(mean(RING, Model.stationary(), route -> at(route, 9).getZ())).isCloseTo(20, within(0.37));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 300})
    void randomWaypointHasItsSteadyStateFromTheStart(double timeS) {
        Model model = new RandomWaypoint(new Interval(1, 9), NO_PAUSE, false);
        // Time is spent at a speed in proportion to 1/v, so the mean is the logarithmic one, not the drawn 5 m/s.
        assertThat(mean(LINE, model, route -> speed(legAt(route, timeS)))).isCloseTo(8 / FastMath.log(9), within(0.15));
        // On a line the density is 6x(1 - x), whose variance is 1/20; a uniform start would give 1/12.
        assertThat(mean(LINE, model, route -> FastMath.pow(at(route, timeS).getX() - 150, 2)))
                .isCloseTo(1e4 / 20, within(35.0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 300})
    void randomWaypointPausesForItsShareOfTheTime(double timeS) {
        Model model = new RandomWaypoint(Interval.of(2), new Interval(0, 20), false);
        double meanTripS = 100.0 / 3 / 2;
        assertThat(mean(LINE, model, route -> legAt(route, timeS).lengthM() == 0 ? 1 : 0))
                .isCloseTo(10 / (10 + meanTripS), within(0.031));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void randomWalkDiffuses(boolean climbs) {
        Model model = new RandomWalk(Interval.of(2), 1.5, climbs);
        // 19 whole steps of 3 m, and two parts of one whose squares add up to 2/3 on average.
        assertThat(mean(VAST, model, route -> at(route, 30).distanceSq(at(route, 0))))
                .isCloseTo(9 * (19 + 2.0 / 3), withinPercentage(6.5));
        assertThat(mean(
                        VAST,
                        model,
                        route ->
                                FastMath.pow(at(route, 30).getZ() - at(route, 0).getZ(), 2)))
                .isCloseTo(climbs ? 3 * (19 + 2.0 / 3) : 0, within(5.5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 40})
    void reflectingModelsAreUniformByArea(double timeS) {
        for (Model model : List.of(
                new RandomWalk(Interval.of(5), 4, false), new GaussMarkov(Interval.of(5), 2, 0.8, 0.2, 0.8, 0))) {
            assertThat(mean(RING, model, route -> FastMath.pow(across(at(route, timeS)), 2)))
                    .isCloseTo((20 * 20 + 50 * 50) / 2.0, within(39.0));
        }
    }

    @Test
    void gaussMarkovHasItsMeanSpreadAndMemory() {
        Model model = new GaussMarkov(Interval.of(10), 1, 0.8, 0.2, 0.3, 0);
        assertThat(mean(VAST, model, route -> speed(legAt(route, 0)))).isCloseTo(10, within(0.13));
        for (int lag : new int[] {0, 1, 4}) {
            assertThat(mean(VAST, model, route -> (speed(legAt(route, 2)) - 10) * (speed(legAt(route, 2 + lag)) - 10)))
                    .isCloseTo(4 * FastMath.pow(0.8, lag), within(0.36));
        }
        // A turn from one step to the next has the variance 2 (1 - alpha) sigma^2.
        assertThat(mean(
                        VAST,
                        model,
                        route -> FastMath.pow(Vector3D.angle(step(legAt(route, 2)), step(legAt(route, 3))), 2)))
                .isCloseTo(2 * 0.2 * 0.09, withinPercentage(9));
    }

    @Test
    void aPassRunsFromEdgeToEdgeAtItsSpeed() {
        Route route = route(RING, new StraightPass(Interval.of(7), OptionalDouble.empty(), 0), 0);
        List<Leg> legs = route.legs().skip(1).limit(2).toList();
        assertThat(across(legs.get(0).fromM())).isCloseTo(50, within(1e-9));
        assertThat(across(legs.get(0).toM())).isCloseTo(50, within(1e-9));
        assertThat(legs.get(1).toM()).isEqualTo(legs.get(0).fromM());
        assertThat(speed(legs.get(0))).isCloseTo(7, within(1e-9));

        Leg northward =
                legAt(route(RING, new StraightPass(Interval.of(7), OptionalDouble.of(FastMath.PI / 2), 0), 0), 0);
        assertThat(step(northward).getX()).isCloseTo(0, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anOrbitTurnsAtSpeedOverRadius(boolean clockwise) {
        Route route = route(region(40, 40, -180, 180, 20, 20), new Orbit(Interval.of(8), clockwise), 0);
        Vector3D start = at(route, 0);
        Vector3D quarter = at(route, FastMath.PI / 2 * 40 / 8);
        int sense = clockwise ? -1 : 1;
        assertThat(quarter.distance(new Vector3D(-sense * start.getY(), sense * start.getX(), 20)))
                .isLessThan(0.005);
    }

    @Test
    void aGroupKeepsTogetherWhileItTravels() {
        RandomWaypoint leader = new RandomWaypoint(Interval.of(2), NO_PAUSE, false);
        Route one = route(RING, new ReferencePoint(leader, 3, 0.25), 0);
        Route other = route(RING, new ReferencePoint(leader, 3, 0.25), 1);
        for (int timeS = 0; timeS < 300; timeS += 3) {
            assertThat(at(one, timeS).distance(at(other, timeS))).isBetween(1e-6, 6.0);
            assertThat(speed(legAt(one, timeS))).isBetween(1.5 - 1e-9, 2.5 + 1e-9);
        }
    }

    private static Region region(double inner, double outer, double fromDeg, double toDeg, double low, double high) {
        return new Region(
                new Interval(inner, outer),
                new Interval(FastMath.toRadians(fromDeg), FastMath.toRadians(toDeg)),
                new Interval(low, high));
    }

    /** Allows for an orbit's chords, which dip 0.004% inside its circle. */
    private static boolean holds(Region region, Vector3D at) {
        Interval arc = region.azimuthRad();
        double offCentreRad =
                Vector3D.angle(new Vector3D(at.getAlpha(), 0), new Vector3D(arc.least() + arc.width() / 2, 0));
        return across(at) >= region.radiusM().least() * (1 - 4e-5)
                && across(at) <= region.radiusM().most() + 1e-6
                && offCentreRad <= arc.width() / 2 + 1e-6
                && at.getZ() >= region.heightM().least() - 1e-6
                && at.getZ() <= region.heightM().most() + 1e-6;
    }

    private static Route route(Region region, Model model, int user) {
        return new Group("u", region, Vector3D.ZERO, model).route("u" + user, SEEDS);
    }

    private static double mean(Region region, Model model, ToDoubleFunction<Route> measure) {
        return IntStream.range(0, USERS)
                .mapToDouble(user -> measure.applyAsDouble(route(region, model, user)))
                .average()
                .orElseThrow();
    }

    private static Leg legAt(Route route, double timeS) {
        return route.legs().filter(leg -> leg.endS() > timeS).findFirst().orElseThrow();
    }

    private static Vector3D at(Route route, double timeS) {
        return legAt(route, timeS).positionAt(timeS);
    }

    private static Vector3D step(Leg leg) {
        return leg.toM().subtract(leg.fromM());
    }

    private static double speed(Leg leg) {
        return leg.lengthM() / leg.durationS();
    }

    private static double across(Vector3D at) {
        return FastMath.hypot(at.getX(), at.getY());
    }
}
