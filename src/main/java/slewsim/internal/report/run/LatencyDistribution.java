package slewsim.internal.report.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import slewsim.internal.report.figure.Axis;
import slewsim.internal.report.figure.Axis.Bounds;
import slewsim.internal.report.figure.CurveFigure;
import slewsim.internal.report.figure.CurveFigure.Curve;
import slewsim.internal.report.figure.Figure;
import slewsim.internal.results.RunRecording;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Summary;
import slewsim.internal.results.store.Json;

/**
 * How many tasks were finished within each latency.
 *
 * @param shares of all tasks that ended, so the last is the share that was finished in time
 */
record LatencyDistribution(List<Double> latenciesS, List<Double> shares) {
    /** Latencies that differ only by rounding are one step on the page. */
    private static final int DIGITS = 7;

    /** Empty if no task was completed, or if the run saved no percentiles. */
    static Optional<LatencyDistribution> read(Path folder, Summary summary) {
        double inTime = summary.get(Metric.IN_TIME_SHARE);
        if (!(inTime > 0) || !Files.exists(folder.resolve(RunRecording.LATENCIES))) {
            return Optional.empty();
        }
        List<Double> latenciesS = new ArrayList<>();
        List<Double> shares = new ArrayList<>();
        SavedRow.read(folder.resolve(RunRecording.LATENCIES), 100 + 1, row -> {
            latenciesS.add(row.number("latency_s"));
            shares.add(inTime * row.number("percentile") / 100);
        });
        return Optional.of(new LatencyDistribution(latenciesS, shares));
    }

    Figure figure() {
        List<Curve.Point> points = IntStream.range(0, shares.size())
                .mapToObj(i -> new Curve.Point(latenciesS.get(i), shares.get(i)))
                .toList();
        return new CurveFigure(
                        Axis.linear("Latency", "s").within(Bounds.NOT_NEGATIVE),
                        Axis.linear("Share of tasks finished", "").within(Bounds.NOT_NEGATIVE))
                .curve(new Curve("", Chart.DARK, points))
                .withoutMarkers()
                .caption(shares.get(shares.size() - 1) < 1 ? "The rest were dropped" : "");
    }

    Json toJson() {
        return new Json()
                .with("seconds", latenciesS.stream().map(value -> Json.brief(value, DIGITS)))
                .with("shares", shares)
                .with("colour", Chart.DARK.hex());
    }
}
