package slewsim.internal.report.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import slewsim.internal.input.Spelling;
import slewsim.internal.report.figure.Axis;
import slewsim.internal.report.figure.Axis.Bounds;
import slewsim.internal.report.figure.CurveFigure;
import slewsim.internal.report.figure.CurveFigure.Curve;
import slewsim.internal.report.figure.CurveFigure.Lane;
import slewsim.internal.report.figure.Figure;
import slewsim.internal.report.figure.RowFigure;
import slewsim.internal.report.figure.RowFigure.Row;
import slewsim.internal.report.page.Labels;
import slewsim.internal.report.run.FrameSeries.Chart;
import slewsim.internal.report.run.FrameSeries.Line;
import slewsim.internal.report.run.Tallies.Quantity;
import slewsim.internal.results.metrics.Words;

/** A run's figures for papers. */
public record RunFigures(SavedRun run) {
    /** About as many steps as can be told apart across one column. */
    private static final int MOST_BINS = 200;

    private static final int MOST_BARS = 20;

    /** By name. */
    public Map<String, Figure> all() {
        Map<String, Figure> figures = new LinkedHashMap<>();
        for (Chart chart : run.frames.charts()) {
            if (!chart.lines().get(0).series().bins().isEmpty()) {
                figures.put(chart.file(), overTime(chart));
            }
        }
        if (!run.latencies.isEmpty()) {
            Axis latency = Axis.linear("Latency", "s").within(Bounds.NOT_NEGATIVE);
            Axis share = Axis.linear("Share of tasks finished", "").within(Bounds.NOT_NEGATIVE);
            String caption = run.latencies.get(run.latencies.size() - 1).y() < 1 ? "The rest were dropped" : "";
            figures.put("latency-distribution", line(latency, share, run.latencies, caption));
        }
        if (run.users.count() > 0) {
            int listed = run.users.listed().size();
            String caption =
                    listed < run.users.count() ? "The first " + listed + " of " + run.users.count() + " users" : "";
            figures.put(
                    "users",
                    means(run.users, Quantity.USER_RATE, "Users, from the lowest rate to the highest", caption));
            Axis gap = Axis.linear(run.summary.hasTasks() ? "Held back in the slots" : "Gap to the ideal", "bit/s");
            List<Row> parts = run.gap().stream()
                    .map(part -> Row.bar(part.name(), part.rateBps()))
                    .toList();
            figures.put("gap", new RowFigure(gap, "", parts));
        }
        run.stations.ifPresent(stations -> Tallies.OF_STATIONS.forEach(
                quantity -> figures.put("station-" + Spelling.of(quantity), stations(stations, quantity))));
        return figures;
    }

    private CurveFigure overTime(Chart chart) {
        CurveFigure figure = new CurveFigure(Axis.linear("Time", "s"), chart.axis()).withoutMarkers();
        chart.lines().forEach(line -> figure.curve(new Curve(line.label(), line.style(), steps(thinned(line)))));
        if (chart.file().equals("rate")) {
            run.frames.lanes().forEach(lane -> figure.lane(lane(lane)));
        }
        long step = thinned(chart.lines().get(0)).step;
        return figure.caption(
                Labels.caption(run.caveat(chart), step == 1 ? "" : "Mean and range of every " + step + " frames"));
    }

    private static Figure stations(Tallies stations, Quantity quantity) {
        long without = stations.listed().stream()
                .filter(station -> Double.isNaN(station.mean(quantity)))
                .count();
        String caption = without == 0 ? "" : "None at " + without + " of " + Words.count(stations.count(), "station");
        return means(stations, quantity, "Stations, from the lowest to the highest", caption);
    }

    /** By name if they are few, and otherwise by rank. */
    private static Figure means(Tallies tallies, Quantity quantity, String ranks, String caption) {
        Axis axis = switch (quantity) {
            case USERS -> Axis.linear("Mean number of users", "").within(Bounds.NOT_NEGATIVE);
            case INTERFERENCE -> Axis.linear("Interference over noise", "dB");
            default -> Axis.linear("Mean rate", "bit/s").within(Bounds.NOT_NEGATIVE);
        };
        List<Row> bars = tallies.listed().stream()
                .map(one -> Row.bar(one.id, one.mean(quantity)))
                .toList();
        if (bars.size() <= MOST_BARS) {
            return new RowFigure(axis, caption, bars);
        }
        List<Curve.Point> points = new ArrayList<>();
        bars.stream()
                .mapToDouble(Row::value)
                .filter(Double::isFinite)
                .sorted()
                .forEachOrdered(value -> points.add(new Curve.Point(points.size() + 1, value)));
        return line(Axis.linear(ranks, ""), axis, points, caption);
    }

    private static Figure line(Axis across, Axis up, List<Curve.Point> points, String caption) {
        return new CurveFigure(across, up)
                .curve(new Curve("", FrameSeries.DARK, points))
                .withoutMarkers()
                .caption(caption);
    }

    /** Two points for each bin, since a value holds for its whole frame. */
    private List<Curve.Point> steps(Series series) {
        List<Curve.Point> points = new ArrayList<>();
        for (int i = 0; i < series.bins().size(); i++) {
            Series.Bin bin = series.bins().get(i);
            for (double timeS : List.of(startS(series, i), startS(series, i + 1))) {
                points.add(
                        series.step == 1
                                ? new Curve.Point(timeS, bin.mean)
                                : new Curve.Point(timeS, bin.mean, bin.low, bin.high));
            }
        }
        return points;
    }

    private Lane lane(Line lane) {
        Series shares = thinned(lane).shares(run.frames.frames);
        List<Lane.Span> spans = IntStream.range(0, shares.bins().size())
                .mapToObj(i -> new Lane.Span(
                        startS(shares, i), startS(shares, i + 1), shares.bins().get(i).mean))
                .filter(span -> span.share() > 0)
                .toList();
        return new Lane(lane.label(), lane.style().rgb(), spans);
    }

    private Series thinned(Line line) {
        return line.series().coarser(Series.stepFor(run.frames.frames, MOST_BINS * run.frames.step));
    }

    private double startS(Series series, int bin) {
        return Math.min(series.startFrame(bin), run.frames.frames) * run.frameS;
    }
}
