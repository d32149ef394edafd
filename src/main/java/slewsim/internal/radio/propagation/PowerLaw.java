package slewsim.internal.radio.propagation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Pose;
import slewsim.internal.geometry.buildings.Buildings;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.radio.antenna.AngularSpread;
import slewsim.internal.radio.propagation.Propagation.ChannelCondition;
import slewsim.internal.radio.propagation.PropagationOptions.LineOfSight;
import slewsim.model.Device;

/**
 * The paper's model: A0 max(d, 1 m)^−α, with each device's own exponent and, unless the options set it, Rician factor.
 * The loss is the same with and without a line of sight.
 *
 * @param referenceGain A0, linear
 */
public record PowerLaw(double referenceGain, PropagationOptions options, double wavelengthM) implements Propagation {
    private static final double DECORRELATION_M = 10;

    /** A0 in free space. */
    public static double freeSpaceGain(double wavelengthM) {
        double ratio = wavelengthM / (4 * Math.PI);
        return ratio * ratio;
    }

    @Override
    public Surroundings around(Pose station, String stationId, Seeds seeds) {
        double deviationDb = options.shadowingDb().orElse(0.0);
        Function<Device, LinkState> median = median();
        GaussianField shadowing = deviationDb == 0
                ? null
                : GaussianField.shadowing(
                        station.centreM(),
                        stationId,
                        seeds,
                        options.los() != LineOfSight.NEVER,
                        options.decorrelationM().orElse(DECORRELATION_M));
        return (userM, user) -> {
            LinkState state = median.apply(user.device());
            if (shadowing == null && user.isPlain()) {
                return state;
            }
            return state.behind(
                    shadowing == null ? 0 : deviationDb * shadowing.at(userM),
                    Penetration.of(user, userM, Buildings.NONE, wavelengthM));
        };
    }

    @Override
    public List<ChannelCondition> conditions(Pose station, Vector3D userM, Device device) {
        return List.of(new ChannelCondition(
                1, median().apply(device), options.shadowingDb().orElse(0.0)));
    }

    @Override
    public Multipath.Gain pathGain(Pose station, Vector3D positionM, Device device, boolean lineOfSight) {
        return new PowerLawLoss(referenceGain, positionM.getNorm(), device.pathLossExponent());
    }

    /** The state of a device's link, without shadowing. */
    private Function<Device, LinkState> median() {
        boolean lineOfSight = options.los() != LineOfSight.NEVER;
        Optional<Double> ricianK = lineOfSight ? options.kDb().map(Decibels::toLinear) : Optional.of(0.0);
        AngularSpread spread = options.scatter().orElseGet(AngularSpread.Direct::new);
        return device ->
                new LinkState(lineOfSight, 0, ricianK.isPresent() ? ricianK.get() : device.ricianK(), spread, false);
    }
}
