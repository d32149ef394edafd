package slewsim.policy;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.model.Schedule;

/**
 * slewsim's solvers for users who transmit at once, set up for one {@link Observation} and its receiver. Among the boresights
 * for {@link #sinrs} or {@link #schedule}, the zero vector stands for an antenna that is mute.
 */
public interface GroupSolvers {
    /**
     * The SINR that each member of a group would get, with one boresight for each antenna. It is linear, and counts the
     * interference that is expected from other stations. Successive cancellation decodes the members in their order. Where
     * the scenario's {@code knowledge} hides the true phases, it is at most what random phases typically give. Where rates
     * are planned, several members each get less by the margin that the station has learnt for groups.
     */
    double[] sinrs(List<User> group, double[] powersW, List<Vector3D> boresights);

    /**
     * The groups, powers and CPU speeds that serve the objective best along one pointing. It is a heuristic, which never
     * plans for less than {@link Solvers#allocate}. {@link Plan.Builder#serve(List, Schedule, double)} carries it out.
     */
    Schedule schedule(List<Vector3D> boresights);

    /** As {@link #schedule(List)}, with only {@code airS} of the frame to share out. */
    Schedule schedule(List<Vector3D> boresights, double airS);

    /**
     * As {@link #schedule(List)}, if the antennas turn for each group: each member gets an equal share of them, which aim at
     * it. The order of the groups and the dealing of the antennas keep the turning short, but no time is set aside for it.
     */
    Schedule dynamicSchedule();

    /**
     * One pointing to hold while the users are as at each of some instants, judged by their SINRs with full buffers.
     *
     * @param instants users who stem from this run's observations or its survey
     * @param lifeS an antenna leaves its boresight in {@code start} only if the gain over this time repays the turn. If it is
     *     infinite, the search also looks far from {@code start}, at many times the cost
     * @param fair whether to maximise the geometric mean of the users' bits in place of the frame's objective
     */
    List<Vector3D> pointing(List<List<User>> instants, List<Vector3D> start, double lifeS, boolean fair);
}
