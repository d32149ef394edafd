package slewsim.internal.sim.desmoj;

import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.Model;
import org.jspecify.annotations.Nullable;
import slewsim.internal.sim.event.EventQueue.Engine;

/** A private DESMO-J experiment, with no window, no output and no files. */
public final class DesmoEngine implements Engine {
    private final Experiment experiment = new Experiment("slewsim", false);
    private final DesmoScheduler scheduler;
    private @Nullable Throwable failure;
    private long pending;

    public DesmoEngine() {
        experiment.setShowProgressBar(false);
        experiment.setSilent(true);
        Model model = new EmptyModel();
        model.connectToExperiment(experiment);
        scheduler = new DesmoScheduler(model, fault -> failure = fault);
    }

    @Override
    public void schedule(long nanos, Runnable action) {
        pending++;
        scheduler.schedule(nanos, () -> {
            pending--;
            action.run();
        });
    }

    /** DESMO-J's own error flag is no guide: an empty event list sets it, and an exception does not. */
    @Override
    public void run() {
        experiment.start();
        experiment.finish();
        if (failure instanceof RuntimeException fault) {
            throw fault;
        }
        if (failure instanceof Error fault) {
            throw fault;
        }
        if (pending > 0) {
            throw new IllegalStateException(
                    "DESMO-J stopped at " + scheduler.nowNanos() + " ns, with events left to run");
        }
    }

    private static final class EmptyModel extends Model {
        EmptyModel() {
            super(null, "slewsim", false, false);
        }

        @Override
        public String description() {
            return "The owner of slewsim's events.";
        }

        @Override
        public void init() {}

        @Override
        public void doInitialSchedules() {}
    }
}
