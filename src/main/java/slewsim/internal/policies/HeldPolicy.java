package slewsim.internal.policies;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.policies.planning.Forecast;
import slewsim.internal.policies.planning.Planner;
import slewsim.policy.Observation;
import slewsim.policy.Plan;

/** Holds one pointing for the whole run, chosen without a look at the users. */
final class HeldPolicy implements Planner {
    private static final int MOST_DRAWS = 1000;
    private static final double ROUNDING = 1e-6;

    private final String mode;
    private final Function<Observation, List<Vector3D>> choice;
    private @Nullable List<Vector3D> boresights;

    /** {@code choice} is asked once, before the run. */
    HeldPolicy(String mode, Function<Observation, List<Vector3D>> choice) {
        this.mode = mode;
        this.choice = choice;
    }

    /** The boresights that were listed or, without any, every antenna along the normal. */
    static List<Vector3D> listed(Observation seen, List<Vector3D> boresights) {
        return boresights.isEmpty() ? Collections.nCopies(seen.antennas().size(), Vector3D.PLUS_K) : boresights;
    }

    /** Each antenna by itself, uniformly over the directions that its mount allows. */
    static List<Vector3D> random(Observation seen) {
        return Stream.generate(() -> allowedDirection(seen))
                .limit(seen.antennas().size())
                .toList();
    }

    /** Draws from a cap that holds the limits, until a draw is within them. Limits without area get the nearest. */
    private static Vector3D allowedDirection(Observation seen) {
        double lowestZ = FastMath.cos(seen.hardware().maxZenithRad());
        for (int draws = 1; ; draws++) {
            double azimuthRad = 2 * Math.PI * seen.random().nextDouble();
            double z = lowestZ + (1 - lowestZ) * seen.random().nextDouble();
            Vector3D drawn = new Vector3D(azimuthRad, FastMath.asin(z));
            Vector3D allowed = seen.hardware().nearestInCap(drawn);
            if (allowed.distance(drawn) < ROUNDING || draws == MOST_DRAWS) {
                return allowed;
            }
        }
    }

    @Override
    public Optional<List<Vector3D>> initialPointing(Observation station) {
        return Optional.of(boresights(station));
    }

    @Override
    public Plan plan(Forecast forecast) {
        Observation seen = forecast.seen();
        return Plan.holding(mode, seen, boresights(seen)).build();
    }

    private List<Vector3D> boresights(Observation seen) {
        if (boresights == null) {
            boresights = choice.apply(seen);
        }
        return boresights;
    }
}
