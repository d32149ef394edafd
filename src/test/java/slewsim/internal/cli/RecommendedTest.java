package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static slewsim.internal.results.Rows.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import slewsim.internal.results.Rows;

/** The word {@code recommended} in a list of policies. */
class RecommendedTest {
    private static final String SMALL = "duration_s: 3\narray: {columns: 2, rows: 1}\n";

    @TempDir
    Path folder;

    @Test
    void itStandsForAFairStudyWhoseBestFixedHasNoMotors() throws IOException {
        Cli done = compare("actuator: {idle_power_w: 1}", "--policies=recommended");

        assertThat(policies())
                .containsExactly("best_fixed", "fixed", "static", "saho", "lookahead", "foresight", "ideal");
        assertThat(runs().stream().map(row -> number(row, "motor_energy_j") > 0))
                .containsExactly(false, true, true, true, true, true, true);
        assertThat(done.err()).doesNotContain("hint:");
        assertThat(Cli.ok("compare", folder.resolve("out/scenario.yaml"), "--out", folder.resolve("out"), "--no-report")
                        .err())
                .contains("7 runs saved, 0 to do");
    }

    @Test
    void otherEntriesStandBesideItOrReplaceItsOwn() throws IOException {
        compare("study: {policies: [fan, Recommended, {name: saho, fit: 0.5, label: saho}]}");

        assertThat(policies())
                .containsExactly("fan", "best_fixed", "fixed", "static", "lookahead", "foresight", "ideal", "saho");
    }

    @Test
    void withoutMotorsItHoldsThePoliciesThatStandStill() throws IOException {
        Cli done = compare("actuator: {mount: none}", "--policies=recommended");

        assertThat(policies()).containsExactly("best_fixed", "fixed");
        assertThat(done.err()).contains("only the policies that stand still");
    }

    @Test
    void aStudyOfNoPoliciesRunsTheScenariosOwnAndPointsToIt() throws IOException {
        assertThat(compare("").err()).contains("--policies recommended");
        assertThat(policies()).containsExactly("saho");
    }

    private Cli compare(String scenario, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("s.yaml"), SMALL + scenario);
        return Cli.ok(Stream.concat(
                        Stream.of("compare", file, "--replications=1", "--no-report", "--out", folder.resolve("out")),
                        Stream.of(options))
                .toArray());
    }

    private List<Map<String, String>> runs() {
        return Rows.of(folder.resolve("out/runs.csv"));
    }

    private List<String> policies() {
        return runs().stream().map(row -> row.getOrDefault("policy", "")).toList();
    }
}
