package slewsim.internal.radio.link;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.Mount;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.radio.antenna.CosinePattern;

/**
 * One user's link at one instant, as a function of the mounts' boresights. It keeps what does not depend on them, for
 * the many trials of a search. Directions are in array axes.
 */
public final class Link {
    private final LinkBudget budget;
    private final Mount mount;
    private final Signal signal;
    private final NoiseRise noiseRise;
    private final boolean interfered;
    private final boolean panel;

    /** The pattern, if a gain depends on nothing but the angle between the boresight and the user. */
    private final @Nullable CosinePattern round;

    private final Vector3D[] directions;
    private final double[] peaks;
    private @Nullable List<Vector3D> aim;
    private double aimedSnrPerWatt = Double.NaN;

    Link(LinkBudget budget, Signal signal, NoiseRise noiseRise) {
        this.noiseRise = noiseRise;
        this.interfered = !noiseRise.isNone();
        this.budget = budget;
        this.mount = budget.mounted().mount();
        this.signal = signal;
        this.panel = budget.mounted().isPanel();
        this.round =
                signal.scattersAlongPath() && !panel && !interfered && budget.pattern() instanceof CosinePattern cosine
                        ? cosine
                        : null;
        this.directions = new Vector3D[budget.mounted().mounts()];
        this.peaks = new double[directions.length];
        for (int k = 0; k < directions.length; k++) {
            Vector3D ray = panel ? signal.positionM() : signal.positionM().subtract(budget.restM(k));
            double distanceM = ray.getNorm();
            directions[k] = distanceM == 0 ? Vector3D.PLUS_K : ray.scalarMultiply(1 / distanceM);
            peaks[k] = signal.peak(k, distanceM);
        }
    }

    public Signal signal() {
        return signal;
    }

    /** q, from a mount's pivot to the user. */
    public Vector3D direction(int mountIndex) {
        return directions[mountIndex];
    }

    /** What a mount's first antenna would add to γ at its peak gain. */
    public double peak(int mountIndex) {
        return peaks[mountIndex];
    }

    /** Whether each mount adds a constant times cos²ᵖ of its angle from the user, as in the paper. */
    public boolean isCosinePower() {
        return round != null && round.isCosinePower();
    }

    /** What one mount adds to γ. */
    public double snrPerWatt(int mountIndex, Orientation turned) {
        double alone = panel
                ? signal.snrPerWatt(mountIndex, turned)
                : peaks[mountIndex] * signal.shape(mountIndex, turned, directions[mountIndex], 1);
        return interfered ? alone / noiseRise.at(mountIndex, turned) : alone;
    }

    /** What one mount adds to γ, if it has turned from rest to a boresight. */
    public double snrPerWatt(int mountIndex, Vector3D boresight) {
        return round == null
                ? snrPerWatt(mountIndex, mount.orientation(boresight))
                : peaks[mountIndex] * round.shape(Directions.dot(boresight, directions[mountIndex]));
    }

    /** γ, with one boresight for each mount. */
    public double snrPerWatt(List<Vector3D> boresights) {
        double sum = 0;
        for (int k = 0; k < peaks.length; k++) {
            sum += snrPerWatt(k, boresights.get(k));
        }
        return sum;
    }

    /** The boresights that put the pattern's peak on this user, within the limits: the paper's dynamic pointing. */
    public List<Vector3D> aim() {
        if (aim == null) {
            Vector3D[] boresights = new Vector3D[directions.length];
            Arrays.setAll(
                    boresights, k -> Aiming.boresight(mount, budget.pattern().peakDirection(), directions[k]));
            aim = List.of(boresights);
        }
        return aim;
    }

    /** Whether this is the very list that {@link #aim} has given. */
    @SuppressWarnings("ReferenceEquality") // an equal list only costs the work again
    public boolean isAim(List<Vector3D> boresights) {
        return boresights == aim;
    }

    /** γ along the {@link #aim}. */
    public double aimedSnrPerWatt() {
        if (Double.isNaN(aimedSnrPerWatt)) {
            aimedSnrPerWatt = snrPerWatt(aim());
        }
        return aimedSnrPerWatt;
    }

    /** Whether some mount can bring the user within the half-power width of its beam. */
    public boolean inReach() {
        for (int k = 0; k < directions.length; k++) {
            if (budget.pattern().shape(mount.orientation(aim().get(k)), directions[k], 1) >= 0.5) {
                return true;
            }
        }
        return false;
    }
}
