package slewsim.internal.trace.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.LinkSurvey;
import slewsim.internal.sim.Run;
import slewsim.internal.trace.io.TraceFile;
import slewsim.radio.PropagationPath;

class PathFilesTest {
    private static final String HEADER =
            "time_s,user,x_m,y_m,z_m,bounces,length_m,gain_db,phase_deg,azimuth_deg,elevation_deg\n";

    /** Receivers 10 m apart, of which the second has no path. At 1 GHz, 100.25 ns are 100 turns and a quarter. */
    private static final String INSITE = """
            # <number of receiver points>
            3
            1 1
            -70 1.0025e-07 0
            1 0 -70 -90 1.0025e-07 80 180 100 0
            Tx-Rx
            0 0 7
            30 0 2
            2 0
            3 1
            -90 2e-07 0
            1 1 -90 2e-07 90 180 90 45
            Tx-R-Rx
            0 0 7
            20 20 4
            40 0 2
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aUserTakesTheNearestInSiteReceiverWithinReach() throws IOException {
        String yaml =
                "{station: {position_m: [0, 0, 7]}, radio: {frequency_hz: 1e9, propagation: {model: map, transmit_dbm: 10, file: '"
                        + write("a.paths.p2m", INSITE)
                        + "'}}, users: [{position_m: [34, 1, 0]}, {position_m: [36, 0, 1.5]}, {position_m: [40, 8, 2]}, {position_m: [30, 0, 40]}]}";
        List<LinkSurvey.Row> links = LinkSurvey.of(Run.scenario(yaml).simulation(0), List.of(0.0));

        assertThat(links.stream().mapToDouble(link -> 1e10 * link.pathGain()).toArray())
                .containsExactly(new double[] {100, 1, 0, 0}, within(1e-9));
        assertThat(links.get(0).paths().get(0).phaseRad()).isCloseTo(0, within(1e-9));
        assertThat(Math.toDegrees(links.get(0).paths().get(0).direction().getDelta()))
                .isCloseTo(-10, within(1e-9));
    }

    @Test
    void anInSiteFileThatIsCutShortOrOutOfStepIsRefused() {
        assertThatThrownBy(() -> InSiteFormat.read(TraceFile.of(write("a", INSITE.replace("40 0 2\n", ""))), 1e9, 0))
                .hasMessageContaining("a:15: the file is cut short");
        assertThatThrownBy(() -> InSiteFormat.read(TraceFile.of(write("a", INSITE.replace("Tx-Rx\n", ""))), 1e9, 0))
                .hasMessageContaining("a:6: expected a path's interactions");
    }

    /** The station's node is turned a quarter to the left, so a user to the north is at its azimuth 0. */
    private Path qd() throws IOException {
        write(
                "qd/Input/paraCfgCurrent.txt",
                "numberOfTimeDivisions\t2\ntotalTimeDuration\t4\ncarrierFrequency\t60e9\n");
        write("qd/Input/NodePosition0.dat", "0,30,5\n0,31,5\n");
        write("qd/Input/NodePosition1.dat", "0,0,5");
        write("qd/Input/NodeRotation1.dat", Math.PI / 2 + ",0,0");
        write("qd/Output/Ns3/QdFiles/qdOutput.json", """
                {"TX":0,"RX":1,"Delay":[[],[]],"Gain":[[],[]],"Phase":[[],[]],"AODEL":[[],[]],"AODAZ":[[],[]]}
                {"TX":1,"RX":0,"Delay":[[1e-7],[]],"Gain":[[-97],[]],"Phase":[[3],[]],"AODEL":[[90],[]],"AODAZ":[[0],[]]}
                """);
        return folder.resolve("qd");
    }

    @Test
    void qdsAnglesAreTurnedOutOfTheNodesFrame() throws IOException {
        PathFile file = QdFolder.read(qd(), List.of(1), 60e9);
        PropagationPath path = file.links().get(0).paths().get(0);

        assertThat(path.direction().distance(Vector3D.PLUS_J)).isLessThan(1e-12);
        assertThat(path.lengthM()).isCloseTo(30, within(1e-12));
        assertThat(path.bounces()).isZero();
        assertThat(file.links().get(1).key()).isEqualTo(new PathFile.Key(2, "1", "0"));
        assertThat(file.links().get(1).paths()).isEmpty();
        assertThat(file.endS()).hasValue(4);
    }

    @Test
    void whatQdHoldsAndSlewsimCannotReplayIsRefused() throws IOException {
        Path qd = qd();
        assertThatThrownBy(() -> QdFolder.read(qd, List.of(1), 28e9))
                .hasMessageContaining("paraCfgCurrent.txt:3", "60 GHz");
        assertThatThrownBy(() -> QdFolder.read(qd, List.of(0), 60e9)).hasMessageContaining("this node moves");
        write("qd/Input/NodePaa1.dat", "0,0,0\n0,1,0\n");
        assertThatThrownBy(() -> QdFolder.read(qd, List.of(1), 60e9))
                .hasMessageContaining("NodePaa1.dat:2: several arrays");
    }

    @Test
    void aUserIsPresentInTheStepsThatListIt() throws IOException {
        Path table = write(
                "t.csv",
                HEADER + "2,a,0,9,1,1,20,-80,0,0,0\n0,a,0,5,1,1,20,-70,0,0,0\n0,b,1,1,1,,,,,,\n1,b,1,1,1,,,,,,\n");
        Scenario scenario = Run.scenario("users: [{paths: '" + table + "'}]");

        assertThat(scenario.durationS()).isEqualTo(3);
        assertThat(LinkSurvey.of(scenario.simulation(0), List.of(0.5, 1.0, 2.5)))
                .extracting(link -> link.user() + " " + Math.rint(Decibels.of(link.pathGain())))
                .containsExactly("a -70.0", "b -Infinity", "b -Infinity", "a -80.0");
    }

    @Test
    void aTitleAndARowOfUnitsChangeNothing() throws IOException {
        String row = "0,a,0,5,1,1,20.5,-70,0,0,0\n";
        String saved = "Run 7\n"
                + (HEADER + "s,,m,m,m,,m,dB,deg,deg,deg\n" + row)
                        .replace(',', ';')
                        .replace('.', ',');
        assertThat(PathTable.read(TraceFile.of(write("saved.csv", saved)), true)
                        .links()
                        .get(0)
                        .paths())
                .singleElement()
                .extracting(PropagationPath::lengthM)
                .isEqualTo(20.5);
        assertThatThrownBy(() -> PathTable.read(TraceFile.of(write("t.csv", row + HEADER + row)), true))
                .hasMessageContaining("a path stands above the header");
    }

    @Test
    void aRepeatedColumnIsRefusedAtTheHeader() {
        String table = "Run 7\n" + HEADER.replace("\n", ",x (m)\n") + "0,a,0,5,1,1,20,-70,0,0,0,9\n";
        assertThatThrownBy(() -> PathTable.read(TraceFile.of(write("t.csv", table)), true))
                .hasMessageContaining("t.csv:2: there are two columns called x_m");
    }

    @ParameterizedTest
    @CsvSource({"length_m, length_mm", "x_m, x (mm)", "z_m, z_m [mm]"})
    void millimetresAreNotTakenForMetres(String name, String heading) {
        String table = HEADER.replace(name, heading) + "0,a,0,5,1,1,20,-70,0,0,0\n";

        assertThatThrownBy(() -> PathTable.read(TraceFile.of(write("t.csv", table)), true))
                .hasMessageContaining("found no header with the column " + name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,a,0,5,1,1,20,3,0,0,0      | t.csv:3: 'gain_db': expected a number from -3000 to 0
            0,a,0,5,1,1,20,-70,0,0,120  | t.csv:3: 'elevation_deg'
            0,a,0,5,1,1,21              | expected a number, found ''
            0,a,0,6,1,1,21,-70,0,0,0    | t.csv:3: line 2 has this user elsewhere
            0,a,0,5,1,1,20,-70,0,0,0    | t.csv:3: this path is listed twice
            """)
    void aDamagedTableIsRefusedWithItsLine(String row, String message) {
        assertThatThrownBy(() ->
                        PathTable.read(TraceFile.of(write("t.csv", HEADER + "0,a,0,5,1,1,20,-70,0,0,0\n" + row)), true))
                .hasMessageContaining(message);
    }
}
