package slewsim.internal.policies.longrun;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The best motionless pointing on a survey, and what each antenna is worth there and elsewhere. Immutable. */
public final class BestFixedPointing {
    private final List<Vector3D> boresights;
    private final List<Vector3D> tried;
    private final double[][] worths;

    /** {@code worths} holds, for each beam, an antenna's {@link #worth} along each tried boresight and then along the beam. Antennas are dealt to the beams in turn. */
    BestFixedPointing(List<Vector3D> boresights, List<Vector3D> tried, double[][] worths) {
        this.boresights = List.copyOf(boresights);
        this.tried = List.copyOf(tried);
        this.worths = worths;
    }

    /** With boresights that another search has found. No planner asks for their worths. */
    BestFixedPointing movedTo(List<Vector3D> others) {
        return new BestFixedPointing(others, tried, worths);
    }

    /** One for each antenna. */
    List<Vector3D> boresights() {
        return boresights;
    }

    /**
     * The share of the objective that an antenna adds along a boresight, while the others keep theirs. It is interpolated
     * by Shepard's method, with weights that fall as the fourth power of the distance.
     */
    double worth(int antenna, Vector3D boresight) {
        double weights = 0;
        double sum = 0;
        for (int c = 0; c <= tried.size(); c++) {
            double square = boresight.distanceSq(c < tried.size() ? tried.get(c) : boresights.get(antenna)) + 1e-12;
            double weight = 1 / (square * square);
            weights += weight;
            sum += weight * worths[antenna % worths.length][c];
        }
        return sum / weights;
    }
}
