package slewsim.internal.policies.longrun;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.policy.Hardware;

/** Improves a boresight by compass search: it tries a step each way, and halves the step when none helps. */
final class BoresightRefinement {
    private BoresightRefinement() {}

    /** The best allowed boresight found in {@code rounds} of four trials each, the first with steps of {@code stepRad}. */
    static Vector3D from(
            Vector3D start, ToDoubleFunction<Vector3D> value, Hardware hardware, double stepRad, int rounds) {
        Vector3D best = start;
        double most = value.applyAsDouble(start);
        double strideRad = stepRad;
        for (int round = 0; round < rounds; round++) {
            Vector3D centre = best;
            Vector3D across = centre.crossProduct(Vector3D.PLUS_K);
            across = across.getNorm() < 1e-9 ? Vector3D.PLUS_J : across.normalize();
            Vector3D along = centre.crossProduct(across);
            for (Vector3D way : List.of(across, along, across.negate(), along.negate())) {
                Vector3D trial = hardware.reachable(hardware.nearestInCap(centre.add(way.scalarMultiply(strideRad))));
                double found = value.applyAsDouble(trial);
                best = found > most ? trial : best;
                most = FastMath.max(most, found);
            }
            strideRad /= best.equals(centre) ? 2 : 1;
        }
        return best;
    }
}
