package slewsim.host;

import static org.assertj.core.api.Assertions.assertThat;

import desmoj.core.report.Message;
import desmoj.core.report.MessageReceiver;
import desmoj.core.report.Reporter;
import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.ExternalEvent;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeOperations;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import slewsim.BaseStation;
import slewsim.RunListener;
import slewsim.SlewScenario;
import slewsim.host.desmoj.StationModel;

/** The contract's host, on DESMO-J. Its stations belong to a sub-model, as in a larger model. */
final class DesmoTestHost extends Model implements TestHost {
    private final TimeUnit stepBefore = TimeOperations.getEpsilon();
    private final TimeUnit step;
    private final Experiment experiment;
    private final Model site;
    private boolean warned;
    private Runnable opening = () -> {};

    DesmoTestHost(TimeUnit step) {
        super(null, "host", false, false);
        this.step = step;
        Experiment.setEpsilon(step);
        experiment = new Experiment("contract", false);
        experiment.setShowProgressBar(false);
        experiment.setSilent(true);
        experiment.addErrorReceiver(new MessageReceiver() {
            @Override
            public void receive(Message warning) {
                warned = true;
            }

            @Override
            public void receive(Reporter report) {}
        });
        site = new Model(this, "site", false, false) {
            @Override
            public String description() {
                return "site";
            }

            @Override
            public void init() {}

            @Override
            public void doInitialSchedules() {}
        };
    }

    @Override
    public Supplier<BaseStation> add(SlewScenario scenario, RunListener... listeners) {
        return new StationModel(site, "station", scenario, listeners)::station;
    }

    @Override
    public double nowS() {
        return presentTime().getTimeAsDouble(TimeUnit.SECONDS);
    }

    @Override
    public void at(double timeS, Runnable action) {
        new ExternalEvent(this, "host", false) {
            @Override
            public void eventRoutine() {
                action.run();
            }
        }.schedule(new TimeInstant(timeS, TimeUnit.SECONDS));
    }

    @Override
    public void run(long fromS, long untilS, Runnable first) {
        opening = first;
        connectToExperiment(experiment);
        experiment.stop(new TimeInstant(untilS, TimeUnit.SECONDS));
        experiment.start(new TimeInstant(fromS, TimeUnit.SECONDS));
        assertThat(experiment.getEpsilonUnit()).as("the host's time step").isEqualTo(step);
    }

    @Override
    public boolean failed() {
        return warned;
    }

    @Override
    public void close() {
        experiment.finish();
        Experiment.setEpsilon(stepBefore);
    }

    @Override
    public String description() {
        return "host";
    }

    @Override
    public void init() {}

    @Override
    public void doInitialSchedules() {
        opening.run();
    }
}
