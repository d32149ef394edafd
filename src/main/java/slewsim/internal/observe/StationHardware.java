package slewsim.internal.observe;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.actuator.Actuator;
import slewsim.internal.actuator.Actuator.WhileMoving;
import slewsim.internal.geometry.AntennaArray;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.radio.Radio;
import slewsim.internal.radio.Radio.RateControl;
import slewsim.internal.radio.link.Combining;
import slewsim.internal.radio.link.ReceiveArray;
import slewsim.policy.Hardware;

/** The station's hardware and its frame length: all that stays the same through a run. */
public record StationHardware(ReceiveArray receiveArray, Actuator actuator, long frameNanos) implements Hardware {

    public double frameS() {
        return Nanos.toSeconds(frameNanos);
    }

    public AntennaArray array() {
        return receiveArray.array();
    }

    /** How many mounts there are. A policy sees each as one antenna. */
    public int mounts() {
        return receiveArray.mounted().mounts();
    }

    public Radio radio() {
        return receiveArray.radio();
    }

    /** The same station with motors that take no time. */
    public StationHardware withIdealMotors() {
        return new StationHardware(receiveArray, Actuator.ideal(actuator.mount()), frameNanos);
    }

    @Override
    public double maxZenithRad() {
        return actuator.mount().maxZenithRad();
    }

    @Override
    public double directivity() {
        return receiveArray.pattern().directivity();
    }

    @Override
    public int streams() {
        return radio().streams();
    }

    @Override
    public boolean mutesWhileMoving() {
        return actuator.whileMoving() == WhileMoving.MUTE;
    }

    @Override
    public boolean isAnalog() {
        return radio().combining() == Combining.ANALOG;
    }

    @Override
    public boolean plansRates() {
        return radio().rate() == RateControl.PLANNED;
    }

    @Override
    public double settleS() {
        return actuator.settleS();
    }

    @Override
    public Vector3D nearestInCap(Vector3D direction) {
        return actuator.mount().nearest(direction);
    }

    @Override
    public Vector3D reachable(Vector3D target) {
        return actuator.reachable(target);
    }

    @Override
    public double turnS(Vector3D from, Vector3D to) {
        return actuator.turnS(from, to);
    }
}
