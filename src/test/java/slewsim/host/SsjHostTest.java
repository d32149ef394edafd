package slewsim.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import slewsim.BaseStation;
import slewsim.HostClock;
import slewsim.RunListener;
import slewsim.SlewScenario;
import slewsim.model.PlanRefusedException;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

class SsjHostTest extends HostContract {
    @Override
    TestHost host(TimeUnit step) {
        return new Host(step.toNanos(1));
    }

    @Test
    void theHostsClockMayCountInAnotherUnit() {
        SlewScenario scenario =
                SlewScenario.fromYaml("{duration_s: 90, policy: dynamic}").build();
        Simulator simulator = new Simulator();
        simulator.init();
        BaseStation station = scenario.attach(new SsjClock(simulator, TimeUnit.MINUTES));
        simulator.start();

        assertThat(simulator.time()).isEqualTo(1.5);
        assertThat(station.finish().metrics()).isEqualTo(scenario.run().metrics());
    }

    /** SSJ has no time step, so this host rounds the stations' events up to one. */
    private static final class Host implements TestHost, HostClock {
        private final Simulator simulator = new Simulator();
        private final SsjClock clock = new SsjClock(simulator);
        private final List<Runnable> attachments = new ArrayList<>();
        private final long stepNanos;
        private boolean failed;

        Host(long stepNanos) {
            this.stepNanos = stepNanos;
            simulator.init();
        }

        @Override
        public long nowNanos() {
            return clock.nowNanos();
        }

        @Override
        public void schedule(long nanos, Runnable action) {
            clock.schedule((nanos + stepNanos - 1) / stepNanos * stepNanos, action);
        }

        @Override
        public Supplier<BaseStation> add(SlewScenario scenario, RunListener... listeners) {
            List<BaseStation> attached = new ArrayList<>();
            attachments.add(() -> attached.add(scenario.attach(this, listeners)));
            return () -> attached.get(0);
        }

        @Override
        public double nowS() {
            return simulator.time();
        }

        @Override
        public void at(double timeS, Runnable action) {
            new Event(simulator) {
                @Override
                public void actions() {
                    action.run();
                }
            }.schedule(timeS - simulator.time());
        }

        @Override
        public void run(long fromS, long untilS, Runnable first) {
            at((double) untilS, simulator::stop);
            at((double) fromS, () -> {
                attachments.forEach(Runnable::run);
                first.run();
            });
            try {
                simulator.start();
            } catch (PlanRefusedException e) {
                failed = true;
            }
        }

        @Override
        public boolean failed() {
            return failed;
        }

        @Override
        public void close() {}
    }
}
