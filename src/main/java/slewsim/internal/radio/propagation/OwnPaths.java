package slewsim.internal.radio.propagation;

import java.util.List;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Pose;
import slewsim.internal.geometry.buildings.Buildings;
import slewsim.internal.numeric.Seeds;
import slewsim.radio.MultipathModel;
import slewsim.radio.PropagationModel;
import slewsim.radio.PropagationPath;

/** A user's {@link MultipathModel}. Its paths follow the user by being asked for again, for as long as their number stays. */
public final class OwnPaths implements Propagation {
    private final CheckedModel model;
    private final double wavelengthM;

    public OwnPaths(String name, MultipathModel model, double wavelengthM) {
        this.model = new CheckedModel(name, model);
        this.wavelengthM = wavelengthM;
    }

    @Override
    public Surroundings around(Pose station, String stationId, Seeds seeds) {
        Function<Vector3D, List<PropagationPath>> pathsTo = userM -> model.paths(
                new PropagationModel.Geometry(station.centreM(), StochasticPropagation.rounded(userM), wavelengthM));
        return (userM, user) -> {
            List<PropagationPath> found = pathsTo.apply(userM);
            Function<Vector3D, List<PropagationPath>> following = toM -> {
                List<PropagationPath> moved = toM.distance(userM) < 1e-9 ? found : pathsTo.apply(toM);
                return moved.size() == found.size() ? moved : found;
            };
            return LinkState.of(
                    new PathSet(found, following, List.of()),
                    false,
                    Penetration.of(user, userM, Buildings.NONE, wavelengthM));
        };
    }
}
