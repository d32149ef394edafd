package slewsim.internal.radio.propagation;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Pose;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.radio.antenna.AngularSpread;
import slewsim.model.Device;

/**
 * The paper's model: A0 max(d, 1 m)^−α, with each device's own exponent and, unless the options set it, Rician factor.
 * The loss is the same with and without a line of sight.
 *
 * @param referenceGain A0, linear
 */
public record PowerLaw(double referenceGain, PropagationOptions options) implements Propagation {
    private static final double DECORRELATION_M = 10;

    /** A0 in free space. */
    public static double freeSpaceGain(double wavelengthM) {
        double ratio = wavelengthM / (4 * FastMath.PI);
        return ratio * ratio;
    }

    @Override
    public Surroundings around(Pose station, String stationId, Seeds seeds) {
        boolean lineOfSight = options.los() != LineOfSight.NEVER;
        Optional<Double> ricianK = lineOfSight ? options.kDb().map(Decibels::toLinear) : Optional.of(0.0);
        AngularSpread spread = options.scatter().orElseGet(AngularSpread.Direct::new);
        double deviationDb = options.shadowingDb().orElse(0.0);
        double decorrelationM = options.decorrelationM().orElse(DECORRELATION_M);
        Shadowing shadowing = deviationDb == 0
                ? null
                : new Shadowing(station.centreM(), stationId, seeds, decorrelationM, decorrelationM);
        return (userM, device) -> new LinkState(
                lineOfSight,
                shadowing == null ? 0 : shadowing.lossDb(userM, lineOfSight, deviationDb),
                ricianK.isPresent() ? ricianK.get() : device.ricianK(),
                spread,
                false);
    }

    @Override
    public PathLoss pathLoss(Pose station, Vector3D positionM, Device device, boolean lineOfSight) {
        return new PowerLawLoss(positionM.getNorm(), device.pathLossExponent());
    }
}
