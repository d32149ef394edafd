package slewsim;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.results.Tally;
import slewsim.internal.scenario.Population;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.HostedStation;
import slewsim.internal.sim.UserSpec;
import slewsim.model.Device;

/** A station on a host's clock. It turns the host's times into the model's, which count from the attachment. */
final class AttachedStation implements BaseStation {
    private final HostClock host;
    private final Population population;
    private final long originNanos;
    private final long lengthNanos;
    private final Tally tally;
    private final Relay relay;
    private final HostedStation station;
    private boolean finished;

    AttachedStation(Scenario scenario, HostClock host, List<RunListener> listeners) {
        this.host = host;
        population = scenario.population();
        originNanos = host.nowNanos();
        lengthNanos = scenario.timing().frames() * scenario.timing().frameNanos();
        tally = new Tally(scenario);
        relay = new Relay(listeners);
        station = new HostedStation(scenario.simulation(scenario.replication()), this::schedule, List.of(tally, relay));
        station.start();
    }

    @Override
    public void join(String user, Vector3D positionM) {
        join(user, positionM, population.device());
    }

    @Override
    public void join(String user, Vector3D positionM, Device device) {
        if (user.isBlank()) {
            throw new IllegalArgumentException("a user needs a name");
        }
        UserSpec guest = population.guest(user);
        station.join(callNanos(), new UserSpec(user, device, guest.pinnedFading(), guest.workload()), positionM);
    }

    @Override
    public void move(String user, Vector3D positionM) {
        station.move(callNanos(), user, positionM);
    }

    @Override
    public void leave(String user) {
        station.leave(callNanos(), user);
    }

    @Override
    public void submit(String user, double bits, double deadlineS) {
        station.submit(callNanos(), user, bits, deadlineS);
    }

    @Override
    public void submit(String user, double bits, double deadlineS, Consumer<TaskResult> ended) {
        Objects.requireNonNull(ended);
        station.submit(
                callNanos(), user, bits, deadlineS, task -> relay.tell(() -> ended.accept(Views.OfTask.of(task))));
    }

    @Override
    public boolean isRunning() {
        return !finished && nowNanos() < lengthNanos;
    }

    @Override
    public RunResult finish() {
        relay.requireIdle("finish()");
        finished = true;
        station.stop(nowNanos());
        return new Views.OfRun(tally.summary());
    }

    private void schedule(long nanos, Runnable action) {
        // An event beyond the end, such as a far deadline, would keep the host's event list alive for nothing.
        if (nanos <= lengthNanos) {
            host.schedule(FastMath.max(FastMath.addExact(originNanos, nanos), host.nowNanos()), action);
        }
    }

    private long nowNanos() {
        return host.nowNanos() - originNanos;
    }

    /**
     * The time of a host's call. A host that outlasts its station would lose its tasks unnoticed, so it is refused. The
     * instant of the end is forgiven, and so is a listener's answer to the last news.
     */
    private long callNanos() {
        long nanos = nowNanos();
        if (finished && !relay.isTelling()) {
            throw new IllegalStateException("the station has been finished");
        }
        if (nanos > lengthNanos && !relay.isTelling()) {
            station.advance(lengthNanos);
            throw new IllegalStateException("the station's last frame ended at "
                    + Decimal.exact(Nanos.toSeconds(lengthNanos)) + " s; raise duration_s, or ask isRunning() first");
        }
        return nanos;
    }
}
