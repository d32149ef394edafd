package slewsim.internal.policies.longrun;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.policies.planning.Scales;
import slewsim.policy.Hardware;

/** Collects boresights up to a number, leaving out those that nearly repeat an earlier one. */
final class DistinctBoresights {
    /** Boresights closer than this share of half a beam count as one. */
    private static final double ALIKE = 0.4;

    private final double apartRad;
    private final int most;
    private final List<Vector3D> kept = new ArrayList<>();

    DistinctBoresights(Hardware hardware, int most) {
        this.apartRad = ALIKE * Math.min(1, Scales.halfWidthRad(hardware));
        this.most = most;
    }

    boolean isFull() {
        return kept.size() == most;
    }

    void offer(Vector3D boresight) {
        for (Vector3D other : kept) {
            if (other.distanceSq(boresight) <= apartRad * apartRad) {
                return;
            }
        }
        if (!isFull()) {
            kept.add(boresight);
        }
    }

    List<Vector3D> list() {
        return Collections.unmodifiableList(kept);
    }
}
