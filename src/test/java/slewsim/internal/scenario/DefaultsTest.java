package slewsim.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.sim.Run;

/** What a scenario means where it says nothing. */
class DefaultsTest {
    private static final String STREET = """
            duration_s: 2
            policy: dynamic
            station: {position_m: [0, 0, 10], facing: {azimuth_deg: 0}}
            array: {rows: 1, columns: 1}
            users: [{position_m: [50, 20, 1.5]}, {position_m: [40, -30, 1.5]}]
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            seed=1                                          | actuator.while_moving=receive
            seed=1                                          | station.facing.elevation_deg=0
            seed=1                                          | radio.noise_dbm=-100
            radio.bandwidth_hz=1e9                          | radio.noise_dbm=-80
            array.pattern={model: 3gpp, beamwidth_deg: 6.5} | array.pattern.peak_dbi=28
            array.pattern={model: 3gpp, beamwidth_deg: 6.5} | array.pattern.floor_db=50
            radio.propagation=umi                           | radio.max_efficiency_bps_hz=7.4
            radio.propagation=umi                           | device={max_power_w: 0.2, mean_power_w: 0.5}
            """)
    void aDefaultIsWhatTheManualStates(String given, String stated) {
        assertThat(Run.of(STREET, given).get(Metric.MEAN_RATE))
                .isCloseTo(Run.of(STREET, given, stated).get(Metric.MEAN_RATE), withinPercentage(1e-7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {pattern: {model: 3gpp, beamwidth_deg: 0.5}}              | false
            {pattern: {model: 3gpp, beamwidth_deg: [80, 10]}}         | false
            {pattern: {model: 3gpp, beamwidth_deg: 360}}              | false
            {directivity: 0}                                          | false
            {pattern: {model: 3gpp, beamwidth_deg: 80, peak_dbi: 17}} | true
            {peak_gain: 30}                                           | true
            {directivity: 50, pattern: {floor_db: 10}}                | true
            """)
    void onlyAPatternThatTheUserMakesGiveMoreThanItGetsIsWarnedOf(String array, boolean warned) {
        assertThat(Run.scenario(STREET, "array=" + array).warnings())
                .filteredOn(warning -> warning.contains("mean gain"))
                .hasSize(warned ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            station: {power_w: 20}                                                         | 20
            stations: [{power_w: 20}, {position_m: [90, 0, 0], power_w: 5}, {}]            | 25
            stations: {layout: line, sites: 3, power_w: 20, overrides: {s1: {power_w: 5}}} | 45
            """)
    void whatStationsDrawCountsInTheBitsPerJoule(String stations, double watts) {
        Scenario scenario = Run.scenario("duration_s: 3\nwarmup_s: 1\npolicy: fixed\n" + stations);
        Run run = Run.of(YamlWriter.write(scenario.resolved()));

        assertThat(run.get(Metric.STATION_ENERGY)).isCloseTo(2 * watts, within(1e-9));
        assertThat(run.get(Metric.BITS_PER_JOULE))
                .isCloseTo(
                        2 * run.get(Metric.MEAN_RATE) / (run.get(Metric.DEVICE_ENERGY) + 2 * watts),
                        withinPercentage(1e-9));
    }

    @Test
    void aShareIsAllOrNoneOnlyIfItIsSo() {
        assertThat(Words.percent(9999 / 10000.0)).isEqualTo(">99.9%");
        assertThat(Words.percent(1 / 10000.0)).isEqualTo("<0.1%");
        assertThat(Words.percent(1 - 1e-15)).isEqualTo("100.0%");
        assertThat(Words.percent(0)).isEqualTo("0.0%");
    }

    /** A default that is worked out from other keys still follows them in the saved scenario. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            radio.propagation=umi | frame_s=0.25
            array.pattern=3gpp    | array.pattern.beamwidth_deg=10
            array.pattern=3gpp    | array.pattern.peak_dbi=20
            seed=1                | array.directivity=20
            seed=1                | radio.bandwidth_hz=1e8
            seed=1                | radio.wavelength_m=0.01
            seed=1                | radio.streams=2
            seed=1                | actuator.idle_power_w=2
            """)
    void anEditMeansTheSameInTheSavedScenario(String given, String edit) {
        String saved = YamlWriter.write(Run.scenario(STREET, given).resolved());

        assertThat(Run.of(saved, edit).statistics.summary().values())
                .isEqualTo(Run.of(STREET, given, edit).statistics.summary().values());
    }

    /** A release saved these as though they were given. Its unfinished study resumes only if both state the same. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            seed=1                               | radio.combining=mrc
            seed=1                               | stations.1.actuator.moving_power_w=30
            actuator.preset=dynamixel_xl330_m077 | stations.1.actuator.moving_power_w=30
            """)
    void aDerivedDefaultIsStatedAsIfItWereGiven(String given, String derived) {
        String network = "stations: [{}, {position_m: [90, 0, 0], actuator: {idle_power_w: 30}}]";

        assertThat(YamlWriter.write(Run.scenario(network, given).stated()))
                .isEqualTo(
                        YamlWriter.write(Run.scenario(network, given, derived).stated()));
    }

    @Test
    void aSavedScenarioLastsAsLongAsItsTrace(@TempDir Path folder) throws IOException {
        Path trace = Files.writeString(folder.resolve("walk.csv"), "time_s,id,x,y\n0,a,5,0\n8,a,13,0\n");
        String saved = YamlWriter.write(
                Run.scenario("users: [{trace: {file: '" + trace + "'}}]").resolved());

        assertThat(Run.scenario(saved).durationS()).isEqualTo(8);
        assertThat(Run.scenario(saved, "users.0.trace.speedup=2").durationS()).isEqualTo(4);
    }

    @Test
    void theRayTracersOptionsAreSaved() {
        assertThat(YamlWriter.write(
                        Run.scenario(STREET, "radio.propagation=ray_traced").resolved()))
                .contains("reflections: 2", "walls: concrete", "ground: medium_dry_ground", "diffraction: true");
    }

    @Test
    void aStationThatRemovesASharedKeyStillLacksItInTheSavedScenario() {
        Scenario written = Run.scenario("""
                actuator: {idle_power_w: 1, moving_power_w: 5}
                stations: [{}, {position_m: [90, 0, 0], actuator: {moving_power_w: null}}]
                """);

        assertThat(Run.scenario(YamlWriter.write(written.resolved())).stations())
                .extracting(station -> station.motorPower().movingW())
                .containsExactly(5.0, 1.0);
    }
}
