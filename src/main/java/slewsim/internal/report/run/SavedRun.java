package slewsim.internal.report.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.input.Yaml;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.report.figure.CurveFigure.Curve;
import slewsim.internal.report.run.FrameSeries.Chart;
import slewsim.internal.results.RunRecording;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Summary;
import slewsim.internal.results.store.Json;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.results.tables.RunTables;

/** A finished run, as its folder tells it. The scenario is not set up again, so its traces and policy may be gone. */
public final class SavedRun {
    /** A part of the ideal rate less the delivered one, as a mean over the run. */
    record GapPart(String name, String meaning, double rateBps) {}

    final Summary summary;
    final double frameS;
    final FrameSeries frames;
    final Tallies users;

    /** Empty if the saved scenario has {@code station}. */
    final Optional<Tallies> stations;

    /** The names of the policies that ran: the scenario's, unless every station has its own, and then those. */
    final Set<String> policies = new LinkedHashSet<>();

    /** The share of all ended tasks that was finished within each latency; empty if none was, or the run does not say. */
    final List<Curve.Point> latencies = new ArrayList<>();

    private SavedRun(Path folder) {
        summary = Summary.read(folder.resolve(RunRecording.SUMMARY));
        Section scenario = Section.of(Yaml.read(folder.resolve(ResultFolder.SCENARIO)));
        frameS = Nanos.toSeconds(Nanos.nearest(scenario.required("frame_s").number(Range.of(1e-9, 1e9))));
        long warmup = summary.warmupFrames();
        frames = new FrameSeries(folder.resolve(RunTables.FRAMES), warmup + summary.frames(), frameS);
        users = Tallies.ofUsers(folder.resolve(RunTables.USERS), frames, warmup);
        double inTime = summary.get(Metric.IN_TIME_SHARE);
        if (inTime > 0 && Files.exists(folder.resolve(RunRecording.LATENCIES))) {
            SavedRow.read(
                    folder.resolve(RunRecording.LATENCIES),
                    101,
                    row -> latencies.add(
                            new Curve.Point(row.number("latency_s"), inTime * row.number("percentile") / 100)));
        }
        Optional<Node> network = scenario.optional("stations").map(Value::node);
        stations = network.map(given -> Tallies.ofStations(folder.resolve(RunTables.STATIONS), frames, warmup));
        network.ifPresent(given -> frames.readHandovers(folder.resolve(RunTables.HANDOVERS)));
        List<String> own = network.stream()
                .flatMap(given ->
                        given.child("overrides").map(byId -> byId.entries().values()).orElse(given.items()).stream())
                .flatMap(entry -> entry.at("policy.name").map(Node::text).stream())
                .toList();
        if (own.size() < stations.map(Tallies::count).orElse(1)) {
            policies.add(Json.read(folder.resolve(RunRecording.SUMMARY))
                    .required("policy")
                    .text());
        }
        policies.addAll(own);
    }

    /**
     * Reads each table once.
     *
     * @throws InputException if a file is missing or damaged, or has a newer format
     */
    public static SavedRun read(Path folder) {
        return new SavedRun(folder);
    }

    /** What a chart leaves out, or nothing. */
    String caveat(Chart chart) {
        double dropped = summary.get(Metric.TASKS_DROPPED);
        return Set.of("latency", "backlog").contains(chart.file()) && dropped > 0
                ? "Dropped tasks are left out: " + Decimal.exact(dropped) + " of "
                        + Decimal.exact(summary.get(Metric.TASKS_ARRIVED))
                        + (summary.warmupFrames() > 0 ? " after the warm-up" : "")
                : "";
    }

    /** The parts that add up to the gap. Only a network has interference. With tasks the ideal has no total, and so there is no rest. */
    List<GapPart> gap() {
        double rotation = summary.get(Metric.ROTATION_LOSS);
        double pointing = summary.get(Metric.POINTING_LOSS);
        double gap = summary.get(Metric.IDEAL_RATE) - summary.get(Metric.MEAN_RATE);
        double interference = summary.get(Metric.INTERFERENCE_LOSS);
        double rest = gap - rotation - pointing - (Double.isNaN(interference) ? 0 : interference);
        return Stream.of(
                        new GapPart(
                                "Interference",
                                "Bits lost because other stations' users transmit at the same time.",
                                withoutRounding(interference, summary.get(Metric.MEAN_RATE))),
                        new GapPart(
                                "Rotation",
                                "Bits lost because turning takes time: during slots, and while the air waits for antennas.",
                                rotation),
                        new GapPart(
                                "Pointing",
                                "Bits lost because the antennas do not point at the user who transmits.",
                                pointing),
                        new GapPart(
                                "The rest",
                                "Bits lost to outage, margins and imperfect knowledge, or because the ideal shares out air"
                                        + " time and energy differently. Below zero, this run's shares did better.",
                                withoutRounding(rest, summary.get(Metric.IDEAL_RATE))))
                .filter(part -> !Double.isNaN(part.rateBps()))
                .toList();
    }

    /** A difference of rates is 0 if rounding can explain it. */
    private static double withoutRounding(double differenceBps, double rateBps) {
        return Math.abs(differenceBps) < 1e-9 * rateBps ? 0 : differenceBps;
    }
}
