package slewsim.internal.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.geometry.Directions;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.sim.Run;
import slewsim.policy.Command;

/** The motionless baselines: {@code best_fixed}, and {@code fixed} with listed boresights. */
class BestFixedTest {
    private static final String ONE_ANTENNA =
            "{duration_s: 2, array: {columns: 1, rows: 1, directivity: 8}, actuator: {mount: none}, radio: {fading: none, reference_gain_db: -80}, device: {max_cpu_hz: 0}}";

    private static List<Vector3D> pointing(Run run) {
        return run.frames.get(0).plan().commands().stream().map(Command::target).toList();
    }

    /** Two users 20° apart at one distance: the log rate is concave, so the best beam is half-way between them. */
    @Test
    void aFairPointingIsBetweenTwoLikeUsers() {
        Run run = Run.of(
                ONE_ANTENNA,
                "policy=best_fixed",
                "objective=proportional_fair",
                "users=[{id: a, position_m: [20, 6, 30]}, {id: b, position_m: [20, -6, 30]}]");

        assertThat(Math.toDegrees(Vector3D.angle(pointing(run).get(0), new Vector3D(20, 0, 30))))
                .isLessThan(1);
        assertThat(run.moves).isEmpty();
        assertThat(run.get(Metric.TURNED)).isZero();
    }

    @Test
    void itIsFittedToTheRegionAndNotToTheUsersThatItIsScoredOn() {
        String sector = "users=[{count: 1, region: {radius_m: 30, height_m: 30, azimuth_deg: [60, 120]}}]";
        List<Vector3D> first = pointing(Run.of(ONE_ANTENNA, "policy=best_fixed", sector));

        assertThat(pointing(Run.of(ONE_ANTENNA, "policy=best_fixed", sector, "replication=7")))
                .isEqualTo(first);
        assertThat(Math.toDegrees(Directions.azimuth(first.get(0)))).isBetween(85.0, 95.0);
    }

    /** A fan that is picked on the run that scores it would be ahead by luck, so several runs count. */
    @Test
    void itDoesAsWellAsTheBestOfASweepOfFans() {
        double best = Stream.of(40, 80, 120)
                .flatMapToDouble(span -> DoubleStream.of(40, 50, 60)
                        .map(zenith -> walkersBits("{name: fan, azimuth_deg: 60, azimuth_span_deg: " + span
                                + ", zenith_deg: " + zenith + "}")))
                .max()
                .orElseThrow();

        assertThat(walkersBits("best_fixed")).isGreaterThan(0.99 * best);
    }

    private static double walkersBits(String policy) {
        return IntStream.range(0, 4)
                .mapToDouble(
                        n -> Runs.bits(
                                policy,
                                Runs.YARD,
                                "replication=" + n,
                                "duration_s=200",
                                "radio.fading=none",
                                "users=[{count: 8, region: {azimuth_deg: [0, 120]}, mobility: {model: random_waypoint, speed_m_s: 10}}]"))
                .sum();
    }

    @Test
    void onATraceItSaysThatItKnowsTheTrace() {
        assertThat(Run.scenario(Path.of("scenarios/drone-trace.yaml"), "policy=best_fixed")
                        .warnings())
                .anyMatch(warning -> warning.contains("the very trace"));
    }

    @Test
    void onWaypointsItSaysThatItKnowsThem() {
        assertThat(Run.scenario("{policy: best_fixed, users: [{waypoints: [[0, 9, 0, 9], [9, 0, 9, 9]]}]}")
                        .warnings())
                .anyMatch(warning -> warning.contains("the very waypoints"));
        assertThat(Run.scenario("{policy: best_fixed, users: [{position_m: [9, 0, 9]}, {count: 2}]}")
                        .warnings())
                .isEmpty();
    }

    @Test
    void fixedStandsAlongListedBoresights() {
        List<Vector3D> listed = pointing(
                Run.of(
                        "{duration_s: 1, array: {columns: 2, rows: 1}, policy: {name: fixed, boresights: [[90, 30], [3, 0, 4]]}}"));

        assertThat(listed.get(0).distance(new Vector3D(0, 0.5, Math.sqrt(0.75))))
                .isLessThan(1e-12);
        assertThat(listed.get(1).distance(new Vector3D(0.6, 0, 0.8))).isLessThan(1e-12);
        assertThat(pointing(Run.of("{duration_s: 1, policy: {name: fixed, boresights: [[90, 30]]}}")))
                .hasSize(9)
                .containsOnly(listed.get(0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[[0, 10], [0, 20]] | one for each of the 9",
                "[[0, 70]] | max_zenith_deg, 60",
                "[[0, 0, 0]] | no direction",
                "[[1, 2, 3, 4]] | [azimuth_deg, zenith_deg] or [x, y, z]"
            })
    void badBoresightsAreRefusedAtTheirLine(String boresights, String cause) {
        assertThatThrownBy(() -> Run.scenario("seed: 1\npolicy: {name: fixed, boresights: " + boresights + "}"))
                .hasMessageStartingWith("test.yaml:2: policy.boresights")
                .hasMessageContaining(cause);
    }
}
