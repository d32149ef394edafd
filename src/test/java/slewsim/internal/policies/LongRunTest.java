package slewsim.internal.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.sim.Run;
import slewsim.internal.sim.record.FrameRecord;

/** The policies where users or a fair scheduler outrun the motors. Scenarios and rivals' scores are the reference cases'. */
class LongRunTest {
    private static final Path CASES = Path.of("src/test/resources/cases/pointing");

    private static double mean(String file, Metric metric, int replications, String... settings) {
        return IntStream.range(0, replications)
                .mapToDouble(n -> Run.of(Run.scenario(
                                CASES.resolve(file),
                                Stream.concat(Stream.of(settings), Stream.of("replication=" + n))
                                        .toArray(String[]::new)))
                        .get(metric))
                .average()
                .orElseThrow();
    }

    @Test
    void lookaheadIsWithinTwoPerCentOfTheBestRivalAndWellAheadInTheHardCases() throws IOException {
        Map<String, Double> shares = new TreeMap<>();
        for (String line : Files.readAllLines(CASES.resolve("expected.csv")).subList(1, 13)) {
            String[] cells = line.split(",", -1);
            Metric metric = Stream.of(Metric.values())
                    .filter(one -> one.key().equals(cells[1]))
                    .findFirst()
                    .orElseThrow();
            shares.put(cells[0], mean(cells[0], metric, 4, "policy=lookahead") / Double.parseDouble(cells[2]));
        }

        assertThat(shares)
                .allSatisfy((file, share) -> assertThat(share).as(file).isGreaterThan(0.98));
        assertThat(shares.values()).filteredOn(share -> share > 1.05).hasSizeGreaterThanOrEqualTo(4);
    }

    /** Chasing the weights, these policies turned 93% of the time and got under a tenth of a motionless fan's rate. */
    @ParameterizedTest
    @ValueSource(strings = {"static", "adaptive", "{name: staggered, predict: true}"})
    void aHeavyMountDoesNotChaseAFairSchedulersWeights(String policy) {
        String file = "street-heavy-mount.yaml";
        double fan = mean(
                file,
                Metric.GEOMETRIC_MEAN_RATE,
                2,
                "policy={name: fan, azimuth_deg: 90, azimuth_span_deg: 160, zenith_deg: 75}");

        assertThat(mean(file, Metric.GEOMETRIC_MEAN_RATE, 2, "policy=" + policy))
                .isGreaterThan(0.9 * fan);
    }

    /** The users walk a quarter of the way round for 20 s, and then stand. */
    @ParameterizedTest
    @ValueSource(strings = {"static", "lookahead"})
    void onceUsersStopThePointingBecomesThatOfTheFullSearch(String policy) {
        for (int seed = 0; seed < 4; seed++) {
            Random random = new Random(seed);
            List<String> walkers = new ArrayList<>();
            List<String> standing = new ArrayList<>();
            for (int m = 0; m < 6; m++) {
                int x = random.nextInt(80) - 40;
                int y = random.nextInt(80) - 40;
                walkers.add("{id: u%d, waypoints: [[0, %d, %d, 25], [20, %d, %d, 25], [999, %d, %d, 25]]}"
                        .formatted(m, -y, x, x, y, x, y));
                standing.add("{id: u%d, position_m: [%d, %d, 25]}".formatted(m, x, y));
            }
            List<FrameRecord> frames = Runs.frames(
                    policy,
                    Runs.YARD,
                    "duration_s=400",
                    "radio.fading=none",
                    "actuator.speed_deg_s=40",
                    "users=" + walkers);
            double solved = Runs.frames(
                            "static", Runs.YARD, "radio.fading=none", "actuator.speed_deg_s=.inf", "users=" + standing)
                    .get(0)
                    .bits();

            assertThat(frames.get(frames.size() - 1).bits()).as("seed %d", seed).isGreaterThan(0.995 * solved);
        }
    }

    /** A 10° beam cannot hold a car that crosses it in half a second, and an antenna that receives can follow it. */
    @Test
    void lookaheadTracksAPassingCar() {
        String pass = """
                duration_s: 8
                warmup_s: 1
                frame_s: 0.05
                station: {position_m: [0, 0, 6], facing: {azimuth_deg: 0, elevation_deg: -10}}
                array: {columns: 1, rows: 1, pattern: {model: 3gpp, beamwidth_deg: 10, peak_dbi: 24}}
                actuator: {mount: az_el, speed_deg_s: 276, acceleration_deg_s2: 1500, retarget: blend, while_moving: receive}
                radio: {fading: none, reference_gain_db: -80}
                device: {energy_j: 1, max_power_w: 0.2, max_cpu_hz: 0}
                users: [{id: car, waypoints: [[0, 20, -56, 1.5], [8, 20, 56, 1.5]]}]
                """;

        assertThat(Runs.bits("lookahead", pass)).isGreaterThan(0.97 * Runs.bits("ideal", pass));
    }

    @Test
    void lookaheadWaitsForItsSolves() {
        Run run = Run.of(Run.scenario(
                CASES.resolve("street-heavy-mount.yaml"),
                "policy=lookahead",
                "duration_s=6",
                "knowledge.planning_delay_s=0.05"));

        assertThat(run.moves)
                .filteredOn(move -> move.timeS() > 0)
                .isNotEmpty()
                .allSatisfy(
                        move -> assertThat(move.timeS() - 0.1 * move.frame()).isCloseTo(0.05, within(1e-6)));
    }
}
