package slewsim.internal.solver.pointing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import slewsim.internal.actuator.Mount;
import slewsim.internal.geometry.Directions;
import slewsim.internal.sim.Run;

/** The static search against every pointing of a dense grid, where beams are neither smooth nor round. */
class DenseGridTest {
    private static final String OBLONG = "{model: 3gpp, beamwidth_deg: [50, 14], peak_dbi: 16}";
    private static final String STOPS = "mount: az_el, azimuth_range_deg: [-35, 50], elevation_range_deg: [-18, 0]";

    @TempDir
    static Path folder;

    /** A uniform aperture's two cuts, with first side lobes 13 dB down and a tilt of 4°. */
    private static String lobes() throws IOException {
        StringBuilder text = new StringBuilder("GAIN 20 dBi\n");
        for (String cut : List.of("HORIZONTAL", "VERTICAL")) {
            text.append(cut).append(" 360\n");
            for (int degrees = 0; degrees < 360; degrees++) {
                double off = Math.IEEEremainder(degrees - (cut.equals("VERTICAL") ? 4 : 0), 360);
                double x = Math.PI * off / (cut.equals("VERTICAL") ? 12 : 18);
                double loss = x == 0 ? 0 : -20 * Math.log10(Math.abs(Math.sin(x) / x));
                text.append(String.format(Locale.ROOT, "%d %.2f\n", degrees, Math.min(40, loss)));
            }
        }
        return "{model: file, file: '" + Files.writeString(folder.resolve("lobes.msi"), text) + "'}";
    }

    static Stream<Arguments> stations() throws IOException {
        return Stream.of(
                Arguments.of(lobes(), "mount: az_el", 1, "direct"),
                Arguments.of(lobes(), "mount: pan_tilt", 1, "direct"),
                Arguments.of(lobes(), STOPS, 1, "direct"),
                Arguments.of(lobes(), "mount: great_circle, turns: panel", 2, "direct"),
                Arguments.of(OBLONG, STOPS + ", turns: panel", 3, "direct"),
                Arguments.of(OBLONG, "mount: pan_tilt", 1, "{azimuth_spread_deg: 15, elevation_spread_deg: 3}"),
                Arguments.of("{model: cosine, floor_db: 15}", STOPS, 1, "direct"));
    }

    private static Snapshot drop(int seed, String pattern, String actuator, int antennas, String scatter) {
        return Run.scenario(String.format(
                        Locale.ROOT, """
                        {seed: %d, station: {position_m: [0, 0, 10], facing: {azimuth_deg: 0, elevation_deg: -10}},
                         array: {columns: %d, rows: 1, spacing_wavelengths: 20, pattern: %s}, actuator: {%s},
                         radio: {reference_gain_db: %d, scatter: %s}, device: {energy_j: 0.05, max_cpu_hz: 0},
                         users: [{count: 4, region: {radius_m: [15, 40], height_m: [0, 12], azimuth_deg: [-75, 75]}}]}""", seed, antennas, pattern, actuator, -50 - 15 * (seed % 3), scatter))
                .simulation(0)
                .opening()
                .snapshot();
    }

    /** Directions evenly over the half of the sphere where users are, brought within the limits. */
    private static List<Vector3D> grid(Mount mount, double stepDeg) {
        List<Vector3D> grid = new ArrayList<>();
        for (double zenith = stepDeg / 2; zenith < 90; zenith += stepDeg) {
            for (double azimuth = 0; azimuth < 360; azimuth += stepDeg / Math.sin(Math.toRadians(zenith))) {
                Vector3D direction = Directions.of(Math.toRadians(azimuth), Math.toRadians(zenith));
                Vector3D allowed = mount.nearest(direction);
                if (allowed.distance(direction) < Math.toRadians(stepDeg)) {
                    grid.add(allowed);
                }
            }
        }
        return grid;
    }

    @ParameterizedTest
    @MethodSource("stations")
    void oneMountIsWithinHalfAPerCentOfTheGrid(String pattern, String actuator, int antennas, String scatter) {
        for (int seed = 0; seed < Integer.getInteger("drops", 3); seed++) {
            Snapshot snapshot = drop(seed, pattern, actuator, antennas, scatter);
            double best = grid(snapshot.mount(), 1).stream()
                    .mapToDouble(boresight ->
                            snapshot.allocateStatic(List.of(boresight)).weightedBits())
                    .max()
                    .orElseThrow();

            assertThat(IteratedLocalSearch.solve(snapshot).allocation().weightedBits())
                    .as("seed %d", seed)
                    .isGreaterThan(0.995 * best);
        }
    }

    @Test
    void twoMountsAreWithinHalfAPerCentOfEveryPairOnTheGrid() throws IOException {
        for (int seed = 0; seed < Integer.getInteger("drops", 3); seed++) {
            Snapshot snapshot = drop(seed, lobes(), STOPS, 2, "direct");
            List<Vector3D> grid = grid(snapshot.mount(), 3);
            double best = grid.stream()
                    .flatMapToDouble(one -> grid.stream()
                            .mapToDouble(other ->
                                    snapshot.allocateStatic(List.of(one, other)).weightedBits()))
                    .max()
                    .orElseThrow();

            assertThat(IteratedLocalSearch.solve(snapshot).allocation().weightedBits())
                    .as("seed %d", seed)
                    .isGreaterThan(0.995 * best);
        }
    }
}
