package slewsim.internal.sim.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.sim.Run;

/** Policies that use the interference that they measured. */
class AvoidanceTest {
    /** The own user is 20° to the left of the normal, and a strong neighbour's is 10° to the right. */
    private static final String BESIDE = """
            duration_s: 6
            warmup_s: 3
            frame_s: 0.1
            stations:
              - {id: w, position_m: [0, 0, 0], facing: {azimuth_deg: 0, elevation_deg: 0}}
              - {id: e, position_m: [80, -14, 0], facing: {azimuth_deg: 180, elevation_deg: 0}, policy: fixed}
            array: {rows: 1, columns: 1}
            actuator: {speed_deg_s: 300}
            radio: {fading: none, noise_dbm: -90}
            device: {max_power_w: 0.2, max_cpu_hz: 0}
            users:
              - {id: a, station: w, position_m: [46.985, 17.101, 0]}
              - {id: b, station: e, position_m: [49.24, -8.682, 0]}
            """;

    private static double ownBits(Run run) {
        return run.user(run.frames.size() - 1, 0).bits();
    }

    /** The last boresight, in degrees to the left of the normal. */
    private static double leftDeg(Run run) {
        Vector3D boresight = run.moves.stream()
                .filter(move -> move.station().equals("w"))
                .reduce((first, second) -> second)
                .orElseThrow()
                .after()
                .target();
        return Math.toDegrees(Math.atan2(boresight.getY(), boresight.getZ()));
    }

    @ParameterizedTest
    @CsvSource({"lookahead, 300", "lookahead, 30", "best_fixed, 300"})
    void turnsAwayFromAStrongNeighbourAsFarAsPays(String policy, double speedDegS) {
        Run run = Run.of(BESIDE, "policy=" + policy, "actuator.speed_deg_s=" + speedDegS);
        double best = IntStream.rangeClosed(4, 12)
                .mapToDouble(step -> ownBits(Run.of(
                        BESIDE,
                        "policy={name: fixed, boresights: [[90, " + 5 * step + "]]}",
                        "warmup_s=0",
                        "duration_s=0.4")))
                .max()
                .orElseThrow();

        assertThat(leftDeg(run)).isGreaterThan(45);
        assertThat(ownBits(run))
                .isGreaterThan(0.97 * best)
                .isGreaterThan(2 * ownBits(Run.of(BESIDE, "policy=dynamic")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lookahead", "best_fixed"})
    void facesItsUserWhenTheNeighbourIsOnAnotherBand(String policy) {
        assertThat(leftDeg(Run.of(BESIDE, "policy=" + policy, "stations.1.band=b")))
                .isCloseTo(20, within(3.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lookahead", "best_fixed"})
    void doesNotTurnAwayFromANeighbourThatMmseNulls(String policy) {
        Run run = Run.of(BESIDE, "policy=" + policy, "array.rows=4", "radio.combining=mmse");

        assertThat(leftDeg(run)).isCloseTo(20, within(12.0));
    }

    /** Rare, strong bursts raise the plain mean of the interference so far that tasks would be given up as hopeless. */
    @Test
    void burstsOfInterferenceDoNotMakeDeadlinesWorseThanTheSumRate() {
        String cells = """
            duration_s: 1.5
            frame_s: 0.01
            policy: fixed
            stations: {layout: hexagonal, sites: 3, sectors: 3, distance_m: 150}
            array: {rows: 2, columns: 2, pattern: 3gpp}
            actuator: {mount: none}
            radio: {frequency_hz: 3.5e9, propagation: umi, noise_figure_db: 5, max_efficiency_bps_hz: 7.4}
            device: {mean_power_w: 0.3, max_power_w: 0.2, max_cpu_hz: 1e9}
            workload: {model: poisson, tasks_per_s: 30, task_bits: 1e5, deadline_s: [0.03, 0.08]}
            users: [{count: 27, region: {centre_m: [75, 43], radius_m: [0, 140], height_m: 1.5}}]
            """;
        assertThat(Run.of(cells, "objective=deadlines").get(Metric.DEADLINE_MISS_SHARE))
                .isLessThan(0.01 + Run.of(cells, "objective=sum_rate").get(Metric.DEADLINE_MISS_SHARE));
    }

    /** Each task fits its frame if the plan allows for the neighbour, whose slot comes at the same time. */
    @Test
    void deadlinesAreMetDespiteInterference() {
        Run run = Run.of(
                BESIDE,
                "policy=fixed",
                "objective=deadlines",
                "workload={model: periodic, tasks_per_s: 10, task_bits: 2e4, deadline_s: 0.2}");

        assertThat(run.get(Metric.DEADLINE_MISS_SHARE)).isZero();
        assertThat(run.frames.get(59).stations().get(0).interference()).isGreaterThan(0.01);
    }
}
