package slewsim.internal.sim.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One band: who transmits on it in the present frame. */
public final class Medium {
    private final List<Transmitter> transmitters = new ArrayList<>();
    private @Nullable List<TransmitterTree> clusters;
    private int stations;
    private final boolean shared;

    /** {@code shared} says whether several stations are on it. */
    public Medium(boolean shared) {
        this.shared = shared;
    }

    boolean isShared() {
        return shared;
    }

    /** A frame starts, and nobody has a slot yet. */
    public void clear() {
        transmitters.clear();
        clusters = null;
    }

    /** Gives a station its number on this band. */
    int admit() {
        return stations++;
    }

    int size() {
        return transmitters.size();
    }

    void add(Transmitter transmitter) {
        transmitters.add(transmitter);
    }

    /** By station, whichever had its plan first. Ask only once all have one. */
    List<Transmitter> transmitters() {
        transmitters.sort(Comparator.comparingInt(Transmitter::station));
        return transmitters;
    }

    List<TransmitterTree> clusters() {
        if (clusters == null) {
            clusters = TransmitterTree.of(transmitters());
        }
        return clusters;
    }
}
