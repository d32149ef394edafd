package slewsim.internal.trace;

import java.util.List;
import org.hipparchus.util.FastMath;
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
        List<Mover> present = movers.stream()
                .map(mover -> new Mover(mover.id(), replayed(mover.route())))
                .filter(mover -> mover.route().iterator().hasNext())
                .toList();
        if (present.isEmpty()) {
            throw trace.place().error("no user is ever present: each needs samples at two times, with no gap between");
        }
        return present;
    }

    /** The users within the span. */
    public List<Mover> spanned() {
        return movers.stream()
                .map(mover -> new Mover(mover.id(), mover.route().during(startS, endS)))
                .toList();
    }

    private Route replayed(Route route) {
        Route timed = () -> route.during(startS, Double.POSITIVE_INFINITY)
                .legs()
                .map(leg -> new Leg(elapsedS(leg.startS()), elapsedS(leg.endS()), leg.fromM(), leg.toM()))
                .iterator();
        return timed.lasting();
    }

    /** Subtracting the start leaves rounding error, which would put a sample a hair off its frame; it is rounded away. */
    private double elapsedS(double timeS) {
        if (startS == 0) {
            return timeS / speedup;
        }
        double ticksPerS = FastMath.abs(startS) > COARSE_S ? 1e6 : Nanos.PER_SECOND;
        return FastMath.rint((timeS - startS) * ticksPerS) / ticksPerS / speedup;
    }
}
