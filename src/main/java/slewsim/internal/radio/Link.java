package slewsim.internal.radio;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Cap;
import slewsim.internal.geometry.Directions;

/** One user's link at one instant, as a function of the boresights. Directions are in array axes. */
public final class Link {
    private final Beam beam;
    private final Cap cap;
    private final Vector3D[] directions;
    private final double[] peaks;
    private @Nullable List<Vector3D> aim;

    Link(Beam beam, Cap cap, Vector3D[] directions, double[] peaks) {
        this.beam = beam;
        this.cap = cap;
        this.directions = directions;
        this.peaks = peaks;
    }

    /** q, from an antenna to the user. */
    public Vector3D direction(int antenna) {
        return directions[antenna];
    }

    /** What an antenna would add to γ if it faced the user squarely. */
    public double peak(int antenna) {
        return peaks[antenna];
    }

    /** What one antenna adds to γ. */
    public double snrPerWatt(int antenna, Vector3D boresight) {
        return peaks[antenna] * beam.shape(Directions.dot(boresight, directions[antenna]));
    }

    /** γ, with one boresight for each antenna. */
    public double snrPerWatt(List<Vector3D> boresights) {
        double sum = 0;
        for (int k = 0; k < peaks.length; k++) {
            sum += snrPerWatt(k, boresights.get(k));
        }
        return sum;
    }

    /** The boresights that are best for this user alone: the paper's dynamic pointing. */
    public List<Vector3D> aim() {
        if (aim == null) {
            Vector3D[] boresights = new Vector3D[directions.length];
            Arrays.setAll(boresights, k -> cap.nearest(directions[k]));
            aim = List.of(boresights);
        }
        return aim;
    }

    /** Whether some antenna can bring the user within the half-power width of its beam. */
    public boolean inReach() {
        for (int k = 0; k < directions.length; k++) {
            if (beam.shape(Directions.dot(aim().get(k), directions[k])) >= 0.5) {
                return true;
            }
        }
        return false;
    }
}
