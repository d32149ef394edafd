package slewsim.internal.observe;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.actuator.Motor;
import slewsim.policy.Antenna;

/** A motor on the clock of the frame that starts at {@code frameStartS}. */
record ObservedAntenna(Motor motor, double frameStartS) implements Antenna {
    @Override
    public Vector3D boresightAt(double atS) {
        return motor.boresightAt(frameStartS + atS);
    }

    @Override
    public Vector3D target() {
        return motor.target();
    }

    @Override
    public double readyAtS() {
        return motor.readyAtS() - frameStartS;
    }

    @Override
    public Antenna commanded(double atS, Vector3D target) {
        return new ObservedAntenna(motor.commanded(frameStartS + atS, target), frameStartS);
    }
}
