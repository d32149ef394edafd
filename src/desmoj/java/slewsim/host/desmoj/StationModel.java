package slewsim.host.desmoj;

import desmoj.core.simulator.Model;
import org.jspecify.annotations.Nullable;
import slewsim.BaseStation;
import slewsim.HostClock;
import slewsim.RunListener;
import slewsim.SlewScenario;
import slewsim.internal.sim.desmoj.DesmoScheduler;

/**
 * A station as a sub-model of a DESMO-J model. Its first frame starts when the experiment does.
 *
 * <p>It leaves the experiment's settings alone, and its results do not depend on the time step. If its policy or a
 * listener fails, it stops the experiment and sends a warning. DESMO-J prints the failure, but its {@code start()}
 * returns as usual, so call {@link BaseStation#finish()} afterwards: that throws the failure.
 */
public final class StationModel extends Model {
    private final SlewScenario scenario;
    private final RunListener[] listeners;
    private final DesmoScheduler scheduler = new DesmoScheduler(this, this::fail);
    private @Nullable BaseStation station;
    private long attachedNanos;
    private boolean initialised;

    /**
     * Adds a station to a host model.
     *
     * @throws IllegalStateException if the host is already connected to its experiment, when DESMO-J would no longer
     *     set a sub-model up
     */
    public StationModel(Model host, String name, SlewScenario scenario, RunListener... listeners) {
        super(unconnected(host), name, true, false);
        this.scenario = scenario;
        this.listeners = listeners.clone();
    }

    /**
     * The station, from the host's {@code doInitialSchedules()} on.
     *
     * @throws IllegalStateException before then, when the experiment's start time is not yet known
     */
    public BaseStation station() {
        if (!initialised) {
            throw tooEarly();
        }
        if (station == null) {
            attachedNanos = scheduler.nowNanos();
            station = scenario.attach(new Clock(scheduler), listeners);
        }
        return station;
    }

    @Override
    public String description() {
        return "A base station with rotatable antennas, simulated by slewsim.";
    }

    @Override
    public void init() {
        initialised = true;
    }

    @Override
    public void doInitialSchedules() {
        station();
        if (attachedNanos != scheduler.nowNanos()) {
            throw tooEarly();
        }
    }

    private void fail(Throwable fault) {
        sendWarning(
                "The station failed, and has stopped the experiment.",
                "StationModel " + getQuotedName(),
                fault.toString(),
                "Call station().finish() after start(), which throws the failure.");
        // An experiment without output files shows no warnings, but does print what an event throws.
        throw new IllegalStateException("the station " + getQuotedName() + " failed", fault);
    }

    private IllegalStateException tooEarly() {
        return new IllegalStateException("use the station " + getQuotedName() + " from doInitialSchedules() on");
    }

    private static Model unconnected(Model host) {
        if (host.getExperiment() != null) {
            throw new IllegalStateException(
                    "make a StationModel before connectToExperiment(), as in the host's constructor");
        }
        return host;
    }

    private record Clock(DesmoScheduler scheduler) implements HostClock {
        @Override
        public long nowNanos() {
            return scheduler.nowNanos();
        }

        @Override
        public void schedule(long nanos, Runnable action) {
            scheduler.schedule(nanos, action);
        }
    }
}
