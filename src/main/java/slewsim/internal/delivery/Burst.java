package slewsim.internal.delivery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** One slot's time on the air, which may end sooner than was planned. It knows its station's other bursts that have overlapped it so far. */
public final class Burst {
    /** As its own station receives it. */
    final Transmission sent;

    final double powerW;

    /** Its place in the order of decoding. */
    final int rank;

    final double fromS;
    private double toS;
    private final List<Burst> met;

    /** Starts it beside those of its station that are on the air. */
    public Burst(Transmission sent, double powerW, int rank, double fromS, double toS, List<Burst> onAir) {
        this.sent = sent;
        this.powerW = powerW;
        this.rank = rank;
        this.fromS = fromS;
        this.toS = toS;
        this.met = new ArrayList<>(onAir);
        onAir.forEach(other -> other.met.add(this));
    }

    /** The user stopped at this time. */
    public void end(double timeS) {
        toS = Math.min(toS, timeS);
    }

    public double toS() {
        return toS;
    }

    /** What it has radiated by its end. */
    public double energyJ() {
        return powerW * Math.max(0, toS - fromS);
    }

    /** Everyone of its station who transmits between two times within it, in the order of decoding. */
    public List<Transmission> group(double earlyS, double lateS) {
        if (met.isEmpty()) {
            return List.of(sent);
        }
        return Stream.concat(others(earlyS, lateS).stream(), Stream.of(this))
                .sorted(Comparator.comparingInt(burst -> burst.rank))
                .map(burst -> burst.sent)
                .toList();
    }

    /** The station's others that are on the air between two times. */
    List<Burst> others(double earlyS, double lateS) {
        List<Burst> others = new ArrayList<>(met);
        others.removeIf(other -> Math.max(earlyS, other.fromS) >= Math.min(lateS, other.toS));
        return others;
    }
}
