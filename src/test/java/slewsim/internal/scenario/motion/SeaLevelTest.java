package slewsim.internal.scenario.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.input.Place;
import slewsim.internal.input.Yaml;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioReader;

class SeaLevelTest {
    /** The user starts at one height, and is 20 m higher after 10 s. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        latitude_deg: 47, longitude_deg: 9, height_m: 10 | altitude | 413.5 | speedup: 1           | 1.5   | sea level
        latitude_deg: 47, longitude_deg: 9, height_m: 25 | altitude | 12    | speedup: 1           | 1.5   | sea level
        latitude_deg: 47, longitude_deg: 9, height_m: 10 | altitude | 413.5 | start_s: 5           | 11.5  | sea level
        latitude_deg: 47, longitude_deg: 9, height_m: 10 | altitude | 413.5 | origin: [47, 9, 0]   | 1.5   | sea level
        latitude_deg: 47, longitude_deg: 9, height_m: 10 | altitude | 413.5 | origin: [47, 9, 400] | 13.5  | ''
        latitude_deg: 47, longitude_deg: 9, height_m: 10 | altitude | 413.5 | offset_m: [0, 0, 0]  | 413.5 | above the stations
        latitude_deg: 47, longitude_deg: 9, height_m: 10 | height   | 60    | speedup: 1           | 60    | ''
        position_m: [0, 0, 10]                           | altitude | 413.5 | speedup: 1           | 1.5   | sea level
        position_m: [0, 0, 10]                           | altitude | -30   | speedup: 1           | 1.5   | sea level
        position_m: [0, 0, 400]                          | altitude | 413.5 | speedup: 1           | 413.5 | ''
        """)
    void usersStandOnTheGroundOfTheirStation(
            String station, String column, double startM, String option, double zM, String said, @TempDir Path folder)
            throws IOException {
        Files.writeString(
                folder.resolve("gps.csv"),
                "time,lat,lon," + column + "\n0,47,9," + startM + "\n10,47.0001,9," + (startM + 20));
        String yaml = "{station: {" + station + "}, users: [{trace: {file: gps.csv, " + option + "}}]}";
        ScenarioReader reader = new ScenarioReader(new MotionKeys());
        Scenario scenario = reader.read(Yaml.parse(yaml, Place.of(folder.resolve("s.yaml"))));

        for (Scenario read : new Scenario[] {scenario, reader.read(scenario.resolved())}) {
            assertThat(read.movers(0).get(0).route().iterator().next().fromM().getZ())
                    .isCloseTo(zM, within(0.01));
        }
        assertThat(scenario.users().get(0).motion().warnings())
                .hasSize(said.isEmpty() ? 0 : 1)
                .allMatch(warning -> warning.contains(said));
    }
}
