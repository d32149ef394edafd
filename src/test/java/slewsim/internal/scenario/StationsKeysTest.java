package slewsim.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.actuator.AzElMount;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.sim.LinkSurvey;
import slewsim.internal.sim.Run;
import slewsim.model.InputException;
import slewsim.policy.Search;

/** The key {@code stations}: lists, layouts, what a station has of its own, and what is refused. */
class StationsKeysTest {
    private static final String TWO = """
            policy: {name: static, search: paper}
            workload: poisson
            array: {rows: 2, columns: 2}
            stations:
              - {id: west, position_m: [0, 0, 10]}
              - id: east
                position_m: [100, 0, 10]
                policy: saho
                array: {rows: 1}
                actuator: {mount: az_el, preset: dji_gimbal}
                edge: {cpu_hz: 5e9}
            """;

    @TempDir
    Path folder;

    private static Vector3D at(Scenario scenario, int station) {
        return scenario.stations().get(station).position().pose().centreM();
    }

    @Test
    void aStationsOwnKeysAreMergedOverTheSharedOnesAndSurviveSaving() {
        Scenario written = Run.scenario(TWO);
        String saved = YamlWriter.write(written.resolved());

        for (Scenario scenario : List.of(written, Run.scenario(saved))) {
            ScenarioStation west = scenario.stations().get(0);
            ScenarioStation east = scenario.stations().get(1);
            assertThat(List.of(west.hardware().mounts(), east.hardware().mounts()))
                    .containsExactly(4, 2);
            assertThat(east.policy().provider().name()).isEqualTo("saho");
            assertThat(east.policy().values()).containsEntry("search", Search.PAPER);
            assertThat(east.hardware().actuator().mount()).isInstanceOf(AzElMount.class);
            assertThat(Math.toDegrees(east.hardware().actuator().speedRadS())).isCloseTo(120, within(1e-9));
            assertThat(west.edge().instant()).isTrue();
            assertThat(east.edge().cpuHz()).isEqualTo(5e9);
            assertThat(scenario.warnings()).isEmpty();
        }
        assertThat(YamlWriter.write(Run.scenario(saved).resolved())).isEqualTo(saved);
        assertThat(Run.scenario(saved, "array.columns=3")
                        .stations()
                        .get(1)
                        .hardware()
                        .mounts())
                .isEqualTo(3);
    }

    @Test
    void aHexagonalLayoutHasRingsOfSixAndTwelveSites() {
        Scenario city = Run.scenario(
                "stations: {layout: hexagonal, sites: 19, sectors: 3, distance_m: 100, height_m: 25, downtilt_deg: 12}");

        assertThat(city.stations()).hasSize(57).extracting(ScenarioStation::id).startsWith("s0a", "s0b", "s0c", "s1a");
        assertThat(IntStream.range(0, 19)
                        .mapToObj(site -> Math.round(at(city, 3 * site).distance(at(city, 0)))))
                .containsExactly(
                        0L, 100L, 100L, 100L, 100L, 100L, 100L, 173L, 173L, 173L, 173L, 173L, 173L, 200L, 200L, 200L,
                        200L, 200L, 200L);
        assertThat(at(city, 3)).isEqualTo(new Vector3D(100, 0, 25));
        Vector3D normal = city.stations().get(1).position().pose().z();
        assertThat(Math.toDegrees(normal.getAlpha())).isCloseTo(120, within(1e-9));
        assertThat(Math.toDegrees(normal.getDelta())).isCloseTo(-12, within(1e-9));
    }

    @Test
    void aLineCanBeMovedTurnedAndOverridden() {
        Scenario road = Run.scenario(
                "stations: {layout: line, sites: 3, distance_m: 50, origin_m: [10, 20], rotation_deg: 90, overrides: {s1: {band: B, policy: fixed}}}");

        assertThat(at(road, 2)).isEqualTo(new Vector3D(10, 120, 10));
        assertThat(road.stations())
                .extracting(station -> station.position().band())
                .containsExactly("a", "b", "a");
        assertThat(road.policies())
                .extracting(policy -> policy.provider().name())
                .containsExactly("saho", "fixed", "saho");
    }

    @Test
    void sectorsOfOneSiteShareTheirShadowsAndOtherStationsDoNot() {
        Scenario scenario = Run.scenario("""
                radio: {propagation: umi}
                stations:
                  - {id: a, position_m: [0, 0, 10]}
                  - {id: b, position_m: [0, 0, 10], site: a}
                  - {id: c, position_m: [0, 0, 10]}
                users: [{position_m: [80, 30, 1.5]}]
                """);
        List<Double> shadowsDb = LinkSurvey.of(scenario.simulation(0), List.of(0.0)).stream()
                .map(link -> link.state().shadowingDb())
                .toList();

        assertThat(shadowsDb.get(0)).isEqualTo(shadowsDb.get(1)).isNotEqualTo(shadowsDb.get(2));
    }

    /** The ground 33 km from the origin is 87 m below the plane that touches it there. */
    @ParameterizedTest
    @CsvSource({"'', 1.5", "users.0.trace.flat_earth=false, -85.7"})
    void usersDoNotSinkBelowAStationOnTheMap(String setting, double heightM) throws IOException {
        Files.writeString(folder.resolve("car.csv"), "time_s,id,latitude,longitude\n0,car,48,11\n1,car,48,11.0001\n");
        Path file = Files.writeString(folder.resolve("map.yaml"), """
            station: {latitude_deg: 48, longitude_deg: 11, height_m: 10}
            users: [{trace: {file: car.csv, height_m: 1.5, origin: [48.3, 11, 0]}}]
            """);
        Run run = Run.of(setting.isEmpty() ? Run.scenario(file) : Run.scenario(file, setting));

        assertThat(run.user(0, 0).positionM().getZ()).isCloseTo(heightM, within(0.2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        stations: [{id: a}, {id: b}] | stations.b.array.rows=2 | as in stations.1.array.rows
        stations: {layout: line}     | stations.1.array.rows=2 | as in stations.overrides.s1.array.rows
        stations: [{id: a, position_m: [0, 0, 10]}, {id: b}] | radio.propagation=umi | the z of the station b is 0 m
        stations: [{id: a, facing: down}, {id: b}] | actuator={mount: az_el, elevation_range_deg: [-90, 0]} | (at the station b)
        """)
    void aFaultNamesItsStation(String yaml, String setting, String message) {
        assertThatThrownBy(() -> Run.scenario(yaml, setting)).hasMessageContaining(message);
    }

    /** At 48° N, 0.001° is 111.19 m to the north, or 74.63 m to the east. */
    @Test
    void aStationByLatitudeIsOnTheMapOfTheTrace() throws IOException {
        Files.writeString(folder.resolve("car.csv"), "time_s,id,latitude,longitude\n0,car,48,11\n10,car,48,11.004\n");
        Path file = Files.writeString(folder.resolve("map.yaml"), """
                policy: fixed
                frame_s: 0.5
                stations:
                  - {id: a, latitude_deg: 48.001, longitude_deg: 11.001, height_m: 10}
                  - {id: b, latitude_deg: 48, longitude_deg: 11.004, height_m: 10}
                array: {pattern: isotropic}
                users: [{trace: {file: car.csv, offset_m: [1000, 0, 0], coverage_m: 120}}]
                """);
        Scenario scenario = Run.scenario(file);

        assertThat(at(scenario, 0).distance(new Vector3D(1074.63, 111.19, 10))).isLessThan(0.01);
        // The car covers 29.85 m a second. It is within 120 m of a from x = 29.5 to 119.7 m, and of b from 178.5 m on.
        assertThat(Run.of(scenario).frames.stream()
                        .map(frame -> frame.users().isEmpty()
                                ? "-"
                                : frame.users().get(0).station()))
                .containsExactly("--aaaaaaa---bbbbbbbb".split(""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "stations:;  - {id: a};  - {id: a} | :3: stations.1.id: the id 'a' is taken by stations.0",
                "stations: [{id: west}];users:;  - {station: wset} | :3: users.0.station: no station is called 'wset'",
                "stations: [{id: a}];station: {facing: up} | :2: station: it cannot stand beside stations",
                "stations: [] | :1: stations: the list is empty",
                "stations: 3 | :1: stations: expected a list of stations, or a layout",
                "stations:;  - id: a;    actuator:;      sped_deg_s: 3 | :4: stations.0.actuator.sped_deg_s: unknown key",
                "stations:;  - id: a;    actuator: {mount: none} | :3: stations.0.actuator.mount: none has no motors",
                "stations:;  - id: a;    array: 4 | :3: stations.0.array: expected keys and values",
                "stations:;  - id: a;    radio: {} | :3: stations.0.radio: unknown key",
                "stations: {layout: line, sites: 400, sectors: 3} | :1: stations.sites: that is 1200 stations",
                "stations:;  layout: line;  overrides: {s3: {}} | :3: stations.overrides.s3: unknown key",
                "stations:;  - {id: a};  - {site: a, position_m: [1, 0, 0]} | :3: stations.1.site: station1 shares the site",
                "stations:;  - {latitude_deg: 48, longitude_deg: 11} | :2: stations.0: the key 'height_m' is missing",
                "stations:;  - {latitude_deg: 48, longitude_deg: 11, height_m: 9};  - {latitude_deg: 11, longitude_deg: 48} | are not swapped",
                "stations: [{}, {array: {rows: 1}}];users: [{fading_power: [1]}] | the same number of antennas"
            })
    void refusesWithTheLine(String lines, String message) {
        assertThatThrownBy(() -> Run.scenario(lines.replace(';', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void warnsOfAPolicyThatNoStationHasAndOfAimsThatAreNeverTaken() {
        assertThat(Run.scenario("stations: [{policy: static}, {policy: saho}]").warnings())
                .singleElement()
                .asString()
                .contains("the scenario's has no effect");
        assertThat(Run.scenario("{policy: fixed, stations: {layout: line}, association: {measure: aimed}}")
                        .warnings())
                .singleElement()
                .asString()
                .contains("association.measure");
    }
}
