package slewsim;

import java.util.function.Consumer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.model.Device;

/**
 * A station inside a host simulation. It moves the scenario's users itself; the host may bring more, and may submit
 * tasks to any.
 *
 * <p>Each call takes effect at the host's present time, and may come from a host's event or from a listener. What the
 * host had scheduled for the instant at which a frame starts is seen by that frame's plan. Positions are in world axes.
 *
 * <p>A call that names the wrong user, or gives an impossible value, throws {@link IllegalArgumentException} and changes
 * nothing. One that comes after the station has ended throws {@link IllegalStateException}, unless it is a listener's answer to the last
 * news, which is ignored. If the policy or a listener
 * has failed, every call throws that failure again.
 */
public interface BaseStation {
    /** A user of the host's is present from now on, with the scenario's device. It takes part from the next plan. */
    void join(String user, Vector3D positionM);

    /** As {@link #join(String, Vector3D)}, with a device of its own. */
    void join(String user, Vector3D positionM, Device device);

    /** A user of the host's is at a new position, and stays there until it is moved again. */
    void move(String user, Vector3D positionM);

    /** A user of the host's is gone, and its waiting tasks are abandoned. It may join again. */
    void leave(String user);

    /**
     * A task arrives at a user's device, and waits for the next plan. The user needs a {@code workload} other than the
     * full buffer; under the model {@code host} it has no other tasks.
     *
     * @param deadlineS counted from now; may be infinite
     */
    void submit(String user, double bits, double deadlineS);

    /** As {@link #submit(String, double, double)}; {@code ended} hears this task's outcome, once. */
    void submit(String user, double bits, double deadlineS, Consumer<TaskResult> ended);

    /** Whether it still takes calls: until its last frame is over, or it is finished. */
    boolean isRunning();

    /**
     * Ends the station at the host's present time, if it has not ended, and sums it up. Frames that are over by then
     * count, also one that ends just as the host stopped. Tasks count up to that very time. Call it from
     * outside the station's listeners.
     */
    RunResult finish();
}
