package slewsim;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import slewsim.internal.results.Tally;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.Timing;
import slewsim.internal.sim.FrameRecord;
import slewsim.internal.sim.HostedStation;
import slewsim.internal.sim.Listener;

/** A station whose clock moves from one frame's end to the next, and so needs no wake-ups. */
final class Stepper implements SteppedRun {
    private final Timing timing;
    private final Tally tally;
    private final Relay relay;
    private final HostedStation station;
    private @Nullable FrameRecord latest;
    private long stepped;
    private boolean finished;

    Stepper(Scenario scenario, List<RunListener> listeners) {
        timing = scenario.timing();
        tally = new Tally(scenario);
        relay = new Relay(listeners);
        Listener keeper = new Listener() {
            @Override
            public void frameEnded(FrameRecord frame) {
                latest = frame;
            }
        };
        station = new HostedStation(
                scenario.simulation(scenario.replication()), (nanos, action) -> {}, List.of(tally, keeper, relay));
        station.start();
    }

    @Override
    public boolean hasNext() {
        return !finished && stepped < timing.frames();
    }

    @Override
    public FrameResult step() {
        relay.requireIdle("step()");
        if (!hasNext()) {
            throw new NoSuchElementException("the run has ended, after " + stepped + " frames");
        }
        station.advance((stepped + 1) * timing.frameNanos());
        stepped++;
        return new Views.OfFrame(Objects.requireNonNull(latest));
    }

    @Override
    public RunResult finish() {
        relay.requireIdle("finish()");
        finished = true;
        station.stop(stepped * timing.frameNanos());
        return new Views.OfRun(tally.summary());
    }
}
