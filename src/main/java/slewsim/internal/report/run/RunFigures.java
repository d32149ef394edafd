package slewsim.internal.report.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import slewsim.internal.input.Spelling;
import slewsim.internal.report.figure.Axis;
import slewsim.internal.report.figure.Axis.Bounds;
import slewsim.internal.report.figure.CurveFigure;
import slewsim.internal.report.figure.CurveFigure.Curve;
import slewsim.internal.report.figure.CurveFigure.Lane;
import slewsim.internal.report.figure.Figure;
import slewsim.internal.report.figure.RowFigure;
import slewsim.internal.results.metrics.Words;

/** A run's figures for papers. */
public final class RunFigures {
    /** About as many steps as can be told apart across one column. */
    private static final int MOST_BINS = 200;

    private static final int MOST_BARS = 20;
    private static final Axis MEAN_RATE = Axis.linear("Mean rate", "bit/s").within(Bounds.NOT_NEGATIVE);

    private final SavedRun run;

    public RunFigures(SavedRun run) {
        this.run = run;
    }

    /** By name. */
    public Map<String, Figure> all() {
        Map<String, Figure> figures = new LinkedHashMap<>();
        for (Chart chart : run.frames.charts().stream().filter(Chart::hasValues).toList()) {
            CurveFigure figure = overTime(chart);
            if (!chart.ofTasks()) {
                run.lanes().forEach(lane -> figure.lane(lane(lane)));
            }
            figures.put(chart.file(), figure);
        }
        run.latencies.ifPresent(latencies -> figures.put("latency-distribution", latencies.figure()));
        if (run.users.count() > 0) {
            figures.put("users", users());
            figures.put("gap", gap());
        }
        run.network.ifPresent(network -> {
            for (StationSeries.Quantity quantity : StationSeries.Quantity.values()) {
                figures.put("station-" + Spelling.of(quantity), stations(network.stations(), quantity));
            }
        });
        return figures;
    }

    private CurveFigure overTime(Chart chart) {
        CurveFigure figure = new CurveFigure(Axis.linear("Time", "s"), chart.axis()).withoutMarkers();
        chart.lines()
                .forEach(line -> figure.curve(new Curve(line.label(), line.style(), steps(thinned(line.series())))));
        long step = thinned(chart.lines().get(0).series()).step();
        return figure.caption(
                Stream.of(run.caveat(chart), step == 1 ? "" : "Mean and range of every " + step + " frames")
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("; ")));
    }

    private Figure users() {
        List<RowFigure.Row> bars = run.users.listed().stream()
                .map(user -> RowFigure.Row.bar(user.id, user.meanRateBps()))
                .toList();
        return byNameOrRank(
                MEAN_RATE,
                bars,
                "Users, from the lowest rate to the highest",
                bars.size() < run.users.count()
                        ? "The first " + bars.size() + " of " + run.users.count() + " users"
                        : "");
    }

    private static Figure stations(StationSeries stations, StationSeries.Quantity quantity) {
        Axis axis = switch (quantity) {
            case RATE -> MEAN_RATE;
            case USERS -> Axis.linear("Mean number of users", "").within(Bounds.NOT_NEGATIVE);
            case INTERFERENCE -> Axis.linear("Interference over noise", "dB");
        };
        List<RowFigure.Row> bars = stations.all().stream()
                .map(station -> RowFigure.Row.bar(station.id, station.mean(quantity)))
                .toList();
        long without = bars.stream().filter(bar -> Double.isNaN(bar.value())).count();
        return byNameOrRank(
                axis,
                bars,
                "Stations, from the lowest to the highest",
                without == 0 ? "" : "None at " + without + " of " + Words.count(bars.size(), "station"));
    }

    /** Values by name if they are few, and otherwise by rank. */
    private static Figure byNameOrRank(Axis axis, List<RowFigure.Row> bars, String ranks, String caption) {
        if (bars.size() <= MOST_BARS) {
            return new RowFigure(axis, caption, bars);
        }
        double[] values = bars.stream()
                .mapToDouble(RowFigure.Row::value)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        List<Curve.Point> points = IntStream.range(0, values.length)
                .mapToObj(i -> new Curve.Point(i + 1, values[i]))
                .toList();
        return new CurveFigure(Axis.linear(ranks, ""), axis)
                .curve(new Curve("", Chart.DARK, points))
                .withoutMarkers()
                .caption(caption);
    }

    private Figure gap() {
        List<RowFigure.Row> bars = run.gap().stream()
                .map(part -> RowFigure.Row.bar(part.name(), part.rateBps()))
                .toList();
        return new RowFigure(
                Axis.linear(run.summary.hasTasks() ? "Held back in the slots" : "Gap to the ideal", "bit/s"), "", bars);
    }

    /** Two points for each bin, since a value holds for its whole frame. */
    private List<Curve.Point> steps(Series series) {
        List<Curve.Point> points = new ArrayList<>();
        for (int i = 0; i < series.bins().size(); i++) {
            Series.Bin bin = series.bins().get(i);
            for (double timeS : List.of(startS(series, i), startS(series, i + 1))) {
                points.add(
                        series.step() == 1
                                ? new Curve.Point(timeS, bin.mean)
                                : new Curve.Point(timeS, bin.mean, bin.low, bin.high));
            }
        }
        return points;
    }

    private Lane lane(Chart.Line lane) {
        Series shares = thinned(lane.series()).shares(run.frames.frames());
        List<Lane.Span> spans = IntStream.range(0, shares.bins().size())
                .mapToObj(i -> new Lane.Span(
                        startS(shares, i), startS(shares, i + 1), shares.bins().get(i).mean))
                .filter(span -> span.share() > 0)
                .toList();
        return new Lane(lane.label(), lane.style().rgb(), spans);
    }

    private Series thinned(Series series) {
        return series.coarser(Series.stepFor(run.frames.frames(), MOST_BINS * series.step()));
    }

    private double startS(Series series, int bin) {
        return Math.min(series.startFrame(bin), run.frames.frames()) * run.frameS;
    }
}
