package slewsim.internal.study.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.input.Place;
import slewsim.internal.input.Yaml;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.model.InputException;

/** The entries of a study that change the scenario, and what is said of them. */
class ArmTest {
    @TempDir
    Path folder;

    @Test
    void aSetReachesItsOwnEntryAndOutlastsAVariedKey() {
        Study study = read("""
                array: {rows: 2}
                study:
                  policies: [{name: fixed, set: {array.columns: 9}}, saho]
                  vary: {array.columns: [1, 4]}
                """);

        assertThat(study.design().policies()).containsExactly("fixed array.columns=9", "saho");
        assertThat(values(study, "array.columns")).containsExactly("9", "1", "9", "4");
        assertThat(values(study, "array.rows")).containsOnly("2");
        assertThat(study.hints()).singleElement().asString().contains("sets its own array.columns");
        assertThat(study.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "study: {policies: [{name: fixed, set: {array.columns: 9, actuator.mount: none}}, saho]}",
                "study: {policies: [saho, {name: saho, set: {actuator.preset: flir_ptu_d300}}]}",
                "study: {policies: [saho, {name: saho, set: {actuator.mount: az_el, radio.frequency_hz: 28e9}}]}",
                "study: {policies: [saho, {name: saho, set: {radio.propagation: umi, station.position_m.2: 10}}]}",
                "study: {policies: [{name: saho, set: {frame_s: 0.5, objective: proportional_fair}}]}",
                "study: {policies: [saho, {name: saho, label: b, set: {users: [{trace: walk.csv}]}}]}",
                "study: {policies: [saho, {name: saho, set: {users.0.count: 2, users.1.position_m: [1, 2, 3]}}]}",
                "study: {policies: [{name: fixed, boresights: [[0, 10]]}, {name: fixed, set: {array.rows: 2}}]}\narray: {rows: 1, columns: 1}",
                "study: {policies: [{name: fixed, set: {seed: 4}}, saho], vary: {seed: [2, 3], array.rows: [1, 2]}}",
                "study: {policies: [fixed, {name: saho, set: {actuator.mount: pan_tilt}}]}\nactuator: {mount: none}",
                "study: {policies: [saho, {name: saho, set: {actuator.speed_deg_s: null}}]}\nactuator: {speed_deg_s: 9}",
                "study: {policies: [saho, {name: saho, set: {users.0.trace.file: long.csv}}]}\nusers: [{trace: walk.csv}]",
                "study: {policies: [saho, {name: saho, set: {users.0.trace: long.csv}}]}\nusers: [{trace: walk.csv}]"
            })
    void theSavedStudyGivesTheSameRunsFromAnotherFolder(String yaml) throws IOException {
        Files.writeString(folder.resolve("walk.csv"), "time_s,id,x_m,y_m,z_m\n0,a,1,2,30\n5,a,4,2,30\n");
        Files.writeString(folder.resolve("long.csv"), "time_s,id,x_m,y_m,z_m\n0,a,1,2,30\n9,a,4,2,30\n");
        Study study = read(yaml);

        Study again = read(YamlWriter.write(study.saved()), Path.of("elsewhere/scenario.yaml"));

        assertThat(again.design()).isEqualTo(study.design());
        assertThat(texts(again)).isEqualTo(texts(study));
        assertThat(study.dataFiles().contains(folder.resolve("long.csv"))).isEqualTo(yaml.contains("long.csv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            seed: 2                       | users' paths and tasks;
            users.0.count: 5              | users' paths and tasks;
            station.position_m.0: 40      | users' paths;
            workload.tasks_per_s: 3       | users' tasks;
            array: {columns: 9}           | replaces the whole of array, and so also changes array.directivity;
            station.position_m.2: 0       |
            users.0.device.weight: 2      |
            array.columns: 9              |
            """)
    void aSetThatChangesMoreThanHardwareIsWarnedOf(String set, String warning) {
        Study study = read("""
                array: {directivity: 8}
                workload: {model: poisson, tasks_per_s: 2}
                study: {policies: [saho, {name: saho, label: other, set: {%s}}]}
                """.formatted(set));

        if (warning == null) {
            assertThat(study.warnings()).isEmpty();
        } else {
            assertThat(study.warnings())
                    .singleElement()
                    .asString()
                    .startsWith("other: ")
                    .contains(warning);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            policies: [{name: saho, set: 3}]                         | study.policies.0.set: expected scenario keys
            policies: [{name: saho, set: {array.colums: 9}}]         | array.colums: unknown key
            policies: [{name: saho, set: {array.rows=9}}]            | a colon and a space
            policies: [{name: saho, set: {policy.fit: 1}}]           | stand beside its name
            policies: [{name: saho, set: {replication: 1}}]          | cannot differ
            policies: [{name: saho, set: {users.0: null}}]           | set the list as a whole
            policies: [{name: saho, set: {actuator.mount: none}}]    | none has no motors
            policies: [{name: recommended, set: {seed: 2}}]          | stands for several policies
            policies: [{name: saho, set: {seed: 2}}], vary: {seed: [3, 4]} | each policy sets its own
            """)
    void aBadSetIsRefusedAtItsLine(String study, String cause) {
        assertThatThrownBy(() -> read("\nstudy: {" + study + "}"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("s.yaml:2", cause);
    }

    private Study read(String yaml) {
        return read(yaml, folder.resolve("s.yaml"));
    }

    private static Study read(String yaml, Path file) {
        return new StudyReader(new ScenarioReader(new MotionKeys())).read(Yaml.parse(yaml, Place.of(file)), List.of());
    }

    private static List<String> values(Study study, String key) {
        return study.cells().stream()
                .flatMap(List::stream)
                .map(cell -> FlowYaml.write(cell.resolved().at(key).orElseThrow()))
                .toList();
    }

    private static List<String> texts(Study study) {
        return study.cells().stream()
                .flatMap(List::stream)
                .map(Study.Cell::text)
                .toList();
    }
}
