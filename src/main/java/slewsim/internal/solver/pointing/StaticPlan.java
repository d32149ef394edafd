package slewsim.internal.solver.pointing;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.model.Allocation;

/**
 * A solution of the paper's static problem.
 *
 * @param boresights one for each antenna, in array axes
 * @param history the objective at the start and after each step taken
 */
public record StaticPlan(List<Vector3D> boresights, Allocation allocation, List<Double> history) {
    public StaticPlan {
        boresights = List.copyOf(boresights);
        history = List.copyOf(history);
    }
}
