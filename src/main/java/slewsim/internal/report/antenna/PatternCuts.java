package slewsim.internal.report.antenna;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.radio.antenna.RadiationPattern;
import slewsim.internal.report.figure.Axis;
import slewsim.internal.report.figure.CurveFigure;
import slewsim.internal.report.figure.CurveFigure.Curve;
import slewsim.internal.report.figure.Figure;
import slewsim.internal.report.figure.Marker;
import slewsim.internal.report.figure.Style;
import slewsim.internal.report.figure.Style.Dash;
import slewsim.internal.scenario.ScenarioStation;

/** A pattern's horizontal and vertical cuts through its peak, in the antenna's own axes. */
public record PatternCuts(RadiationPattern pattern) {
    /** Lower gains are drawn this far below the peak, since a null has no value in dB. */
    private static final double DEPTH_DB = 50;

    private static final int STEPS_PER_DEGREE = 10;
    private static final Style HORIZONTAL = new Style(0x0072B2, Marker.CIRCLE, Dash.SOLID, false);
    private static final Style VERTICAL = new Style(0xC44200, Marker.SQUARE, Dash.DASHED, false);

    /**
     * A figure for each different pattern among the stations, in their order. If there are several, each caption says
     * whose it is.
     */
    public static List<Figure> ofEach(List<ScenarioStation> stations) {
        Map<List<List<Curve.Point>>, List<ScenarioStation>> alike = new LinkedHashMap<>();
        stations.stream()
                .collect(Collectors.groupingBy(PatternCuts::patternOf, LinkedHashMap::new, Collectors.toList()))
                .forEach((pattern, group) -> alike.computeIfAbsent(
                                new PatternCuts(pattern).both(), cuts -> new ArrayList<>())
                        .addAll(group));
        return alike.values().stream()
                .map(group -> new PatternCuts(patternOf(group.get(0))).figure(alike.size() == 1 ? "" : whose(group)))
                .toList();
    }

    private static RadiationPattern patternOf(ScenarioStation station) {
        return station.hardware().receiveArray().pattern();
    }

    private static String whose(List<ScenarioStation> group) {
        String others = group.size() == 1 ? "" : " and " + (group.size() - 1) + " more";
        return "Station " + group.get(0).id() + others + ". ";
    }

    private List<List<Curve.Point>> both() {
        return List.of(horizontal(), vertical());
    }

    private Figure figure(String whose) {
        Vector3D peak = pattern.peakDirection();
        return new CurveFigure(Axis.linear("Angle from the boresight", "°"), Axis.linear("Gain", "dBi"))
                .caption(whose + "Peak " + tenths(Decibels.of(pattern.peakGain())) + " dBi at azimuth "
                        + tenths(FastMath.toDegrees(peak.getAlpha())) + "°, elevation "
                        + tenths(FastMath.toDegrees(peak.getDelta())) + "°")
                .curve(new Curve("azimuth (+ is left)", HORIZONTAL, horizontal()))
                .curve(new Curve("elevation (+ is up)", VERTICAL, vertical()))
                .withoutMarkers();
    }

    /** The gain in dBi by azimuth in degrees, at the peak's elevation. */
    List<Curve.Point> horizontal() {
        double elevationRad = pattern.peakDirection().getDelta();
        return cut(azimuthRad -> new Vector3D(azimuthRad, elevationRad));
    }

    /** The gain in dBi by elevation in degrees, at the peak's azimuth. Beyond 90° it goes on behind the antenna. */
    List<Curve.Point> vertical() {
        double azimuthRad = pattern.peakDirection().getAlpha();
        return cut(elevationRad -> new Vector3D(azimuthRad, elevationRad));
    }

    private List<Curve.Point> cut(DoubleFunction<Vector3D> direction) {
        return IntStream.rangeClosed(-180 * STEPS_PER_DEGREE, 180 * STEPS_PER_DEGREE)
                .mapToDouble(step -> (double) step / STEPS_PER_DEGREE)
                .mapToObj(degrees -> new Curve.Point(degrees, gainDbi(direction.apply(FastMath.toRadians(degrees)))))
                .toList();
    }

    private double gainDbi(Vector3D own) {
        double shapeDb = Decibels.of(pattern.shape(own.getX(), own.getY(), own.getZ()));
        return Decibels.of(pattern.peakGain()) + Math.max(-DEPTH_DB, shapeDb);
    }

    private static String tenths(double value) {
        return Decimal.exact(Decimal.toPlaces(value, 1) + 0.0);
    }
}
