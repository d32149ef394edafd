package slewsim.internal.study.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.input.Place;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Yaml;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.study.run.RunId;
import slewsim.model.InputException;

class StudyReaderTest {
    private final ScenarioReader reader = new ScenarioReader(new MotionKeys());

    private Study read(String yaml, String... settings) {
        return new StudyReader(reader)
                .read(
                        Yaml.parse(yaml, Place.of(Path.of("s.yaml"))),
                        Arrays.stream(settings)
                                .map(setting -> Setting.parse("--set", setting))
                                .toList());
    }

    private static List<String> option(Study study, int point, String name) {
        return study.cells().get(point).stream()
                .map(cell ->
                        cell.stated().at("policy." + name).map(FlowYaml::write).orElse("-"))
                .toList();
    }

    private static List<String> texts(Study study) {
        return study.cells().stream()
                .flatMap(List::stream)
                .map(Study.Cell::text)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -0.3..0.3:7             | -0.3 -0.2 -0.1 0 0.1 0.2 0.3 | false
            1..100:5:log            | 1 3.162 10 31.62 100         | true
            8..1:4:log              | 8 4 2 1                      | true
            [0, 0.5..2:3:log, 1e2]  | 0 0.5 1 2 1e2                | false
            [10, 200]               | 10 200                       | true
            7                       | 7                            | false
            """)
    void valuesAreListsAndRanges(String written, String expected, boolean logarithmic) {
        Factor factor = read("study:\n  vary:\n    station.position_m.0: " + written)
                .design()
                .factors()
                .get(0);
        assertThat(factor.values()).containsExactly(expected.split(" ", -1));
        assertThat(factor.logarithmic()).isEqualTo(logarithmic);
    }

    @Test
    void theLastKeyChangesFastest() {
        Study study = read("study: {vary: {seed: [1, 2], station.facing: [up, {azimuth_deg: 3}]}}");
        assertThat(study.design().points())
                .extracting(point -> point.describe())
                .containsExactly(
                        "seed=1, station.facing=up", "seed=1, station.facing={azimuth_deg: 3}",
                        "seed=2, station.facing=up", "seed=2, station.facing={azimuth_deg: 3}");
        assertThat(study.cells()).extracting(atPoint -> atPoint.get(0).seed()).containsExactly(1L, 1L, 2L, 2L);
    }

    @Test
    void anOptionReachesThePoliciesThatHaveItAndDoNotPinIt() {
        Study study = read("""
                policy: {name: saho, search: paper}
                study:
                  policies: [fixed, static, saho, {name: saho, fit: 0.25}, {name: adaptive, label: mine}]
                  vary: {policy.fit: [0.5, 0.75]}
                """, "policy.order=listed");
        assertThat(study.design().policies()).containsExactly("fixed", "static", "saho", "saho fit=0.25", "mine");
        assertThat(option(study, 1, "fit")).containsExactly("-", "-", "0.75", "0.25", "0.75");
        assertThat(option(study, 1, "order")).containsExactly("-", "-", "listed", "listed", "listed");
        assertThat(option(study, 1, "search")).containsExactly("-", "paper", "paper", "paper", "paper");
    }

    @Test
    void idealIsRankedOnlyIfNoTwoOthersCompete() {
        assertThat(read("study: {policies: [ideal, fixed, static]}").design().ranked())
                .containsExactly("fixed", "static");
        assertThat(read("study: {policies: [ideal, fixed]}").design().ranked()).containsExactly("ideal", "fixed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{policy: static}",
                "study: {policies: [fixed, saho, {name: saho, fit: 0.1}], vary: {policy.fit: [0.5, 1]}}",
                "study: {vary: {device.mean_power_w: [1, 2], frame_s: [0.5, 2]}}",
                "study: {vary: {users.0.mobility.model: [stationary, random_waypoint]}}",
                "{stations: [{}, {position_m: [90, 0, 0]}], study: {vary: {stations.1.actuator.preset: [dynamixel_xl330_m077, dynamixel_xl430_w250]}}}",
                "{stations: [{}, {position_m: [90, 0, 0]}], study: {vary: {stations.1.array.pattern: [cosine, 3gpp]}}}",
                "{stations: {layout: line, sites: 2}, study: {policies: [fixed, {name: static, set: {stations.overrides.s1.actuator.preset: dynamixel_xl330_m077}}]}}",
                "{actuator: {speed_deg_s: 90}, stations: [{}, {position_m: [90, 0, 0]}], study: {policies: [fixed, {name: static, set: {stations.1.actuator.speed_deg_s: 9}}]}}",
                "study: {vary: {array.peak_gain: [null, 3], station.position_m.2: [0, 5]}}",
                "{users: [{trace: {}}], study: {vary: {users.0.trace.file: [traces/drones.csv, traces/highway.fcd.xml.gz]}}}"
            })
    void theSavedStudyIsTheSameStudyFromAnyFolder(String yaml) {
        Study study = read(yaml);
        Study again = new StudyReader(reader)
                .read(
                        Yaml.parse(YamlWriter.write(study.saved()), Place.of(Path.of("elsewhere", "scenario.yaml"))),
                        List.of());
        assertThat(texts(again)).isEqualTo(texts(study));
        assertThat(again.design().policies()).isEqualTo(study.design().policies());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {polices: [saho]}                          | did you mean 'policies'?
            {policies: []}                             | at least one policy
            {policies: [sahoo]}                        | did you mean 'saho'?
            {policies: [My.java]}                      | My.java
            {policies: [saho, saho]}                   | 'saho' comes twice
            {policies: [{name: fixed, fit: 1}]}        | policy.fit: unknown key
            {policies: [saho], baseline: fixed}        | study.baseline: unknown value 'fixed'
            {metric: mean_rate}                        | did you mean 'mean_rate_bps'?
            {metric: latency_p95_s}                    | needs tasks
            {replications: 0}                          | study.replications: expected a whole number
            {vary: {actuator.speed: [1, 2]}}           | did you mean 'speed_deg_s'?
            {vary: {actuator: {speed_deg_s: [1]}}}     | under a dotted key
            {vary: {frame_s: []}}                      | a list of values
            {vary: {frame_s: [1, -1]}}                 | frame_s: expected a number from
            {vary: {frame_s: [1, 1.0]}}                | '1.0' comes twice
            {vary: {frame_s: '1:1:5'}}                 | FROM..TO:COUNT
            {vary: {frame_s: 1..5}}                    | FROM..TO:COUNT
            {vary: {frame_s: '1..5:1'}}                | 2 to 10000 values
            {vary: {frame_s: '0..5:3:log'}}            | both ends above 0
            {vary: {policy: [saho]}}                   | cannot be varied
            {vary: {policy.fitt: [1]}}                 | did you mean 'fit'?
            {vary: {array.rows: [1], array: [{}]}}     | array.rows would have no effect
            {vary: {seed: '1..999:999', frame_s: '1..2:99'}} | the limit is 20000
            {vary: {seed: '1..9:9'}, replications: 200000}   | the limit is 1000000
            """)
    void aFaultIsRefusedAtItsLine(String section, String cause) {
        assertThatThrownBy(() -> read("seed: 1\nstudy: " + section))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("s.yaml:2: ")
                .hasMessageContaining(cause);
    }

    @Test
    void deadlinesRankAStudyWhoseEveryPointHasTasks() {
        assertThat(read("workload: poisson").design().metric()).isEqualTo(Metric.LATENCY_MEAN);
        assertThat(read("workload: poisson\nstudy: {vary: {workload.deadline_s: [1, .inf]}}")
                        .design()
                        .metric())
                .isEqualTo(Metric.IN_TIME_SHARE);
        assertThat(read("study: {vary: {workload: [poisson, full_buffer]}}")
                        .design()
                        .metric())
                .isEqualTo(Metric.MEAN_RATE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {objective: proportional_fair}                                                             | GEOMETRIC_MEAN_RATE
            {study: {vary: {objective: [sum_rate, proportional_fair]}}}                                | MEAN_RATE
            {objective: proportional_fair, workload: {model: poisson, deadline_s: 2}}                  | IN_TIME_SHARE
            {duration_s: 5, workload: poisson, users: [{waypoints: [[0, 9, 0, 9], [3, 9, 5, 9]]}]}     | IN_TIME_SHARE
            {duration_s: 5, workload: poisson, users: [{waypoints: [[2, 9, 0, 9], [5, 9, 5, 9]]}]}     | LATENCY_MEAN
            {workload: poisson, study: {metric: latency_max_s}}                                        | LATENCY_MAX
            """)
    void aStudyRanksByWhatItsObjectiveMaximises(String scenario, Metric ranking) {
        assertThat(read(scenario).design().metric()).isEqualTo(ranking);
    }

    @Test
    void itWarnsOnlyOfScenariosThatItRuns() {
        String network = """
                stations: {layout: line, sites: 2}
                association: {measure: aimed}
                array: {peak_gain: 100}
                study: {policies: [{name: dynamic, label: a, set: {array.peak_gain: 1}}, %s]}
                """;
        assertThat(read(network.formatted("{name: saho, set: {array.peak_gain: 2}}"))
                        .warnings())
                .isEmpty();
        assertThat(read(network.formatted("saho")).warnings())
                .singleElement()
                .asString()
                .startsWith("the pattern cosine");
    }

    @Test
    void labelledValuesSetSeveralKeysAndAreSavedWhole() {
        Study study = read("""
                radio: {noise_dbm: -90}
                array: {rows: 2, pattern: {model: 3gpp, beamwidth_deg: 20}}
                study:
                  policies: [fixed, {name: saho, set: {array.columns: 1}}]
                  vary:
                    width_deg:
                      - {label: 6.5, set: {array.pattern.beamwidth_deg: 6.5, array.rows: 1, radio.noise_dbm: null, policy.fit: 1}}
                      - {label: 20, set: {policy.fit: 0.5}}
                    seed: [1, 2]
                """);

        Factor width = study.design().factors().get(0);
        assertThat(width).isEqualTo(new Factor("width_deg", List.of("6.5", "20")));
        assertThat(width.numeric()).isTrue();
        assertThat(study.cells().get(0).get(1).text())
                .contains("rows: 1", "beamwidth_deg: 6.5", "noise_figure_db: 4", "fit: 1");
        assertThat(study.cells().get(2).get(1).text())
                .contains("rows: 2", "beamwidth_deg: 20", "noise_dbm: -90", "fit: 0.5");
        Study again = read(YamlWriter.write(study.saved()));
        assertThat(texts(again)).isEqualTo(texts(study));
        assertThat(again.design()).isEqualTo(study.design());
        assertThat(study.arguments(new RunId(0, 0, 0), policy -> policy))
                .contains("array.rows=1", "radio.noise_dbm=null", "seed=1")
                .noneMatch(word -> word.startsWith("width_deg"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            size: [{label: 1, set: {array.rows: 1}}, 2]                  | a label like the other values
            size: [{set: {array.rows: 1}}]                               | the key 'label' is missing
            size: [{label: 1, array.rows: 1}]                            | unknown key
            size: [{label: 1}, {label: 1.0}]                             | comes twice
            size: [{label: 1, set: {policy: fixed}}]                     | cannot be varied
            size: [{label: 1, set: {policy.fit: 1}}, {label: 2}]         | every value must set it
            array.rows: [{label: 1, set: {array.columns: 1}}]            | no value's set changes array.rows
            frame_s: [{label: 2}]                                        | no value's set changes frame_s
            jain_index: [{label: 1}]                                     | a metric's name
            array.rows: [1, 2], size: [{label: 1, set: {array.rows: 1}}] | array.rows would have no effect
            """)
    void aLabelThatWouldMisleadIsRefused(String vary, String cause) {
        aFaultIsRefusedAtItsLine("{vary: {" + vary + "}}", cause);
    }

    @Test
    void theDataFilesAreAllThatTheScenarioReads(@TempDir Path folder) throws IOException {
        Path tasks = Files.writeString(folder.resolve("tasks.csv"), "time_s,user,bits\n0,a,1000\n");
        Study study =
                read("users: [{trace: traces/drones.csv}, {id: a, position_m: [1, 2, 9], workload: {model: csv, file: '"
                        + tasks + "'}}]");
        assertThat(study.dataFiles())
                .containsExactly(Path.of("traces", "drones.csv").toAbsolutePath(), tasks);
    }

    @Test
    void settingAVariedKeyIsRefused() {
        assertThatThrownBy(() -> read("study: {vary: {frame_s: [1, 2]}}", "frame_s=3"))
                .hasMessageStartingWith("--set frame_s=3: frame_s would have no effect");
    }

    @Test
    void everyShippedStudyIsValid() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("scenarios", "studies"))) {
            assertThat(files.map(file -> new StudyReader(reader)
                            .read(Yaml.read(file), List.of())
                            .design()))
                    .isNotEmpty()
                    .allMatch(design ->
                            !design.factors().isEmpty() || design.policies().size() > 1);
        }
    }
}
