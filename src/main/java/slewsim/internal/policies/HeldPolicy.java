package slewsim.internal.policies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Policy;

/** Holds one pointing for the whole run, chosen without a look at the users. */
final class HeldPolicy implements Policy {
    private final String mode;
    private final Function<Observation, List<Vector3D>> choice;
    private @Nullable List<Vector3D> boresights;

    /** {@code choice} is asked once, in the first frame with users. */
    HeldPolicy(String mode, Function<Observation, List<Vector3D>> choice) {
        this.mode = mode;
        this.choice = choice;
    }

    /** Every antenna along the normal. */
    static List<Vector3D> upright(Observation seen) {
        return Collections.nCopies(seen.antennas().size(), Vector3D.PLUS_K);
    }

    /** Each antenna by itself, uniformly over the cap's area. */
    static List<Vector3D> random(Observation seen) {
        double lowestZ = FastMath.cos(seen.hardware().maxZenithRad());
        List<Vector3D> drawn = new ArrayList<>();
        for (int k = seen.antennas().size(); k > 0; k--) {
            double azimuthRad = 2 * FastMath.PI * seen.random().nextDouble();
            double z = lowestZ + (1 - lowestZ) * seen.random().nextDouble();
            drawn.add(seen.hardware().nearestInCap(new Vector3D(azimuthRad, FastMath.asin(z))));
        }
        return drawn;
    }

    @Override
    public Plan plan(Observation seen) {
        if (boresights == null) {
            boresights = choice.apply(seen);
        }
        return Plan.holding(mode, seen, boresights).build();
    }
}
