package slewsim.policy;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.model.Device;

/** A user as the station sees it at the start of a frame. */
public interface User {
    /** Its name, the same in every frame. */
    String id();

    /** Its position in array axes, from the array's centre. */
    Vector3D positionM();

    /**
     * How far beyond the frame's start the station knows its path: the scenario's {@code knowledge.future_s}, or 0 for a
     * user whom a host simulation moves.
     */
    double futureS();

    /**
     * Where it will be at a time from the frame's start, exactly and in array axes. It is empty beyond {@link #futureS},
     * and from when the user leaves.
     */
    Optional<Vector3D> futurePositionM(double atS);

    /**
     * This user at its {@link #futurePositionM}, with the mean channel of that place. Unlike {@link #at}, it has the
     * paths, the shadowing and the line of sight that it will have there.
     */
    Optional<User> ahead(double atS);

    /** Its constants. The weight is the one that the objective gives it in this frame. */
    Device device();

    /** Its weight in the scenario, which no fair objective has scaled. */
    double ownWeight();

    /** The bits that it has waiting; infinite for a full buffer. */
    double backlogBits();

    /** The tasks that it has waiting, oldest first; none for a full buffer. */
    List<WaitingTask> tasks();

    /** Its tasks that have ended since the previous frame started. */
    List<EndedTask> endedTasks();

    /** The energy that it has left for the run; may be infinite. The budget in {@link #device} is never more. */
    double batteryJ();

    /** The bits that it was delivered in the previous frame; 0 if it took no part. */
    double lastBits();

    /** |g|², its fading at one antenna. The mean is 1. */
    double fadingPower(int antenna);

    /** The boresights that are best for this user alone, one for each antenna: the paper's dynamic pointing. */
    List<Vector3D> aim();

    /** What one antenna adds to γ, its SNR per watt. Among several stations, the noise includes the interference that this user is expected to meet along that boresight, which must be a unit vector. */
    double snrPerWatt(int antenna, Vector3D boresight);

    /** What one antenna would add to γ along each of many boresights. */
    double[] snrPerWatt(int antenna, List<Vector3D> boresights);

    /** γ, with one boresight for each antenna. */
    double snrPerWatt(List<Vector3D> boresights);

    /** The bits a second that it offloads at a transmit power and a γ. */
    double rateBps(double powerW, double snrPerWatt);

    /** This user as if it stood elsewhere, with the same fading, shadowing and line of sight. */
    User at(Vector3D positionM);

    /** This user with the mean of its fading, times a factor for each antenna. */
    User withFadingPower(IntToDoubleFunction fadingPower);

    /** This user as if its bits had another weight. */
    User withWeight(double weight);
}
