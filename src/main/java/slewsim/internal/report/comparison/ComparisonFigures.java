package slewsim.internal.report.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import slewsim.internal.report.figure.Axis;
import slewsim.internal.report.figure.Curve;
import slewsim.internal.report.figure.CurveFigure;
import slewsim.internal.report.figure.Figure;
import slewsim.internal.report.figure.IntervalFigure;
import slewsim.internal.report.figure.MapFigure;
import slewsim.internal.report.figure.Style;
import slewsim.internal.report.page.Labels;
import slewsim.internal.report.page.Page;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.study.BreakEven;
import slewsim.internal.study.Comparison;
import slewsim.internal.study.Estimate;
import slewsim.internal.study.design.Point;

/**
 * A study's figures for papers. Where more keys vary than a figure shows, it is numbered, and drawn for each of their
 * values.
 */
public final class ComparisonFigures {
    private static final int MOST_OF_A_KIND = 12;

    /** The names that they may have. */
    public static final List<String> NAMES = Stream.concat(
                    Stream.of("ranking", "curves", "differences", "winners"),
                    Stream.of("curves", "differences", "winners")
                            .flatMap(kind ->
                                    IntStream.rangeClosed(1, MOST_OF_A_KIND).mapToObj(n -> kind + "-" + n)))
            .toList();

    private final Comparison study;
    private final Metric metric;
    private final List<FactorAxis> axes;
    private final Map<String, Style> styles;

    public ComparisonFigures(Comparison study) {
        this.study = study;
        this.metric = study.metric();
        this.axes = FactorAxis.byInterest(study.factors());
        this.styles = Style.distinct(study.policies());
    }

    /** By name. {@code warn} is told if there are too many to draw. */
    public Map<String, Figure> all(Consumer<String> warn) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        if (axes.isEmpty()) {
            figures.put("ranking", ranking(study.points().get(0)));
            return figures;
        }
        List<BreakEven> crossings = study.breakEvens();
        add(figures, "curves", 1, start -> curves(start, crossings));
        if (study.policies().size() > 1) {
            add(figures, "differences", 1, this::differences);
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
        for (int i = 0; i < FastMath.min(starts.size(), MOST_OF_A_KIND); i++) {
            figures.put(starts.size() == 1 ? name : name + "-" + (i + 1), figure.apply(starts.get(i)));
        }
    }

    /** A point for each combination of the keys that are not shown. */
    private List<Point> starts(int axesShown) {
        return study.points().stream()
                .filter(point -> axes.stream().limit(axesShown).allMatch(axis -> point.position(axis.factor()) == 0))
                .toList();
    }

    private String caption(Point point, int axesShown) {
        return axes.stream().skip(axesShown).map(axis -> axis.describe(point)).collect(Collectors.joining(", "));
    }

    private Figure ranking(Point point) {
        boolean alone = study.policies().size() == 1;
        List<IntervalFigure.Row> rows = ranked(study, point).stream()
                .map(policy -> {
                    Curve.Point at = shown(
                            0,
                            alone
                                    ? study.mean(point, policy)
                                    : study.difference(point, policy).absolute());
                    return new IntervalFigure.Row(policy, style(policy), at.y(), at.low(), at.high());
                })
                .toList();
        return new IntervalFigure(
                alone ? meanAxis() : differenceAxis(), alone ? "" : measure() + "; paired 95% intervals", rows);
    }

    /** Every policy, the best mean first, and those without one last. */
    static List<String> ranked(Comparison study, Point point) {
        double sign = study.metric().better() == Metric.Better.HIGHER ? -1 : 1;
        return study.policies().stream()
                .sorted(Comparator.comparingDouble(
                        policy -> sign * study.mean(point, policy).mean()))
                .toList();
    }

    private Figure curves(Point start, List<BreakEven> crossings) {
        FactorAxis across = axes.get(0);
        CurveFigure figure = along(start, meanAxis(), study::mean).caption(caption(start, 1));
        for (BreakEven crossing : crossings) {
            if (crossing.factor().equals(across.factor())
                    && crossing.below().with(across.factor(), 0).equals(start)) {
                double below = study.mean(crossing.below(), crossing.to()).mean();
                double above = study.mean(crossing.above(), crossing.to()).mean();
                double y = Labels.scale(metric) * (below + across.share(crossing) * (above - below));
                String where = crossing.coarse() ? across.bracket(crossing) : "near " + across.text(crossing.value());
                figure.note(across.x(crossing), y, "break-even " + where);
            }
        }
        return figure;
    }

    private Figure differences(Point start) {
        return along(
                        start,
                        differenceAxis(),
                        (point, policy) -> study.difference(point, policy).absolute())
                .caption(axes.size() > 1 ? measure() + "; " + caption(start, 1) : measure());
    }

    private CurveFigure along(Point start, Axis up, BiFunction<Point, String, Estimate> estimate) {
        FactorAxis across = axes.get(0);
        CurveFigure figure = new CurveFigure(across.axis(), up);
        for (String policy : study.policies()) {
            List<Curve.Point> points = across.order().stream()
                    .map(position ->
                            shown(across.x(position), estimate.apply(start.with(across.factor(), position), policy)))
                    .toList();
            figure.curve(new Curve(policy, style(policy), points));
        }
        return figure;
    }

    private Figure winners(Point start) {
        FactorAxis across = axes.get(0);
        FactorAxis up = axes.get(1);
        List<Integer> columns = across.order();
        List<Integer> rows = up.order();
        List<MapFigure.Cell> cells = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns.size(); column++) {
                Point point = start.with(up.factor(), rows.get(row)).with(across.factor(), columns.get(column));
                cells.add(new MapFigure.Cell(column, row, study.verdict(point).leaders()));
            }
        }
        String caption = "Best " + metric.label() + "; a split cell has no clear winner"
                + (axes.size() > 2 ? "; " + caption(start, 2) : "");
        return new MapFigure(across.names(), up.names(), caption, styles, cells);
    }

    /** What a difference is of, and which way is good. */
    private String measure() {
        return Labels.name(metric) + (metric.better() == Metric.Better.HIGHER ? "" : ", lower is better");
    }

    private Axis meanAxis() {
        return Axis.linear(Labels.name(metric), Labels.unit(metric));
    }

    private Axis differenceAxis() {
        return Axis.linear(
                "Difference from " + study.baseline(), Labels.unit(metric).replace("%", "points"));
    }

    private Curve.Point shown(double x, Estimate estimate) {
        double scale = Labels.scale(metric);
        return new Curve.Point(x, scale * estimate.mean(), scale * estimate.low(), scale * estimate.high());
    }

    private Style style(String policy) {
        return Objects.requireNonNull(styles.get(policy));
    }
}
