package slewsim.radio;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import slewsim.internal.numeric.Decibels;

/**
 * A propagation model that gives a link's paths, as a ray tracer does. The link is those paths and nothing else: it has no
 * shadowing and no scatter on top, so none of the other methods is asked.
 */
public interface MultipathModel extends PropagationModel {
    /** The paths by which the user's signal arrives; empty if none does. A user who moves a little should keep their order. */
    List<PropagationPath> paths(Geometry link);

    @Override
    default double pathLossDb(Geometry link, boolean lineOfSight) {
        return -Decibels.of(
                paths(link).stream().mapToDouble(PropagationPath::gain).sum());
    }
}
