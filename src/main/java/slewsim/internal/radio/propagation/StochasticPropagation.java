package slewsim.internal.radio.propagation;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Pose;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.radio.antenna.AngularSpread;
import slewsim.model.Device;
import slewsim.radio.PropagationModel;
import slewsim.radio.PropagationModel.Geometry;

/** A {@link PropagationModel}, 3GPP's or a user's, with the scenario's options and the random fields that it needs. */
public final class StochasticPropagation implements Propagation {
    private static final double NANOMETRES_PER_M = 1e9;
    private static final double LN_PER_DB = FastMath.log(10) / 10;

    private final CheckedModel model;
    private final PropagationOptions options;
    private final double wavelengthM;

    /** Errors call the model by its {@code name} in scenarios. */
    public StochasticPropagation(String name, PropagationModel model, PropagationOptions options, double wavelengthM) {
        this.model = new CheckedModel(name, model);
        this.options = options;
        this.wavelengthM = wavelengthM;
    }

    @Override
    public Surroundings around(Pose station, String stationId, Seeds seeds) {
        Vector3D stationM = station.centreM();
        GaussianField sight =
                new GaussianField(stationM, model.losDecorrelationM(), seeds.stream("line of sight", stationId));
        Shadowing shadowing = new Shadowing(stationM, stationId, seeds, decorrelationM(true), decorrelationM(false));
        return (userM, device) -> state(geometry(station, userM), sight, shadowing);
    }

    @Override
    public List<ChannelCondition> conditions(Pose station, Vector3D userM, Device device) {
        Geometry link = geometry(station, userM);
        double seen = losProbability(link);
        if (seen == 0 || seen == 1) {
            return List.of(condition(link, seen == 1, 1));
        }
        return List.of(condition(link, true, seen), condition(link, false, 1 - seen));
    }

    /** All antennas share the loss to the array's centre. */
    @Override
    public Multipath paths(Pose station, Vector3D positionM, Device device, LinkState state) {
        double gain = linear(-model.pathLossDb(geometry(station, station.toWorld(positionM)), state.lineOfSight()));
        return Multipath.direct(positionM, distanceM -> gain, state);
    }

    private LinkState state(Geometry link, GaussianField sight, Shadowing shadowing) {
        boolean lineOfSight = sight.isBelow(losProbability(link), link.userM());
        ChannelCondition drawn = condition(link, lineOfSight, 1);
        return drawn.state().shadowed(shadowing.lossDb(link.userM(), lineOfSight, drawn.deviationDb()));
    }

    private double losProbability(Geometry link) {
        return switch (options.los()) {
            case ALWAYS -> 1;
            case NEVER -> 0;
            case STOCHASTIC -> model.losProbability(link);
        };
    }

    private ChannelCondition condition(Geometry link, boolean lineOfSight, double probability) {
        double deviationDb = options.shadowingDb().orElseGet(() -> model.shadowingDb(link, lineOfSight));
        LinkState median = new LinkState(
                lineOfSight,
                0,
                lineOfSight ? linear(options.kDb().orElseGet(() -> model.kDb(link))) : 0,
                options.scatter().orElseGet(() -> spread(link, lineOfSight)),
                model.model() instanceof ThreeGppModel standard && standard.raises(link));
        return new ChannelCondition(probability, median, deviationDb);
    }

    private AngularSpread spread(Geometry link, boolean lineOfSight) {
        return PropagationOptions.spread(
                model.azimuthSpreadDeg(link, lineOfSight), model.elevationSpreadDeg(link, lineOfSight));
    }

    private double decorrelationM(boolean lineOfSight) {
        return options.decorrelationM().orElseGet(() -> model.decorrelationM(lineOfSight));
    }

    /**
     * Models jump at round numbers, such as a height of 22.5 m, and users are placed at round numbers. A change of axes
     * or a step along a route leaves an error in the last bits, which would decide the side. Rounding removes it.
     */
    private Geometry geometry(Pose station, Vector3D userM) {
        return new Geometry(
                station.centreM(),
                new Vector3D(rounded(userM.getX()), rounded(userM.getY()), rounded(userM.getZ())),
                wavelengthM);
    }

    private static double rounded(double metres) {
        return Math.rint(metres * NANOMETRES_PER_M) / NANOMETRES_PER_M;
    }

    /** Several times as fast as a power of ten. */
    private static double linear(double decibels) {
        return FastMath.exp(decibels * LN_PER_DB);
    }
}
