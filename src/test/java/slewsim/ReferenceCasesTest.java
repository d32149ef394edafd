package slewsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import slewsim.internal.cli.Cli;
import slewsim.internal.input.Spelling;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.results.Rows;
import slewsim.internal.results.Solution;
import slewsim.internal.sim.Run;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.UserRecord;
import slewsim.policy.Search;

/** The answers of an independent implementation; see the README beside the cases. */
class ReferenceCasesTest {
    private static final Path CASES = Path.of("src/test/resources/cases");

    static List<Map<String, String>> snapshots() {
        return Rows.of(CASES.resolve("snapshot/expected.csv"));
    }

    static List<Map<String, String>> switches() {
        return Rows.of(CASES.resolve("switching/expected.csv"));
    }

    static List<Path> timelines() throws IOException {
        return scenarios("timeline");
    }

    static List<Path> mounts() throws IOException {
        return scenarios("mounts");
    }

    static List<Path> networks() throws IOException {
        return scenarios("network");
    }

    static List<Path> links() throws IOException {
        return scenarios("link");
    }

    private static List<Path> scenarios(String folder) throws IOException {
        try (Stream<Path> files = Files.list(CASES.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("links")
    void printsEachReceiveArray(Path scenario) {
        Map<String, Map<String, String>> printed = Rows.parse(
                        Cli.ok("link", scenario).out())
                .stream()
                .collect(Collectors.toMap(row -> row.get("user"), row -> row));

        assertThat(Rows.of(CASES.resolve("link/expected.csv")))
                .filteredOn(row -> scenario.endsWith(row.get("file")))
                .isNotEmpty()
                .allSatisfy(expected -> {
                    Map<String, String> row = printed.get(expected.get("user"));
                    assertThat(Rows.number(row, "path_loss_db"))
                            .isCloseTo(Rows.number(expected, "path_loss_db"), within(0.01));
                    assertThat(Rows.number(row, "mean_snr_per_watt_db"))
                            .isCloseTo(
                                    Rows.number(expected, "mean_snr_per_watt_db"),
                                    within(Rows.number(expected, "tolerance_db")));
                });
    }

    @ParameterizedTest
    @MethodSource("snapshots")
    void solvesEachSnapshot(Map<String, String> expected) {
        FrameObservation opening = Run.scenario(CASES.resolve("snapshot").resolve(expected.get("file")))
                .simulation(0)
                .opening();
        for (Solution solution : Solution.of(opening, Search.BEST)) {
            boolean searched = solution.scheme() == Solution.Scheme.STATIC;
            String answer = expected.get(searched ? "static_at_least" : Spelling.of(solution.scheme()));
            assertThat(solution.allocation().feasible()).isEqualTo(!answer.equals("infeasible"));
            if (solution.allocation().feasible()) {
                double ratio = solution.allocation().weightedBits() / Double.parseDouble(answer);
                assertThat(ratio)
                        .as(solution.scheme().name())
                        .isBetween(searched ? 0.999 : 1 - 1e-5, searched ? 1.1 : 1 + 1e-5);
            }
        }
    }

    @ParameterizedTest
    @MethodSource({"timelines", "mounts", "networks"})
    void deliversEachUsersBits(Path scenario) {
        Run run = Run.of(Run.scenario(scenario));
        List<Map<String, String>> expected = Rows.of(Path.of(scenario.toString().replace(".yaml", ".expected.csv")));
        assertThat(run.frames.stream().mapToInt(frame -> frame.users().size()).sum())
                .isEqualTo(expected.size());
        for (Map<String, String> row : expected) {
            FrameRecord frame = run.frames.get(Integer.parseInt(row.get("frame")));
            double bits = frame.sum(user -> user.id().equals(row.get("user")) ? user.bits() : 0);
            assertThat(bits).as(row.toString()).isCloseTo(Rows.number(row, "bits"), within(1e-4 * frame.bits()));
            assertThat(frame.users())
                    .filteredOn(user -> user.id().equals(row.get("user")))
                    .extracting(UserRecord::station)
                    .containsExactly(row.getOrDefault("station", "station"));
        }
    }

    @ParameterizedTest
    @MethodSource("switches")
    void switchesAndResolvesWhenItShould(Map<String, String> expected) {
        Run run = Run.of(Run.scenario(CASES.resolve("switching").resolve(expected.get("file"))));
        assertThat(run.frames.stream().map(frame -> frame.plan().mode()))
                .containsExactly(expected.get("mode").split(" ", -1));
        assertThat(run.frames.stream().map(frame -> frame.plan().resolved() ? "1" : "0"))
                .containsExactly(expected.get("resolved").split(" ", -1));
    }
}
