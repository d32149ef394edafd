package slewsim;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import slewsim.internal.results.metrics.RunStatistics;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.Timing;
import slewsim.internal.sim.HostedWorld;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.Listener;

/** A station whose clock moves from one frame's end to the next, and so needs no wake-ups. */
final class Stepper implements SteppedRun {
    private final Timing timing;
    private final RunStatistics statistics;
    private final ListenerAdapter adapter;
    private final HostedWorld station;
    private @Nullable FrameRecord latest;
    private long stepped;
    private boolean finished;

    Stepper(Scenario scenario, List<RunListener> listeners) {
        timing = scenario.timing();
        statistics = new RunStatistics(scenario);
        adapter = new ListenerAdapter(listeners);
        Listener keeper = Listener.ofFrames(frame -> latest = frame);
        station = new HostedWorld(
                scenario.simulation(scenario.replication()),
                (nanos, action) -> {},
                List.of(statistics, keeper, adapter));
        station.start();
    }

    @Override
    public boolean hasNext() {
        return !finished && stepped < timing.frames();
    }

    @Override
    public FrameResult step() {
        adapter.requireIdle("step()");
        if (!hasNext()) {
            throw new NoSuchElementException("the run has ended, after " + stepped + " frames");
        }
        station.advance((stepped + 1) * timing.frameNanos());
        stepped++;
        return new Views.OfFrame(Objects.requireNonNull(latest));
    }

    @Override
    public RunResult finish() {
        adapter.requireIdle("finish()");
        finished = true;
        station.stop(stepped * timing.frameNanos());
        return new Views.OfRun(statistics.summary());
    }
}
