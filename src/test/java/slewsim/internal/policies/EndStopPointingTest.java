package slewsim.internal.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.policies.planning.Scales;
import slewsim.policy.Hardware;

/** Policies on turrets whose end stops leave room on one side, or for one joint, only. */
class EndStopPointingTest {
    private static final String TURRET = """
            duration_s: 40
            frame_s: 0.25
            station: {facing: {elevation_deg: 0}}
            array: {columns: 1, rows: 1, spacing_wavelengths: 0, directivity: 20}
            actuator: {mount: az_el, speed_deg_s: 20, elevation_range_deg: [0, 0]}
            radio: {fading: none}
            device: {mean_power_w: 0.05, max_power_w: 0.2, max_cpu_hz: 0}
            """;

    @ParameterizedTest
    @CsvSource({
        "'[0, 60]', '[0, 0]', 3",
        "'[-60, 0]', '[0, 0]', 3",
        "'[0, 0]', '[-40, 0]', 2",
        "'[0, 0]', '[0, 40]', 2",
        "'[-80, 10]', '[-10, 40]', 4"
    })
    void aTurnToTheEdgeGoesToTheFarthestStop(String azimuths, String elevations, double expectedS) {
        Hardware hardware = Runs.opening(
                        TURRET, "actuator.azimuth_range_deg=" + azimuths, "actuator.elevation_range_deg=" + elevations)
                .hardware();

        assertThat(Scales.turnS(hardware)).isCloseTo(expectedS, within(1e-9));
        assertThat(Scales.edgeTurnS(hardware)).isCloseTo(expectedS, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"static", "lookahead"})
    void aMirroredSiteGivesTheSameRate(String policy) {
        assertThat(bitsOnOneSide(policy, -1)).isCloseTo(bitsOnOneSide(policy, 1), withinPercentage(3));
    }

    @Test
    void aUserOnTheHorizonIsFollowedAsWellWithoutAnElevationJoint() {
        String[] walker = {
            "duration_s=200",
            "frame_s=0.5",
            "actuator.settle_s=0.5",
            "users=[{count: 1, region: {height_m: 0, radius_m: [39, 40], azimuth_deg: [-80, 80]},"
                    + " mobility: {model: orbit, speed_m_s: 0.5}}]"
        };

        assertThat(Runs.bits("static", TURRET, walker))
                .isCloseTo(Runs.bits("static", TURRET.replace("[0, 0]", "[-90, 90]"), walker), withinPercentage(1));
    }

    /** Three users swing to and fro, to the station's left or its right. */
    private static double bitsOnOneSide(String policy, int side) {
        return Runs.bits(
                policy,
                TURRET,
                "objective=proportional_fair",
                "array.columns=2",
                "actuator.azimuth_range_deg=" + (side > 0 ? "[0, 120]" : "[-120, 0]"),
                IntStream.range(0, 3)
                        .mapToObj(user -> swinging(user, side))
                        .collect(Collectors.joining(", ", "users=[", "]")));
    }

    private static String swinging(int user, int side) {
        return IntStream.rangeClosed(0, 40)
                .mapToObj(timeS -> {
                    double rad = FastMath.toRadians(60 + 55 * FastMath.sin(timeS * (0.5 + 0.15 * user) + 2 * user));
                    return "[" + timeS + ", " + 40 * FastMath.cos(rad) + ", " + side * 40 * FastMath.sin(rad) + ", 0]";
                })
                .collect(Collectors.joining(", ", "{waypoints: [", "]}"));
    }
}
