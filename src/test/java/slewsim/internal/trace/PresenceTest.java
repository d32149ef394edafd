package slewsim.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.mobility.Mover;

/** Who the users of a trace are, and when they are present. */
class PresenceTest {
    private static final String START = "$node_(0) set X_ 0\n$node_(0) set Y_ 0\n";

    private final Sample sample;

    PresenceTest(@TempDir Path folder) {
        sample = new Sample(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t,icao24,track,lat,lon/0,3c6444,25,50,8/1,3c6444,26,50,8.001                  | 3c6444
            t,callsign,icao24,Track,lat,lon/0,DLH1,3c6444,25,50,8/1,DLH1,3c6444,25,50,8.001 | 3c6444
            t,id,track,x,y/0,a,25.5,0,0/1,a,26.5,1,0                                      | a
            t,track,x,y/0,359.5,0,0/1,0.5,1,0                                             | 0
            t,track,speed,lat,lon/0,25,0,50,8/1,25,0,50,8.001                             | 0
            t,track (deg),lat,lon/0,25,50,8/1,26,50,8.001                                 | 0
            t,track,lat,lon/0,1,50,8/1,1,50,8.001/2,2,50,8/3,2,50,8.001                   | 1 2
            t,track,lat,lon/0,17,50,8/0,42,51,8/1,17,50,8.001/1,42,51,8.001               | 17 42
            t,track,x,y/0,17,0,0/1,17,1,0/2,42,0,0/3,42,1,0                               | 17 42
            t,track,lat,lon/0,a,50,8/1,a,50,8.001                                         | a
            """)
    void aTrackIsACourseOrAnId(String lines, String ids) {
        assertThat(sample.select(lines.replace('/', '\n'), "").movers())
                .extracting(Mover::id)
                .containsExactly(ids.split(" ", -1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "Scene ID", "recordingId", "Location", "episode"})
    void idsThatStartAgainInEachRunAreAskedAbout(String run) {
        String text = run + ",t,id,x,y\n1,0,a,0,0\n1,1,a,1,0\n2,0,a,5,0\n2,1,a,6,0\n";
        String both = "[" + (run.contains(" ") ? "0" : run) + ",id]";
        sample.assertRefused(text, "", "trace.id=" + both);
        assertThat(sample.routes(text, "id: " + both))
                .containsExactly("1:a: 0@0,0,0 > 1@1,0,0", "2:a: 0@5,0,0 > 1@6,0,0");
        assertThat(sample.routes(text, "id: " + both + ", ids: '2:*'")).containsExactly("2:a: 0@5,0,0 > 1@6,0,0");
        assertThat(sample.warnings(text, "id: " + both)).isEmpty();
    }

    @Test
    void idsThatRepeatInOtherWaysAreWarnedOf() {
        assertThat(sample.warnings("k,t,id,x,y\n1,0,a,0,0\n1,1,a,1,0\n2,0,a,5,0\n2,1,a,6,0\n", ""))
                .contains("ids start again");
        assertThat(sample.warnings("run,t,id,x,y\n1,0,a,0,0\n1,1,a,1,0\n2,2,a,5,0\n2,3,a,6,0\n", ""))
                .contains("trace.id=[run,id]");
        assertThat(sample.warnings("run,t,id,x,y\n1,0,a,0,0\n1,1,a,1,0\n2,0,b,5,0\n2,1,b,6,0\n", ""))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t,id,x,y\n0,1,0,0\n1,1,1,0\n900,1,50,0\n901,1,51,0\n",
                "0 1 0 0\n10 1 0.4 0\n22500 1 50 0\n22510 1 50.4 0\n",
                "<fcd-export><timestep time='0'><vehicle id='1' x='0' y='0'/></timestep><timestep time='1'><vehicle id='1' x='1' y='0'/></timestep>"
                        + "<timestep time='900'><vehicle id='1' x='50' y='0'/></timestep></fcd-export>"
            })
    void aLongGapIsNotCrossedInSilence(String text) {
        assertThat(sample.warnings(text, "")).contains("trace.max_gap_s");
        assertThat(sample.select(text, "max_gap_s: 2").movers().get(0).route().during(400, 400))
                .isEmpty();
        assertThat(sample.warnings(text, "max_gap_s: 1000")).doesNotContain("max_gap_s");
    }

    @Test
    void sumosTableKeepsKindsRidersAndGapsApart() {
        assertThat(sample.routes("""
                timestep_time;vehicle_id;vehicle_x;vehicle_y;person_id;person_x;person_y;container_id;container_x;container_y
                0;a;0;0;a;0;1;;;
                1;a;5;0;;;;;;
                1;;;;a;1;1;;;
                1;;;;;;;box;9;9
                2;;;;;;;box;9;8
                3;a;7;0;;;;;;
                4;a;8;0;;;;;;
                """))
                .containsExactly(
                        "a: 0@0,0,0 > 1@5,0,0 | 3@7,0,0 > 4@8,0,0",
                        "box: 1@9,9,0 > 2@9,8,0",
                        "person:a: 0@0,1,0 > 1@1,1,0");
    }

    @Test
    void aFourthNumberOfSetdestIsAHeightOrAStatus() {
        String move = "$ns_ at 0 \"$node_(0) setdest 0 4 3 1\"\n";
        sample.assertRefused(START + move, "", "trace:3:", "status", "trace.dimensions");
        assertThat(sample.routes(START + move, "dimensions: 3")).containsExactly("0: 0@0,0,0 > 5@0,4,3 ...");
        assertThat(sample.routes(START + move.replace("4 3", "6 3"), "dimensions: 2"))
                .containsExactly("0: 0@0,0,0 > 2@0,6,0 ...");
        assertThat(sample.warnings(START + "$node_(0) set Z_ 0\n" + move, "")).contains("read in 3D", "status");
        assertThat(sample.warnings(START + move, "dimensions: 3")).isEmpty();
    }

    @Test
    void nodesCanBePresentOnlyWhileListed() {
        String moves =
                "$ns_ at 5 \"$node_(0) setdest 0 0 9\"\n$ns_ at 6 \"$node_(0) setdest 9 0 9\"\n$ns_ at 7 \"$node_(0) setdest 18 0 9\"\n";
        assertThat(sample.routes(START + moves, "presence: listed")).containsExactly("0: 5@0,0,0 > 6@0,0,0 > 7@9,0,0");
        assertThat(sample.routes(FormatsTest.BONNMOTION, "presence: listed")).endsWith("1: 2@7,7,0 > 4@8,8,0");
        assertThat(sample.routes(FormatsTest.ONE, "presence: listed"))
                .endsWith("p1: 10@0,0,0 > 20@10,0,0 > 30@10,20,0");
    }

    @Test
    void sumosGpxHasSecondsAndMayHaveMetres() {
        String text = """
                <gpx version="1.0"><trk><name>car</name><trkseg>
                <trkpt lon="300" lat="200"><time>10.00</time></trkpt>
                <trkpt lon="305" lat="200"><time>11.50</time></trkpt>
                </trkseg></trk></gpx>
                """;
        sample.assertRefused(text, "", "trace:2:", "trace.geo to false");
        assertThat(sample.routes(text, "geo: false")).containsExactly("0: 10@300,200,0 > 11.5@305,200,0");
        assertThat(sample.select(text.replace("200", "50"), "").spanS()).isEqualTo(1.5);
        sample.assertRefused(text.replace("11.50", "2024-01-01T00:00:00Z"), "geo: false", "trace:3:", "seconds");
    }

    @Test
    void ethReadsAlikeFromASpreadsheet() {
        List<String> plain = sample.routes(FormatsTest.ETH);
        String quoted = FormatsTest.ETH.replaceAll("[\\d.]+", "\"$0\"");
        assertThat(sample.routes(quoted)).isEqualTo(plain);
        for (String saved : List.of(
                quoted.replace('\t', ','),
                FormatsTest.ETH.replace('.', ','),
                FormatsTest.ETH.replace('.', ',').replace('\t', ';'),
                FormatsTest.ETH.replaceAll(".+", "\"$0\""))) {
            assertThat(sample.routes(saved, "format: eth-ucy")).isEqualTo(plain);
        }
    }
}
