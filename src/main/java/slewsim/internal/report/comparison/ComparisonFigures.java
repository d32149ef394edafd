package slewsim.internal.report.comparison;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import slewsim.internal.input.Yaml;
import slewsim.internal.report.figure.Axis;
import slewsim.internal.report.figure.Axis.Bounds;
import slewsim.internal.report.figure.CurveFigure;
import slewsim.internal.report.figure.CurveFigure.Curve;
import slewsim.internal.report.figure.Figure;
import slewsim.internal.report.figure.MapFigure;
import slewsim.internal.report.figure.RowFigure;
import slewsim.internal.report.figure.Style;
import slewsim.internal.report.page.Labels;
import slewsim.internal.report.page.Page;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.study.BreakEven;
import slewsim.internal.study.Caveats;
import slewsim.internal.study.Comparison;
import slewsim.internal.study.Estimate;
import slewsim.internal.study.design.Point;

/**
 * A study's figures for papers. Where more keys vary than a figure shows, it is numbered, and drawn for each of their
 * values.
 */
public final class ComparisonFigures {
    private static final int MOST_OF_A_KIND = 12;

    private final Comparison study;
    private final Metric metric;
    private final List<FactorAxis> axes;
    private final Map<String, Style> styles;

    /** Of the study in a folder. */
    public ComparisonFigures(Comparison study, Path folder) {
        this.study = study;
        this.metric = study.metric();
        this.axes = FactorAxis.byInterest(study.factors(), Yaml.read(folder.resolve(ResultFolder.SCENARIO)));
        this.styles = Style.distinct(study.policies());
    }

    /** By name. {@code warn} is told if there are too many to draw. */
    public Map<String, Figure> all(Consumer<String> warn) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        if (axes.isEmpty()) {
            figures.put("ranking", ranking(study.points().get(0)));
            return figures;
        }
        add(figures, "curves", 1, start -> along(start, "", meanAxis(), study::mean));
        if (study.policies().size() > 1) {
            add(figures, "differences", 1, start -> along(start, measure(), differenceAxis(), this::difference));
        }
        if (axes.size() > 1) {
            add(figures, "winners", 2, this::winners);
        }
        if (starts(1).size() > MOST_OF_A_KIND) {
            warn.accept("the figures show the first " + MOST_OF_A_KIND + " of "
                    + starts(1).size() + " sets of curves; " + Page.FILE + " has them all");
        }
        return figures;
    }

    private void add(Map<String, Figure> figures, String name, int axesShown, Function<Point, Figure> figure) {
        List<Point> starts = starts(axesShown);
        for (int i = 0; i < Math.min(starts.size(), MOST_OF_A_KIND); i++) {
            figures.put(starts.size() == 1 ? name : name + "-" + (i + 1), figure.apply(starts.get(i)));
        }
    }

    /** A point for each combination of the keys that are not shown. */
    private List<Point> starts(int axesShown) {
        return study.points().stream()
                .filter(point -> axes.stream().limit(axesShown).allMatch(axis -> point.position(axis.factor()) == 0))
                .toList();
    }

    /** What a figure shows, the values of the keys that it does not show, and what else its reader must know. */
    private String caption(String subject, Point point, int axesShown, String remarks) {
        String others =
                axes.stream().skip(axesShown).map(axis -> axis.describe(point)).collect(Collectors.joining(", "));
        String bias = Caveats.favoursDropping(study) ? "this measure favours dropping tasks" : "";
        return Labels.caption(subject, others, bias, remarks);
    }

    private Figure ranking(Point point) {
        boolean alone = study.policies().size() == 1;
        Axis axis = alone ? meanAxis() : differenceAxis();
        List<RowFigure.Row> rows = study.bestFirst(point).stream()
                .map(policy -> {
                    Curve.Point at = shown(0, alone ? study.mean(point, policy) : difference(point, policy), axis);
                    return new RowFigure.Row(policy, style(policy), at.y(), at.low(), at.high());
                })
                .toList();
        String intervals = study.design().replications() == 1 ? "one replication" : "paired 95% intervals";
        return new RowFigure(axis, caption(alone ? "" : measure() + "; " + intervals, point, 0, ""), rows);
    }

    private Estimate difference(Point point, String policy) {
        return study.difference(point, policy).absolute();
    }

    /** A curve for each policy, and a ring at each break-even. Among more than two, the caption says who crosses. */
    private Figure along(Point start, String subject, Axis up, BiFunction<Point, String, Estimate> estimate) {
        FactorAxis across = axes.get(0);
        CurveFigure figure = new CurveFigure(across.axis(), up);
        for (String policy : study.policies()) {
            List<Curve.Point> points = new ArrayList<>();
            for (int position : across.order()) {
                points.add(
                        shown(across.x(position), estimate.apply(start.with(across.factor(), position), policy), up));
            }
            figure.curve(new Curve(policy, style(policy), points));
        }
        List<BreakEven> here = study.crossings().stream()
                .filter(crossing -> crossing.factor().equals(across.factor())
                        && crossing.below().with(across.factor(), 0).equals(start))
                .toList();
        boolean many = study.policies().size() > 2;
        StringJoiner who = new StringJoiner("; ");
        for (BreakEven crossing : here) {
            double below = estimate.apply(crossing.below(), crossing.to()).mean();
            double above = estimate.apply(crossing.above(), crossing.to()).mean();
            double y = Labels.scale(metric) * (below + across.share(crossing) * (above - below));
            figure.note(across.x(crossing), y, many ? "" : "break-even " + across.place(crossing));
            who.add(crossing.to() + " overtakes " + crossing.from() + " " + across.place(crossing));
        }
        return figure.caption(caption(subject, start, 1, many ? who.toString() : ""));
    }

    private Figure winners(Point start) {
        FactorAxis across = axes.get(0);
        FactorAxis up = axes.get(1);
        List<List<String>> cells = new ArrayList<>();
        for (int row : up.order()) {
            for (int column : across.order()) {
                Point point = start.with(up.factor(), row).with(across.factor(), column);
                cells.add(study.verdict(point).leaders());
            }
        }
        String caption = caption("Best " + metric.label() + "; a split cell has no clear winner", start, 2, "");
        return new MapFigure(across.names(), up.names(), caption, styles, cells);
    }

    /** What a difference is of, and which way is good. */
    private String measure() {
        return Labels.name(metric) + (metric.better() == Metric.Better.HIGHER ? "" : ", lower is better");
    }

    private Axis meanAxis() {
        return Axis.linear(Labels.name(metric), Labels.unit(metric)).within(Labels.bounds(metric));
    }

    private Axis differenceAxis() {
        double size = study.points().stream()
                .mapToDouble(
                        point -> Math.abs(study.mean(point, study.baseline()).mean()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        Bounds bounds = Labels.bounds(metric).ofDifferences(Labels.scale(metric) * size);
        String unit = Labels.unit(metric).replace("%", "points");
        return Axis.linear("Difference from " + study.baseline(), unit).within(bounds);
    }

    /** Its band stops at the values that are possible. */
    private Curve.Point shown(double x, Estimate estimate, Axis axis) {
        double scale = Labels.scale(metric);
        double low = axis.bounds().clamp(scale * estimate.low());
        return new Curve.Point(x, scale * estimate.mean(), low, axis.bounds().clamp(scale * estimate.high()));
    }

    private Style style(String policy) {
        return Objects.requireNonNull(styles.get(policy));
    }
}
