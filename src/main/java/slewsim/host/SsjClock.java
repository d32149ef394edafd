package slewsim.host;

import java.util.concurrent.TimeUnit;
import slewsim.HostClock;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/**
 * Lends an SSJ simulator's event list to stations. Attach them after {@link Simulator#init()}, which clears the list.
 * What a station throws comes out of {@link Simulator#start()}.
 *
 * <p>SSJ adds delays in floating point, so three steps of 0.1 s end a hair after 0.3 s. A host's event that is later
 * than a station's by less than half a nanosecond, or by 10⁻¹⁰ of the clock, counts as at the same instant and comes
 * first. Whole numbers of the host's unit are exact, and are taken as they are.
 */
public final class SsjClock implements HostClock {
    /** The most that a million additions can be off by, as a share of their sum. */
    private static final double DRIFT = 1e-10;

    private final Simulator simulator;
    private final double unitNanos;

    /** While the host's clock is at most {@link #heldUntil}, the time is {@link #heldNanos}. */
    private double heldUntil = Double.NEGATIVE_INFINITY;

    private long heldNanos;

    /** For a simulator whose clock counts seconds. */
    public SsjClock(Simulator simulator) {
        this(simulator, TimeUnit.SECONDS);
    }

    /** For a simulator whose clock counts in {@code unit}. */
    public SsjClock(Simulator simulator, TimeUnit unit) {
        this.simulator = simulator;
        this.unitNanos = (double) unit.toNanos(1);
    }

    @Override
    public long nowNanos() {
        double time = simulator.time();
        long nanos = (long) Math.rint(time * unitNanos);
        return time <= heldUntil ? Math.min(nanos, heldNanos) : nanos;
    }

    @Override
    public void schedule(long nanos, Runnable action) {
        new WakeUp(nanos, action).addAt(Math.max((double) nanos / unitNanos, simulator.time()));
    }

    /** A station's event. It lets the host's events of the same instant go first. */
    private final class WakeUp extends Event {
        private final long nanos;
        private final Runnable action;

        WakeUp(long nanos, Runnable action) {
            super(simulator);
            this.nanos = nanos;
            this.action = action;
        }

        /** A delay would be rounded once more. */
        void addAt(double time) {
            setTime(time);
            simulator.getEventList().add(this);
        }

        @Override
        public void actions() {
            double last = lastOfThisInstant();
            if (last > simulator.time()) {
                heldNanos = nowNanos();
                heldUntil = last;
                new WakeUp(nanos, action).addAt(last);
            } else {
                action.run();
            }
        }

        private double lastOfThisInstant() {
            double exact = (double) nanos / unitNanos;
            double latest = exact + Math.max(0.5 / unitNanos, DRIFT * exact);
            double last = exact;
            for (Event event : simulator.getEventList()) {
                if (event.time() >= latest) {
                    break;
                }
                if (!(event instanceof WakeUp) && event.time() != Math.rint(event.time())) {
                    last = event.time();
                }
            }
            return last;
        }
    }
}
