package slewsim.internal.solver.pointing;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.solver.allocation.DualDecomposition;

/** One boresight for each antenna, with the gains and the allocation that follow: a point in a search. Immutable. */
final class Pointing {
    private final Snapshot snapshot;
    private final Vector3D[] boresights;
    private final double[][] gains;
    private final double[] snrPerWatt;
    private final DualDecomposition solution;

    private Pointing(Snapshot snapshot, Vector3D[] boresights, double[][] gains, double priceHint) {
        Cancellation.check();
        this.snapshot = snapshot;
        this.boresights = boresights;
        this.gains = gains;
        this.snrPerWatt = new double[snapshot.users()];
        for (double[] row : gains) {
            for (int m = 0; m < row.length; m++) {
                snrPerWatt[m] += row[m];
            }
        }
        this.solution = snapshot.allocator().solution(snrPerWatt, priceHint);
    }

    static Pointing of(Snapshot snapshot, List<Vector3D> boresights) {
        double[][] gains = new double[boresights.size()][];
        Arrays.setAll(gains, k -> snapshot.gains(k, boresights.get(k)));
        return new Pointing(snapshot, boresights.toArray(Vector3D[]::new), gains, Double.NaN);
    }

    /** The pointing with new boresights for the antennas whose entry in {@code changes} is not null. */
    Pointing with(@Nullable Vector3D[] changes) {
        Vector3D[] moved = boresights.clone();
        double[][] newGains = gains.clone();
        for (int k = 0; k < moved.length; k++) {
            Vector3D change = changes[k];
            if (change != null) {
                moved[k] = change;
                newGains[k] = snapshot.gains(k, change);
            }
        }
        return new Pointing(snapshot, moved, newGains, solution.price());
    }

    /** The pointing with one antenna as it is in another. */
    Pointing with(int antenna, Pointing other) {
        Vector3D[] moved = boresights.clone();
        double[][] newGains = gains.clone();
        moved[antenna] = other.boresights[antenna];
        newGains[antenna] = other.gains[antenna];
        return new Pointing(snapshot, moved, newGains, solution.price());
    }

    Pointing with(int antenna, Vector3D boresight) {
        @Nullable Vector3D[] changes = new Vector3D[boresights.length];
        changes[antenna] = boresight;
        return with(changes);
    }

    Snapshot snapshot() {
        return snapshot;
    }

    DualDecomposition solution() {
        return solution;
    }

    double value() {
        return solution.value();
    }

    Vector3D boresight(int antenna) {
        return boresights[antenna];
    }

    List<Vector3D> boresights() {
        return List.of(boresights);
    }

    /** What an antenna adds to a user's γ. */
    double gain(int antenna, int user) {
        return gains[antenna][user];
    }

    double snrPerWatt(int user) {
        return snrPerWatt[user];
    }
}
