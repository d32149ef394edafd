package slewsim.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import slewsim.internal.mobility.Mover;
import slewsim.internal.mobility.Routes;
import slewsim.internal.trace.option.Origin;
import slewsim.internal.trace.option.TraceOptions.Format;

/** The rules of each format but CSV, on files small enough to work out by hand. */
class FormatsTest {
    static final String NS2 = """
            # two nodes
            $node_(3) set X_ 0;
            $ns_ at 8 "$node_(3) setdest 6 20 0"
            $ns_ at 2 "$node_(3) setdest 30 40 2.5";
            $god_ set-dist 3 7 1
            $ns_ at 6 "$node_(3) setdest 6 20 4"
            $ns_ at 1.5 "$god_ set-dist 3 7 2"
            $node_(3) set Y_ 0
            $node_(3) set Z_ 9
            $node_(7) set X_ 1
            $node_(7) set Y_ 2
            """;
    static final String FCD = """
            <?xml version="1.0" encoding="UTF-8"?>
            <fcd-export>
              <timestep time="0"><person id="a" x="9" y="9"/><vehicle id="a" x="0" y="1"/></timestep>
              <timestep time="1"><vehicle id="a" x="5" y="1"><person id="a"/></vehicle></timestep>
              <timestep time="00:00:02.00"/>
              <timestep time="3"><vehicle id="a" x="20" y="1"/></timestep>
              <timestep time="1:00:00:00"><vehicle id="a" x="25" y="1"/></timestep>
            </fcd-export>
            """;
    static final String GPX = """
            <gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">
            <wpt lat="1" lon="1"><time>2020-01-01T00:00:00Z</time></wpt>
            <trk/>
            <trk><trkseg>
              <trkpt lat="0" lon="0"><ele>10</ele><time>2024-02-29T23:59:58Z</time></trkpt>
              <trkpt lat="0" lon="0"><ele>-99999</ele><time>2024-03-01T01:59:59.5+02:00</time></trkpt>
              <trkpt lat="0" lon="0"><ele>99</ele></trkpt>
              <trkpt lat="0" lon="0"><ele>16</ele><time>2024-03-01T00:00:01</time></trkpt>
            </trkseg><trkseg>
              <trkpt lat="0" lon="0"><ele>20</ele><time>2024-03-01T00:00:08Z</time></trkpt>
              <trkpt lat="0" lon="0"><extensions><ele>1</ele></extensions><time>2024-03-01T00:00:09Z</time></trkpt>
            </trkseg></trk></gpx>
            """;
    static final String BONNMOTION = "# nodes\n0 1 2 5 3 4 9 3 4\n\n2 7 7 4 8 8\n";
    static final String ONE = "10 30 0 100 0 100\n10 p1 0 0\n10 c2 5 5\n20 p1 10 0\n30 p1 10 20\n";
    static final String ETH = "0.0\t1.0\t0\t0\n0.0\t2.0\t5\t5\n10.0\t1.0\t0.4\t0\n10.0\t2.0\t5\t5.5\n";

    private static final String START = "$node_(0) set X_ 0\n$node_(0) set Y_ 0\n";

    private final Sample sample;

    FormatsTest(@TempDir Path folder) {
        sample = new Sample(folder);
    }

    static Stream<Arguments> files() {
        return Stream.of(
                Arguments.of(Format.NS2, NS2),
                Arguments.of(Format.SUMO_FCD, FCD),
                Arguments.of(Format.GPX, GPX),
                Arguments.of(Format.BONNMOTION, BONNMOTION),
                Arguments.of(Format.ONE, ONE),
                Arguments.of(Format.ETH_UCY, ETH),
                Arguments.of(Format.CSV, CsvFormatTest.CLEAN));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void eachIsDetectedAndReadAlikeHoweverItIsSaved(Format format, String text) throws IOException {
        List<String> plain = sample.routes(text, "format: " + format);
        for (byte[] saved : List.of(
                Sample.gzip(text.getBytes(StandardCharsets.UTF_8)),
                ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
                text.replace('\n', '\r').getBytes(StandardCharsets.UTF_8),
                text.getBytes(StandardCharsets.UTF_16),
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE))) {
            Selection read = sample.select(saved, "");
            assertThat(read.trace().format()).isEqualTo(format);
            assertThat(Routes.text(read.movers())).isEqualTo(plain);
        }
        byte[] unmarked = text.getBytes(StandardCharsets.UTF_16LE);
        assertThatThrownBy(() -> sample.select(unmarked, "")).hasMessageContaining("trace.encoding to UTF-16LE");
        assertThat(Routes.text(sample.select(unmarked, "encoding: utf-16le").movers()))
                .isEqualTo(plain);
    }

    @Test
    void ns2RunsCommandsInTimeOrderFromThePointReached() {
        assertThat(sample.routes(NS2))
                .containsExactly("3: 0@0,0,9 > 2@0,0,9 > 6@6,8,9 > 8@6,16,9 ...", "7: 0@1,2,0 ...");
        assertThat(sample.warnings(NS2, "")).isEmpty();
    }

    @Test
    void ns2JumpKeepsTheVelocityOfTheLegUnderWay() {
        assertThat(sample.routes(
                        START + "$ns_ at 0 \"$node_(0) setdest 100 0 10\"\n$ns_ at 2 \"$node_(0) set X_ 70\"\n"))
                .containsExactly("0: 0@0,0,0 > 2@20,0,0 | 2@70,0,0 > 5@100,0,0 ...");
    }

    @Test
    void ns2StopsANodeThatIsSentToWhereItIs() {
        assertThat(sample.routes(
                        START + "$ns_ at 0 \"$node_(0) setdest 100 0 10\"\n$ns_ at 2 \"$node_(0) setdest 20 0 10\"\n"))
                .containsExactly("0: 0@0,0,0 > 2@20,0,0 ...");
    }

    @Test
    void ns2TakesDestinationsInThreeDimensions() {
        assertThat(sample.routes(START + "$ns_ at 0 \"$node_(0) setdest 2 3 6 3.5\"\n"))
                .containsExactly("0: 0@0,0,0 > 2@2,3,6 ...");
    }

    @Test
    void ns2RefusesABrokenMoveAndCountsOtherCommands() {
        sample.assertRefused(START + "$ns_ at 1 \"$node_(0) setdest 5 5\"\n", "", "trace:3:", "setdest X Y SPEED");
        sample.assertRefused(START + "$ns_ at 1 \"$node_(0) setdest 5 5 1", "", "trace:3:");
        assertThat(sample.warnings(START + "$ns_ at 1 \"$cbr start\"\n", ""))
                .contains("trace:3: lines that move no node");
    }

    @Test
    void fcdKeepsGapsRidersAndSharedIdsApart() {
        assertThat(sample.routes(FCD))
                .containsExactly("a: 0@0,1,0 > 1@5,1,0 | 3@20,1,0 > 86400@25,1,0", "person:a: 0@9,9,0 > 1@5,1,0");
    }

    @Test
    void fcdIsGeographicOnlyIfItsOptionAndItsValuesAgree() {
        String file = """
                <!-- <fcd-output.geo value="true"/> -->
                <fcd-export><timestep time="0"><vehicle id="v" x="13" y="52"/></timestep>
                <timestep time="9"><vehicle id="v" x="%s" y="52"/></timestep></fcd-export>
                """;
        // A degree of longitude is 68,678 m at 52° on WGS84.
        assertThat(new MotionStatistics(
                                sample.select(file.formatted("13.001"), "").spanned())
                        .mostM()
                        .getX())
                .isCloseTo(68.678, within(1e-3));
        assertThat(sample.routes(file.formatted("40"))).containsExactly("v: 0@13,52,0 > 9@40,52,0");
        assertThat(sample.warnings(file.formatted("40"), "")).contains("read as metres");
        assertThat(sample.warnings(file.formatted("13.001"), "geo: false")).contains("implausibly slow");
    }

    @Test
    void fcdUsersWithoutAPositionAreAbsent() {
        String text = FCD.replace("x=\"5\"", "x=\"-1073741824.00\"");
        assertThat(sample.routes(text, "ids: a")).containsExactly("a: 0@0,1,0 | 3@20,1,0 > 86400@25,1,0");
        assertThat(sample.warnings(text, "")).contains("trace:4: users whom SUMO gave no position");
    }

    @Test
    void fcdStepsThatWereSkippedAsEmptyAreGaps() {
        String text =
                FCD.replace("<timestep time=\"00:00:02.00\"/>", "<!-- <fcd-output.skip-empty value=\"true\"/> -->");
        assertThat(sample.routes(text, "ids: a").get(0)).startsWith("a: 0@0,1,0 > 1@5,1,0 | 3@20,1,0");
    }

    @Test
    void fcdErrorsAreLocated() {
        sample.assertRefused(FCD.replace("x=\"20\" ", ""), "", "trace:6:", "'x'");
        sample.assertRefused(FCD.replace("time=\"3\"", "time=\"1\""), "", "trace:6:", "must rise");
        sample.assertRefused(FCD.replace("</fcd-export>", ""), "", "not valid XML");
        sample.assertRefused(FCD + FCD, "", "trace:9:", "not valid XML");
        sample.assertRefused("<routes/>", "", "'routes' is no trace");
    }

    @Test
    void gpxUsesTimedTrackPointsAndLeavesBetweenSegments() {
        assertThat(sample.routes(GPX)).containsExactly("1: 0@0,0,10 > 1.5@0,0,13 > 3@0,0,16 | 10@0,0,20 > 11@0,0,20");
        assertThat(sample.warnings(GPX, "")).contains("trace:7: track points without a time", "without a height");
    }

    @Test
    void wgs84HasItsPublishedAxes() {
        UnaryOperator<Vector3D> local = new Origin(0, 0, 0).projection();
        assertThat(local.apply(new Vector3D(90, 0, 0)).distance(new Vector3D(6_378_137, 0, -6_378_137)))
                .isLessThan(1e-6);
        assertThat(local.apply(new Vector3D(0, 90, 100)).distance(new Vector3D(0, 6_356_852.3142, -6_378_137)))
                .isLessThan(1e-3);
    }

    @Test
    void bonnMotionNodesAreThereBeforeAndAfterTheirWaypoints() {
        assertThat(sample.routes(BONNMOTION))
                .containsExactly("0: 0@1,2,0 > 5@3,4,0 > 9@3,4,0 ...", "1: 0@7,7,0 > 2@7,7,0 > 4@8,8,0 ...");
    }

    @Test
    void bonnMotionAsksWhenBothWidthsFit() {
        String line = "0 1 1 2 3 1 4 5 6 7 1 1\n";
        sample.assertRefused(line, "", "trace.dimensions");
        assertThat(sample.routes(line, "dimensions: 2"))
                .containsExactly("0: 0@1,1,0 > 2@3,1,0 > 4@5,6,0 > 7@1,1,0 ...");
        assertThat(sample.routes("#3D\n" + line)).containsExactly("0: 0@1,1,2 > 3@1,4,5 > 6@7,1,1 ...");
        sample.assertRefused(BONNMOTION + "5 0 0 4 1 1\n", "", "trace:5:", "time goes back");
    }

    @Test
    void bonnMotionStatusCanBeDropped() {
        String line = "0 10 10 0 20 5 5 2\n";
        assertThat(sample.warnings(line, "")).contains("DisasterArea");
        assertThat(sample.routes(line, "dimensions: 2")).containsExactly("0: 0@10,10,0 > 20@5,5,0 ...");
    }

    @Test
    void oneNodesStayAfterTheirLastRow() {
        assertThat(sample.routes(ONE)).containsExactly("c2: 10@5,5,0 ...", "p1: 10@0,0,0 > 20@10,0,0 > 30@10,20,0 ...");
        sample.assertRefused(ONE + "40 p1 10\n", "", "trace:6:", "time id x y");
    }

    @Test
    void ethFrameRateFollowsTheUsualStepsOrIsAskedFor() {
        assertThat(sample.routes(ETH)).containsExactly("1: 0@0,0,0 > 0.4@0.4,0,0", "2: 0@5,5,0 > 0.4@5,5.5,0");
        assertThat(sample.routes(ETH.replace("10.0", "6"))).isEqualTo(sample.routes(ETH));
        assertThat(sample.warnings(ETH, "")).contains("took 25 a second");
        assertThat(sample.warnings(ETH, "frame_rate: 25")).isEmpty();
        assertThat(sample.warnings(ETH, "frame_rate: 250")).contains("implausibly fast");
        sample.assertRefused(ETH.replace("10.0", "1"), "", "trace.frame_rate");
    }

    @Test
    void ethObsmatHasItsHeightBetweenXAndY() {
        assertThat(sample.routes("0 1 2 0 3 1 0 1\n6 1 2.4 0 3.4 1 0 1\n", "height_m: 1.5"))
                .containsExactly("1: 0@2,3,1.5 > 0.4@2.4,3.4,1.5");
    }

    @Test
    void aBareTableIsNotMistakenForAnotherFormat() {
        sample.assertRefused("0.0 1 2 3\n0.5 1.5 2 3\n1.0 2.5 2 3\n", "", "no header", "trace.time");
        sample.assertRefused("0.1 1 2 3 4 5 6 7\n0.2 1 2 3 4 5 6 7\n0.3 1 2 3 4 5 6 7\n", "", "no header");
        sample.assertRefused("Dear reader,\nthis is a letter.\n", "", "found no table");
    }

    @Test
    void anOptionWithoutEffectIsPointedOut() {
        assertThat(sample.warnings(NS2, "origin: [1, 2, 3], frame_rate: 9, height_m: 2"))
                .contains(
                        "trace.origin has no effect", "trace.frame_rate has no effect", "trace.height_m has no effect");
    }

    @Test
    void ns2KeepsTheNodesOfTwoArraysApart() {
        assertThat(sample.select("$node_(0) set X_ 1\n$bs_(0) set X_ 2\n", "").movers())
                .extracting(Mover::id)
                .containsExactlyInAnyOrder("0", "bs:0");
    }
}
