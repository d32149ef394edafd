package slewsim.host;

import java.util.concurrent.TimeUnit;
import org.hipparchus.util.FastMath;
import slewsim.HostClock;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/**
 * Lends an SSJ simulator's event list to stations. Attach them after {@link Simulator#init()}, which clears the list.
 * What a station throws comes out of {@link Simulator#start()}.
 */
public final class SsjClock implements HostClock {
    private final Simulator simulator;
    private final double unitNanos;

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
        return (long) FastMath.rint(simulator.time() * unitNanos);
    }

    @Override
    public void schedule(long nanos, Runnable action) {
        Event event = new Event(simulator) {
            @Override
            public void actions() {
                action.run();
            }
        };
        // A delay would be rounded, and could put a frame's start just before a host's event of the same instant.
        event.setTime(FastMath.max((double) nanos / unitNanos, simulator.time()));
        simulator.getEventList().add(event);
    }
}
