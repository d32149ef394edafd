package slewsim.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Mover;
import slewsim.internal.mobility.Routes;

class ReplayTest {
    private static final String TWO = "t,id,x,y\n10,bus,-50,30\n20,bus,50,30\n14,ped1,0,0\n15,ped1,1,0\n25,ped1,2,0\n";

    private final Sample sample;

    ReplayTest(@TempDir Path folder) {
        sample = new Sample(folder);
    }

    private List<String> replayed(String options) {
        return Routes.text(sample.select(TWO, options).replayed());
    }

    @Test
    void theEarliestSampleIsTimeZero() {
        assertThat(replayed("")).containsExactly("bus: 0@-50,30,0 > 10@50,30,0", "ped1: 4@0,0,0 > 5@1,0,0 > 15@2,0,0");
        assertThat(sample.select(TWO, "").spanS()).isEqualTo(15);
    }

    @Test
    void aWindowCutsLegsAndASpeedupShortensThem() {
        String options = "start_s: 12, end_s: 14, speedup: 4";
        assertThat(replayed(options)).containsExactly("bus: 0@-30,30,0 > 0.5@-10,30,0");
        assertThat(sample.select(TWO, options).spanS()).isEqualTo(0.5);
    }

    @Test
    void usersArePickedMovedAndRaised() {
        assertThat(replayed("ids: [b*s], offset_m: [50, 0, 1], height_m: 2"))
                .containsExactly("bus: 0@0,30,3 > 10@100,30,3");
    }

    @Test
    void eachStarOfAnIdStandsForAnyTextAndOtherSignsForThemselves() {
        assertThat(replayed("ids: '*e*1*'")).singleElement().asString().startsWith("ped1:");
        sample.assertRefused(TWO, "ids: '*d*e*'", "is called");
        sample.assertRefused(TWO, "ids: 'p.d*'", "is called");
    }

    @Test
    void aUserIsAbsentOutsideTheCoverage() {
        assertThat(replayed("ids: bus, offset_m: [0, -6, 90], coverage_m: 30"))
                .containsExactly("bus: 3.2@-18,24,90 > 6.8@18,24,90");
        assertThat(replayed("coverage_m: 1.5")).containsExactly("ped1: 4@0,0,0 > 5@1,0,0 > 10@1.5,0,0");
    }

    @Test
    void aUserIsAbsentInLongGaps() {
        assertThat(replayed("ids: ped1, max_gap_s: 1")).containsExactly("ped1: 4@0,0,0 > 5@1,0,0");
    }

    @Test
    void optionsThatLeaveNobodyAreRefused() {
        sample.assertRefused(TWO, "ids: [bus, car*]", "is called 'car*'");
        sample.assertRefused(TWO, "start_s: 30", "runs from 10 s to 25 s");
        sample.assertRefused(TWO, "end_s: 5", "trace.end_s must be after");
    }

    @Test
    void canonicalCsvKeepsOrderGapsJumpsAndTheClockExactly() throws IOException {
        Vector3D a = new Vector3D(0.1 + 0.2, -1e-7, 1.0 / 3);
        Vector3D b = new Vector3D(5_429_380.172, 1.234, 0);
        List<Leg> legs = List.of(new Leg(0.7, 1.1, a, b), new Leg(1.1, 2, a, a), new Leg(3, 4, b, a));
        List<Mover> movers =
                List.of(new Mover("z, \"1\"", legs::iterator), new Mover("#a", legs.subList(2, 3)::iterator));
        StringWriter csv = new StringWriter();
        CanonicalCsv.write(movers, 0, 9, csv, share -> {});

        Selection read = sample.select(csv.toString(), "");
        assertThat(read.spanS()).isEqualTo(9);
        assertThat(read.replayed()).extracting(Mover::id).containsExactly("z, \"1\"", "#a");
        assertThat(read.replayed().get(0).route()).containsExactlyElementsOf(legs);
        assertThat(read.replayed().get(1).route()).containsExactly(legs.get(2));
    }

    @Test
    void usersWhoOnlyStandAreExportedAndStay() throws IOException {
        Selection standing = sample.select("x,y\n3,4\n5,6\n", "");
        StringWriter csv = new StringWriter();
        CanonicalCsv.write(standing.movers(), standing.startS(), standing.endS(), csv, share -> {});

        assertThat(csv.toString().lines().skip(1))
                .containsExactly("0,0,3,4,0,0", "1,0,3,4,0,0", "0,1,5,6,0,0", "1,1,5,6,0,0");
    }
}
