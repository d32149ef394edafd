package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static slewsim.internal.cli.SavedFiles.number;
import static slewsim.internal.cli.SavedFiles.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Summary;
import slewsim.internal.study.Comparison;

class CompareCommandTest {
    @TempDir
    private Path folder;

    private Path scenario;
    private Path out;

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Files.writeString(folder.resolve("small.yaml"), """
                seed: 7
                duration_s: 3
                warmup_s: 1
                array: {columns: 2, rows: 1}
                users: [{count: 3, mobility: {model: random_waypoint, speed_m_s: 1.4}}]
                study:
                  policies: [fixed, dynamic, {name: saho, fit: 0.5, label: careful}]
                  vary: {actuator.speed_deg_s: [20, 20000]}
                  replications: 3
                  baseline: dynamic
                """);
        out = folder.resolve("out");
    }

    private Cli compare(Path into, Object... more) {
        return Cli.run(Stream.concat(Stream.of("compare", scenario, "--no-report", "--out", into), Arrays.stream(more))
                .toArray());
    }

    private Cli succeeds(Path into, Object... more) {
        Cli done = compare(into, more);
        assertThat(done.status()).as(done.err()).isZero();
        return done;
    }

    @Test
    void aMetricThatIsAlwaysZeroIsWarnedOf(@TempDir Path out) {
        Cli done = Cli.ok(
                "compare",
                "paper",
                "--set",
                "duration_s=4",
                "--set",
                "workload={model: poisson, deadline_s: 100}",
                "--set",
                "objective=sum_rate",
                "--policies",
                "fixed,ideal",
                "--replications",
                2,
                "--no-report",
                "--out",
                out);
        assertThat(done.err()).contains("in_time_share is 1 in every run", "--metric");
    }

    @Test
    void theTablesStartWithThePromisedColumnsAndHoldEveryMetric() throws IOException {
        assertThat(succeeds(out).out()).contains("actuator.speed_deg_s=20000", "winner", "results: " + out);
        assertThat(Files.readString(out.resolve("runs.csv")))
                .startsWith("actuator.speed_deg_s,policy,replication,mean_rate_bps,");
        assertThat(Files.readString(out.resolve("summary.csv")))
                .startsWith("actuator.speed_deg_s,policy,replications,mean_rate_bps,ci95_low,ci95_high,");
        List<Map<String, String>> runs = rows(out.resolve("runs.csv"));
        Map<String, String> first = rows(out.resolve("summary.csv")).get(0);
        assertThat(runs).hasSize(2 * 3 * 3);
        assertThat(Comparison.read(out).metrics())
                .contains(Metric.JAIN_INDEX)
                .filteredOn(metric -> metric != Metric.MEAN_RATE)
                .allSatisfy(metric -> assertThat(first)
                        .containsKeys(metric.key(), metric.key() + "_ci95_low", metric.key() + "_ci95_high"));

        double[] rates = runs.stream()
                .limit(3)
                .mapToDouble(run -> number(run, "mean_rate_bps"))
                .toArray();
        double mean = Arrays.stream(rates).sum() / 3;
        double error = FastMath.sqrt(
                Arrays.stream(rates).map(rate -> (rate - mean) * (rate - mean)).sum() / 2 / 3);
        assertThat(number(first, "mean_rate_bps")).isCloseTo(mean, withinPercentage(1e-10));
        assertThat(number(first, "ci95_high") - mean).isCloseTo(4.30265 * error, withinPercentage(1e-3));
        assertThat(rows(out.resolve("differences.csv")))
                .hasSize(4)
                .allMatch(row -> "dynamic".equals(row.get("baseline")));
    }

    @Test
    void everyPolicyAndMotorMeetsTheSameWorlds() throws IOException {
        succeeds(out);
        Map<String, Set<String>> idealRates = rows(out.resolve("runs.csv")).stream()
                .collect(Collectors.groupingBy(
                        run -> run.get("replication"),
                        Collectors.mapping(run -> run.get("ideal_rate_bps"), Collectors.toSet())));
        assertThat(idealRates.values()).hasSize(3).doesNotHaveDuplicates().allMatch(rates -> rates.size() == 1);
    }

    @Test
    void runRepeatsAnyRowFromTheSavedScenario() throws IOException {
        succeeds(out);
        Path single = folder.resolve("single");
        Cli.ok(
                "run",
                out.resolve("scenario.yaml"),
                "--policy",
                "{name: saho, fit: 0.5}",
                "--set",
                "actuator.speed_deg_s=20000",
                "--set",
                "replication=2",
                "--no-report",
                "--out",
                single);
        assertThat(Files.readString(single.resolve("summary.json")))
                .contains("\"mean_rate_bps\": "
                        + rows(out.resolve("runs.csv")).get(17).get("mean_rate_bps") + ",");
    }

    @Test
    void theFilesAreTheSameOnAnyThreadsAndFromTheSavedScenario() throws IOException {
        succeeds(out, "--threads", 1);
        Path again = folder.resolve("again");
        Cli.ok("sweep", out.resolve("scenario.yaml"), "--threads", 5, "--no-report", "--out", again);
        assertThat(SavedFiles.all(again)).isEqualTo(SavedFiles.all(out));
    }

    @Test
    void optionsOverrideTheSection() {
        succeeds(
                out,
                "--policies",
                "fixed,{name: dynamic, order: listed}",
                "--vary",
                "actuator.speed_deg_s=100",
                "--vary",
                "frame_s=0.5..1:2",
                "--replications",
                2,
                "--metric",
                "turned_deg");
        Comparison comparison = Comparison.read(out);
        assertThat(comparison.policies()).containsExactly("fixed", "dynamic order=listed");
        assertThat(comparison.baseline()).isEqualTo("fixed");
        assertThat(comparison.points())
                .extracting(point -> point.describe())
                .containsExactly("actuator.speed_deg_s=100, frame_s=0.5", "actuator.speed_deg_s=100, frame_s=1");
        assertThat(comparison.verdict(comparison.points().get(0)).leader()).contains("fixed");
    }

    @Test
    void moreReplicationsOrAnotherRankingReuseWhatIsSaved() throws IOException {
        succeeds(out, "--replications", 2, "--metric", "jain_index", "--baseline", "fixed");
        assertThat(succeeds(out).err()).contains("12 runs saved, 6 to do");
        Path direct = folder.resolve("direct");
        succeeds(direct);
        assertThat(SavedFiles.all(out)).isEqualTo(SavedFiles.all(direct));

        succeeds(out, "--replications", 1);
        assertThat(rows(out.resolve("runs.csv"))).hasSize(6);
        assertThat(succeeds(out).err()).contains("18 runs saved, 0 to do");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --set      | seed=8                  | its scenario was different
            --policies | fixed                   | its policies were fixed, dynamic, careful
            --vary     | actuator.speed_deg_s=20 | it varied actuator.speed_deg_s=20,20000
            """)
    void anotherStudyIsRefusedAndNothingIsLost(String option, String value, String cause) throws IOException {
        succeeds(out);
        Map<String, String> before = SavedFiles.all(out);
        Cli refused = compare(out, option, value);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(cause, "--force");
        assertThat(SavedFiles.all(out)).isEqualTo(before);
        assertThat(succeeds(out, option, value, "--force").err()).doesNotContain("resuming");
    }

    @Test
    void aTraceMayMoveButNotChange() throws IOException {
        String walk = "time,id,x,y,z\n0,a,5,0,20\n3,a,9,0,20\n";
        Path trace = Files.writeString(folder.resolve("walk.csv"), walk);
        succeeds(out, "--set", "users=[{trace: '" + trace + "'}]");
        Path moved =
                Files.move(trace, Files.createDirectory(folder.resolve("moved")).resolve("walk.csv"));
        String users = "users=[{trace: '" + moved + "'}]";
        assertThat(succeeds(out, "--set", users).err()).contains("0 to do");
        Files.writeString(moved, walk.replace('9', '8'));
        assertThat(compare(out, "--set", users).err()).contains("the data file walk.csv was different");
    }

    @Test
    void aFolderOfOtherFilesIsRefusedButNotOneThatWasOnlyClaimed() throws IOException {
        assertThat(compare(folder).err()).contains("not empty");
        Files.createDirectory(out);
        Files.writeString(out.resolve("INCOMPLETE"), "");
        Files.writeString(out.resolve("study.json.part"), "{");
        succeeds(out);
        assertThat(SavedFiles.all(out)).containsKey("runs.csv").doesNotContainKey("INCOMPLETE");
    }

    @Test
    void aRunThatReplacesAStudyLeavesNoneOfIt() {
        succeeds(out);
        Cli.ok("run", scenario, "--no-report", "--out", out, "--force");
        assertThat(out).isDirectoryNotContaining("glob:**{study.json,runs.csv,runs.jsonl}");
    }

    @Test
    void aFailedRunIsReportedWithItsSeedAndTheOthersGoOn() throws IOException {
        Path source = Files.writeString(folder.resolve("Fussy.java"), """
                import slewsim.policy.*;

                public class Fussy implements Policy {
                    public Plan plan(Observation seen) {
                        if (seen.frameS() < 1) throw new IllegalStateException("too short");
                        return Plan.builder("nothing").build();
                    }
                }
                """);
        Object[] options = {
            "--policies", "fixed," + source, "--vary", "actuator.speed_deg_s=20", "--vary", "frame_s=0.5,1"
        };
        Cli failed = compare(out, options);
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err())
                .contains(
                        "frame_s=0.5, seed 7, replication 2",
                        "too short",
                        "3 of 12 runs failed",
                        "--set replication=0");
        assertThat(rows(out.resolve("runs.csv"))).hasSize(9);
        assertThat(rows(out.resolve("failures.csv"))).hasSize(3).allMatch(row -> "7".equals(row.get("seed")));
        assertThat(rows(out.resolve("winners.csv")))
                .extracting(row -> row.get("winner"))
                .containsExactly("no clear winner", "fixed");
        assertThat(compare(out, options).err()).contains("9 runs saved, 3 to do");

        Files.writeString(source, Files.readString(source).replace("< 1", "< 0"));
        assertThat(compare(out, options).err()).contains("the code in Fussy.java was different");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --vary         | frame_s      | --vary frame_s: expected KEY=V1,V2
            --vary         | frame_s=     | a list of values
            --vary         | frame_s=1,x  | --vary frame_s=1,x: frame_s: expected a number
            --policies     | fixed,sahoo  | did you mean 'saho'?
            --threads      | 0            | --threads: expected a whole number
            --replications | many         | --replications many:
            --baseline     | static       | allowed: fixed, dynamic, careful
            """)
    void badOptionsAreRefusedBeforeAnythingIsWritten(String option, String value, String cause) {
        Cli refused = compare(out, option, value);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(cause);
        assertThat(out).doesNotExist();
    }

    @Test
    void aLabelledAxisIsVariedByItsLabelsOrWithValuesInBrackets() throws IOException {
        Path scenario = Files.writeString(folder.resolve("sizes.yaml"), """
                duration_s: 1
                study:
                  policies: [fixed]
                  replications: 1
                  vary:
                    size: [{label: 1, set: {array.rows: 1, array.columns: 1}}, {label: 4, set: {array.rows: 2, array.columns: 2}}]
                """);
        String six = "{label: 6, set: {array.rows: 2, array.columns: 3}}";
        String four = "{label: 4, set: {array.rows: 2, array.columns: 2}}";
        List<String> tables = new ArrayList<>();
        for (String values : List.of(four + "," + six, "[" + four + ", " + six + "]", "4," + six)) {
            Path out = folder.resolve("sizes" + tables.size());
            Cli.run("compare", scenario.toString(), "--vary", "size=" + values, "--no-report", "--out", out.toString());
            tables.add(Files.readString(out.resolve("runs.csv")));
        }
        assertThat(tables.get(0).lines().map(row -> row.split(",", 2)[0])).containsExactly("size", "4", "6");
        assertThat(tables).containsOnly(tables.get(0));
        assertThat(Cli.run("compare", scenario.toString(), "--vary", "size=9").err())
                .contains("unknown value '9'", "1, 4");
    }

    @Test
    void aLabelRepeatsItsRunWithoutTheOptionsOfAnotherPolicy() throws IOException {
        succeeds(out, "--policies", "{name: dynamic, predict: true},saho", "--vary", "actuator.speed_deg_s=20000");
        Path one = folder.resolve("one");
        Cli.ok(
                "run",
                out.resolve("scenario.yaml"),
                "--policy",
                "saho",
                "--set",
                "replication=2",
                "--no-report",
                "--out",
                one);
        Map<String, String> last = SavedFiles.rows(out.resolve("runs.csv")).get(5);
        assertThat(last).containsEntry("policy", "saho").containsEntry("replication", "2");
        assertThat(Summary.read(one.resolve("summary.json")).get(Metric.MEAN_RATE))
                .isEqualTo(SavedFiles.number(last, "mean_rate_bps"));
    }

    @Test
    void aWarningAboutTheInputsIsPrintedOnceAndSaved() {
        Cli done = succeeds(out, "--set", "edge.cpu_hz=1e9");
        assertThat(done.err()).containsOnlyOnce("edge.cpu_hz only delays tasks");
        assertThat(Comparison.read(out).warnings()).anyMatch(warning -> warning.startsWith("edge.cpu_hz only"));

        Path one = folder.resolve("one");
        assertThat(Cli.ok("run", out.resolve("scenario.yaml"), "--no-report", "--out", one)
                        .err())
                .containsOnlyOnce("edge.cpu_hz only delays tasks");
        assertThat(Summary.read(one.resolve("summary.json")).warnings())
                .anyMatch(warning -> warning.startsWith("edge.cpu_hz only"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"latency_mean_s", "device_energy_j", "bits_per_joule", "server_utilisation"})
    void aRankingThatDroppingImprovesWarnsOfDroppedTasks(String metric) {
        Cli done = succeeds(
                out, "--metric", metric, "--set", "workload={model: periodic, task_bits: 1e9, deadline_s: 0.5}");
        assertThat(done.err()).contains(metric + " has no penalty for dropped tasks");
    }

    @Test
    void energyNeedsNoSuchWarningWithoutTasks() {
        assertThat(succeeds(out, "--metric", "device_energy_j").err()).doesNotContain("dropped");
    }
}
