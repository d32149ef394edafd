package slewsim.internal.radio.propagation;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Pose;
import slewsim.internal.geometry.buildings.Buildings;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Exponential;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.radio.antenna.AngularSpread;
import slewsim.internal.radio.propagation.Propagation.ChannelCondition;
import slewsim.internal.radio.propagation.PropagationOptions.LineOfSight;
import slewsim.model.Device;
import slewsim.radio.PropagationModel;
import slewsim.radio.PropagationModel.Geometry;

/** A {@link PropagationModel}, 3GPP's or a user's, with the scenario's options and the random fields that it needs. */
public final class StochasticPropagation implements Propagation {
    private static final double NANOMETRES_PER_M = 1e9;

    /** TR 38.901, 7.4.3 and table 7.5-6, for a user in a building. */
    private static final double INDOOR_SHADOWING_DB = 7;

    private static final double RURAL_INDOOR_SHADOWING_DB = 8;
    private static final double RURAL_DEEPEST_M = 10;

    private final CheckedModel model;
    private final PropagationOptions options;
    private final double wavelengthM;
    private final Buildings buildings;

    /** Errors call the model by its {@code name} in scenarios. Any {@code buildings} decide the line of sight. */
    public StochasticPropagation(
            String name, PropagationModel model, PropagationOptions options, double wavelengthM, Buildings buildings) {
        this.buildings = buildings;
        this.model = new CheckedModel(name, model);
        this.options = options;
        this.wavelengthM = wavelengthM;
    }

    @Override
    public Surroundings around(Pose station, String stationId, Seeds seeds) {
        Vector3D stationM = station.centreM();

        GaussianField sight =
                new GaussianField(stationM, model.losDecorrelationM(), seeds.stream("line of sight", stationId));
        GaussianField los = GaussianField.shadowing(stationM, stationId, seeds, true, decorrelationM(true));
        GaussianField nlos = GaussianField.shadowing(stationM, stationId, seeds, false, decorrelationM(false));
        return (userM, user) -> state(geometry(station, userM), user, sight, los, nlos);
    }

    @Override
    public List<ChannelCondition> conditions(Pose station, Vector3D userM, Device device) {
        if (!buildings.all().isEmpty()) {
            return List.of();
        }
        Geometry link = geometry(station, userM);
        double seen = losProbability(link, Penetration.NONE);
        if (seen == 0 || seen == 1) {
            return List.of(condition(link, seen == 1, 1));
        }
        return List.of(condition(link, true, seen), condition(link, false, 1 - seen));
    }

    /** All antennas share the loss to the array's centre. */
    @Override
    public Multipath.Gain pathGain(Pose station, Vector3D positionM, Device device, boolean lineOfSight) {
        double gain = linear(-model.pathLossDb(geometry(station, station.toWorld(positionM)), lineOfSight));
        return distanceM -> gain;
    }

    private LinkState state(
            Geometry link, UserTerminal user, GaussianField sight, GaussianField los, GaussianField nlos) {
        boolean rural = model.model() instanceof RuralMacro;
        Penetration walls = Penetration.of(
                user,
                Buildings.lifted(link.userM()),
                buildings,
                wavelengthM,
                rural ? RURAL_DEEPEST_M : Indoor.DEEPEST_M);
        boolean lineOfSight = sight.isBelow(losProbability(link, walls), link.userM());
        ChannelCondition drawn = condition(link, lineOfSight, 1);
        double deviationDb = walls.inBuilding() && model.model() instanceof ThreeGppModel
                ? options.shadowingDb().orElse(rural ? RURAL_INDOOR_SHADOWING_DB : INDOOR_SHADOWING_DB)
                : drawn.deviationDb();
        return drawn.state()
                .behind(deviationDb == 0 ? 0 : deviationDb * (lineOfSight ? los : nlos).at(link.userM()), walls);
    }

    private double losProbability(Geometry link, Penetration walls) {
        if (options.los() != LineOfSight.STOCHASTIC) {
            return options.los() == LineOfSight.ALWAYS ? 1 : 0;
        }
        if (buildings.all().isEmpty()) {
            return model.losProbability(walls.depthM() == 0 ? link : toOuterWall(link, walls.depthM()));
        }
        if (!buildings.clear(Buildings.lifted(link.userM()), link.stationM(), walls.ignored())) {
            return 0;
        }
        // The standard's probability stands for buildings, but a user's own may stand for trees or traffic.
        return model.model() instanceof ThreeGppModel ? 1 : model.losProbability(link);
    }

    /** The link to a user who has come nearer by its depth. */
    private Geometry toOuterWall(Geometry link, double depthM) {
        double share = Math.max(0, 1 - depthM / link.groundDistanceM());
        Vector3D footM = Directions.mix(1 - share, link.stationM(), share, link.userM());
        return new Geometry(
                link.stationM(),
                new Vector3D(footM.getX(), footM.getY(), link.userM().getZ()),
                wavelengthM);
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

    private Geometry geometry(Pose station, Vector3D userM) {
        return new Geometry(station.centreM(), rounded(userM), wavelengthM);
    }

    /**
     * Models jump at round numbers, such as a height of 22.5 m, and users are placed at round numbers. A change of axes
     * or a step along a route leaves an error in the last bits, which would decide the side. Rounding removes it.
     */
    static Vector3D rounded(Vector3D userM) {
        return new Vector3D(rounded(userM.getX()), rounded(userM.getY()), rounded(userM.getZ()));
    }

    private static double rounded(double metres) {
        return Math.rint(metres * NANOMETRES_PER_M) / NANOMETRES_PER_M;
    }

    /** Several times as fast as a power of ten. */
    private static double linear(double decibels) {
        return decibels == Double.POSITIVE_INFINITY ? decibels : Exponential.of(decibels * Decibels.LOG_PER_DB);
    }
}
