package slewsim.internal.radio.propagation;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Pose;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.radio.antenna.AngularSpread;
import slewsim.model.Device;

/**
 * The paper's model: A0 max(d, 1 m)^−α, with each device's own exponent and Rician factor.
 *
 * @param referenceGain A0, linear
 */
public record PowerLaw(double referenceGain) implements Propagation {
    /** A0 in free space. */
    public static double freeSpaceGain(double wavelengthM) {
        double ratio = wavelengthM / (4 * FastMath.PI);
        return ratio * ratio;
    }

    @Override
    public Surroundings around(Pose station, String stationId, Seeds seeds) {
        return (userM, device) -> new LinkState(true, 0, device.ricianK(), new AngularSpread.Direct(), false);
    }

    @Override
    public PathLoss pathLoss(Pose station, Vector3D positionM, Device device, boolean lineOfSight) {
        return new PowerLawLoss(positionM.getNorm(), device.pathLossExponent());
    }
}
