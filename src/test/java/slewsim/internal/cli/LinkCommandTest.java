package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.radio.propagation.LinkState;
import slewsim.internal.results.Rows;
import slewsim.internal.sim.Run;
import slewsim.internal.sim.record.UserRecord;

class LinkCommandTest {
    private static final String STREET = "scenarios/street-mmwave.yaml";

    @TempDir
    Path folder;

    private Path scenario(String yaml) throws IOException {
        return Files.writeString(folder.resolve("case.yaml"), yaml);
    }

    @Test
    void printsFriisBudgetForThoseWhoArePresent() throws IOException {
        Path file = scenario("""
                array: {columns: 2, rows: 1, spacing_wavelengths: 0, pattern: isotropic}
                radio: {frequency_hz: 1e9, noise_dbm: -100}
                device: {path_loss_exponent: 2}
                users:
                - {id: '=still', position_m: [0, 0, 1000]}
                - {id: late, waypoints: [[2, 0, 0, 50], [4, 0, 0, 150]]}
                """);

        String out = Cli.ok("link", file, "--at", "3,0").out();

        assertThat(out)
                .startsWith("time_s,station,user,distance_m,los,path_loss_db,shadowing_db,mean_snr_per_watt_db\n");
        List<Map<String, String>> rows = Rows.parse(out);
        assertThat(rows)
                .map(row -> String.join(" ", row.get("time_s"), row.get("user"), row.get("distance_m"), row.get("los")))
                .containsExactly("0 '=still 1000 1", "3 '=still 1000 1", "3 late 100 1");
        // Free space loses 92.448 dB over 1 km at 1 GHz. Two antennas add 3.010 dB, and the noise is -130 dBW.
        assertThat(Rows.number(rows.get(0), "path_loss_db")).isCloseTo(92.448, within(1e-3));
        assertThat(Rows.number(rows.get(2), "mean_snr_per_watt_db")).isCloseTo(130 + 3.010 - 72.448, within(1e-3));
    }

    @Test
    void meetsTheShadowsOfARun() {
        Run run = Run.of(Run.scenario(Path.of(STREET), "policy=fixed", "replication=3", "duration_s=10.1"));

        List<Map<String, String>> rows = Rows.parse(
                Cli.ok("link", STREET, "--at", "0,10", "--set", "replication=3").out());

        List<UserRecord> users = Stream.of(0, 40)
                .flatMap(frame -> run.frames.get(frame).users().stream())
                .toList();
        assertThat(rows).hasSameSizeAs(users).extracting(row -> row.get("los")).contains("0", "1");
        for (int i = 0; i < rows.size(); i++) {
            LinkState met = users.get(i).link();
            assertThat(rows.get(i).get("los")).isEqualTo(met.lineOfSight() ? "1" : "0");
            assertThat(Rows.number(rows.get(i), "shadowing_db")).isCloseTo(met.shadowingDb(), within(1e-9));
        }
    }

    @Test
    void aScenariosPolicyPlaysNoPart() throws IOException {
        for (String yaml : List.of("policy: not_loaded", "actuator: {mount: none}")) {
            assertThat(Rows.parse(Cli.ok("link", scenario(yaml)).out())).hasSize(4);
            Cli.ok("solve", scenario(yaml));
            Cli.ok("trace", scenario(yaml));
        }
    }

    @Test
    void warnsOfWhatTheModelDoesNotCover() throws IOException {
        Path file = scenario("""
                station: {position_m: [0, 0, 10], facing: down}
                radio: {frequency_hz: 2e11, propagation: umi}
                users: [{waypoints: [[0, 3, 0, 1.5], [1, 30, 0, 1.5]]}]
                """);

        assertThat(Cli.ok("link", file, "--at", "0,1").err())
                .contains("but the frequency is 200 GHz", "in 1 of 2 rows");
        assertThat(Cli.ok("link", file, "--at", "5").err()).contains("no user is present");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "NaN", "Infinity", ","})
    void refusesTimesThatNoRunHas(String times) {
        Cli refused = Cli.run("link", STREET, "--at=" + times);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("--at");
    }

    @Test
    void replacesAPlotOnlyWhenTold() throws IOException {
        Path mine = Files.writeString(folder.resolve("cuts.pdf"), "mine");
        Path png = folder.resolve("cuts.png");

        assertThat(Cli.run("link", STREET, "--plot", png).err()).contains("cuts.pdf", "add --force");
        assertThat(mine).hasContent("mine");
        assertThat(png).doesNotExist();

        Cli.ok("link", STREET, "--plot", folder.resolve("cuts"), "--force");
        assertThat(Files.readAllBytes(mine)).startsWith('%', 'P', 'D', 'F');
        assertThat(png).isNotEmptyFile();
    }
}
