package slewsim.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.mobility.Leg;

/** The ways in which tables write a position. In the cases, a backslash ends a line. */
class TablePositionsTest {
    private static final String ORIGIN = "origin: [-33.5, -70.25, 0]";
    private static final String CLIMB = "0: 0@1,2,3 > 1@4,5,6";

    private final Sample sample;

    TablePositionsTest(@TempDir Path folder) {
        sample = new Sample(folder);
    }

    private static String lines(String text) {
        return text.replace('\\', '\n');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t,north,east,down\\0,2,1,-3\\1,5,4,-6                  | ''
            t,x_north,y_east,z_down\\0,2,1,-3\\1,5,4,-6            | ''
            t,x (north),y (east),z (down)\\0,2,1,-3\\1,5,4,-6      | ''
            t,x_ned,y_ned,z_ned\\0,2,1,-3\\1,5,4,-6                | ''
            t,NED.x,NED.y,NED.z\\0,2,1,-3\\1,5,4,-6                | ''
            t,uav.north,uav.east,uav.down\\0,2,1,-3\\1,5,4,-6      | ''
            t,north,east,z\\0,2,1,-3\\1,5,4,-6                     | axes: end
            t,PN,PE,PD\\0,2,1,-3\\1,5,4,-6                         | ''
            t,pos_n,pos_e,pos_d\\0,2,1,-3\\1,5,4,-6                | ''
            t,E [m],N [m],U [m]\\0,1,2,3\\1,4,5,6                  | ''
            t,x (north),y (west),z\\0,2,-1,3\\1,5,-4,6             | ''
            t,x,y,est_down\\0,1,2,-3\\1,4,5,-6                     | z: est_down
            t,x,y,z\\0,2,1,-3\\1,5,4,-6                            | axes: NED
            t,x,y,z\\0,1,3,2\\1,4,6,5                              | axes: eun
            t,x,y,z,n,e,d\\0,1,2,3,9,9,9\\1,4,5,6,9,9,9            | ''
            t,ref_lat,ref_lon,x,y,z\\0,46,7,1,2,3\\1,46,7,4,5,6    | ''
            t,xyz\\0,"1.0,2.0,3.0"\\1,"4.0,5.0,6.0"                | ''
            t,geometry\\0,POINT Z (1 2 3)\\1,POINT Z (4 5 6)       | position_order: x_y
            t;where;z\\0;(1, 2);3\\1;(4, 5);6                      | position_order: x_y
            t;p;z\\0;1,2;3\\1;4,5;6                                | position: p, position_order: x_y
            Log\\1,2,3\\0,1,2,3\\1,4,5,6                           | skip_rows: 2, time: 0, x: 1, y: 2, z: 3
            """)
    void metresComeOutAsEastNorthAndUp(String text, String options) {
        assertThat(sample.routes(lines(text), options)).containsExactly(CLIMB);
        assertThat(sample.warnings(lines(text), options)).isEmpty();
    }

    /** Each starts at the origin and goes 0.0025° west, which is 232.3 m on WGS84 at that latitude. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t,lat,N/S,lon,E/W\\0,33.5,S,70.25,W\\9,33.5,S,70.2525,W                         | ''
            t,lat,a,lon,b\\0,33.5,south,70.25,west\\9,33.5,south,70.2525,west               | ''
            t,lat,lon,lon_ref,lat_ref\\0,33.5,70.25,W,S\\9,33.5,70.2525,W,S                 | ''
            t,a,lat,b,lon\\0,S,33.5,W,70.25\\9,S,33.5,W,70.2525                             | ''
            t,lat,lon,a,b\\0,33.5,70.25,S,W\\9,33.5,70.2525,S,W                             | ''
            t,lon_card,lat_card,lat,lon\\0,W,S,33.5,70.25\\9,W,S,33.5,70.2525               | ''
            t,lat,lon,heading\\0,-33.5,-70.25,E\\9,-33.5,-70.2525,E                         | ''
            t,lat,NS,lon,EW\\0,-33.5,S,-70.25,W\\9,-33.5,S,-70.2525,W                       | ''
            t,lat,lon\\0,33.5S,70.25W\\9,33.5° S,W70.2525                                   | ''
            t,lat (°S),lon (west)\\0,33.5,70.25\\9,33.5,70.2525                               | ''
            0,3330.0,S,07015.0,W\\9,3330.0,S,07015.15,W                                     | time: 0, lat: 1, lon: 3, angle_unit: ddmm
            t,lat,lon\\0,-335000000,-702500000\\9,-335000000,-702525000                     | ''
            t,latitudeE7,longitudeE7\\0,-335000000,-702500000\\9,-335000000,-702525000      | ''
            t,lat,lon\\0,-33500000,-70250000\\9,-33500000,-70252500                         | angle_unit: deg_e6
            t,lat,lon\\0,-399670568,-838115146\\9,-399670568,-838144972                     | angle_unit: semicircles
            t,"lat,lon"\\0,"-33.5,-70.25"\\9,"-33.5,-70.2525"                               | ''
            t,geom\\0,SRID=4326;POINT(-70.25 -33.5)\\5,POINT EMPTY\\9,POINT(-70.2525 -33.5) | position_order: lon_lat
            t,location\\0,"[-33.5, -70.25]"\\9,"[-33.5, -70.2525]"                          | position_order: lat_lon
            t,lat,lon\\0,-33.5,-70.25\\5,-9999.0,-9999\\9,-33.5,-70.2525                    | missing: -9999
            """)
    void degreesComeOutAlike(String text, String options) {
        List<Leg> legs = sample.select(lines(text), options.isEmpty() ? ORIGIN : options + ", " + ORIGIN)
                .movers()
                .get(0)
                .route()
                .legs()
                .toList();
        assertThat(legs).hasSize(1);
        assertThat(legs.get(0).fromM().getNorm()).isLessThan(0.01);
        assertThat(legs.get(0).toM().distance(new Vector3D(-232.3, 0, 0))).isLessThan(0.05);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t,lat,lon\\0,46204117,7331045\\1,46204118,7331045                     | trace.angle_unit
            t,position_lat,position_long\\0,551234567,87654321\\1,551234569,87654321 | semicircles
            t,lat,lon\\0,4807.038,1131.0\\1,4807.039,1131.0                       | ddmm
            t,lat,lon,alt\\0,462041177,73310452,532400\\1,462041178,73310452,532400 | trace.alt_unit
            t,lat,NS,lon,EW\\0,-9,N,8,W\\1,9,N,8,W                                | cannot lie in the hemisphere 'N'
            t,lat,NS,lon,EW\\0,9,S,8,W\\1,9,,8,W                                  | cannot lie in the hemisphere ''
            t,lat,lon\\0,9E,8N\\1,9E,8N                                           | cannot lie in the hemisphere 'N'
            t,pos\\0,"9.5,8.5"\\1,"9.6,8.5"                                       | trace.position_order
            t,xy\\0,"9.5,8.5"\\1,9.6                                              | trace:3: 'xy': expected a position
            t,x (north),y\\0,1,2\\1,2,2                                           | trace.axes
            """)
    void aDoubtIsNamed(String text, String advice) {
        sample.assertRefused(lines(text), "", advice);
    }

    @Test
    void usersUndergroundAreQueriedUntilTheAxesAreStated() {
        String text = "t,x,y,z\n0,0,0,0.1\n9,1,0,-20\n";
        assertThat(sample.warnings(text, "")).contains("trace.axes to ned");
        assertThat(sample.warnings(text, "axes: enu")).isEmpty();
        assertThat(sample.routes("t,x,y,link_down\n0,0,0,1\n1,1,0,1\n")).containsExactly("0: 0@0,0,0 > 1@1,0,0");
    }

    @Test
    void aFixedLatitudeIsNotPreferredToMetresThatChange() {
        String text = "t,lat0,base_lat,base_lon,x,y,z\n0,0,46,7,1,2,3\n1,0,46,7,4,5,6\n";
        assertThat(sample.routes(text)).containsExactly(CLIMB);
        assertThat(sample.warnings(text, "")).contains("trace.geo to true");
    }

    @Test
    void geoLifeIsKnownByItsTitleAndMayLackAltitudes() {
        String text = """
                Geolife trajectory
                WGS 84
                Altitude is in Feet
                Reserved 3
                0,2,255,My Track,0,0,2,8421376
                0
                0,0,0,100,40251.25,2010-03-14,06:00:00
                0,0,0,-777,40251.2500578704,2010-03-14,06:00:05
                0,0,0,200,40251.2501157407,2010-03-14,06:00:10
                """;
        List<Leg> legs = sample.select(text, "").movers().get(0).route().legs().toList();
        assertThat(legs.get(0).endS()).isEqualTo(5);
        assertThat(legs.get(0).toM().getZ()).isCloseTo(45.72, within(1e-6));
    }

    @Test
    void aLayoutYieldsToTheUsersOptions() {
        String ngsim = "Vehicle_ID,Global_Time,Local_X,Local_Y\n7,0,0,0\n7,1000,0,100\n";
        assertThat(sample.routes(ngsim)).containsExactly("7: 0@0,0,0 > 1@0,30.48,0");
        assertThat(sample.routes(ngsim.replace('_', ' '))).isEqualTo(sample.routes(ngsim));
        assertThat(sample.routes(ngsim, "length_unit: m")).containsExactly("7: 0@0,0,0 > 1@0,100,0");
        assertThat(sample.warnings(ngsim, "length_unit: m")).isEmpty();
        String px4 = "timestamp,ref_lat,ref_lon,x,y,z,xy_valid\n0,46,7,2,1,-3,1\n1000000,46,7,5,4,-6,1\n";
        assertThat(sample.routes(px4)).containsExactly(CLIMB);
        assertThat(sample.routes(px4, "x: y, y: x, z: none")).containsExactly("0: 0@1,2,0 > 1@4,5,0");
    }

    @Test
    void linesAboveATableWithoutAHeaderArePassedOverOrAskedAbout() {
        String options = "header: false, time: 0, x: 1, y: 2, z: 3";
        assertThat(sample.routes("My log\nmetres\n0,1,2,3\n1,4,5,6\n", options)).containsExactly(CLIMB);
        assertThat(sample.warnings("My log\n0,1,2,3\n1,4,5,6\n", options)).contains("text above the first row");
        sample.assertRefused("0,2,255,My Track,0\n0,1,2,3\n1,4,5,6\n", options, "trace.skip_rows");
    }

    @Test
    void adviceOnAxesKeepsTheDirectionsThatHeadingsName() {
        String text = "t,north,east,D\n0,2,1,-3\n1,5,4,-6";
        assertThat(sample.warnings(text, "")).contains("if 'D' holds them, set trace.z");
        assertThat(sample.warnings(text, "z: D")).contains("set trace.axes to end.");
        assertThat(sample.routes(text, "z: D, axes: end")).containsExactly(CLIMB);
        assertThat(sample.warnings(text, "z: D, axes: ned")).contains("makes 'east' point north");
    }

    @Test
    void aTrackThatCountsUpMayBeASlowTurn() {
        String text =
                "t,lat,lon,track\n0,48,16,0\n1,48.001,16,0\n2,48.002,16,1\n3,48.003,16,1\n4,48.004,16,2\n5,48.005,16,2";
        assertThat(sample.warnings(text, "")).contains("if it is a course in degrees, set trace.id");
    }

    @Test
    void idsThatStartAgainInEachIterationAreNoticed() {
        String text = "iteration,t,id,x,y\n0,0,a,0,0\n0,1,a,1,0\n1,2,a,5,5\n1,3,a,6,5";
        assertThat(sample.warnings(text, "")).contains("trace.id=[iteration,id]");
    }

    @Test
    void aTrackThatTellsAircraftApartMayStillBeTheirCourse() {
        String text = "t,hex,lat,lon,track\n0,a,48,16,90\n0,b,49,16,270\n1,a,48,16.001,90\n1,b,49,15.999,270";
        assertThat(sample.warnings(text, "")).contains("if it is a course in degrees, set trace.id");
        assertThat(sample.warnings(text, "id: hex")).isEmpty();
    }

    @Test
    void sumosGapsAreAbsencesUnderPlainHeadingsToo() {
        String rows = "0;v;0;5;90;car;1;0\n1;v;1;5;90;car;1;1\n4;v;4;5;90;car;1;4\n5;v;5;5;90;car;1;5";
        assertThat(sample.select("time;id;x;y;angle;type;speed;pos\n" + rows, "")
                        .movers()
                        .get(0)
                        .route()
                        .legs()
                        .map(Leg::startS))
                .containsExactly(0.0, 4.0);
    }
}
