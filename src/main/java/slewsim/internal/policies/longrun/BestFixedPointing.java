package slewsim.internal.policies.longrun;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The best motionless pointing on a survey, and what it would lose with one antenna elsewhere. Immutable. */
public final class BestFixedPointing {
    private final List<Vector3D> boresights;
    private final List<Vector3D> tried;
    private final double[][] changes;

    /** {@code changes} holds, by antenna and tried boresight, the share by which the objective would change. */
    BestFixedPointing(List<Vector3D> boresights, List<Vector3D> tried, double[][] changes) {
        this.boresights = List.copyOf(boresights);
        this.tried = List.copyOf(tried);
        this.changes = changes;
    }

    /** One for each antenna. */
    List<Vector3D> boresights() {
        return boresights;
    }

    /**
     * The share by which the objective changes if one antenna stands along a boresight; 0 at its own. It is interpolated
     * by Shepard's method, with weights that fall as the fourth power of the distance.
     */
    double change(int antenna, Vector3D boresight) {
        double weights = weight(boresight, boresights.get(antenna));
        double sum = 0;
        for (int c = 0; c < tried.size(); c++) {
            double weight = weight(boresight, tried.get(c));
            weights += weight;
            sum += weight * changes[antenna][c];
        }
        return sum / weights;
    }

    private static double weight(Vector3D one, Vector3D other) {
        double square = one.distanceSq(other) + 1e-12;
        return 1 / (square * square);
    }
}
