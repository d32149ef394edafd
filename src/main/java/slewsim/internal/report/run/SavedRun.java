package slewsim.internal.report.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Yaml;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.results.RunRecording;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Summary;
import slewsim.internal.results.store.Json;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.results.tables.RunTables;
import slewsim.model.InputException;

/** A finished run, as its folder tells it. The scenario is not set up again, so its traces and policy may be gone. */
public final class SavedRun {
    /** A part of the ideal rate less the delivered one, as a mean over the run. */
    record GapPart(String name, String meaning, double rateBps) {}

    final Summary summary;
    private final String policy;
    final double frameS;
    final FrameSeries frames;
    final UserSeries users;
    final Optional<LatencyDistribution> latencies;
    final Optional<SavedNetwork> network;

    private SavedRun(Path folder) {
        summary = Summary.read(folder.resolve(RunRecording.SUMMARY));
        policy = Json.read(folder.resolve(RunRecording.SUMMARY))
                .required("policy")
                .text();
        Section scenario = Section.of(Yaml.read(folder.resolve(ResultFolder.SCENARIO)));
        double givenS = scenario.required("frame_s").number(Range.of(1e-9, 1e9));
        frameS = Nanos.toSeconds(Nanos.nearest(givenS));
        frames = FrameSeries.read(folder.resolve(RunTables.FRAMES), summary.warmupFrames() + summary.frames(), frameS);
        users = UserSeries.read(folder.resolve(RunTables.USERS), frames, summary.warmupFrames());
        latencies = LatencyDistribution.read(folder, summary);
        network = SavedNetwork.read(folder, scenario, frames, summary.warmupFrames());
    }

    /**
     * Reads each table once.
     *
     * @throws InputException if a file is missing or damaged, or has a newer format
     */
    public static SavedRun read(Path folder) {
        return new SavedRun(folder);
    }

    /** The names of the policies that ran: the scenario's, unless every station has its own, and then those. */
    List<String> policies() {
        List<String> own = network.map(SavedNetwork::ownPolicies).orElse(List.of());
        int stations = network.map(all -> all.stations().all().size()).orElse(1);
        return Stream.concat(own.size() < stations ? Stream.of(policy) : Stream.empty(), own.stream())
                .distinct()
                .toList();
    }

    /** The frames that had each mode, and each kind of event. */
    List<Chart.Line> lanes() {
        return Stream.concat(frames.lanes().stream(), network.stream().flatMap(all -> all.lanes().stream()))
                .toList();
    }

    /** What a chart leaves out, or nothing. */
    String caveat(Chart chart) {
        double dropped = summary.get(Metric.TASKS_DROPPED);
        return chart.ofTasks() && !chart.file().equals(FrameSeries.SERVER_LOAD) && dropped > 0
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
