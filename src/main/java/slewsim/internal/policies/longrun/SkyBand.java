package slewsim.internal.policies.longrun;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.FastMath;
import slewsim.internal.policies.planning.Scales;

/**
 * The circle in the array's sky along which users are spread most. Users on the ground around a mast lie near a circle
 * about the vertical, and those on a street near a great circle. Its axis is the direction in which theirs vary least.
 */
final class SkyBand {
    private final Vector3D axis;

    /** The deviation of the users' angles about the axis. */
    private final double spreadRad;

    SkyBand(List<Vector3D> positionsM) {
        List<Vector3D> directions = positionsM.stream()
                .filter(position -> position.getNorm() > 0)
                .map(Vector3D::normalize)
                .toList();
        double[] mean = new double[3];
        double[][] moments = new double[3][3];
        for (Vector3D direction : directions) {
            double[] q = direction.toArray();
            for (int i = 0; i < 3; i++) {
                mean[i] += q[i] / directions.size();
                for (int j = 0; j < 3; j++) {
                    moments[i][j] += q[i] * q[j] / directions.size();
                }
            }
        }
        // A little on the diagonal keeps the matrix regular for users who all stand in one place.
        RealMatrix covariance = MatrixUtils.createRealMatrix(3, 3);
        for (int i = 0; i < 9; i++) {
            covariance.setEntry(
                    i / 3, i % 3, moments[i / 3][i % 3] - mean[i / 3] * mean[i % 3] + (i % 4 == 0 ? 1e-6 : 0));
        }
        this.axis = new Vector3D(new EigenDecompositionSymmetric(covariance)
                        .getEigenvector(2)
                        .toArray())
                .normalize();
        Vector3D middle = axis.crossProduct(new Vector3D(mean));
        double squares = 0;
        for (Vector3D direction : directions) {
            Vector3D round = axis.crossProduct(direction);
            double angleRad = Scales.angleRad(middle, round);
            squares += angleRad * angleRad / directions.size();
        }
        this.spreadRad = FastMath.sqrt(squares);
    }

    /** A position turned along the band, by a number of the users' deviations. */
    Vector3D moved(Vector3D positionM, double deviations) {
        return new Rotation(axis, deviations * spreadRad, RotationConvention.VECTOR_OPERATOR).applyTo(positionM);
    }
}
