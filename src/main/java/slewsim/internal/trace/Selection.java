package slewsim.internal.trace;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import slewsim.internal.limit.ComputedList;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Mover;
import slewsim.internal.mobility.Route;
import slewsim.internal.numeric.Nanos;
import slewsim.model.InputException;

/**
 * The part of a trace that a {@link Replay} picked, still on the file's clock.
 *
 * @param movers some may stay beyond {@code endS}
 * @param groundM where the file's z = 0 lies, after the offset
 */
public record Selection(Trace trace, List<Mover> movers, double startS, double endS, double speedup, double groundM) {
    /** Clocks beyond this, such as seconds since 1970, are too coarse in a double to tell nanoseconds. */
    private static final double COARSE_S = 1e6;

    /** A route that knows its start, which every run asks of every user. */
    private record Timed(Route route, double startS) implements Route {
        @Override
        public Iterator<Leg> iterator() {
            return route.iterator();
        }
    }

    /** How long the replay lasts. */
    public double spanS() {
        return elapsedS(endS);
    }

    /**
     * The users who are present for some time, on the clock of a replay, which starts at 0.
     *
     * @throws InputException if there are none
     */
    public List<Mover> replayed() {
        double[] arrivalsS = movers.stream()
                .mapToDouble(mover -> replayed(mover.route()).startS())
                .toArray();
        int[] present = IntStream.range(0, arrivalsS.length)
                .filter(i -> Double.isFinite(arrivalsS[i]))
                .toArray();
        if (present.length == 0) {
            throw trace.place().error("no user is ever present: each needs samples at two times, with no gap between");
        }
        return new ComputedList<>(present.length, i -> {
            Mover mover = movers.get(present[i]);
            return new Mover(mover.id(), new Timed(replayed(mover.route()), arrivalsS[present[i]]));
        });
    }

    /** The users within the span. */
    public List<Mover> spanned() {
        return Mover.changed(movers, route -> route.during(startS, endS));
    }

    private Route replayed(Route route) {
        return route.during(startS, Double.POSITIVE_INFINITY)
                .mapped(leg -> new Leg(elapsedS(leg.startS()), elapsedS(leg.endS()), leg.fromM(), leg.toM()))
                .lasting();
    }

    /** Subtracting the start leaves rounding error, which would put a sample a hair off its frame; it is rounded away. */
    private double elapsedS(double timeS) {
        if (startS == 0) {
            return timeS / speedup;
        }
        double ticksPerS = Math.abs(startS) > COARSE_S ? 1e6 : Nanos.PER_SECOND;
        return Math.rint((timeS - startS) * ticksPerS) / ticksPerS / speedup;
    }
}
