package slewsim.policy;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.model.Allocation;

/** slewsim's solvers for one {@link Observation}. Arrays and shares follow the order of its users. */
public interface Solvers {
    /**
     * The best slots, powers and CPU speeds, given each user's γ. It is exact, except under {@link Objective#DEADLINES}
     * or binary offloading. Under the first, it expects the slots in the order of the users.
     */
    Allocation allocate(double[] snrPerWatt);

    /** As {@link #allocate(double[])}, with only {@code airS} of the frame to share out. */
    Allocation allocate(double[] snrPerWatt, double airS);

    /**
     * When the slots of a frame should start, if the antennas set off for these boresights now. It is 0, except that under {@link
     * Objective#DEADLINES} they wait for antennas that are mute while they turn.
     */
    double slotsStartS(List<Vector3D> boresights);

    /**
     * One boresight for each antenna, to hold for the whole frame, whatever it costs to turn there. {@code BEST} takes
     * milliseconds at the paper's size; {@code PAPER} starts from the present boresights and takes microseconds.
     */
    List<Vector3D> staticPointing(Search search);

    /**
     * A quick improvement of a static pointing. An antenna leaves its boresight in {@code kept} only if the gain over
     * {@code lifeS} repays what is lost while it turns.
     */
    List<Vector3D> improvedPointing(List<Vector3D> kept, double lifeS);

    /** As {@link #improvedPointing}, but it also searches far from {@code kept}, at many times the cost. */
    List<Vector3D> reconsideredPointing(List<Vector3D> kept, double lifeS);

    /**
     * The users in the order that takes the least turning from the present boresights, each hop costing its slowest
     * antenna's time. It is exact for up to 12 users. Under {@link Objective#DEADLINES}, users with a task that
     * is due in this frame go first, as far as that adds little turning.
     */
    List<User> shortestOrder(List<User> users);

    /**
     * Each user's bits under a plan, if positions and fading stayed as observed. The simulator itself delivers the plan, so
     * turning, the offloading mode, batteries and deadlines all count. It does not check that the plan keeps to the limits.
     */
    double[] predictBits(Plan plan);
}
