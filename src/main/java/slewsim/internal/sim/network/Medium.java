package slewsim.internal.sim.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.delivery.Burst;
import slewsim.internal.sim.user.ActiveUser;

/** One band: who transmits on it in the present frame. */
public final class Medium {
    /**
     * A user who has slots in the present frame.
     *
     * @param station the number of the station that serves it, among those of its band
     * @param positionM at the frame's start, in world axes
     * @param duty the share of the frame that it is planned to transmit for
     * @param powerW its mean power meanwhile
     * @param bursts those that it has begun
     */
    record Transmitter(
            ActiveUser user, int station, Vector3D positionM, double duty, double powerW, List<Burst> bursts) {
        /** Over the whole frame. */
        double meanW() {
            return duty * powerW;
        }
    }

    private final List<Transmitter> transmitters = new ArrayList<>();
    private @Nullable List<TransmitterTree> trees;
    private int stations;

    /** Whether several stations are on it. Ask only once all are admitted. */
    boolean isShared() {
        return stations > 1;
    }

    /** A frame starts, and nobody has a slot yet. */
    public void clear() {
        transmitters.clear();
        trees = null;
    }

    /** Gives a station its number on this band. */
    int admit() {
        return stations++;
    }

    void add(Transmitter transmitter) {
        transmitters.add(transmitter);
    }

    /** By station, whichever had its plan first. Ask only once all have one. */
    List<Transmitter> transmitters() {
        transmitters.sort(Comparator.comparingInt(Transmitter::station));
        return transmitters;
    }

    int size() {
        return transmitters.size();
    }

    List<TransmitterTree> trees() {
        if (trees == null) {
            trees = TransmitterTree.roots(transmitters());
        }
        return trees;
    }
}
