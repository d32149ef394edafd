package slewsim.internal.solver.pointing;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.actuator.Mount;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.numeric.Turns;

/**
 * Finishes a pointing without derivatives: each antenna tries a step in eight directions, and the step is halved when
 * none helps. It gets past the kinks of a measured pattern and along end stops, where an SCA step stalls.
 */
final class CompassSearch {
    private static final int DIRECTIONS = 8;
    private static final int MOST_SWEEPS_A_STEP = 6;

    /** The first and the last step, as shares of the beamwidth. */
    private static final double LONGEST = 0.5;

    private static final double SHORTEST = 0.002;

    /** A gain below this share is rounding. */
    private static final double GAIN = 1e-9;

    private CompassSearch() {}

    static Pointing from(Pointing start, Goal goal) {
        double widthRad = Math.min(1, start.snapshot().budget().pattern().beamwidthRad());
        Pointing best = start;
        for (double step = LONGEST; step >= SHORTEST; step /= 2) {
            boolean helps = true;
            for (int sweep = 0; sweep < MOST_SWEEPS_A_STEP && helps; sweep++) {
                Pointing next = sweep(best, goal, step * widthRad);
                helps = goal.prefers(next, best, GAIN);
                best = next;
            }
        }
        return best;
    }

    private static Pointing sweep(Pointing start, Goal goal, double stepRad) {
        Mount mount = start.snapshot().mount();
        Pointing best = start;
        for (int k = 0; k < start.snapshot().antennas(); k++) {
            Orientation centre = mount.orientation(best.boresight(k));
            for (int i = 0; i < DIRECTIONS; i++) {
                double turns = (double) i / DIRECTIONS;
                Vector3D way = centre.toArray(new Vector3D(1, stepRad * Turns.cos(turns), stepRad * Turns.sin(turns)));
                Pointing next = best.with(k, mount.nearest(way));
                best = goal.prefers(next, best, GAIN) ? next : best;
            }
        }
        return best;
    }
}
