package slewsim.internal.actuator;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.geometry.Pose;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.numeric.Turns;

/** The turret on a mast: azimuth about the world's vertical, then elevation. The antenna's left stays level. */
public final class AzElMount extends TwoAxisMount {
    private final Vector3D vertical;

    /** The level direction that the station faces. */
    private final Vector3D ahead;

    private final double restElevationRad;
    private final EndStops azimuth;
    private final EndStops elevation;

    /** Both joints count from the station's facing. */
    public AzElMount(Pose station, EndStops azimuth, EndStops elevation) {
        this.vertical = station.vertical();
        this.ahead = new Vector3D(vertical.getZ(), 0, -vertical.getX());
        this.restElevationRad = elevationRad(Vector3D.PLUS_K);
        this.azimuth = azimuth;
        this.elevation = elevation;
    }

    @Override
    public Orientation orientation(Vector3D boresight) {
        return new Orientation(boresight, Directions.levelLeft(boresight, vertical));
    }

    @Override
    public boolean allows(Vector3D boresight) {
        return Math.abs(boresight.getNormSq() - 1) < ROUNDING
                && nearest(boresight).distance(boresight) < 2 * ROUNDING;
    }

    /** Each joint that would pass a stop is moved to the nearer one. */
    @Override
    public Vector3D nearest(Vector3D vector) {
        double length = vector.getNorm();
        if (length == 0) {
            return Vector3D.PLUS_K;
        }
        Vector3D direction = vector.scalarMultiply(1 / length);
        double tiltRad = tiltRad(direction);
        boolean allowed = elevation.contains(tiltRad) && (azimuth.endless() || withinStops(headingRad(direction)));
        return allowed
                ? direction
                : orientation(panRad(direction), elevation.clamped(tiltRad)).boresight();
    }

    @Override
    public double maxZenithRad() {
        return Math.min(Math.PI, azimuth.reachRad() + elevation.reachRad());
    }

    @Override
    public String describeLimits(Vector3D boresight) {
        String azimuths = azimuth.endless() ? "" : "azimuth_range_deg, " + range(azimuth, 0) + ", and ";
        return "at an azimuth of " + degrees(headingRad(boresight)) + " and an elevation of "
                + degrees(elevationRad(boresight)) + " degrees; allowed is a unit vector within " + azimuths
                + "elevation_range_deg, " + range(elevation, restElevationRad);
    }

    /**
     * The boresight with each joint a share of the way from its low stop to its high one, for drawing the limits. So
     * that they enclose an area, they are a little wide, and stay short of a whole turn and of the poles.
     */
    public Vector3D betweenStops(double panShare, double tiltShare) {
        double marginRad = FastMath.toRadians(0.2);
        double middleRad = azimuth.endless() ? 0 : (azimuth.lowRad() + azimuth.highRad()) / 2;
        double spanRad = Math.min(azimuth.highRad() - azimuth.lowRad() + marginRad, 2 * Math.PI - marginRad);
        double poleRad = Math.PI / 2 - marginRad / 2;
        double lowRad = Math.max(elevation.lowRad() - marginRad, -poleRad - restElevationRad);
        double highRad = Math.min(elevation.highRad() + marginRad, poleRad - restElevationRad);
        return orientation(middleRad + (panShare - 0.5) * spanRad, lowRad + tiltShare * (highRad - lowRad))
                .boresight();
    }

    @Override
    public Vector3D rounded(Vector3D target, double stepRad) {
        double panRad =
                azimuth.endless() ? roundedAzimuth(headingRad(target), stepRad) : steppedPanRad(target, stepRad);
        return orientation(panRad, elevation.onStep(tiltRad(target), stepRad)).boresight();
    }

    @Override
    Orientation orientation(double panRad, double tiltRad) {
        double cos = Turns.cos(panRad * Turns.PER_RADIAN);
        double sin = Turns.sin(panRad * Turns.PER_RADIAN);
        double elevationRad = restElevationRad + tiltRad;
        Vector3D level = Directions.mix(cos, ahead, sin, Vector3D.PLUS_J);
        return new Orientation(
                Directions.mix(
                        Turns.cos(elevationRad * Turns.PER_RADIAN),
                        level,
                        Turns.sin(elevationRad * Turns.PER_RADIAN),
                        vertical),
                Directions.mix(-sin, ahead, cos, Vector3D.PLUS_J));
    }

    @Override
    boolean alongPanAxis(Vector3D boresight) {
        return Directions.alongNormal(level(boresight));
    }

    @Override
    double panRad(Vector3D boresight) {
        return azimuth.angleFor(headingRad(boresight), 0);
    }

    @Override
    double tiltRad(Vector3D boresight) {
        return elevationRad(boresight) - restElevationRad;
    }

    @Override
    double panTurnRad(Vector3D target, double fromRad) {
        return azimuth.angleFor(headingRad(target), fromRad) - fromRad;
    }

    @Override
    double unwound(double panRad) {
        return azimuth.endless() ? Directions.shortWay(panRad) : panRad;
    }

    /** Stops more than half a turn from rest give a heading two angles. A target that is on a step at either stays. */
    private double steppedPanRad(Vector3D target, double stepRad) {
        double panRad = panRad(target);
        double otherRad = panRad - FastMath.copySign(2 * Math.PI, panRad);
        double otherStepRad = azimuth.onStep(otherRad, stepRad);
        return Math.abs(otherStepRad - otherRad) < ROUNDING ? otherStepRad : azimuth.onStep(panRad, stepRad);
    }

    private boolean withinStops(double headingRad) {
        return Math.abs(Directions.shortWay(azimuth.angleFor(headingRad, 0) - headingRad)) < ROUNDING;
    }

    private double headingRad(Vector3D direction) {
        return Directions.azimuth(level(direction));
    }

    private double elevationRad(Vector3D direction) {
        return Math.PI / 2 - Directions.zenith(level(direction));
    }

    /** A direction's components ahead, to the left and upwards. */
    private Vector3D level(Vector3D direction) {
        return new Vector3D(Directions.dot(direction, ahead), direction.getY(), Directions.dot(direction, vertical));
    }

    private static String range(EndStops stops, double restRad) {
        return degrees(restRad + stops.lowRad()) + " to " + degrees(restRad + stops.highRad());
    }

    private static String degrees(double angleRad) {
        return Decimal.exact(Math.rint(FastMath.toDegrees(angleRad) * 1e6) / 1e6);
    }
}
