package slewsim.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Quantiles;
import slewsim.internal.results.metrics.Summary;
import slewsim.internal.results.store.Disk;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.results.tables.Columns;
import slewsim.internal.sim.Run;
import slewsim.internal.sim.record.FrameStart;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.ssj.SsjEngine;

class ResultsTest {
    @Test
    void percentilesAreByNearestRankAndStayCloseOnceRounded() {
        Quantiles few = new Quantiles();
        IntStream.rangeClosed(1, 20).forEach(few::add);
        assertThat(List.of(few.percentile(50), few.percentile(95), few.percentile(99)))
                .containsExactly(10.0, 19.0, 20.0);
        Quantiles many = new Quantiles();
        IntStream.rangeClosed(1, 300_000).forEach(many::add);
        assertThat(many.percentile(95)).isCloseTo(285_000, withinPercentage(0.013));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"=1+1|'=1+1", "@x|'@x", "-3|-3", "-3+4|'-3+4", "'a|''a", "u0|u0"})
    void textThatASpreadsheetWouldRunIsGuardedAndReadsBack(String text, String cell) {
        assertThat(new Columns<String>().text("id", id -> id).lines(Stream.of(text)))
                .containsExactly("id\n", cell + "\n");
        assertThat(Columns.readText(cell)).isEqualTo(text);
    }

    @Property(seed = "91", tries = 1000)
    void everyNumberReadsBackExactly(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        assertThat(Double.isNaN(value) || Double.parseDouble(Decimal.exact(value)) == value)
                .isTrue();
    }

    @Test
    void aSummaryReadsBack(@TempDir Path folder) throws IOException {
        Summary summary = Run.of("{duration_s: 1, workload: poisson, policy: fixed}")
                .statistics
                .summary();
        assertThat(summary.get(Metric.LATENCY_P95)).isNaN();
        assertThat(Summary.read(Files.writeString(folder.resolve("summary.json"), summary.toJson("fixed"))))
                .isEqualTo(summary);
    }

    /** Rates of 1 and 3, the second for half the time: (1 + 3)² / (2 (1 + 9)). */
    @Test
    void jainsIndexComparesRatesWhileUsersArePresent() {
        Run run = Run.of("""
                policy: fixed
                duration_s: 4
                device: {max_power_w: 0, max_cpu_hz: 1000}
                users: [{position_m: [0, 0, 9]}, {waypoints: [[0, 0, 0, 9], [2, 0, 0, 9]], device: {max_cpu_hz: 3000}}]
                """);
        assertThat(run.get(Metric.JAIN_INDEX)).isCloseTo(0.8, within(1e-12));
        assertThat(run.get(Metric.WORST_USER_RATE)).isEqualTo(1);
        assertThat(run.get(Metric.MEAN_RATE)).isEqualTo(2.5);
    }

    @Test
    void aRunThatFailsLeavesWholeRowsInAFolderMarkedIncomplete(@TempDir Path folder) {
        try (ResultFolder claimed = ResultFolder.empty(folder)) {
            RunRecording recording = new RunRecording(Run.scenario("policy: fixed"), claimed).tell(new Listener() {
                @Override
                public void frameStarted(FrameStart start) {
                    if (start.frame() == 7) {
                        throw new IllegalStateException("power cut");
                    }
                }
            });
            assertThatThrownBy(() -> recording.run(new SsjEngine())).hasMessage("power cut");
        }
        assertThat(Rows.of(folder.resolve("frames.csv"))).hasSize(7);
        assertThat(folder.resolve("INCOMPLETE")).exists();
        assertThat(folder.resolve("summary.json")).doesNotExist();
    }

    @Test
    void theTablesAreWholeBeforeTheSummaryIsWritten(@TempDir Path folder) {
        try (ResultFolder claimed = ResultFolder.empty(folder)) {
            Listener blocker =
                    Listener.ofFrames(frame -> Disk.write(folder.resolve("summary.json"), Files::createDirectories));
            RunRecording recording =
                    new RunRecording(Run.scenario("{policy: fixed, duration_s: 3}"), claimed).tell(blocker);
            assertThatThrownBy(() -> recording.run(new SsjEngine())).hasMessageContaining("summary.json");
            assertThat(Rows.of(folder.resolve("frames.csv"))).hasSize(3);
        }
    }

    @Test
    void aFinishedRunIsKeptIfAnOldResultChangesWhileItRuns(@TempDir Path folder) throws IOException {
        try (ResultFolder old = ResultFolder.empty(folder)) {
            old.write("summary.json", "old");
            old.complete();
        }
        try (ResultFolder claimed = ResultFolder.claim(folder, true, List.of(), warning -> {})) {
            Listener editor = Listener.ofFrames(
                    frame -> Disk.write(folder.resolve("summary.json"), file -> Files.writeString(file, "mine")));
            RunRecording recording =
                    new RunRecording(Run.scenario("{policy: fixed, duration_s: 3}"), claimed).tell(editor);
            assertThatThrownBy(() -> recording.run(new SsjEngine())).hasMessageContaining("The new results are in");
        }
        assertThat(folder.resolve("summary.json")).hasContent("mine");
        assertThat(Rows.of(ResultFolder.replacementIn(folder).resolve("frames.csv")))
                .hasSize(3);
        assertThat(ResultFolder.replacementIn(folder).resolve("summary.json")).isNotEmptyFile();
    }

    @Test
    void whatWasKilledAtItsStartBeginsAgainBesideAUsersFile(@TempDir Path folder) throws IOException {
        try (ResultFolder killed = ResultFolder.empty(folder)) {
            killed.write("scenario.yaml", "seed: 1\n");
        }
        Files.writeString(folder.resolve("notes.txt"), "mine");
        try (ResultFolder again = ResultFolder.empty(folder)) {
            again.write("study.json", "{}");
            assertThatThrownBy(() -> again.write("notes.txt", "")).hasMessageContaining("did not write");
        }
        assertThat(folder.resolve("notes.txt")).hasContent("mine");
        assertThatThrownBy(() -> ResultFolder.empty(folder)).hasMessageContaining("not empty");
    }

    @Test
    void aFolderThatIsBeingWrittenIsRefusedEvenByForce(@TempDir Path folder) {
        try (ResultFolder first = ResultFolder.empty(folder)) {
            first.write("frames.csv", "frame\n");
            assertThatThrownBy(() -> ResultFolder.claim(folder, true, List.of(), warning -> {}))
                    .hasMessage(
                            folder + ": another slewsim is writing results here; wait for it, or name another folder");
            assertThat(folder.resolve("frames.csv")).exists();
        }
        ResultFolder.claim(folder, true, List.of(), warning -> {}).close();
        assertThat(folder.resolve("frames.csv")).exists();
    }
}
