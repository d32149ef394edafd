package slewsim.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import slewsim.internal.report.figure.Axis;
import slewsim.internal.report.figure.CurveFigure;
import slewsim.internal.report.figure.CurveFigure.Curve;
import slewsim.internal.report.figure.Figure;
import slewsim.internal.report.figure.Style;
import slewsim.internal.report.figure.Style.Dash;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.study.Estimate;
import slewsim.internal.study.paper.Drops.Scheme;
import slewsim.internal.study.paper.Experiment;
import slewsim.internal.study.paper.Findings;

/** Draws convergence, rate against the cap, and rate against the number of antennas. */
public final class PaperFigures {

    /** Whose looks the directivities borrow, in turn. */
    private static final List<String> LOOKS = List.of("static", "adaptive", "saho");

    private PaperFigures() {}

    /** By name. */
    public static Map<String, Figure> of(Findings findings) {
        return Map.of(
                Findings.CONVERGENCE,
                convergence(findings),
                Experiment.CAP.stem(),
                rates(findings, Experiment.CAP, Axis.linear("Largest zenith angle", "°")),
                Experiment.ANTENNAS.stem(),
                rates(findings, Experiment.ANTENNAS, Axis.linear("Antennas, K", "")));
    }

    private static CurveFigure convergence(Findings findings) {
        CurveFigure figure = figure(findings, Axis.linear("Step of Algorithm 1", ""));
        List<Curve> fixed = new ArrayList<>();
        for (Findings.Row row : findings.of(Experiment.DIRECTIVITY)) {
            Style style = Style.of(LOOKS.get(fixed.size() % LOOKS.size()));
            List<Curve.Point> steps = IntStream.rangeClosed(0, Findings.STEPS)
                    .mapToObj(step -> point(step, row.drops().afterStepBps(step)))
                    .toList();
            figure.curve(new Curve("SRA, p = " + row.value(), style.with(Dash.SOLID), steps));
            Estimate rate = row.drops().rateBps(Scheme.FIXED);
            List<Curve.Point> ends = List.of(point(0, rate), point(Findings.STEPS, rate));
            fixed.add(new Curve("FA, p = " + row.value(), style.with(Dash.DOTTED), ends));
        }
        fixed.forEach(figure::curve);
        return figure;
    }

    private static CurveFigure rates(Findings findings, Experiment experiment, Axis across) {
        CurveFigure figure = figure(findings, across);
        for (Scheme scheme : Scheme.values()) {
            Stream<Curve.Point> points = findings.of(experiment).stream()
                    .map(row -> point(row.value(), row.drops().rateBps(scheme)));
            figure.curve(curve(scheme, points.toList()));
        }
        return figure;
    }

    private static Curve curve(Scheme scheme, List<Curve.Point> points) {
        return switch (scheme) {
            case FIXED -> new Curve("fixed (FA)", Style.of("fixed"), points);
            case STATIC_PAPER -> new Curve("static, Algorithm 1 (SRA)", Style.of("saho"), points);
            case STATIC_BEST -> new Curve("static, best search", Style.of("static"), points);
            case IDEAL -> new Curve("ideal (DRA)", Style.of("ideal"), points);
        };
    }

    private static CurveFigure figure(Findings findings, Axis across) {
        return new CurveFigure(across, Axis.linear("Computation rate", "bit/s"))
                .caption("Means of " + Words.count(findings.drops(), "drop") + ", with 95% intervals");
    }

    private static Curve.Point point(double x, Estimate rate) {
        return new Curve.Point(x, rate.mean(), rate.low(), rate.high());
    }
}
