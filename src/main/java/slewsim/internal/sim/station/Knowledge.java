package slewsim.internal.sim.station;

import org.hipparchus.util.FastMath;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.radio.Radio;
import slewsim.internal.radio.link.ReceiveArray;

/**
 * How the station's observation falls short of the truth.
 *
 * @param delayS the age of the positions and the fading that it sees
 * @param positionErrorM the standard deviation of a seen position on each axis, drawn anew for each frame
 * @param planningDelayS how long a static pointing takes to solve
 * @param marginDb how much less gain than it sees it plans for
 * @param headroom the share of bits beyond its backlog that a plan provides for each user
 * @param futureS how far ahead it knows its users' paths
 */
public record Knowledge(
        Csi csi,
        double delayS,
        double positionErrorM,
        double planningDelayS,
        double marginDb,
        double headroom,
        double futureS) {
    /** What is known of the fading. */
    public enum Csi {
        /** Its value. */
        INSTANT,
        /** Only its mean, 1. */
        STATISTICAL
    }

    /** Whether the station sees the truth. */
    public boolean perfect() {
        return csi == Csi.INSTANT && delayS == 0 && positionErrorM == 0 && marginDb == 0;
    }

    /** Whether the station sees channels of another time or place, whose phases may not be the true ones. */
    boolean isBlind() {
        return delayS > 0 || positionErrorM > 0;
    }

    /** The hardware as the planner reckons with it. The margin enters as more noise, so every policy keeps to it. */
    StationHardware believed(StationHardware hardware) {
        ReceiveArray receiveArray = hardware.receiveArray();
        Radio noisier = receiveArray.radio().withNoise(receiveArray.radio().noiseW() * FastMath.pow(10, marginDb / 10));
        return marginDb == 0
                ? hardware
                : new StationHardware(receiveArray.withRadio(noisier), hardware.actuator(), hardware.frameNanos());
    }
}
