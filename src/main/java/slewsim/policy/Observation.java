package slewsim.policy;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;

/** What the station knows at the start of a frame. It is immutable, so a policy may keep it. */
public interface Observation {
    /** The id of the station that plans. A scenario's only one is called {@code station}. */
    String station();

    /** The frame's number, from 0. */
    long frame();

    /** The time at which the frame starts. */
    double timeS();

    /** How old the users' positions and fading are: 0 unless the scenario delays the station's knowledge. */
    double ageS();

    /**
     * How long a static pointing takes to solve: 0 unless the scenario says otherwise. A policy that solves one should
     * command it no sooner, as the built-in ones do.
     */
    double planningDelayS();

    /** The frame's length, T. */
    double frameS();

    /** What the scenario asks the station to maximise. */
    Objective objective();

    /** About how many frames the running means of a fair objective span; may be infinite. It is 1 for any other. */
    double windowFrames();

    /**
     * The users who take part in the frame, in the scenario's order. Under {@link Objective#DEADLINES} they are in the
     * order of their earliest deadlines, so know a user by its id.
     */
    List<User> users();

    /** The antennas as they are now, row by row. A panel on one mount counts as one antenna. */
    List<Antenna> antennas();

    /**
     * The interference from other stations' users that an antenna measured, as a multiple of the noise. It is a running
     * mean over earlier frames, so it is 0 in the first. {@link User#snrPerWatt} already allows for interference.
     */
    double interference(int antenna);

    /** As {@link #interference(int)}, had the antenna been along a boresight, judging by where the interference came from. */
    double interference(int antenna, Vector3D boresight);

    /** The site survey that {@code best_fixed} is trained on. */
    Survey survey();

    /** What one antenna's motors draw while it turns or settles, beyond what they draw at rest. */
    double turningPowerW();

    /** The edge server and its queue. */
    Server server();

    /** What the antennas can do. */
    Hardware hardware();

    /** The solvers that the built-in policies use, set up for these users and antennas. */
    Solvers solvers();

    /** The solvers for several users at once. With one stream, each of their groups has one member. */
    GroupSolvers groups();

    /** This run's random stream for the policy. Nothing else draws from it. */
    RandomGenerator random();

    /**
     * The same observation with other users: fewer of them, another order, or ones that {@link User#at} and its kin
     * have changed. They must stem from this run's observations.
     */
    Observation withUsers(List<User> users);
}
