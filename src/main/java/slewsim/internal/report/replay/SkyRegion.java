package slewsim.internal.report.replay;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BisectionSolver;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.actuator.AzElMount;
import slewsim.internal.radio.antenna.RadiationPattern;
import slewsim.internal.results.store.Json;

/** Sets of directions, for the page to draw. */
final class SkyRegion {
    private static final int BEAM_CORNERS = 72;
    private static final int CORNERS_A_SIDE = 90;
    private static final int MOST_STEPS = 4000;

    /** An edge that never comes is drawn here, just short of the point opposite the peak. */
    private static final double WIDEST_RAD = FastMath.toRadians(179);

    private SkyRegion() {}

    /** A pattern's main lobe, in the antenna's own axes: out from the peak, each way, until the gain has halved. */
    static Json beam(RadiationPattern pattern) {
        Vector3D peak = pattern.peakDirection();
        Vector3D left = new Vector3D(peak.getAlpha() + Math.PI / 2, 0);
        Vector3D up = peak.crossProduct(left);
        // A flat beam needs most of its corners near its long axis.
        double aspect = halfPowerRad(pattern, up) / halfPowerRad(pattern, left);
        List<Vector3D> edge = IntStream.range(0, BEAM_CORNERS)
                .mapToDouble(corner -> 2 * Math.PI * corner / BEAM_CORNERS)
                .mapToObj(turn -> new Vector3D(FastMath.cos(turn), left, aspect * FastMath.sin(turn), up).normalize())
                .map(way -> along(peak, way, halfPowerRad(pattern, way)))
                .toList();
        return json(edge, peak);
    }

    /** Where a turret can point, in array axes. */
    static Json reach(AzElMount mount) {
        List<DoubleFunction<Vector3D>> sides = List.of(
                share -> mount.betweenStops(share, 0),
                share -> mount.betweenStops(1, share),
                share -> mount.betweenStops(1 - share, 1),
                share -> mount.betweenStops(0, 1 - share));
        List<Vector3D> edge = sides.stream()
                .flatMap(side -> IntStream.range(0, CORNERS_A_SIDE)
                        .mapToObj(corner -> side.apply((double) corner / CORNERS_A_SIDE)))
                .toList();
        return json(edge, mount.betweenStops(0.5, 0.5));
    }

    /** The edge's corners lie close enough to be joined by arcs. {@code inside} tells the region from the rest. */
    private static Json json(List<Vector3D> edge, Vector3D inside) {
        return new Json()
                .with("edge", edge.stream().map(corner -> Scenery.rounded(5, corner.toArray())))
                .with("inside", Scenery.rounded(5, inside.toArray()));
    }

    /** How far from the peak the gain first halves, going one way. */
    private static double halfPowerRad(RadiationPattern pattern, Vector3D way) {
        double stepRad = Math.max(WIDEST_RAD / MOST_STEPS, Math.min(pattern.beamwidthRad(), 1) / 20);
        UnivariateFunction aboveHalf = angleRad -> {
            Vector3D own = along(pattern.peakDirection(), way, angleRad);
            return pattern.shape(own.getX(), own.getY(), own.getZ()) - 0.5;
        };
        for (int step = 1; step * stepRad < WIDEST_RAD; step++) {
            if (aboveHalf.value(step * stepRad) < 0) {
                return new BisectionSolver().solve(100, aboveHalf, (step - 1) * stepRad, step * stepRad);
            }
        }
        return WIDEST_RAD;
    }

    private static Vector3D along(Vector3D from, Vector3D way, double angleRad) {
        return new Vector3D(FastMath.cos(angleRad), from, FastMath.sin(angleRad), way);
    }
}
