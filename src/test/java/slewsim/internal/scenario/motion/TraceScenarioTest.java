package slewsim.internal.scenario.motion;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Yaml;
import slewsim.internal.numeric.Decimal;

class TraceScenarioTest {
    private final Path file;

    TraceScenarioTest(@TempDir Path folder) {
        file = folder.resolve("trace.csv");
    }

    private TraceScenario.Prepared prepare(String rows, String scenario, String... settings) throws IOException {
        Files.writeString(file, "t,id,x,y,z\n" + rows.replace(' ', '\n'));
        List<Setting> given =
                Stream.of(settings).map(text -> Setting.parse("--set", text)).toList();
        return new TraceScenario(file, given, new MotionKeys()).in(Yaml.parse(scenario, Place.option("scenario")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,a,95,7,1.5 10,a,105,7,1.5     | on a mast 6 m above the users: at [100, 7, 7.5] m, facing down
            0,a,-30,0,0 60,a,30,0,0         | on a mast 19 m above the users: at [0, 0, 19] m, facing down
            0,a,-20,0,50 10,a,20,0,50       | on the ground under the flight: at [0, 0, 0] m, facing up
            """)
    void standsOverWalkersAndUnderDrones(String rows, String where) throws IOException {
        assertThat(prepare(rows, "").notes()).containsExactly("Placed the station " + where + ".");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 20})
    void standsBesideAWideTraceWithItInReach(double heightM) throws IOException {
        Node scenario = prepare(
                        "0,a,0,0,z 50,a,500,0,z 100,a,500,500,z 150,a,0,500,z".replace("z", Decimal.exact(heightM)), "")
                .scenario();
        Section station = Section.of(scenario).section("station");
        Vector3D atM = new Vector3D(station.required("position_m").numbers(3, Range.FINITE));
        Section facing = station.section("facing");
        Vector3D normal = new Vector3D(
                FastMath.toRadians(facing.required("azimuth_deg").number(Range.FINITE)),
                FastMath.toRadians(facing.required("elevation_deg").number(Range.FINITE)));

        assertThat(atM.getZ()).isEqualTo(heightM == 0 ? 40 : 0);
        long reached = IntStream.range(0, 500)
                .boxed()
                .flatMap(i -> Stream.of(
                        new Vector3D(i, 0, heightM), new Vector3D(500, i, heightM), new Vector3D(i, 500, heightM)))
                .filter(userM -> Vector3D.angle(userM.subtract(atM), normal) <= FastMath.toRadians(60))
                .count();
        assertThat(reached / 1500.0).isGreaterThanOrEqualTo(0.9);
    }

    @Test
    void keepsAGivenStationAndTheOptionsOfATrace() throws IOException {
        TraceScenario.Prepared prepared = prepare(
                "0,a,0,0,0 9,a,9,0,0",
                "{station: {position_m: [1, 2, 3]}, users: [{trace: {file: old.csv, speedup: 3}}]}",
                "trace.end_s=6");
        assertThat(prepared.notes()).isEmpty();
        Section entry =
                Section.of(prepared.scenario()).sections("users", List.of()).get(0);
        Motion motion = new MotionKeys().read(entry, 0, Vector3D.ZERO);
        assertThat(motion.file()).hasValue(file);
        assertThat(motion.spanS()).hasValue(2);
    }

    @Test
    void withALimitedCoverageStandsWhereMostUsersAre() throws IOException {
        String rows = "0,a,0,0,0 9,a,0,0,0 0,b,900,0,0 9,b,900,0,0 0,c,900,0,0 9,c,900,0,0 0,d,2000,0,0 9,d,2000,0,0";
        assertThat(prepare(rows, "", "trace.coverage_m=50").notes())
                .containsExactly("Placed the station on a mast 6 m above the users: at [900, 0, 6] m, facing down.");
    }
}
