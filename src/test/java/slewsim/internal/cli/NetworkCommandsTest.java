package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.assertj.core.api.InstanceOfAssertFactories.DOUBLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Several stations on the command line. */
class NetworkCommandsTest {
    private static final String STREET = """
            duration_s: 2
            frame_s: 0.25
            policy: dynamic
            stations:
              - {id: west, position_m: [0, 0, 10], facing: {azimuth_deg: 0, elevation_deg: -10}}
              - {id: east, position_m: [200, 0, 10], facing: {azimuth_deg: 180, elevation_deg: -10}, policy: static}
            association: {interruption_s: 0.25}
            array: {rows: 1, columns: 2}
            device: {mean_power_w: 0.1, max_cpu_hz: 1e8}
            users:
              - {id: car, waypoints: [[0, 20, 10, 1.5], [2, 180, 10, 1.5]]}
              - {id: kiosk, position_m: [150, -20, 1.5], station: east}
              - {id: cafe, position_m: [40, -20, 1.5]}
            """;

    @TempDir
    Path folder;

    private Path street;

    @BeforeEach
    void writeTheScenario() throws IOException {
        street = Files.writeString(folder.resolve("street.yaml"), STREET);
    }

    private List<Map<String, String>> rows(String file) throws IOException {
        return SavedFiles.rows(folder.resolve(file));
    }

    private double sum(String file, String column) throws IOException {
        return rows(file).stream()
                .mapToDouble(row -> SavedFiles.number(row, column))
                .sum();
    }

    @Test
    void theTablesOfStationsUsersAndFramesAgree() throws IOException {
        Cli.ok("run", street, "--detail", "--no-report", "--out", folder.resolve("out"));

        assertThat(rows("out/stations.csv")).hasSize(2 * 8);
        assertThat(rows("out/handovers.csv")).singleElement().satisfies(handover -> {
            assertThat(handover).containsAllEntriesOf(Map.of("user", "car", "from", "west", "to", "east"));
            assertThat(rows("out/users.csv"))
                    .filteredOn(row -> row.get("station").isEmpty())
                    .extracting(row -> row.get("frame"))
                    .containsExactly(handover.get("frame"));
        });
        double interruptedBits = rows("out/users.csv").stream()
                .filter(row -> row.get("station").isEmpty())
                .mapToDouble(row -> SavedFiles.number(row, "bits"))
                .sum();
        assertThat(interruptedBits).isCloseTo(0.25 * 1e8 / 1000, withinPercentage(1e-6));
        assertThat(sum("out/stations.csv", "bits") + interruptedBits)
                .isCloseTo(sum("out/frames.csv", "bits"), withinPercentage(1e-9));
        assertThat(sum("out/stations.csv", "interference_loss_bits"))
                .isPositive()
                .isCloseTo(sum("out/frames.csv", "interference_loss_bits"), withinPercentage(1e-9));
        assertThat(rows("out/moves.csv")).extracting(row -> row.get("station")).containsOnly("west", "east");
    }

    @Test
    void nothingIsLostToInterferenceWhileNoNeighbourTransmits() throws IOException {
        Cli.ok(
                "run",
                street,
                "--set=users.1=null",
                "--set=users.0=null",
                "--no-report",
                "--out",
                folder.resolve("out"));
        assertThat(sum("out/frames.csv", "interference_loss_bits")).isZero();
    }

    @Test
    void theSavedScenarioGivesTheSameBytes() {
        Cli.ok("run", street, "--no-report", "--out", folder.resolve("first"));
        Cli.ok("run", folder.resolve("first/scenario.yaml"), "--no-report", "--out", folder.resolve("again"));
        for (String file : List.of("users.csv", "stations.csv", "handovers.csv", "scenario.yaml")) {
            assertThat(folder.resolve("again/" + file)).hasSameBinaryContentAs(folder.resolve("first/" + file));
        }
    }

    @Test
    void linkHasARowForEachStationAndUser() {
        assertThat(Cli.ok("link", street).out().lines().skip(1))
                .map(row -> row.replaceAll("^0,(\\w+,\\w+),.*", "$1"))
                .containsExactly("west,car", "west,kiosk", "west,cafe", "east,car", "east,kiosk", "east,cafe");
    }

    @Test
    void aStudyVariesOneStationAndResumesToTheSameBytes() throws IOException {
        compare("whole", 3);
        compare("resumed", 2);
        compare("resumed", 3);
        Cli.ok("run", street, "--set=stations.1.array.columns=4", "--no-report", "--out", folder.resolve("run"));

        assertThat(folder.resolve("resumed/runs.csv")).hasSameBinaryContentAs(folder.resolve("whole/runs.csv"));
        assertThat(rows("whole/runs.csv"))
                .filteredOn(row -> row.get("policy").equals("dynamic")
                        && row.get("stations.1.array.columns").equals("4")
                        && row.get("replication").equals("0"))
                .singleElement()
                .extracting(row -> SavedFiles.number(row, "interference_loss_bps"), DOUBLE)
                .isCloseTo(sum("run/frames.csv", "interference_loss_bits") / 2, withinPercentage(1e-9));
    }

    private void compare(String out, int replications) {
        Cli.ok(
                "compare",
                street,
                "--policies=static,dynamic",
                "--vary=stations.1.array.columns=1,4",
                "--metric=handovers",
                "--replications=" + replications,
                "--no-report",
                "--out",
                folder.resolve(out));
    }

    @Test
    void theRecommendedBaselineTakesTheMotorsOfOnlyTheStationsUnderStudy() {
        Cli.ok(
                "compare",
                street,
                "--set=stations.0.actuator.mount=az_el",
                "--set=duration_s=0.25",
                "--policies=recommended",
                "--replications=1",
                "--no-report",
                "--out",
                folder.resolve("out"));
        assertThat(folder.resolve("out/scenario.yaml"))
                .content()
                .contains("stations.0.actuator.mount: none")
                .doesNotContain("stations.1.actuator.mount");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{id: a, latitude_deg: 48, longitude_deg: 11.001, height_m: 10}, {id: b, latitude_deg: 48, longitude_deg: 11.003, height_m: 10}]",
                "{layout: line, sites: 2, latitude_deg: 48, longitude_deg: 11.001, azimuth_deg: 90}"
            })
    void anExportedTraceMeetsStationsOnTheMapWhereItsOriginalDid(String stations) throws IOException {
        Files.writeString(
                folder.resolve("car.csv"), "time_s,id,latitude,longitude\n0,car,48.0003,11\n4,car,48.0003,11.004\n");
        Path map = Files.writeString(
                folder.resolve("map.yaml"), "{policy: dynamic, users: [{trace: car.csv}], stations: " + stations + "}");
        assertThat(Cli.ok("trace", map, "--out", folder.resolve("export.csv")).err())
                .doesNotContain("warning");
        Cli.ok("run", map, "--no-report", "--out", folder.resolve("first"));
        Cli.ok("run", map, "--trace", folder.resolve("export.csv"), "--no-report", "--out", folder.resolve("again"));

        assertThat(sum("again/frames.csv", "bits")).isCloseTo(sum("first/frames.csv", "bits"), withinPercentage(1e-6));
    }

    @Test
    void solveSaysThatItTakesOneStation() {
        assertThat(Cli.run("solve", street).err()).contains("solve takes one station");
    }

    @Test
    void reproduceSaysThatItTakesOneStation() {
        Cli refused = Cli.run("reproduce", "--set=stations.layout=line", "--drops=2", "--out", folder.resolve("out"));

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("reproduce takes one station");
    }

    /** With capped powers and no other use for energy, the sum rate gives each frame to the stronger user. */
    @Test
    void warnsIfOneUserTakesTheAirAtEachStation() throws IOException {
        Path scenario = Files.writeString(folder.resolve("pairs.yaml"), """
                duration_s: 2
                policy: fixed
                radio: {fading: none}
                device: {max_power_w: 0.2, max_cpu_hz: 1e8}
                stations: [{id: a}, {id: b, position_m: [1000, 0, 0], band: b}]
                users: [{position_m: [0, 0, 20]}, {position_m: [30, 0, 40]}, {position_m: [1000, 0, 20]}, {position_m: [1030, 0, 40]}]
                """);

        assertThat(Cli.ok("run", scenario, "--no-report", "--out", folder.resolve("out"))
                        .err())
                .contains("one user at each station takes 100.0% of the air time");
    }
}
