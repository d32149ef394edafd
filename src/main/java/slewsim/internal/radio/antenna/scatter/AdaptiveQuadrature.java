package slewsim.internal.radio.antenna.scatter;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.radio.antenna.RadiationPattern;

/**
 * One {@link Bisection} within another, for a gain with an edge. Fixed rays would have to be a twentieth of a deviation
 * apart to place that edge. The inner one runs along the smaller spread, so it meets few edges and crosses them cleanly.
 */
final class AdaptiveQuadrature {
    private final RadiationPattern pattern;
    private final boolean azimuthOutside;
    private final Bisection outer;
    private final Bisection inner;

    AdaptiveQuadrature(RadiationPattern pattern, double azimuthRad, double elevationRad) {
        double beamwidthRad = pattern.beamwidthRad();
        this.pattern = pattern;
        this.azimuthOutside = azimuthRad >= elevationRad;
        double wideRad = Math.max(azimuthRad, elevationRad);
        double narrowRad = Math.min(azimuthRad, elevationRad);
        double innerHighest = 1 / FastMath.hypot(1, narrowRad / (0.425 * beamwidthRad));
        double outerHighest = innerHighest / FastMath.hypot(1, wideRad / (0.425 * beamwidthRad));
        // Thin scatter that grazes a round edge overlaps it for about twice this angle.
        double grazingRad = Math.sqrt(beamwidthRad * narrowRad) / 2;
        this.inner = new Bisection(narrowRad, beamwidthRad / 4, innerHighest);
        this.outer = new Bisection(wideRad, Math.min(beamwidthRad / 4, grazingRad), outerHighest);
    }

    /** As {@link Nodes#sum}. */
    double mean(Orientation user) {
        Vector3D ahead = user.boresight();
        Vector3D left = user.left();
        Vector3D up = user.up();
        return outer.mean((cos, sin) -> azimuthOutside
                ? alongCircle(Vector3D.ZERO, Directions.mix(cos, ahead, sin, left), up)
                : alongCircle(up.scalarMultiply(sin), ahead.scalarMultiply(cos), left.scalarMultiply(cos)));
    }

    private double alongCircle(Vector3D centre, Vector3D start, Vector3D quarter) {
        return inner.mean((cos, sin) -> pattern.shape(
                centre.getX() + cos * start.getX() + sin * quarter.getX(),
                centre.getY() + cos * start.getY() + sin * quarter.getY(),
                centre.getZ() + cos * start.getZ() + sin * quarter.getZ()));
    }
}
