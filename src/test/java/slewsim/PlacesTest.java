package slewsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.host.SsjClock;
import slewsim.internal.cli.Cli;
import slewsim.internal.geometry.buildings.Building;
import slewsim.internal.geometry.buildings.Buildings;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.policies.BuiltIn;
import slewsim.internal.results.Rows;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.LinkSurvey;
import slewsim.internal.sim.Run;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.policy.Plan;
import slewsim.policy.Policy;
import slewsim.policy.PolicyProvider;
import slewsim.policy.Slot;
import slewsim.policy.User;
import umontreal.ssj.simevents.Simulator;

/** Real places, from a scenario to bits. The cases' answers are an independent implementation's. */
class PlacesTest {
    private static final Path CASES = Path.of("src/test/resources/cases");
    private static final String STREET = """
            duration_s: 1
            frame_s: 0.25
            station: {position_m: [-18, 1.5, 8], facing: {azimuth_deg: 10, elevation_deg: -10}}
            array: {columns: 2, rows: 1}
            radio: {frequency_hz: 3.5e9}
            buildings: {file: src/test/resources/cases/places/town.osm, origin: [33.3984, -14.6921, 0]}
            users: [{count: 4, region: {radius_m: [10, 70], height_m: 1.5}, mobility: {model: random_waypoint, speed_m_s: 10}}]
            """;
    private static final String BLOCK = """
            station: {position_m: [0, 0, 10], facing: {azimuth_deg: 0}}
            radio: {frequency_hz: 3.5e9}
            buildings: [{footprint_m: [[20, -10], [40, -10], [40, 10], [20, 10]], height_m: 15}]
            """;

    @TempDir
    Path folder;

    private static List<LinkSurvey.Row> links(String yaml, String... settings) {
        return LinkSurvey.of(Run.scenario(yaml, settings).simulation(0), List.of(0.0));
    }

    private static double lossDb(LinkSurvey.Row link) {
        return -Decibels.of(link.pathGain());
    }

    @ParameterizedTest
    @ValueSource(strings = {"two-ray", "town", "rooftop", "mmwave", "scatterers", "osm", "sumo", "geojson"})
    void findsEveryPathAndNoOther(String name) {
        Comparator<Map<String, String>> order = Comparator.<Map<String, String>, String>comparing(
                        row -> row.get("user"))
                .thenComparingDouble(row -> Rows.number(row, "length_m"));
        List<Map<String, String>> printed =
                Rows.parse(Cli.ok("link", CASES.resolve("places/" + name + ".yaml"), "--paths")
                        .out());

        assertThat(printed.stream().sorted(order))
                .zipSatisfy(
                        Rows.of(CASES.resolve("places/" + name + ".paths.csv")).stream()
                                .sorted(order)
                                .toList(),
                        (row, expected) -> {
                            for (String column : List.of(
                                    "bounces", "length_m", "gain_db", "phase_deg", "azimuth_deg", "elevation_deg")) {
                                assertThat(Math.IEEEremainder(
                                                Rows.number(row, column) - Rows.number(expected, column), 360))
                                        .as("%s of %s", column, expected)
                                        .isCloseTo(0, within(0.05));
                            }
                        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"two-ray", "town", "rooftop", "mmwave", "scatterers"})
    void deliversTheBitsOfAnAimAtTheStrongestPath(String name) {
        Policy inTurn = seen -> {
            Plan.Builder plan = Plan.builder("in turn");
            double lengthS = seen.frameS() / seen.users().size();
            for (int m = 0; m < seen.users().size(); m++) {
                User user = seen.users().get(m);
                plan.commandAll(m * lengthS, user.aim())
                        .slot(new Slot(
                                user.id(),
                                m * lengthS,
                                lengthS,
                                user.device().maxPowerW(),
                                user.snrPerWatt(user.aim())));
            }
            return plan.build();
        };
        FrameRecord frame = Run.wrapping(own -> inTurn, Run.scenario(CASES.resolve("places/" + name + ".yaml")))
                .frames
                .get(0);

        assertThat(frame.users())
                .zipSatisfy(
                        Rows.of(CASES.resolve("places/" + name + ".expected.csv")),
                        (user, expected) -> assertThat(user.bits())
                                .isCloseTo(Rows.number(expected, "bits"), within(2e-4 * frame.bits())));
    }

    @Test
    void replaysATableAndAQdFolder() {
        assertThat(Rows.of(CASES.resolve("replays/expected.csv"))).isNotEmpty().allSatisfy(expected -> {
            Map<String, String> row = Rows.parse(Cli.ok(
                                    "link",
                                    CASES.resolve("replays").resolve(expected.get("file")),
                                    "--at",
                                    expected.get("time_s"))
                            .out())
                    .get(0);
            for (String column : List.of("path_loss_db", "mean_snr_per_watt_db")) {
                assertThat(Rows.number(row, column)).isCloseTo(Rows.number(expected, column), within(0.02));
            }
        });
    }

    @Test
    void exportedPathsReplayToTheSameFadedChannelAsUsersAndAsAMap() throws IOException {
        String scatterers = "radio.scatterers={count: 3, region: {radius_m: [5, 20], height_m: 3}, rcs_m2: 50}";
        Path scenario = Files.writeString(
                folder.resolve("street.yaml"),
                STREET.replace("src/", Path.of("src").toAbsolutePath() + "/"));
        Path table = Files.writeString(
                folder.resolve("paths.csv"),
                Cli.ok("link", scenario, "--paths", "--at", "0,0.25,0.5,0.75", "--set", scatterers)
                        .out());
        List<Double> traced = gains(Run.scenario(STREET, scatterers));

        assertThat(traced).hasSize(16);
        for (Scenario replay : List.of(
                Run.scenario(STREET, "buildings=null", "users=[{paths: '" + table + "'}]"),
                Run.scenario(STREET, "radio.propagation={model: map, reach_m: 0.01, file: '" + table + "'}"))) {
            assertThat(gains(replay))
                    .zipSatisfy(
                            traced,
                            (gain, original) -> assertThat(gain / original).isCloseTo(1, within(1e-6)));
        }
    }

    private static List<Double> gains(Scenario scenario) {
        List<Double> gains = new ArrayList<>();
        Run.wrapping(
                own -> seen -> {
                    seen.users().stream()
                            .sorted(Comparator.comparing(User::id))
                            .forEach(user -> gains.add(user.snrPerWatt(user.aim())));
                    return Plan.builder("watching").build();
                },
                scenario);
        return gains;
    }

    static Stream<String> policies() {
        return BuiltIn.ALL.stream().map(PolicyProvider::name).filter(name -> !name.equals("idle"));
    }

    @ParameterizedTest
    @MethodSource("policies")
    void everyPolicyServesThoseWhoHaveAPathBesideOneWhoHasNone(String policy) {
        Run run = Run.of(
                BLOCK
                        + "duration_s: 1\nframe_s: 0.25\nusers: [{id: hidden, position_m: [50, 0, 1.5]}, {id: seen, position_m: [15, 3, 1.5]}]",
                "radio.propagation={diffraction: false}",
                "array={columns: 2, rows: 1}",
                "policy=" + policy);

        assertThat(run.frames.get(3).users())
                .allSatisfy(user -> assertThat(user.offloadedBits() > 0)
                        .as(user.id())
                        .isEqualTo(user.id().equals("seen")));
        assertThat(run.statistics.summary().warnings())
                .anyMatch(text -> text.contains("50% of their time without any path"));
    }

    @ParameterizedTest
    @CsvSource({"0, false", "1100, true"})
    void aMastThatMissesTheMapIsWarnedOf(int northM, boolean warned) {
        Run run = Run.of(BLOCK + "duration_s: 1", "policy=fixed", "station.position_m=[0, " + northM + ", 10]");

        assertThat(run.statistics.summary().warnings().stream().anyMatch(text -> text.contains("open ground")))
                .isEqualTo(warned);
    }

    /** At 3.5 GHz, 5 − 10 lg(0.3 · 10^−0.27 + 0.7 · 10^−1.9) is 12.70 dB, and the high wall's loss is 26.85 dB. */
    @ParameterizedTest
    @CsvSource({"null, 14.70", "high, 28.85"})
    void aUserInABuildingIgnoresItAndPaysForItsDepth(String indoor, double moreDb) {
        String yaml = BLOCK + "users: [{position_m: [24, 0, 1.5]}]";
        for (String model : List.of("ray_traced", "{model: umi, los: always}")) {
            LinkSurvey.Row inside = links(yaml, "users.0.indoor=" + indoor, "radio.propagation=" + model)
                    .get(0);
            LinkSurvey.Row open =
                    links(yaml, "buildings=null", "radio.propagation=" + model).get(0);
            assertThat(lossDb(inside) - lossDb(open)).isCloseTo(moreDb, within(0.01));
        }
    }

    /** The lesser of two uniform draws up to 25 m has the mean 25/3 m and the variance 625/18 m². */
    @ParameterizedTest
    @CsvSource({"low, 16.87, 5.30, 7", "high, 31.02, 7.14, 7", "car, 9, 5, 4"})
    void indoorUsersDrawTheStandardsLosses(String indoor, double meanDb, double deviationDb, double shadowingDb) {
        List<LinkSurvey.Row> links = links(
                BLOCK + "users: [{count: 3000, region: {radius_m: [100, 5000], height_m: 1.5}}]",
                "buildings=null",
                "array={columns: 1, rows: 1}",
                "radio.scatter=direct",
                "radio.propagation={model: umi, los: always}",
                "users.0.indoor=" + indoor);
        DescriptiveStatistics losses = new DescriptiveStatistics();
        DescriptiveStatistics shadows = new DescriptiveStatistics();
        links.forEach(link -> losses.addValue(link.state().penetration().lossDb()));
        links.forEach(link -> shadows.addValue(link.state().shadowingDb()));

        assertThat(losses.getMean()).isCloseTo(meanDb, within(0.4));
        assertThat(losses.getStandardDeviation()).isCloseTo(deviationDb, within(0.3));
        assertThat(shadows.getStandardDeviation()).isCloseTo(shadowingDb, within(0.4));
        assertThat(links.get(0).state().ricianK() == 0).isEqualTo(!indoor.equals("car"));
    }

    @Test
    void buildingsDecideTheLineOfSightOfAStandardModel() {
        assertThat(links(
                        BLOCK + "users: [{position_m: [45, 0, 1.5]}, {position_m: [0, 900, 1.5]}]",
                        "radio.propagation=umi"))
                .extracting(link -> link.state().lineOfSight())
                .containsExactly(false, true);
    }

    @Test
    void aStationInAWallIsPutOutsideItAndOneFartherInIsRefused() {
        assertThat(Run.scenario(BLOCK, "station.position_m=[20.4,0,10]")
                        .hardware()
                        .array()
                        .pose()
                        .centreM()
                        .getX())
                .isBetween(19.9, 19.999);
        assertThatThrownBy(() -> Run.scenario(BLOCK, "station.position_m=[20.6,0,10]"))
                .hasMessageContaining("inside a building");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stationary",
                "{model: random_waypoint, speed_m_s: 5}",
                "{model: straight_pass, speed_m_s: 5}",
                "{model: random_walk, speed_m_s: 5}"
            })
    void generatedUsersStayOutsideAndKeepTheirSpeed(String mobility) {
        Scenario scenario =
                Run.scenario(STREET, "users.0.count=20", "users.0.mobility=null", "users.0.mobility=" + mobility);
        Buildings town = scenario.map().buildings();

        assertThat(scenario.movers(0).stream()
                        .flatMap(mover -> mover.route().during(0, 200).lasting().legs()))
                .hasSizeGreaterThan(19)
                .allSatisfy(leg -> {
                    assertThat(town.around(leg.fromM())).isEmpty();
                    assertThat(town.clear(leg.fromM(), leg.toM(), List.of())).isTrue();
                    assertThat(leg.lengthM())
                            .isCloseTo(mobility.equals("stationary") ? 0 : 5 * leg.durationS(), within(1e-6));
                });
    }

    @Test
    void aHostsUserLosesRateBehindABuilding() throws IOException {
        Path file = Files.writeString(
                folder.resolve("block.yaml"),
                BLOCK.replace("3.5e9", "28e9") + "users: []\npolicy: static\nduration_s: 2");
        double[] rates = DoubleStream.of(15, 45)
                .map(eastM -> {
                    Simulator simulator = new Simulator();
                    simulator.init();
                    BaseStation station = SlewScenario.fromFile(file).build().attach(new SsjClock(simulator));
                    station.join("car", new Vector3D(eastM, 0, 1.5));
                    simulator.start();
                    return station.finish().metric("mean_rate_bps");
                })
                .toArray();

        assertThat(rates[1]).isPositive().isLessThan(0.8 * rates[0]);
    }

    @Test
    void aNetworkHandsOverAtACornerAndItsExportReplaysAlike() throws IOException {
        Path network = Files.writeString(folder.resolve("network.yaml"), BLOCK.replaceFirst("station: .*", "") + """
                duration_s: 4
                policy: static
                stations: [{id: west, position_m: [10, 20, 8], facing: {azimuth_deg: -90}}, {id: east, position_m: [50, 20, 8], facing: {azimuth_deg: -90}}]
                users: [{waypoints: [[0, 10, -5, 1.5], [1.4, 10, -5, 1.5], [1.6, 50, -5, 1.5], [4, 50, -5, 1.5]]}]
                """);
        Path table = Files.writeString(
                folder.resolve("paths.csv"),
                Cli.ok("link", network, "--paths", "--at", "0,1,2,3").out());

        for (Scenario scenario : List.of(
                Run.scenario(network), Run.scenario(network, "buildings=null", "users=[{paths: '" + table + "'}]"))) {
            Run run = Run.of(scenario);
            assertThat(List.of(run.user(0, 0).station(), run.user(3, 0).station()))
                    .containsExactly("west", "east");
        }
    }

    @Test
    void aTraceAndAMapNeedNoScenario() throws IOException {
        Cli done = Cli.ok(
                "run",
                "--trace",
                "traces/grid.fcd.xml.gz",
                "--buildings",
                "traces/grid.poly.xml",
                "--policy",
                "fixed",
                "--set",
                "duration_s=5",
                "--replay",
                "0",
                "--no-report",
                "--out",
                folder.resolve("out"));

        assertThat(done.err())
                .contains("read 16 buildings", "Placed the station outdoors")
                .doesNotContain("inside a building");
        assertThat(Files.readString(folder.resolve("out/replay.json"))).contains("\"buildings\":[[[", "\"rays\":[[0,");
    }

    @Test
    void aMapInDegreesIsNotGuessedOntoATraceInMetres() {
        assertThat(Cli.run("run", "--trace", "traces/grid.fcd.xml.gz", "--buildings", CASES.resolve("places/town.osm"))
                        .err())
                .contains("buildings.origin");
    }

    @Test
    void aGeographicTraceAndAStationByLatitudeShareTheMapsAxes() throws IOException {
        // A corner of the map's first building is 33.397967222° N, 14.692658951° W, and 52 m west and 48 m south of
        // this origin.
        Path trace = Files.writeString(
                folder.resolve("walk.csv"), "time_s,lat,lon\n0,33.397967222,-14.692658951\n1,33.39796,-14.69266\n");
        for (String origin : List.of("[33.3984, -14.6921, 0]", "null")) {
            Scenario scenario = Run.scenario(
                    STREET,
                    "buildings.origin=" + origin,
                    "users=[{trace: '" + trace + "'}]",
                    "station={latitude_deg: 33.3984, longitude_deg: -14.6921, height_m: 8}");
            Vector3D userM = scenario.movers(0).get(0).route().iterator().next().fromM();
            Building first = scenario.map().buildings().all().get(0);

            assertThat(Building.nearestOn(first.footprint(), userM).distance(userM))
                    .isLessThan(0.01);
            assertThat(scenario.hardware()
                            .array()
                            .pose()
                            .centreM()
                            .subtract(userM)
                            .getX())
                    .isCloseTo(52, within(0.01));
        }
    }

    @Test
    void aModelOfOnesOwnMayReturnPaths() throws IOException {
        String source = Files.readString(Path.of("docs/propagation.md"))
                .split("```java\n", -1)[2]
                .split("```", -1)[0];
        Path model = Files.writeString(folder.resolve("Mirror.java"), source);
        Path scenario = Files.writeString(
                folder.resolve("open.yaml"), "station: {position_m: [0, 0, 10]}\nusers: [{position_m: [30, 20, 10]}]");

        assertThat(Rows.parse(Cli.ok("link", scenario, "--paths", "--propagation", model)
                        .out()))
                .singleElement()
                .satisfies(row -> assertThat(Rows.number(row, "length_m")).isCloseTo(Math.hypot(30, 80), within(1e-9)));
    }
}
