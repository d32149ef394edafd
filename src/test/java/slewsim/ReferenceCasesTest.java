package slewsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import slewsim.internal.input.Spelling;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.results.Rows;
import slewsim.internal.results.Solution;
import slewsim.internal.sim.Run;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.ssj.SsjEngine;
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
        try (Stream<Path> files = Files.list(CASES.resolve("timeline"))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("snapshots")
    void solvesEachSnapshot(Map<String, String> expected) {
        FrameObservation opening = Run.scenario(CASES.resolve("snapshot").resolve(expected.get("file")))
                .simulation(0)
                .opening(new SsjEngine());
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
    @MethodSource("timelines")
    void deliversEachUsersBits(Path scenario) {
        Run run = Run.of(Run.scenario(scenario));
        List<Map<String, String>> expected = Rows.of(Path.of(scenario.toString().replace(".yaml", ".expected.csv")));
        assertThat(run.frames.stream().mapToInt(frame -> frame.users().size()).sum())
                .isEqualTo(expected.size());
        for (Map<String, String> row : expected) {
            FrameRecord frame = run.frames.get(Integer.parseInt(row.get("frame")));
            double bits = frame.sum(user -> user.id().equals(row.get("user")) ? user.bits() : 0);
            assertThat(bits).as(row.toString()).isCloseTo(Rows.number(row, "bits"), within(1e-4 * frame.bits()));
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
