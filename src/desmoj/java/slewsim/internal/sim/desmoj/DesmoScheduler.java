package slewsim.internal.sim.desmoj;

import desmoj.core.simulator.ExternalEvent;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeInstant;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.hipparchus.util.FastMath;
import slewsim.internal.sim.event.EventQueue.Scheduler;

/**
 * Schedules on a model's experiment, at whatever time step the JVM has been given: that setting is shared by every
 * experiment, so it is only ever read. Events keep the default priority, because DESMO-J misorders mixed ones.
 */
public final class DesmoScheduler implements Scheduler {
    private final Model model;
    private final Consumer<Throwable> failed;

    /** {@code failed} hears what an event threw, after the experiment is told to stop. DESMO-J would swallow it. */
    public DesmoScheduler(Model model, Consumer<Throwable> failed) {
        this.model = model;
        this.failed = failed;
    }

    /** The experiment's present time. */
    public long nowNanos() {
        return model.presentTime().getTimeTruncated(TimeUnit.NANOSECONDS);
    }

    /** Never schedules in the past, where DESMO-J would drop the event. */
    @Override
    public void schedule(long nanos, Runnable action) {
        TimeUnit step = model.getExperiment().getEpsilonUnit();
        long nextTick = -FastMath.floorDiv(-nanos, step.toNanos(1));
        new ExternalEvent(model, "slewsim", false) {
            @Override
            public void eventRoutine() {
                try {
                    action.run();
                } catch (RuntimeException | Error e) {
                    model.getExperiment().stop();
                    failed.accept(e);
                }
            }
        }.schedule(new TimeInstant(FastMath.max(nextTick, model.presentTime().getTimeInEpsilon()), step));
    }
}
