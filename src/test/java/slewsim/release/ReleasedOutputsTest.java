package slewsim.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.cli.Cli;

/** What each command wrote in the release: the files' names, their columns in order, their fields, and the values. */
class ReleasedOutputsTest {
    /** A user's policy, as written for the release. */
    private static final String FAILING_POLICY = """
            import slewsim.policy.*;

            public class Failing implements Policy {
                public Plan plan(Observation seen) {
                    throw new IllegalStateException("no plan");
                }
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run           | run RELEASED/scenarios/pan-tilt.yaml --events --detail --replay=1:2 --engine=ssj
            run-tasks     | run RELEASED/scenarios/busy-server.yaml --policy=guarded --tasks --no-report
            run-trace     | run --trace=RELEASED/traces/plain.csv --set=trace.speedup=4 --no-report
            compare       | compare RELEASED/scenarios/motor-speed.yaml --threads=1
            compare-tasks | compare RELEASED/scenarios/busy-server.yaml --policies=fixed,dynamic --baseline=dynamic \
                            --vary=edge.cpu_hz=1e10..2e10:2 --replications=2 --threads=1 --no-report
            run-like      | run --trace=RELEASED/traces/plain.csv --like=RELEASED/scenarios/street-mmwave.yaml \
                            --set=trace.speedup=10 --policy=fan --detail --no-report
            run-network   | run RELEASED/scenarios/two-stations.yaml --policy=guarded --detail --no-report
            compare-set   | compare RELEASED/scenarios/other-hardware.yaml --threads=1 --no-report
            reproduce     | reproduce --drops=2 --threads=1
            """)
    void aCommandWritesItsReleasedFiles(String name, String command) throws IOException {
        Cli.ok(Stream.concat(Stream.of(command.split(" +")), Stream.of("--out=" + folder))
                .map(word -> word.replace("RELEASED", Pins.RELEASED.toString()))
                .toArray());

        Pins.assertListHolds("outputs/" + name + ".csv", contents(folder));
    }

    @Test
    void aStudyListsItsFailedRuns() throws IOException {
        Path policy = Files.writeString(folder.resolve("Failing.java"), FAILING_POLICY);
        Path out = folder.resolve("out");

        Cli study = Cli.run(
                "compare",
                Pins.scenario("pan-tilt"),
                "--policies=fixed," + policy,
                "--replications=2",
                "--no-report",
                "--out",
                out);

        assertThat(study.status()).as(study.err()).isOne();
        Map<String, String> values = table(out.resolve("failures.csv"));
        values.replace("failures.csv failure", Values.PRESENT);
        Pins.assertListHolds("outputs/compare-failures.csv", values);
    }

    @Test
    void traceWritesAndPrintsItsReleasedTables() throws IOException {
        Cli.ok("trace", Pins.scenario("mobility"), "--out", folder.resolve("out.csv"));
        Files.writeString(
                folder.resolve("at.csv"),
                Cli.ok("trace", Pins.scenario("mobility"), "--at=1,3.5").out());

        Pins.assertListHolds("outputs/trace.csv", contents(folder));
    }

    @Test
    void linkPrintsItsReleasedTable() throws IOException {
        Path table = folder.resolve("link.csv");
        Files.writeString(
                table,
                Cli.ok("link", Pins.scenario("street-mmwave"), "--at=0,2.5").out());

        Pins.assertListHolds("outputs/link.csv", table(table));
    }

    private static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                values.put(file.getFileName().toString(), Values.PRESENT);
                values.putAll(data(file));
            }
        }
        return values;
    }

    /** A study lists the metrics that it measures. Later ones go after the released 40, as their columns do. */
    private static Map<String, String> withReleasedMetrics(Map<String, String> fields) {
        Map<String, String> kept = new LinkedHashMap<>(fields);
        kept.keySet().removeIf(path -> path.startsWith("/metrics/") && Integer.parseInt(path.substring(9)) >= 40);
        return kept;
    }

    /** Pages, figures, the replay and the list of events are for the eye, and only their names are pinned. */
    private static Map<String, String> data(Path file) throws IOException {
        String name = file.getFileName().toString();
        return switch (name) {
            case "summary.json", "study.json", "paper.json" ->
                Digest.ofFields(name, withReleasedMetrics(Values.fields(Files.readString(file))));
            case "runs.jsonl" ->
                Digest.ofFields(name, Values.fields(Files.readAllLines(file).get(0)));
            case "scenario.yaml" -> Values.keys(file);
            default -> name.endsWith(".csv") ? table(file) : Map.of();
        };
    }

    private static Map<String, String> table(Path file) throws IOException {
        String name = file.getFileName().toString();
        Map<String, List<String>> columns = Values.columns(file);
        Map<String, String> values = new LinkedHashMap<>();
        columns.keySet().forEach(column -> values.put(name + " column " + (values.size() + 1), column));
        values.putAll(Digest.ofTable(name, columns));
        return values;
    }
}
