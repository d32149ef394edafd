package slewsim.internal.report.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import slewsim.internal.report.figure.Axis;
import slewsim.internal.report.figure.CurveFigure;
import slewsim.internal.report.figure.CurveFigure.Curve;
import slewsim.internal.report.figure.Figure;
import slewsim.internal.report.figure.Style;
import slewsim.internal.report.figure.Style.Dash;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.study.Estimate;
import slewsim.internal.study.paper.Drops;
import slewsim.internal.study.paper.Drops.Scheme;
import slewsim.internal.study.paper.Experiment;
import slewsim.internal.study.paper.Findings;

/** Draws convergence, rate against the cap, and rate against the number of antennas. */
public final class PaperFigures {
    private static final Axis RATE = Axis.linear("Computation rate", "bit/s");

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
        List<Curve> rotatable = new ArrayList<>();
        List<Curve> fixed = new ArrayList<>();
        for (Findings.Row row : findings.of(Experiment.DIRECTIVITY)) {
            Drops drops = row.drops();
            Style style = Style.of(LOOKS.get(fixed.size() % LOOKS.size()));
            rotatable.add(new Curve(
                    "SRA, p = " + row.value(),
                    style.with(Dash.SOLID),
                    IntStream.rangeClosed(0, Findings.STEPS)
                            .mapToObj(step -> point(step, drops.afterStepBps(step)))
                            .toList()));
            fixed.add(new Curve(
                    "FA, p = " + row.value(),
                    style.with(Dash.DOTTED),
                    IntStream.of(0, Findings.STEPS)
                            .mapToObj(step -> point(step, drops.rateBps(Scheme.FIXED)))
                            .toList()));
        }
        CurveFigure figure = new CurveFigure(Axis.linear("Step of Algorithm 1", ""), RATE).caption(caption(findings));
        rotatable.forEach(figure::curve);
        fixed.forEach(figure::curve);
        return figure;
    }

    private static CurveFigure rates(Findings findings, Experiment experiment, Axis across) {
        CurveFigure figure = new CurveFigure(across, RATE).caption(caption(findings));
        for (Scheme scheme : Scheme.values()) {
            figure.curve(curve(
                    scheme,
                    findings.of(experiment).stream()
                            .map(row -> point(row.value(), row.drops().rateBps(scheme)))
                            .toList()));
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

    private static String caption(Findings findings) {
        return "Means of " + Words.count(findings.drops(), "drop") + ", with 95% intervals";
    }

    private static Curve.Point point(double x, Estimate rate) {
        return new Curve.Point(x, rate.mean(), rate.low(), rate.high());
    }
}
