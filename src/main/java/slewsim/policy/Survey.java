package slewsim.policy;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * What a station knows of its site before the run: the scenario's users, sampled in replications that no run is scored
 * on. It is taken when first asked for, and shared by all runs of the scenario.
 */
public interface Survey {
    /**
     * For each sampled replication, the station's users at each of some instants after the warm-up. They have full
     * buffers and their mean fading, and keep their ids within a replication.
     */
    List<List<List<User>>> samples();

    /** The motionless pointing that does best on the samples, one boresight for each antenna: {@code best_fixed}'s. */
    List<Vector3D> bestPointing();

    /** When the surveyed period ends, and the run with it. */
    double endS();
}
