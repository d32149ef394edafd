package slewsim.internal.solver.pointing;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.radio.antenna.RadiationPattern;
import slewsim.internal.radio.link.Link;

/**
 * One step of successive convex approximation: for each antenna, the boresight that maximises a simple stand-in for
 * Σ worth · γ around the present one.
 */
final class ScaStep {
    /** Gains are differentiated over this share of the pattern's finest feature. */
    private static final double PROBE = 0.1;

    /** Where the gain's logarithm hardly bends, it is taken to bend this share as much as in the main lobe. */
    private static final double LEAST_BEND = 0.02;

    /** A user with less than this share of what an antenna is worth does not pull it. */
    private static final double NEGLIGIBLE = 2e-3;

    private static final double LONGEST_STEP_RAD = 1;

    private ScaStep() {}

    /** Each antenna's target, or null where nothing pulls it. {@code worth} is that of a unit of each user's γ. */
    static @Nullable Vector3D[] targets(Pointing from, double[] worth) {
        Snapshot snapshot = from.snapshot();
        boolean closedForm = snapshot.isCosinePower();
        @Nullable Vector3D[] targets = new Vector3D[snapshot.antennas()];
        for (int k = 0; k < targets.length; k++) {
            Vector3D way = closedForm ? gradient(from, k, worth) : newton(from, k, worth);
            targets[k] = way == null ? null : snapshot.mount().nearest(way);
        }
        return targets;
    }

    /** The paper's P6. Its stand-in is linear, so the answer is the allowed direction nearest to the gradient. */
    private static @Nullable Vector3D gradient(Pointing from, int antenna, double[] worth) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int m = 0; m < worth.length; m++) {
            if (worth[m] > 0 && from.gain(antenna, m) > 0) {
                Vector3D q = from.snapshot().links().get(m).direction(antenna);
                double pull = worth[m] * from.gain(antenna, m) / Directions.dot(from.boresight(antenna), q);
                x += pull * q.getX();
                y += pull * q.getY();
                z += pull * q.getZ();
            }
        }
        double size = Math.abs(x) + Math.abs(y) + Math.abs(z);
        boolean pulls = size > 0
                && Double.isFinite(size)
                && from.snapshot().receiveArray().pattern().directivity() > 0;
        return pulls ? new Vector3D(x / size, y / size, z / size) : null;
    }

    /**
     * For any other link. The stand-in is Jensen's lower bound, Σ worth · γ₀ ln γ. Newton's method takes one step on it
     * along each of the antenna's own axes, which suits a beam that is narrower one way than the other.
     */
    private static @Nullable Vector3D newton(Pointing from, int antenna, double[] worth) {
        Orientation now = from.snapshot().mount().orientation(from.boresight(antenna));
        double left = newtonRad(from, antenna, worth, now.left());
        double up = newtonRad(from, antenna, worth, now.up());
        return left == 0 && up == 0 ? null : now.toArray(new Vector3D(1, left, up));
    }

    private static double newtonRad(Pointing from, int antenna, double[] worth, Vector3D axis) {
        Snapshot snapshot = from.snapshot();
        RadiationPattern pattern = snapshot.receiveArray().pattern();
        double probeRad = PROBE * pattern.featureRad();
        Orientation ahead = nudged(snapshot, from.boresight(antenna), probeRad, axis);
        Orientation behind = nudged(snapshot, from.boresight(antenna), -probeRad, axis);
        double total = 0;
        for (int m = 0; m < worth.length; m++) {
            total += worth[m] * from.gain(antenna, m);
        }
        double slope = 0;
        double bend = 0;
        for (int m = 0; m < worth.length; m++) {
            double here = from.gain(antenna, m);
            if (worth[m] * here > NEGLIGIBLE * total) {
                Link link = snapshot.links().get(m);
                double more = link.snrPerWatt(antenna, ahead);
                double less = link.snrPerWatt(antenna, behind);
                double rise = (more - less) / (2 * probeRad);
                slope += worth[m] * rise;
                bend += worth[m] * (rise * rise / here - (more - 2 * here + less) / (probeRad * probeRad));
            }
        }
        double widthRad = pattern.beamwidthRad();
        double stepRad = slope / Math.max(bend, LEAST_BEND * total * 8 * FastMath.log(2) / (widthRad * widthRad));
        double longestRad = Math.min(LONGEST_STEP_RAD, 2 * widthRad);
        return Double.isFinite(stepRad) ? Math.max(-longestRad, Math.min(longestRad, stepRad)) : 0;
    }

    private static Orientation nudged(Snapshot snapshot, Vector3D boresight, double angleRad, Vector3D axis) {
        return snapshot.mount()
                .orientation(Directions.mix(1, boresight, angleRad, axis).normalize());
    }
}
