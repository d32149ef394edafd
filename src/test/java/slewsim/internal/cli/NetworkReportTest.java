package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files that are drawn of several stations. */
class NetworkReportTest {
    private static final String HANDOVER = "src/test/resources/cases/network/handover-late.yaml";

    @TempDir
    Path folder;

    private String words(String pdf) throws IOException {
        return SavedFiles.words(folder.resolve(pdf));
    }

    @Test
    void savedResultsAreDrawnAgainWithTheirStationsAndHandovers() throws IOException {
        Cli.ok("run", HANDOVER, "--no-report", "--replay=0", "--out", folder);

        Cli.ok("report", folder);

        assertThat(words("rate.pdf")).contains("handover").doesNotContain("ping-pong");
        assertThat(words("gap.pdf")).contains("Interference", "Rotation", "Pointing", "The rest");
        for (String figure : List.of("station-rate", "station-users", "station-interference")) {
            assertThat(words(figure + ".pdf")).contains("west", "east");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stations.csv  | \\n59,[^\\n]*east.* | ''     | stations.csv: has 119 rows, but the run wrote 120
            handovers.csv | \\n55,              | '\\n7,' | handovers.csv:3: frame 7 is out of order
            handovers.csv | \\n55,.*            | ''     | handovers.csv: it is shorter than slewsim wrote it
            replay.json   | "skies"             | "more" | replay.json: damaged
            """)
    void refusesDamagedFiles(String name, String from, String to, String message) throws IOException {
        Cli.ok("run", HANDOVER, "--no-report", "--replay=0", "--out", folder);
        SavedFiles.edit(folder.resolve(name), from, to.translateEscapes());

        assertThat(Cli.run("report", folder).err()).contains(message);
        assertThat(folder.resolve("report.html")).doesNotExist();
    }

    @Test
    void aListOfOneStationHasTheReplayOfALoneStation() throws IOException {
        for (String key : List.of("station", "stations")) {
            String station = key.equals("station") ? "{position_m: [0, 0, 5]}" : "[{position_m: [0, 0, 5]}]";
            Path file = Files.writeString(
                    folder.resolve(key + ".yaml"),
                    "{duration_s: 2, users: [{count: 2}], " + key + ": " + station + "}");
            Cli.ok("run", file, "--out", folder.resolve(key));
        }

        assertThat(folder.resolve("stations/replay.json"))
                .hasSameBinaryContentAs(folder.resolve("station/replay.json"));
    }

    @Test
    void theTitleNamesOnlyPoliciesThatRan() throws IOException {
        Path file = Files.writeString(folder.resolve("case.yaml"), """
                duration_s: 1
                policy: dynamic
                stations: {layout: line, sites: 2, overrides: {s0: {policy: fixed}, s1: {policy: static}}}
                """);

        Cli.ok("run", file, "--out", folder.resolve("out"));

        assertThat(Files.readString(folder.resolve("out/report.html")).contains("\"A run of fixed and static\""))
                .isTrue();
    }

    @Test
    void linkDrawsEachPatternOnceAndSaysWhoseItIs() throws IOException {
        Path file = Files.writeString(folder.resolve("case.yaml"), """
                array: {pattern: {model: 3gpp, peak_dbi: 8}}
                stations:
                  layout: line
                  sites: 4
                  overrides:
                    s1: {array: {pattern: {model: 3gpp, peak_dbi: 11}}}
                    s2: {array: {rows: 1}}
                """);

        Cli.ok("link", file, "--plot", folder.resolve("cuts"));

        assertThat(words("cuts.pdf")).contains("Station s0 and 2 more. Peak 8 dBi");
        assertThat(words("cuts-2.pdf")).contains("Station s1. Peak 11 dBi");
        assertThat(folder.resolve("cuts-3.pdf")).doesNotExist();
    }
}
