package slewsim.internal.delivery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A slot of one of the station's own users, which knows the station's other slots that have overlapped it so far. */
public final class OwnSlot {
    private final Transmission sent;
    private final Burst burst;
    private final int rank;
    private final List<OwnSlot> met;

    /** Starts it beside those that are on the air. {@code rank} is its place in the order of decoding. */
    public OwnSlot(Transmission sent, Burst burst, int rank, List<OwnSlot> onAir) {
        this.sent = sent;
        this.burst = burst;
        this.rank = rank;
        this.met = new ArrayList<>(onAir);
        onAir.forEach(other -> other.met.add(this));
    }

    public Burst burst() {
        return burst;
    }

    Transmission sent() {
        return sent;
    }

    int rank() {
        return rank;
    }

    /** Everyone who transmits between two times within it, in the order of decoding. */
    public List<Transmission> group(double fromS, double toS) {
        if (met.isEmpty()) {
            return List.of(sent);
        }
        List<OwnSlot> group = new ArrayList<>(others(fromS, toS));
        group.add(this);
        group.sort(Comparator.comparingInt(OwnSlot::rank));
        return group.stream().map(OwnSlot::sent).toList();
    }

    /** The others that are on the air between two times. */
    List<OwnSlot> others(double fromS, double toS) {
        List<OwnSlot> others = new ArrayList<>(met.size());
        for (OwnSlot other : met) {
            if (Math.max(fromS, other.burst.fromS()) < Math.min(toS, other.burst.toS())) {
                others.add(other);
            }
        }
        return others;
    }
}
