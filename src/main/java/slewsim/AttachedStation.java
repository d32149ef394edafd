package slewsim;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.radio.Radio;
import slewsim.internal.radio.fading.Fading.FadingModel;
import slewsim.internal.results.metrics.RunStatistics;
import slewsim.internal.results.metrics.Summary;
import slewsim.internal.scenario.Population;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.HostedWorld;
import slewsim.internal.sim.user.UserSpec;
import slewsim.model.Device;

/** A station on a host's clock. It turns the host's times into the model's, which count from the attachment. */
final class AttachedStation implements BaseStation {
    private final HostClock host;
    private final Population population;
    private final long originNanos;
    private final long lengthNanos;
    private final RunStatistics statistics;
    private final ListenerAdapter adapter;
    private final HostedWorld station;
    private final DopplerStepCheck jumps;
    private final boolean trained;
    private final boolean knowsFuture;
    private boolean hasGuests;
    private boolean finished;

    AttachedStation(Scenario scenario, HostClock host, List<RunListener> listeners) {
        this.host = host;
        population = scenario.population();
        trained = scenario.isTrained();
        knowsFuture = scenario.knowledge().futureS() > 0;
        originNanos = host.nowNanos();
        lengthNanos = scenario.timing().frames() * scenario.timing().frameNanos();
        statistics = new RunStatistics(scenario);
        jumps = new DopplerStepCheck(scenario.hardware().radio());
        adapter = new ListenerAdapter(listeners);
        station = new HostedWorld(
                scenario.simulation(scenario.replication()), this::schedule, List.of(statistics, adapter));
        station.start();
    }

    @Override
    public void join(String user, Vector3D positionM) {
        join(user, positionM, population.device());
    }

    @Override
    public void join(String user, Vector3D positionM, Device device) {
        Objects.requireNonNull(device, "device");
        if (user.isBlank()) {
            throw new IllegalArgumentException("a user needs a name");
        }
        UserSpec guest = population.guest(user);
        station.join(
                callNanos(),
                new UserSpec(user, device, guest.pinnedFading(), guest.workload(), guest.batteryJ(), guest.station()),
                positionM);
        hasGuests = true;
        jumps.placed(user, positionM);
    }

    @Override
    public void move(String user, Vector3D positionM) {
        station.move(callNanos(), user, positionM);
        jumps.placed(user, positionM);
    }

    @Override
    public void leave(String user) {
        station.leave(callNanos(), user);
        jumps.left(user);
    }

    @Override
    public void submit(String user, double bits, double deadlineS) {
        station.submit(taskNanos(), user, bits, deadlineS);
    }

    @Override
    public void submit(String user, double bits, double deadlineS, Consumer<TaskResult> ended) {
        Objects.requireNonNull(ended);
        station.submit(taskNanos(), user, bits, deadlineS, task -> adapter.tell(() -> ended.accept(task)));
    }

    @Override
    public boolean isRunning() {
        return !finished && nowNanos() < lengthNanos;
    }

    @Override
    public RunResult finish() {
        adapter.requireIdle("finish()");
        finished = true;
        station.stop(nowNanos());
        Summary summary = statistics.summary();
        if (trained && hasGuests) {
            summary = summary.withWarning(
                    "the site survey of best_fixed and lookahead shows the scenario's own users, not the host's; without any, its pointing is along the normal. Take it in a scenario with users like the host's, and give that pointing to fixed as its boresights");
        }
        if (knowsFuture && hasGuests) {
            summary = summary.withWarning(
                    "knowledge.future_s holds only for the scenario's own users; the host's were predicted from their past");
        }
        return new Views.OfRun(jumps.warning().map(summary::withWarning).orElse(summary));
    }

    private void schedule(long nanos, Runnable action) {
        // An event beyond the end, such as a far deadline, would keep the host's event list alive for nothing.
        if (nanos <= lengthNanos) {
            host.schedule(Math.max(FastMath.addExact(originNanos, nanos), host.nowNanos()), action);
        }
    }

    private long nowNanos() {
        return host.nowNanos() - originNanos;
    }

    /** The time of a host's call. The instant of the end is forgiven, since nothing is lost by it. */
    private long callNanos() {
        return nanosUpTo(lengthNanos);
    }

    /** A task at the instant of the end would never be counted. */
    private long taskNanos() {
        return nanosUpTo(lengthNanos - 1);
    }

    /** Refuses a host that outlasts its station, and would lose its tasks unnoticed. A listener may answer the last news. */
    private long nanosUpTo(long latestNanos) {
        long nanos = nowNanos();
        if (finished && !adapter.isTelling()) {
            throw new IllegalStateException("the station has been finished");
        }
        if (nanos > latestNanos && !adapter.isTelling()) {
            station.advance(lengthNanos);
            throw new IllegalStateException("the station's last frame ended at "
                    + Decimal.exact(Nanos.toSeconds(lengthNanos)) + " s; raise duration_s, or ask isRunning() first");
        }
        return nanos;
    }

    /** Notices a host that moves its users too seldom for Doppler fading, which stands still between two moves. */
    private static final class DopplerStepCheck {
        /** Fading has lost half of its correlation after this share of a wavelength. */
        private static final double COHERENT = 0.25;

        private final Radio radio;
        private final Map<String, Vector3D> positionsM = new HashMap<>();
        private double longestM;

        DopplerStepCheck(Radio radio) {
            this.radio = radio;
        }

        void placed(String user, Vector3D positionM) {
            Vector3D before = positionsM.put(user, positionM);
            longestM = Math.max(longestM, before == null ? 0 : before.distance(positionM));
        }

        void left(String user) {
            positionsM.remove(user);
        }

        Optional<String> warning() {
            double allowedM = COHERENT * radio.wavelengthM();
            if (radio.fading() != FadingModel.DOPPLER || longestM <= allowedM) {
                return Optional.empty();
            }
            return Optional.of("the host moved a user by " + Decimal.rounded(longestM, 3)
                    + " m at once, and fading stands still between moves, so channels age too little; under doppler, move"
                    + " users every " + Decimal.rounded(allowedM, 3) + " m, or give them waypoints");
        }
    }
}
