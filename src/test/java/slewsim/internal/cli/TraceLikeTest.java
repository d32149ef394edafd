package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.geometry.Pose;
import slewsim.internal.mobility.Mover;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.Run;

/** {@code run --trace FILE --like NAME}. */
class TraceLikeTest {
    /** Two walkers, far from the origin and without heights. */
    private static final String WALK = """
            time,id,x,y
            0,a,5000,7000
            1,a,5001,7000
            0,b,5020,7010
            1,b,5020,7011
            """;

    @TempDir
    Path folder;

    private Cli run(String name, String trace, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve(name), trace);
        return Cli.run(Stream.concat(
                        Stream.of(
                                "run",
                                "--trace",
                                file,
                                "--policy=fixed",
                                "--no-report",
                                "--out",
                                folder.resolve("out")),
                        Stream.of(options))
                .toArray());
    }

    private Scenario saved() {
        return Run.scenario(folder.resolve("out/scenario.yaml"));
    }

    private static List<Vector3D> starts(Scenario scenario) {
        return scenario.movers(0).stream()
                .map(mover -> mover.route().iterator().next().fromM())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"--set=seed=1, 0.2", "--like=paper, Infinity"})
    void aBareTraceHasPhonesAndOneLikeThePaperHasItsDevices(String option, double maxPowerW) throws IOException {
        assertThat(run("walk.csv", WALK, option).status()).isZero();

        assertThat(saved().population().device().maxPowerW()).isEqualTo(maxPowerW);
        assertThat(saved().hardware().array().pose().centreM().getZ())
                .as("over the walkers")
                .isPositive();
    }

    @ParameterizedTest
    @CsvSource({"street-mmwave, 10, -10", "macro-cell, 25, -6", "drone-corridor, 35, 5", "junction, 15, -90"})
    void theStationKeepsItsHeightAndTiltAndFacesTheTrace(String like, double heightM, double elevationDeg)
            throws IOException {
        assertThat(run("walk.csv", WALK, "--like", like).err())
                .contains("Placed the station")
                .doesNotContain("--like");

        Scenario scenario = saved();
        Pose pose = scenario.hardware().array().pose();
        assertThat(scenario.durationS()).isEqualTo(1);
        assertThat(pose.centreM().getZ()).isEqualTo(heightM);
        assertThat(Math.toDegrees(pose.z().getDelta())).isCloseTo(elevationDeg, within(1e-9));
        assertThat(starts(scenario)).hasSize(2).allSatisfy(userM -> {
            assertThat(userM.getZ()).isGreaterThanOrEqualTo(1.5);
            assertThat(Math.toDegrees(Vector3D.angle(pose.toArray(userM), Vector3D.PLUS_K)))
                    .isLessThan(65);
        });
    }

    @Test
    void aWideTraceIsServedWhereItIsBusiest() throws IOException {
        Cli done = run("walk.csv", WALK + "0,c,9000,7000\n1,c,9001,7000\n", "--like=street-mmwave");

        assertThat(done.err()).contains("within 100 m");
        assertThat(saved().movers(0)).extracting(Mover::id).containsExactly("a", "b");
    }

    @Test
    void heightsAboveTheSeaComeDownToTheGround() throws IOException {
        Cli done = run("walk.csv", "time,lat,lon,elevation\n0,47,8,430\n5,47.00005,8,431\n", "--like=street-mmwave");

        assertThat(done.err()).contains("sea level");
        assertThat(starts(saved()).get(0).getZ()).isCloseTo(1.5, within(0.11));
    }

    @Test
    void aMapWithoutHeightsTakesThoseOfTheScenariosUsers() throws IOException {
        Cli done = run("cars.xml", """
                <fcd-export>
                  <timestep time="0"><vehicle id="a" x="0" y="0"/></timestep>
                  <timestep time="1"><vehicle id="a" x="9" y="0"/></timestep>
                </fcd-export>
                """, "--like=drone-corridor");

        assertThat(done.err()).doesNotContain("sea level");
        assertThat(starts(saved()).get(0).getZ()).isBetween(60.0, 120.0);
    }

    @Test
    void settingsOverrideWhatIsDecided() throws IOException {
        run(
                "walk.csv",
                WALK,
                "--like=street-mmwave",
                "--set=station.position_m=[5000,6980,8]",
                "--set=trace.height_m=2");

        assertThat(saved().hardware().array().pose().centreM()).isEqualTo(new Vector3D(5000, 6980, 8));
        assertThat(starts(saved())).extracting(Vector3D::getZ).containsExactly(2.0, 2.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            street-mmwave | {}                                             | 10 | -10
            street-mmwave | {facing: {azimuth_deg: 0, elevation_deg: -30}} | 10 | -30
            junction      | {}                                             | 15 | -90
            junction      | {position_m: [5000, 7000, 9], facing: down}    | 9  | -90
            """)
    void aStationThatIsSetAsAWholeGetsOnlyWhatItLacks(String like, String station, double heightM, double elevationDeg)
            throws IOException {
        assertThat(run("walk.csv", WALK, "--like", like, "--set", "station=" + station)
                        .status())
                .isZero();

        Pose pose = saved().hardware().array().pose();
        assertThat(pose.centreM().distance(new Vector3D(5010, 7005, heightM))).isLessThan(50);
        assertThat(pose.centreM().getZ()).isEqualTo(heightM);
        assertThat(Math.toDegrees(pose.z().getDelta())).isCloseTo(elevationDeg, within(1e-9));
    }

    @Test
    void isOfferedForABareTraceAndRefusedElsewhere() throws IOException {
        assertThat(run("walk.csv", WALK, "--like=street-mmwav").err()).contains("street-mmwave");
        assertThat(run("walk.csv", WALK, "--like=street-mmwave", "walkers").err())
                .contains("not both");
        assertThat(Cli.run("run", "--like=street-mmwave").err()).contains("needs --trace");
        assertThat(run("walk.csv", WALK).err()).contains("--like street-mmwave");
    }
}
