package slewsim.internal.actuator;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Cap;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.numeric.Turns;

/** Pans without end about the array's normal, and tilts away from it within a cap. Panning rolls the beam. */
public final class PanTiltMount extends TwoAxisMount implements CapLimits {
    private final Cap cap;

    public PanTiltMount(Cap cap) {
        this.cap = cap;
    }

    @Override
    public Cap cap() {
        return cap;
    }

    @Override
    public Orientation orientation(Vector3D boresight) {
        return new Orientation(boresight, Directions.levelLeft(boresight, Vector3D.PLUS_K));
    }

    @Override
    Orientation orientation(double panRad, double tiltRad) {
        double cos = Turns.cos(panRad * Turns.PER_RADIAN);
        double sin = Turns.sin(panRad * Turns.PER_RADIAN);
        double across = Turns.sin(tiltRad * Turns.PER_RADIAN);
        return new Orientation(
                new Vector3D(across * cos, across * sin, Turns.cos(tiltRad * Turns.PER_RADIAN)),
                new Vector3D(-sin, cos, 0));
    }

    @Override
    boolean alongPanAxis(Vector3D boresight) {
        return Directions.alongNormal(boresight);
    }

    @Override
    double panRad(Vector3D boresight) {
        return Directions.azimuth(boresight);
    }

    @Override
    double tiltRad(Vector3D boresight) {
        return Directions.zenith(boresight);
    }

    @Override
    double panTurnRad(Vector3D target, double fromRad) {
        return Directions.shortWay(panRad(target) - fromRad);
    }

    @Override
    double unwound(double panRad) {
        return Directions.shortWay(panRad);
    }
}
