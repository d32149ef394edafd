package slewsim.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.mobility.Leg;

/** The ways in which tables write a time. */
class TableTimesTest {
    private final Sample sample;

    TableTimesTest(@TempDir Path folder) {
        sample = new Sample(folder);
    }

    /** One user who goes a metre from each of these times to the next. */
    private static String table(String times) {
        String[] each = times.split(";", -1);
        return IntStream.range(0, each.length)
                .mapToObj(i -> each[i] + ";" + i + ";0\n")
                .collect(Collectors.joining("", "time;x;y\n", ""));
    }

    private List<Double> stepsS(String text, String options) {
        return sample.select(text, options)
                .movers()
                .get(0)
                .route()
                .legs()
                .map(Leg::durationS)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            31.12.99 23:59:58;01.01.00 00:00:02                 | ''                                  | 4
            12/31/99 11:59:58 PM;1/1/00 12:00:02 AM             | ''                                  | 4
            991231 235958;000101 000002                         | time_format: yyMMdd HHmmss          | 4
            20240229235958;20240301000002.5                     | ''                                  | 4.5
            20240229T235958;20240301T000002                     | time_format: yyyyMMdd'T'HHmmss      | 4
            95958;100002.25                                     | time_format: hhmmss                 | 4.25
            58;102                                              | time_format: HHmmss                 | 4
            2023-10-29 02:59:58 CEST;2023-10-29 02:00:02 CET    | time_format: yyyy-MM-dd HH:mm:ss z  | 4
            2023-10-29 02:59:58+02:00;2023-10-29 02:00:02+01:00 | ''                                  | 4
            2023-03-26 01:59:58Z;2023-03-26 03:00:02Z           | time_zone: Europe/Vienna            | 3604
            2023-03-26 01:59:58;2023-03-26 03:00:02             | time_zone: UTC                      | 3604
            2023-06-26 01:59:58;2023-06-26 03:00:02             | ''                                  | 3604
            """)
    void readsAStep(String times, String options, double stepS) {
        assertThat(stepsS(table(times), options)).containsExactly(stepS);
        assertThat(sample.warnings(table(times), options)).doesNotContain("time_zone");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2023-03-26 01:59:58;2023-03-26 03:00:02      | europe/vienna
            2023-03-26 03:00:02;2023-03-26 01:59:58      | Europe/Vienna
            2023-10-29 01:59:58;2023-10-29 01:00:02      | Europe/London
            11/5/2023 1:59:58 AM;11/5/2023 1:00:02 AM    | America/Chicago
            02.04.2023 02:59:58;02.04.2023 02:00:02      | Australia/Sydney
            """)
    void aClockChangeIsNoticedAndTheZoneSettlesIt(String times, String zone) {
        String order = times.contains("/") ? "date_order: mdy" : "date_order: dmy";
        assertThat(sample.warnings(table(times), order))
                .contains("trace:3: the time jumps by an hour", "trace.time_zone");
        assertThat(stepsS(table(times), order + ", time_zone: " + zone)).containsExactly(4.0);
    }

    @Test
    void aTimeThatTheZoneSkippedIsRefused() {
        sample.assertRefused(table("2023-03-26 02:30:00"), "time_zone: Europe/Vienna", "trace:2:", "skipped");
        sample.assertRefused(table("0;1"), "time_zone: Vienna", "a zone such as");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "101458;101459;101500",
                "95930;100000;100030",
                "105800;105900;110000",
                "235859.5;235859.75;235900"
            })
    void hhmmssIsAskedAbout(String times) {
        sample.assertRefused(table(times), "", "hhmmss", "trace.time_format", "trace.time_unit");
        assertThat(stepsS(table(times), "time_format: HHmmss").stream().distinct())
                .hasSize(1);
        assertThat(stepsS(table(times), "time_unit: s").stream().distinct()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10000;10050;10100", "10000;10100;10200", "58;59;100", "10058;10059;10060;10100"})
    void secondsAreNotTakenForHhmmss(String times) {
        assertThat(sample.select(table(times), "").startS())
                .isEqualTo(Double.parseDouble(times.substring(0, times.indexOf(';'))));
    }

    @Test
    void aTimeMayTakeSeveralColumns() {
        assertThat(stepsS(
                        "yr,mo,dy,hr,mi,se,x,y\n2024,2,29,23,59,58,0,0\n2024,3,1,0,0,2,1,0\n",
                        "time: [yr, mo, dy, hr, mi, se], time_format: yyyy M d H m s"))
                .containsExactly(4.0);
        String nmea = "date,time,x,y\n290224,235958,0,0\n010324,000002,1,0\n";
        sample.assertRefused(nmea, "time_format: HHmmss", "midnight", "trace.time=[date,time]");
        assertThat(stepsS(nmea, "time: [date, time], time_format: ddMMyy HHmmss"))
                .containsExactly(4.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'%H%M%S'", "YYYY-MM-DD HH:mm:ss", "yyyy-mm-dd HH:MM:ss", "yyyy-MM-dd", "bad"})
    void aFormatThatLosesPartOfTheTimeIsRefused(String format) {
        sample.assertRefused(table("0;1"), "time_format: " + format, "expected a pattern such as");
    }

    @Test
    void wholeMinutesInDigitsAreNotTakenForSecondsInSilence() {
        String text = table("080000;080100;080200");
        assertThat(sample.warnings(text, "")).contains("set trace.time_format to HHmmss");
        assertThat(stepsS(text, "time_format: HHmmss")).containsExactly(60.0, 60.0);
        assertThat(stepsS(text.replace("time", "time (hhmmss)"), "")).containsExactly(60.0, 60.0);
        assertThat(stepsS(text.replace("time", "utc_hhmmss"), "time: 0")).containsExactly(60.0, 60.0);
        sample.assertRefused(table("991231 235958;000101 000002"), "", "set trace.time_format");
    }

    /** New York's clocks went forward on 10 March 2024. */
    @Test
    void theOrderOfDayAndMonthMattersOnTheDayOfAClockChange() {
        String text = table("3/10/2024 1:59:00 AM;3/10/2024 3:00:00 AM");
        assertThat(sample.warnings(text, "")).contains("set trace.time_zone");
        sample.assertRefused(text, "time_zone: America/New_York", "set trace.date_order");
        assertThat(stepsS(text, "time_zone: America/New_York, date_order: mdy")).containsExactly(60.0);
        assertThat(stepsS(text, "time_zone: Asia/Tokyo")).containsExactly(3660.0);
    }

    @Test
    void aClockChangeIsPointedOutWithoutDatesToo() {
        assertThat(sample.warnings(table("02:58:00;02:59:00;02:00:00"), "")).contains("add a column of dates");
        assertThat(sample.warnings(table("01:58:00;01:59:00;03:00:00"), "")).contains("add a column of dates");
        assertThat(sample.warnings(table("01:00:00;02:00:00;03:00:00"), "")).doesNotContain("summer");
    }
}
