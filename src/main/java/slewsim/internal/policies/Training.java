package slewsim.internal.policies;

import java.util.List;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.policies.longrun.TrainingSet;

/** Lets a policy choose its pointing before the run, on other worlds than the one that it will be scored on. */
@FunctionalInterface
public interface Training {
    /** For a policy that is made without its scenario. */
    Training NONE = search -> {
        throw new IllegalStateException("this policy needs its scenario to train on");
    };

    /** What {@code search} finds on samples of the scenario. It runs once, for all of the scenario's replications. */
    List<Vector3D> pointing(Function<TrainingSet, List<Vector3D>> search);
}
