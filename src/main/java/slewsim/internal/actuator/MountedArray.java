package slewsim.internal.actuator;

import java.util.Collections;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.AntennaArray;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;

/**
 * An array on its mounts: one for each antenna, or one for the whole panel.
 *
 * <p>Plans, motors and solvers deal in mounts. What a mount receives is the sum over the antennas that it carries, so
 * they need not know which it is.
 */
public record MountedArray(AntennaArray array, Mount mount, Carries carries) {
    /** What one mount turns. */
    public enum Carries {
        /** One antenna, about its own position. */
        EACH,
        /** All antennas, about the array's centre. */
        PANEL
    }

    public boolean isPanel() {
        return carries == Carries.PANEL;
    }

    public int mounts() {
        return isPanel() ? 1 : array.size();
    }

    /** The mount that carries an antenna. */
    public int mountOf(int antenna) {
        return isPanel() ? 0 : antenna;
    }

    /** Where the antenna that rests at {@code restM} is when its mount has turned. */
    public Vector3D positionM(Vector3D restM, Orientation turned) {
        return isPanel() ? Directions.mix(-restM.getX(), turned.up(), restM.getY(), turned.left()) : restM;
    }

    /** Each mount's axes, once it has turned from rest to its boresight. */
    public Orientation[] orientations(List<Vector3D> boresights) {
        Orientation[] turned = new Orientation[boresights.size()];
        for (int k = 0; k < turned.length; k++) {
            boolean alike = k > 0 && boresights.get(k).equals(boresights.get(k - 1));
            turned[k] = alike ? turned[k - 1] : mount.orientation(boresights.get(k));
        }
        return turned;
    }

    /** Every mount along the normal, as they start. */
    public List<Vector3D> upright() {
        return Collections.nCopies(mounts(), Vector3D.PLUS_K);
    }

    /** The farthest that turning carries an antenna from its mount's pivot. */
    public double leverM() {
        return isPanel() ? array.positionM(0).getNorm() : 0;
    }
}
