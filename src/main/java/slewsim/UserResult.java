package slewsim;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** What one user did and got in one frame: a row of {@code users.csv}. It is immutable. */
public interface UserResult {
    /** Its name, the same in every frame. */
    String id();

    /** The id of the station that served it; empty while a handover interrupts its service. */
    Optional<String> station();

    /** Where it truly was at the frame's start, in world axes. */
    Vector3D positionM();

    /** The bits that it computed itself. */
    double localBits();

    /** The bits that it got through to the station. */
    double offloadedBits();

    /** How long it transmitted. */
    double slotS();

    /** Its mean transmit power meanwhile. */
    double powerW();

    /** Its CPU speed. */
    double cpuHz();

    /** What it spent on computing and sending. */
    double energyJ();

    /** Its local and offloaded bits together. */
    default double bits() {
        return localBits() + offloadedBits();
    }
}
