package slewsim.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.cli.Cli;

/** The numbers of {@code run} and {@code solve}, on copies of the released scenarios and on a few that they leave out. */
class ReleasedResultsTest {
    private static final List<String> POLICIES = List.of(
            "fixed",
            "fan",
            "random",
            "static",
            "dynamic",
            "ideal",
            "saho",
            "adaptive",
            "guarded",
            "staggered",
            "lookahead");

    private static final List<String> WITH_OPTIONS = List.of(
            "{name: fan, azimuth_deg: 20, azimuth_span_deg: 90, zenith_deg: 40, zenith_span_deg: 20}",
            "{name: static, predict: true}",
            "{name: static, search: paper}",
            "{name: static, resolve_after_m: 2}",
            "{name: dynamic, predict: true}",
            "{name: dynamic, order: listed}",
            "{name: ideal, predict: true, order: listed}",
            "{name: saho, predict: true}",
            "{name: saho, search: paper, fit: 0.3}",
            "{name: adaptive, predict: true}",
            "{name: adaptive, search: paper, order: listed}",
            "{name: guarded, predict: true}",
            "{name: staggered, predict: true}",
            "{name: staggered, search: paper}",
            "{name: fixed, boresights: [[45, 50]]}");

    private static final List<String> SOLVED = List.of(
            "paper",
            "crowd",
            "pedestrians",
            "drones",
            "junction",
            "iot-crowd",
            "pan-tilt",
            "slow-motors",
            "mobility",
            "street-mmwave",
            "macro-cell",
            "drone-corridor");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "paper, duration_s=3",
        "walkers, duration_s=3 warmup_s=1",
        "switching, duration_s=24",
        "crowd, duration_s=2 warmup_s=1",
        "pedestrians, duration_s=1.5 warmup_s=0.5",
        "drones, duration_s=3 warmup_s=1",
        "iot-crowd, duration_s=3 warmup_s=0.5",
        "junction, duration_s=1 users.0.trace.start_s=20",
        "junction-trace, duration_s=3 users.0.trace.start_s=20",
        "highway-trace, duration_s=0.8 users.0.trace.start_s=20",
        "drone-trace, duration_s=3 users.0.trace.start_s=30",
        "pan-tilt, ''",
        "slow-motors, ''",
        "doppler, ''",
        "iid, ''",
        "busy-server, ''",
        "mobility, ''",
        "street-mmwave, duration_s=2.5 warmup_s=1",
        "macro-cell, duration_s=12 warmup_s=2",
        "drone-corridor, duration_s=8 warmup_s=2",
        "phones, duration_s=0.3 warmup_s=0.1 objective=sum_rate"
    })
    void everyPolicyGivesItsReleasedResults(String scenario, String settings) throws IOException {
        Pins.assertTableHolds("results/" + scenario + ".csv", run(scenario, settings, POLICIES));
    }

    @ParameterizedTest
    @CsvSource({
        "walkers, duration_s=3 warmup_s=1",
        "drones, duration_s=3 warmup_s=1",
        "iid, ''",
        "busy-server, duration_s=2"
    })
    void everyOptionGivesItsReleasedResults(String scenario, String settings) throws IOException {
        Pins.assertTableHolds("results/" + scenario + "-options.csv", run(scenario, settings, WITH_OPTIONS));
    }

    /** It searches for seconds, so it has few cases. */
    @ParameterizedTest
    @CsvSource({"walkers, duration_s=3 warmup_s=1", "macro-cell, duration_s=12 warmup_s=2"})
    void bestFixedGivesItsReleasedResults(String scenario, String settings) throws IOException {
        Pins.assertTableHolds(
                "results/" + scenario + "-best-fixed.csv", run(scenario, settings, List.of("best_fixed")));
    }

    @ParameterizedTest
    @CsvSource({
        "fcfs, edge.cores=1 edge.cpu_hz=1e9",
        "edf, edge.cpu_hz=5e8 edge.discipline=edf edge.admission=feasible offloading=all",
        "shared, edge.cpu_hz=5e8 edge.discipline=shared offloading=binary device.battery_j=0.02"
    })
    void everyServerGivesItsReleasedResults(String server, String settings) throws IOException {
        String all = "duration_s=0.6 warmup_s=0.1 objective=sum_rate " + settings;
        Pins.assertTableHolds("results/server-" + server + ".csv", run("phones", all, List.of("fixed", "static")));
    }

    @ParameterizedTest
    @CsvSource({
        "short-frames, phones, duration_s=0.5 warmup_s=0.1",
        "latency, phones, duration_s=0.5 warmup_s=0.1 objective.then=latency offloading=binary",
        "long-frames, iot-crowd, duration_s=4 warmup_s=0.5"
    })
    void deadlinesGiveTheirReleasedResults(String name, String scenario, String settings) throws IOException {
        Pins.assertTableHolds(
                "results/deadlines-" + name + ".csv",
                run(scenario, "objective=deadlines " + settings, List.of("fixed", "static", "dynamic", "guarded")));
    }

    @ParameterizedTest
    @CsvSource({
        "road, road, duration_s=1.5 warmup_s=0.5 users.0.trace.start_s=20",
        "road-present, road, duration_s=1.5 warmup_s=0.5 users.0.trace.start_s=20 association.measure=present",
        "two-stations, two-stations, ''"
    })
    void networksGiveTheirReleasedResults(String name, String scenario, String settings) throws IOException {
        Pins.assertTableHolds(
                "results/" + name + ".csv",
                run(scenario, settings, List.of("fixed", "static", "dynamic", "guarded", "lookahead")));
    }

    /** It has so many users that the far ones are summed. */
    @Test
    void aLargeNetworkGivesItsReleasedResults() throws IOException {
        Pins.assertTableHolds("results/campus.csv", run("campus", "duration_s=0.5", List.of("fixed")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"best", "paper"})
    void solveGivesItsReleasedResults(String search) throws IOException {
        Map<String, Map<String, String>> cases = new LinkedHashMap<>();
        for (String scenario : SOLVED) {
            Map<String, String> values = new LinkedHashMap<>();
            Cli solved = Cli.ok("solve", Pins.scenario(scenario), "--json", "--search", search);
            for (String line : solved.out().lines().toList()) {
                Map<String, String> fields = Values.fields(line);
                values.putAll(Digest.ofFields(fields.remove("/scheme"), fields));
            }
            cases.put(scenario, values);
        }
        Pins.assertTableHolds("results/solve-" + search + ".csv", cases);
    }

    private Map<String, Map<String, String>> run(String scenario, String settings, List<String> policies)
            throws IOException {
        Map<String, Map<String, String>> cases = new LinkedHashMap<>();
        for (String policy : policies) {
            Path out = folder.resolve("run" + cases.size());
            List<Object> command = new ArrayList<>(List.of(
                    "run", Pins.scenario(scenario), "--set=policy=" + policy, "--detail", "--no-report", "--out", out));
            Stream.of(settings.split(" "))
                    .filter(setting -> !setting.isEmpty())
                    .forEach(setting -> command.add("--set=" + setting));
            Cli.ok(command.toArray());
            cases.put(policy, results(out));
        }
        return cases;
    }

    private static Map<String, String> results(Path out) throws IOException {
        Map<String, String> summary = Values.fields(Files.readString(out.resolve("summary.json")));
        Map<String, String> values = Digest.ofFields("summary", summary);
        for (String table : List.of("frames", "users", "slots", "moves", "tasks", "stations", "handovers")) {
            Path file = out.resolve(table + ".csv");
            if (Files.exists(file)) {
                values.putAll(Digest.ofTable(table, Values.columns(file)));
            }
        }
        return values;
    }
}
