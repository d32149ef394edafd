package slewsim.internal.policies;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.policy.Antenna;
import slewsim.policy.Observation;
import slewsim.policy.Plan;

/** The latest pointing that was solved. A solve may take simulated time, and the antennas keep the last one meanwhile. */
final class DelayedPointing {
    private static final double NANOSECOND_S = 1e-9;

    private List<Vector3D> earlier = List.of();
    private List<Vector3D> latest = List.of();
    private double solvedS;

    /** A solve starts in this frame. */
    void solved(List<Vector3D> boresights, Observation seen) {
        earlier = latest(seen);
        latest = boresights;
        solvedS = seen.timeS();
    }

    boolean isSolving(Observation seen) {
        return readyInS(seen) > 0;
    }

    /** The pointing that holds for most of the frame. */
    List<Vector3D> mostly(Observation seen) {
        return readyInS(seen) < seen.frameS() / 2 ? latest(seen) : earlier;
    }

    /** Adds the frame's commands to a plan. The first are one for each antenna, at the frame's start. */
    Plan.Builder command(Plan.Builder plan, Observation seen) {
        double readyInS = readyInS(seen);
        return readyInS == 0
                ? plan.commandAll(0, latest(seen))
                : plan.commandAll(0, earlier).commandAll(readyInS, latest);
    }

    private double readyInS(Observation seen) {
        double leftS = solvedS - seen.timeS() + seen.planningDelayS();
        return latest.isEmpty() || leftS < NANOSECOND_S ? 0 : leftS;
    }

    /** Until the first solve, the antennas stay as they are. */
    private List<Vector3D> latest(Observation seen) {
        return latest.isEmpty() ? seen.antennas().stream().map(Antenna::target).toList() : latest;
    }
}
