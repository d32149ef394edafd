package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static slewsim.internal.results.Rows.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import slewsim.internal.results.Rows;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Summary;

/** Studies whose entries differ in hardware, and where {@code ideal} stands among them. */
class ArmsTest {
    private static final String RADIO = """
            duration_s: 4
            warmup_s: 1
            radio: {reference_gain_db: -60}
            device: {mean_power_w: 0.1, max_power_w: 0.2, max_cpu_hz: 0}
            """;

    @TempDir
    Path folder;

    @Test
    void anArmIsPairedResumedAndRepeatedLikeAnyPolicy() throws IOException {
        String scenario = RADIO + "array: {rf_chain_power_w: 0.5}\nactuator: {idle_power_w: 2}";
        String policies = "fixed,{name: fixed, label: digital, set: {array.columns: 9, actuator.mount: none}}";
        Cli first = compare(scenario, "--policies", policies, "--replications", 1);
        Cli second = compare(scenario, "--policies", policies, "--replications", 2);

        assertThat(first.err()).contains("motors that hold one pointing are billed", "in 1 of 2 runs");
        assertThat(second.err()).contains("2 runs saved, 2 to do");
        assertThat(Rows.of(folder.resolve("out/differences.csv")))
                .singleElement()
                .satisfies(row -> assertThat(number(row, "difference")).isPositive());
        Map<String, String> digital = runs("digital").get(1);
        assertThat(number(digital, "motor_energy_j")).isZero();
        assertThat(number(digital, "rf_chain_energy_j")).isEqualTo(27 * 0.5 * 3);
        assertThat(number(digital, "bits_per_joule"))
                .isCloseTo(
                        3 * number(digital, "mean_rate_bps") / (40.5 + number(digital, "device_energy_j")),
                        withinPercentage(1e-9));

        Cli run = Cli.ok(
                "run",
                folder.resolve("out/scenario.yaml"),
                "--policy=digital",
                "--set=replication=1",
                "--set=array.columns=2",
                "--no-report",
                "--out",
                folder.resolve("one"));
        assertThat(run.err()).contains("--set array.columns has no effect");
        assertThat(run.out()).contains("RF chains 40.5 J");
        assertThat(Summary.read(folder.resolve("one/summary.json")).get(Metric.MEAN_RATE))
                .isEqualTo(number(digital, "mean_rate_bps"));
        assertThat(Cli.run(arguments("--policies", policies.replace("9", "8"))).err())
                .contains("its scenario was different");
    }

    @Test
    void inThePapersSettingNoPolicyExceedsIdeal() throws IOException {
        Cli done = compare(
                RADIO + "actuator: {speed_deg_s: 1e6, while_moving: receive}\narray: {rows: 2, columns: 2}",
                "--policies=ideal,fixed,fan,static,dynamic,guarded,staggered",
                "--vary=radio.max_efficiency_bps_hz=2,.inf",
                "--vary=radio.fading=iid",
                "--replications=2");

        assertThat(done.out()).contains("ideal motors: not ranked");
        List<Map<String, String>> ideal = runs("ideal");
        for (String policy : List.of("fixed", "fan", "static", "dynamic", "guarded", "staggered")) {
            List<Map<String, String>> rival = runs(policy);
            for (int i = 0; i < 4; i++) {
                assertThat(number(rival.get(i), "mean_rate_bps"))
                        .isLessThanOrEqualTo(number(ideal.get(i), "mean_rate_bps") * (1 + 1e-6));
            }
        }
    }

    @Test
    void warningsNameTheirPolicies() throws IOException {
        Cli done = compare(
                RADIO + "objective: proportional_fair\nactuator: {idle_power_w: 1}",
                "--policies=fixed,fan,ideal",
                "--replications=1");

        assertThat(done.err()).contains("(in 2 of 3 runs, first fixed; also under fan)");
    }

    @Test
    void aMarginKeepsTheCappedRateOfAUserWhoMovesAway() throws IOException {
        compare("""
                duration_s: 4
                radio: {fading: none, max_efficiency_bps_hz: 4}
                device: {max_power_w: 0.2, max_cpu_hz: 0, overhead: 1}
                users: [{waypoints: [[0, 0, 0, 50], [4, 0, 0, 90]]}]
                """, "--policies=ideal", "--vary=radio.margin_db=0,3", "--replications=1");

        // The path loses at most 28 lg(60/50) = 2.2 dB in a frame, so 3 dB holds the cap of 4 bit/s/Hz throughout.
        assertThat(number(runs("ideal").get(1), "mean_rate_bps")).isCloseTo(4e7, withinPercentage(1e-4));
        assertThat(number(runs("ideal").get(0), "mean_rate_bps")).isLessThan(0.95 * 4e7);
    }

    private Cli compare(String scenario, Object... options) throws IOException {
        Files.writeString(folder.resolve("s.yaml"), scenario);
        return Cli.ok(arguments(options));
    }

    private Object[] arguments(Object... options) {
        return Stream.concat(
                        Stream.of("compare", folder.resolve("s.yaml"), "--out", folder.resolve("out"), "--no-report"),
                        Stream.of(options))
                .toArray();
    }

    private List<Map<String, String>> runs(String policy) {
        return Rows.of(folder.resolve("out/runs.csv")).stream()
                .filter(row -> policy.equals(row.get("policy")))
                .toList();
    }
}
