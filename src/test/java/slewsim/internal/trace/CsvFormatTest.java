package slewsim.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import slewsim.internal.mobility.Routes;

class CsvFormatTest {
    static final String CLEAN = """
            time,id,x,y,z
            0,car10,1200.5,2,3
            0,car2,7,8,9
            1.5,car10,1204,2.25,3
            2,car2,-7,8,9
            """;
    private static final List<String> ROUTES =
            List.of("car2: 0@7,8,9 > 2@-7,8,9", "car10: 0@1200.5,2,3 > 1.5@1204,2.25,3");
    private static final String ROWS = CLEAN.substring(CLEAN.indexOf('\n'));

    private final Sample sample;

    CsvFormatTest(@TempDir Path folder) {
        sample = new Sample(folder);
    }

    static Stream<String> sameTable() {
        String german = CLEAN.replace(',', ';').replace('.', ',');
        return Stream.of(
                CLEAN,
                german,
                german.replace("1200", "1.200").replace("1204", "1.204"),
                german.replace("1200", "1\u00a0200").replace('-', '−'),
                german.replace(';', ' '),
                "sep=;\n" + german,
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                CLEAN.replace(",", "   "),
                CLEAN.replace(",", " , "),
                CLEAN.replaceAll("([^,\n]+)", "\"$1\"").replace("1200", "1,200"),
                CLEAN.replace("\n", ",,\n\n,,,,,,\n"),
                "Walk of 3 May: time, x, y\n\"Site 4\",,,,\n\n" + CLEAN,
                "# made by a logger\n# " + CLEAN,
                "Time (s),Node ID,X [m],Y [m],Height [m]" + ROWS,
                "timestep_time,vehicle_id,vehicle_x,vehicle_y,vehicle_z" + ROWS,
                "t,trackId,xCenter,pos_y,altitude_m" + ROWS,
                "time,id,x,y,z\ns,,m,m,m" + ROWS,
                "time_s,user,x_m,y_m,z_m\n[s],,[m],[m],[m]" + ROWS,
                "z,speed_x,y,x,user,seconds\n9,0,8,-7,car2,2\n3,0,2,1200.5,car10,0\n9,0,8,7,car2,0\n3,0,2.25,1204,car10,1.5",
                "t_ms,id,x(km),y_cm,z [mm]\n0,car10,1.2005,200,3000\n1500,car10,1.204,225,3000\n0,car2,7e-3,800,9000\n2000,car2,-7e-3,800,9000",
                CLEAN + "2,car2,-7,8,9\n");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("sameTable")
    void readsTheSameTableHoweverItIsWritten(String text) {
        assertThat(sample.routes(text)).isEqualTo(ROUTES);
        assertThat(sample.warnings(text, "")).isEmpty();
    }

    @Test
    void readsWindowsText() {
        byte[] saved = "t;id;x;y\n0;Zoë;0;0\n1;Zoë;1;0\n".getBytes(Charset.forName("windows-1252"));
        assertThat(sample.select(saved, "").movers().get(0).id()).isEqualTo("Zoë");
    }

    @Test
    void anAccentIsOneLetterHoweverItIsEncoded() {
        assertThat(sample.routes("t,id,x,y\n0,Zoë,0,0\n1,Zoe\u0308,1,0\n")).containsExactly("Zoë: 0@0,0,0 > 1@1,0,0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-12-31T23:59:59Z        | 2025-01-01T02:00:01.5+02:00
            2018/07/04 09:19:31.701     | 2018/07/04 09:19:34.201
            01.02.2024 23:59:59         | 02.02.2024 00:00:01,5
            12/31/24 11:59:59 PM        | 1/1/25 12:00:01.5 AM
            03/04/2024 10:00:00         | 03/04/2024 10:00:02.5
            31-Jan-2024 23:59:59        | Feb 1, 2024 00:00:01.5 UTC
            9:59:59                     | 10:00:01.5
            """)
    void countsDateTimesFromTheEarliest(String first, String second) {
        assertThat(sample.routes("time;x;y\n" + second + ";1;0\n" + first + ";0;0\n"))
                .containsExactly("0: 0@0,0,0 > 2.5@1,0,0");
    }

    @Test
    void joinsADateAndATime() {
        assertThat(sample.routes("Date,Time,x,y\n2024-01-01,23:59:59,0,0\n2024-01-02,00:00:01,1,0\n"))
                .containsExactly("0: 0@0,0,0 > 2@1,0,0");
    }

    @Test
    void joinsTheDateThatGoesWithTheTime() {
        assertThat(sample.routes("""
                UTC date,Local Date,Local Time,x,y
                2024-01-01,2024-01-01,23:59:59,0,0
                2024-01-01,2024-01-02,00:00:01,1,0
                """)).containsExactly("0: 0@0,0,0 > 2@1,0,0");
    }

    @Test
    void ofTwoClocksTakesTheOneWithAUnit() {
        assertThat(sample.routes("timestamp,time(millisecond),x,y\n7,0,0,0\n7,500,1,0\n"))
                .containsExactly("0: 0@0,0,0 > 0.5@1,0,0");
        sample.assertRefused("timestamp,seconds,x,y\n99,59,0,0\n100,0,1,0\n", "", "set trace.time");
    }

    @Test
    void findsTheIdsOfUsersWhoWereReadAsOne() {
        assertThat(sample.warnings("t,mode,tag,x,y\n0,1,a,0,0\n5,1,b,50,0\n10,2,a,10,0\n15,2,b,60,0\n", ""))
                .contains("'tag' tells users apart");
        assertThat(sample.warnings("t,satellites,x,y\n0,7,0,0\n5,8,5,0\n10,7,10,0\n15,8,15,0\n", ""))
                .isEmpty();
        String laps = "t,heading,x,y\n0,E,0,0\n9,N,9,0\n18,W,9,9\n27,S,0,9\n36,E,0,0\n45,N,9,0\n54,W,9,9\n";
        assertThat(sample.warnings(laps, "")).isEmpty();
    }

    @Test
    void aWideTableWithoutAHeaderIsNoBonnMotion() {
        sample.assertRefused("1 0 100 210 1.2 0\n2 0 100 220 1.2 0\n1 1 101 210 1.2 0\n", "", "no header");
    }

    @Test
    void takesLargeStampsForFinerUnitsAndSaysSo() {
        String text = "timestamp,x,y\n1700000000100,0,0\n1700000001300,1,0\n";
        assertThat(Routes.text(sample.select(text, "").replayed())).containsExactly("0: 0@0,0,0 > 1.2@1,0,0");
        assertThat(sample.warnings(text, "")).contains("ms since 1970");
    }

    @Test
    void prefersTheFinerClockAndTheHeightAboveGround() {
        assertThat(sample.routes("""
                datetime(utc),time(millisecond),HOME.latitude,OSD.latitude,OSD.longitude,OSD.altitude [m],OSD.height [ft]
                2024-01-01 10:00:00,0,5,0,0,500,0
                2024-01-01 10:00:00,400,5,0,0,503,10
                """)).containsExactly("0: 0@0,0,0 > 0.4@0,0,3.048");
    }

    @Test
    void aRepeatedStampIsAJump() {
        assertThat(sample.routes("t,id,x,y\n1,a,1,0\n0,a,0,0\n1,a,5,0\n2,a,6,0\n"))
                .containsExactly("a: 0@0,0,0 > 1@1,0,0 | 1@5,0,0 > 2@6,0,0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t;x;y/0;0;0/1;1,250;0                                       | decimal: comma      | 0: 0@0,0,0 > 1@1.25,0,0
            t;x;y/0;0;0/1;1.250;0                                       | decimal: comma      | 0: 0@0,0,0 > 1@1250,0,0
            t,x,y/1-2-2024 0:00:00,0,0/2-2-2024 0:00:00,1,0             | date_order: dmy     | 0: 0@0,0,0 > 86400@1,0,0
            frame,x,y/0,0,0/30,1,0                                      | frame_rate: 15      | 0: 0@0,0,0 > 2@1,0,0
            t,x [px],y [px]/0,0,0/1,100,0                               | length_unit: cm     | 0: 0@0,0,0 > 1@1,0,0
            t,car_x,bus_x,y/0,0,5,0/1,1,6,0                             | x: BUS_X            | 0: 0@5,0,0 > 1@6,0,0
            t,x,y/45000.5,0,0/45000.625,1,0                             | time_unit: s        | 0: 45000.5@0,0,0 > 45000.625@1,0,0
            FrameID,x,y/0,0,0/30,1,0                                    | frame_rate: 10      | 0: 0@0,0,0 > 3@1,0,0
            time (ticks),x,y/0,0,0/500,1,0                              | time_unit: ms       | 0: 0@0,0,0 > 0.5@1,0,0
            zeit,x,y/0,0,0/1,1,0                                        | time: zeit          | 0: 0@0,0,0 > 1@1,0,0
            date,x,y/45000,0,0/45000.5,1,0                              | time_unit: d        | 0: 3888000000@0,0,0 > 3888043200@1,0,0
            t,x_km,y_km,alt/0,0,0,90/1,1,0,90                           | alt_unit: m         | 0: 0@0,0,90 > 1@1000,0,90
            t,x (cm),y/0,0,0/1,100,100                                  | length_unit: cm     | 0: 0@0,0,0 > 1@1,1,0
            t,pixel_x,pixel_y/0,0,0/1,100,0                             | length_unit: cm     | 0: 0@0,0,0 > 1@1,0,0
            t,x,y/0,0,0/0,1,0/1,2,0/1,3,0                               | id: none            | 0: 0@1,0,0 > 1@2,0,0
            """)
    void asksForTheOptionThatSettlesADoubt(String lines, String option, String route) {
        String text = lines.replace('/', '\n');
        sample.assertRefused(text, "", "trace." + option.substring(0, option.indexOf(':')));
        assertThat(sample.routes(text, option).get(0)).startsWith(route);
    }

    @Test
    void takesANameWithTheHeadersCommentSign() {
        assertThat(sample.routes("#zeit,id,x,y,z" + ROWS, "time: '#zeit'")).isEqualTo(ROUTES);
    }

    @Test
    void takesColumnsByNumber() {
        String options = "time: 0, id: 1, x: 2, y: 3, z: 4";
        assertThat(sample.routes("# no header" + ROWS, options)).isEqualTo(ROUTES);
        assertThat(sample.routes("a,b,c,d,e" + ROWS, options)).isEqualTo(ROUTES);
        assertThat(sample.routes(ROWS.replace(',', ':'), options + ", delimiter: ':', header: false"))
                .isEqualTo(ROUTES);
        sample.assertRefused(CLEAN, "x: 9", "there is no column '9'");
        sample.assertRefused(CLEAN, "x: y", "two roles");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3,car2,1,5,2,5,9    | the row has 7 cells
            3,car2,1,,9         | 'y': expected a number
            3,car2,1e999,1,9    | 'x': expected a number
            3,car2,1e10,1,9     | each coordinate
            3,car2,12 m,1,9     | found '12 m'
            soon,car2,1,1,9     | 'time': expected a number
            3,,1,1,9            | expected an id
            3,"car2,1,1,9       | not valid CSV
            '#DIV/0!,a,1,1,1'   | spreadsheet
            Total               | found 'Total'
            """)
    void refusesABadRowByItsLine(String row, String cause) {
        sample.assertRefused(CLEAN + row + "\n4,car2,0,0,0\n", "", "trace:6:", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3,,,,               | rows without a position
            3,car2,NaN,NA,      | rows without a position
            ,car2,1,1,1         | rows without a time
            time,id,x,y,z       | repeats of the header
            '#3,car2,"1,1,1'    | comment lines
            """)
    void countsEachLineThatItPassesOver(String row, String warning) {
        assertThat(sample.routes(CLEAN + row)).isEqualTo(ROUTES);
        assertThat(sample.warnings(CLEAN + row, "")).contains("trace:6: " + warning);
    }

    @Test
    void warnsOfWhatItMayHaveMisjudged() {
        assertThat(sample.warnings("id,t,x,y\n1,0,0,0\n2,1,1,0\n3,2,2,0\n", "")).contains("number the rows");
        assertThat(sample.warnings("t,robot_id,x,y\n0,1,0,0\n1,2,1,0\n", "")).contains("'robot_id' tells users apart");
        assertThat(sample.warnings("t,x,y,z_filtered\n0,0,0,1\n1,1,0,1\n", "")).contains("'z_filtered' holds them");
        assertThat(sample.warnings("t,lat,lon\n0,0,0\n1,50,8\n2,50,8.0001\n", ""))
                .contains("no fix (1)");
        assertThat(sample.warnings("t,x,y\n0,0,0\n100,100,0\n101,900,0\n", "")).contains("user '0' at 100 s, 800 m/s");
        assertThat(sample.warnings("minutes,seconds,x,y\n0,59,0,0\n1,1,9,0\n", ""))
                .contains("without 'minutes'");
        assertThat(sample.warnings("t,lat,N/S,lon,E/W\n0,9,83,8,87\n9,9.0001,83,8,87\n", ""))
                .contains("minus sign");
        assertThat(sample.warnings("9,car2,1,1,1\n" + CLEAN, "")).contains("above the header");
    }

    @Test
    void refusesATableInWhichNobodyIsEverPresent() {
        sample.assertRefused("t,id,x,y\n", "", "no position");
        sample.assertRefused("t,id,x,y\n0,a,0,0\n0,b,1,1\n", "", "samples at two times");
        sample.assertRefused("t,lat,lon\n0,95,8\n", "", "trace:2:", "not degrees");
    }
}
