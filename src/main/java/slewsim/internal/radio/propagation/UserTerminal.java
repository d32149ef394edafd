package slewsim.internal.radio.propagation;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.model.Device;

/**
 * The user's end of a link, as a channel model knows it.
 *
 * @param recording its paths from a file, which take the place of the scenario's model
 */
public record UserTerminal(
        Device device, @Nullable Indoor indoor, @Nullable Recording recording) {
    /** A user's links over time, as a ray tracer's file gives them. */
    @FunctionalInterface
    public interface Recording {
        LinkState stateAt(String site, double timeS, UserTerminal user);
    }

    /** A user outdoors, under the scenario's model. */
    public UserTerminal(Device device) {
        this(device, null, null);
    }

    /** Whether its links depend on its position and its device alone. */
    public boolean isPlain() {
        return indoor == null && recording == null;
    }

    /** The state of its link to a site that has these surroundings. */
    public LinkState stateAt(String site, Propagation.Surroundings surroundings, Vector3D userM, double timeS) {
        return recording == null ? surroundings.stateAt(userM, this) : recording.stateAt(site, timeS, this);
    }
}
