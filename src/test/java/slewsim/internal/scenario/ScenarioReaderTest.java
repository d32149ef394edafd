package slewsim.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.geometry.Pose;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Yaml;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.sim.Run;
import slewsim.model.Device;
import slewsim.model.InputException;
import slewsim.policy.Search;

class ScenarioReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            seed: 1/actuator:/  sped_deg_s: 9     | test.yaml:3: actuator.sped_deg_s: unknown key; did you mean 'speed_deg_s'?
            duration: 5                           | test.yaml:1: duration: unknown key; did you mean 'duration_s'?
            seed: 1/seed: 2                       | test.yaml:2: duplicate key 'seed'; it is also on line 1
            array: {columns: 1.7}                 | test.yaml:1: array.columns: expected a whole number from 1 to 4096, found '1.7'
            array: {columns: 100, rows: 100}      | array.rows: that is 10000 antennas; the limit is 4096
            array: {max_zenith_deg: 91}           | array.max_zenith_deg: expected a number from 0 to 90, found '91'
            frame_s: .nan                         | frame_s: expected a number from 0.0001 to 3600, found '.nan'
            frame_s: [1]                          | frame_s: expected a number
            actuator: {speed_deg_s: 0}            | actuator.speed_deg_s: expected a number from 0.001
            actuator: fast                        | actuator: expected keys and values
            policy: sahoo                         | policy.name: unknown value 'sahoo'; did you mean 'saho'?
            policy: {name: fixed, fit: 1}         | policy.fit: unknown key
            station: {facing: north}              | station.facing: expected up, down, or
            format: 2                             | format: this slewsim reads format 1, not 2
            warmup_s: 60                          | warmup_s: no frame is left to summarise
            duration_s: 1e9/frame_s: 0.001        | duration_s: that is 1000000000000 frames; the limit is
            device: {energy_j: 1, mean_power_w: 1} | device.mean_power_w: give either this or energy_j
            radio: {margin_db: 3}                 | radio.margin_db: a margin needs radio.rate: planned
            workload: {tasks_per_s: 3}            | workload: tasks need a model
            users: [{count: 2}, {id: u1, position_m: [1, 2, 3]}] | users.1.id: the id 'u1' is taken by users.0
            users: [{position_m: [1, 2, 3], fading_power: [1]}]  | users.0.fading_power: expected a list of 9 numbers
            users: [{count: 9000}, {id: b, count: 9000}] | users.1.count: 18000 users at once are too many; the limit is 10000
            users: [{trace: {file: gone.csv}}]    | users.0.trace.file: no such file: gone.csv
            """)
    void badInputIsRefusedWithItsPlaceAndWhatIsAllowed(String yaml, String message) {
        assertThatThrownBy(() -> Run.scenario(yaml.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void entriesInheritTheSharedDeviceEvenInASavedScenario() {
        String saved = YamlWriter.write(Run.scenario("{frame_s: 0.5, users: [{count: 1, device: {mean_power_w: 1e1}}]}")
                .resolved());
        Device device = Run.scenario(saved, "device.weight=3").users().get(0).device();
        assertThat(device.energyJ()).isEqualTo(5);
        assertThat(device.weight()).isEqualTo(3);
    }

    @Test
    void aPresetWhoseSpeedIsOverriddenIsWarnedOf() {
        String own = "actuator: {speed_deg_s: 360}";
        assertThat(Run.scenario(own, "actuator.preset=dji_gimbal").warnings())
                .singleElement()
                .asString()
                .contains("120 deg/s of dji_gimbal");
        assertThat(Run.scenario(own, "actuator={preset: dji_gimbal}").warnings())
                .isEmpty();
    }

    @Test
    void sharedEquipmentIsWarnedOfOnlyIfAStationKeepsIt() {
        String network = """
                actuator: {preset: dji_gimbal, speed_deg_s: 360}
                array: {pattern: {model: 3gpp, peak_dbi: 25}}
                stations:
                  - {actuator: {speed_deg_s: 120}, array: {pattern: isotropic}}
                  - {position_m: [90, 0, 0], actuator: {speed_deg_s: 120}, array: {pattern: isotropic}}
                """;
        assertThat(Run.scenario(network).warnings()).isEmpty();
        assertThat(Run.scenario(network, "stations.1.actuator=null").warnings())
                .singleElement()
                .asString()
                .contains("120 deg/s of dji_gimbal");
        assertThat(Run.scenario(network, "stations.1.actuator=null", "stations.1.array=null")
                        .warnings())
                .hasSize(2);
    }

    @Test
    void anotherPolicyKeepsTheOptionsThatItShares() {
        ScenarioReader reader = new ScenarioReader(new MotionKeys());
        Node saho = Yaml.parse("policy: {name: saho, order: listed, search: paper}", Place.DEFAULT);
        assertThat(reader.read(reader.withPolicy(saho, Node.word("static")))
                        .policy()
                        .values())
                .containsEntry("search", Search.PAPER)
                .doesNotContainKey("order");
    }

    /** The axes of a tilted array, worked out by hand. */
    @Test
    void facingSetsTheArraysAxes() {
        Pose pose = Run.scenario("station: {position_m: [1, 2, 3], facing: {azimuth_deg: 90, elevation_deg: 0}}")
                .hardware()
                .array()
                .pose();
        assertThat(pose.toArray(new Vector3D(1 + 4, 2 + 5, 3 + 6)).toArray()).containsExactly(-6, -4, 5);
        assertThat(pose.toWorld(new Vector3D(-6, -4, 5)).toArray()).containsExactly(5, 7, 9);
    }

    @Test
    void theReferenceNamesEveryKey() throws IOException {
        StringBuilder pages = new StringBuilder();
        for (String page : List.of("scenarios", "mobility", "antennas", "propagation")) {
            pages.append(Files.readString(Path.of("docs", page + ".md")));
        }
        String docs = pages.toString();
        String everything =
                YamlWriter.write(Run.scenario("{policy: fixed, objective: proportional_fair, workload: poisson}")
                        .resolved());
        assertThat(Pattern.compile("(\\w+):").matcher(everything).results().map(key -> key.group(1)))
                .allMatch(key -> docs.contains(key + "`"));
    }
}
