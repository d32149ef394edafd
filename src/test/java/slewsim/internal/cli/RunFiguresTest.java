package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static slewsim.internal.results.Rows.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import slewsim.internal.results.Rows;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Summary;

/** The figures about a run's users and links, and the warnings about those links. */
class RunFiguresTest {
    @TempDir
    Path folder;

    @Test
    void usersRatesCountTheirOwnTimeAfterTheWarmUp() throws IOException {
        Cli done = run("""
                duration_s: 8
                warmup_s: 2
                policy: fixed
                objective: proportional_fair
                users:
                  - {count: 24}
                  - {id: visitor, waypoints: [[4, 5, 0, 20], [6.5, 6, 0, 20]]}
                """);

        double[] rates = users().stream()
                .filter(row -> number(row, "frame") >= 2)
                .collect(Collectors.groupingBy(row -> row.get("user")))
                .values()
                .stream()
                .mapToDouble(rows -> sum(rows, "bits") / sum(rows, "present_s"))
                .sorted()
                .toArray();
        double product = 1;
        for (double rate : rates) {
            product *= rate;
        }
        Summary summary = Summary.read(folder.resolve("out/summary.json"));
        assertThat(rates).hasSize(25);
        assertThat(summary.get(Metric.GEOMETRIC_MEAN_RATE)).isCloseTo(Math.pow(product, 0.04), withinPercentage(1e-9));
        assertThat(summary.get(Metric.P5_USER_RATE)).isCloseTo(rates[1], withinPercentage(1e-9));
        assertThat(done.out()).contains("geometric mean");
    }

    @Test
    void theMeanSnrIsThatOfFriisAndEmptyWithoutASlot() throws IOException {
        run("""
                duration_s: 1
                policy: fixed
                array: {columns: 1, rows: 1}
                radio: {fading: none}
                device: {path_loss_exponent: 2, max_power_w: 0.1}
                users: [{id: above, position_m: [0, 0, 100]}, {id: below, position_m: [0, 0, -100]}]
                """);

        double snr = 0.1 * 18 * Math.pow(0.125 / (4 * Math.PI * 100), 2) / 1e-13;
        assertThat(number(users().get(0), "mean_snr_db")).isCloseTo(10 * Math.log10(snr), within(1e-6));
        assertThat(users().get(1)).containsEntry("mean_snr_db", "");
    }

    @Test
    void anArrayThatWouldReceiveMoreThanWasSentIsWarnedOf() throws IOException {
        String scenario = """
                duration_s: 1
                policy: fixed
                array: {columns: 64, rows: 64}
                radio: {fading: none}
                device: {path_loss_exponent: 2}
                users: [{id: near, position_m: [0, 0, %s]}]
                """;
        assertThat(run(scenario.formatted(3)).err()).doesNotContain("impossible");
        assertThat(run(scenario.formatted(2)).err()).contains("receive 1.17 times the power that near sends");
        assertThat(Cli.ok("solve", folder.resolve("s.yaml")).err()).contains("receive 1.17 times");
    }

    @Test
    void aRunSaysHowOftenUsersWereRaised() throws IOException {
        String scenario = """
                duration_s: 2
                policy: fixed
                station: {position_m: [0, 0, 10], facing: {azimuth_deg: 0, elevation_deg: -10}}
                radio: {propagation: umi}
                users: [{position_m: [50, 0, %s]}, {position_m: [60, 0, 1.5]}]
                """;
        assertThat(run(scenario.formatted(0)).err()).contains("users spend 50% of their time nearer or lower");
        assertThat(run(scenario.formatted(1.5)).err()).doesNotContain("nearer or lower");
    }

    @Test
    void usersOutOfReachPointToTheLimitsOfTheMount() throws IOException {
        String scenario = """
                duration_s: 1
                station: {facing: {azimuth_deg: 0, elevation_deg: 0}}
                actuator: %s
                users: [{position_m: [-50, 1, 0]}]
                """;
        assertThat(run(scenario.formatted("{mount: pan_tilt}")).err()).contains("and array.max_zenith_deg");
        assertThat(run(scenario.formatted("{mount: az_el, azimuth_range_deg: [-60, 60]}"))
                        .err())
                .contains("actuator.azimuth_range_deg")
                .doesNotContain("max_zenith_deg");
    }

    @Test
    void aFairStudyRanksByTheGeometricMeanUnlessItNamesAMetric() throws IOException {
        Path file = Files.writeString(
                folder.resolve("s.yaml"), "{duration_s: 2, objective: proportional_fair, study: {replications: 1}}");
        Path out = folder.resolve("out");

        assertThat(Cli.ok("compare", file, "--out", out, "--no-report").out()).startsWith("geometric mean rate");
        assertThat(Cli.ok("compare", file, "--out", out, "--no-report", "--metric", "mean_rate_bps")
                        .out())
                .startsWith("mean rate");
    }

    private Cli run(String scenario) throws IOException {
        Path file = Files.writeString(folder.resolve("s.yaml"), scenario);
        return Cli.ok("run", file, "--out", folder.resolve("out"), "--force", "--no-report");
    }

    private List<Map<String, String>> users() {
        return Rows.of(folder.resolve("out/users.csv"));
    }

    private static double sum(List<Map<String, String>> rows, String column) {
        return rows.stream().mapToDouble(row -> number(row, column)).sum();
    }
}
